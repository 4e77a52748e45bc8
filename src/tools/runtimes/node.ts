import { isScript, isTypeScript } from '../../disk/extensions.js'
import { afterOptions, optionValues } from '../../packages/command-line.js'
import type { Command } from '../../packages/scripts.js'
import type { Tool } from '../../steps/tool.js'

const takesValue =
  /^(?:-[rCwex]|--(?:require|import|loader|experimental-loader|conditions|env-file|watch-path|ext|ignore|config|tsconfig|test-reporter|test-reporter-destination|test-name-pattern|disable-warning|title|input-type|project))$/

/** The paths on a command line that reads like Node's: the first one, or all after `--test`. */
export function pathsAfterOptions(args: string[]): string[] {
  const paths = afterOptions(args, takesValue).filter((word) => !word.startsWith('-'))
  return args.includes('--test') ? paths : paths.slice(0, 1)
}

export function isNodeCommand({ program }: Command): boolean {
  return program === 'node' || program === 'nodemon'
}

/** The modules that Node is told to load first, which may change how it loads the rest. */
export function hooksOf(command: Command): string[] {
  return [
    ...optionValues(command, '-r', '--require', '--import', '--loader', '--experimental-loader'),
    ...command.args.filter((word) => /specifier-resolution/.test(word)),
  ].filter(
    (hook) =>
      !/^(?:dotenv|source-map-support|reflect-metadata|dd-trace|newrelic|@opentelemetry)\b/.test(hook),
  )
}

export function startedByNode(command: Command): string[] {
  const { program, args } = command
  if (program === 'node' && args.some((word) => /^(?:-[ep]|--eval|--print)$/.test(word))) return []
  // nodemon's `--watch` takes a value, and Node's does not.
  return program === 'nodemon'
    ? args.filter((word) => isScript(word) && !word.startsWith('-')).slice(-1)
    : pathsAfterOptions(args)
}

export const node: Tool = {
  name: 'Node',
  role: 'runtime',
  summary: 'The files that scripts and `bin` start, `.ts` among them, and `--conditions`',
  commands: ['node', 'nodemon'],
  starts(command) {
    if (!isNodeCommand(command) || hooksOf(command).length > 0) return undefined
    const paths = startedByNode(command)
    // nodemon hands TypeScript to ts-node.
    return command.program === 'nodemon' && paths.some(isTypeScript) ? undefined : paths
  },
  hook: () => [],
}
