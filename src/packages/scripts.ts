// The one reader of package scripts: which programs they run in the end, with which arguments.
import path from 'node:path'
import { cached } from '../disk/disk.js'
import { isScript } from '../disk/extensions.js'
import { nameMatcher } from '../disk/glob.js'
import { shellQuote } from '../libraries.js'
import { limits } from '../limits.js'
import { isString, objectOf, quietly, stringsOf } from '../values.js'
import { manifestIn, type Manifest } from './manifest.js'

export interface Command {
  /** The script that was asked for. The command may stand in another that this one runs. */
  script: string
  /** Without a folder or a version. */
  program: string
  args: string[]
  /** The folder that it runs in. */
  directory: string
  /** The programs that launch it, such as `cross-env`. */
  launchers: string[]
}

/** These run the rest of their line. With each, the options that take a value. */
const launchers = new Map<string, RegExp | undefined>([
  ['npx', /^(?:-p|--package)$/],
  ['c8', /^(?:-[rxno]|--reporter|--exclude|--include)$/],
  ['nyc', /^(?:-[rxn]|--reporter|--exclude|--include)$/],
  ['dotenv', /^-[ecv]$/],
  ['env-cmd', /^-[fe]$/],
  ...['bunx', 'pnpx', 'cross-env', 'cross-env-shell', 'env', 'exec', 'time', 'sh', 'bash', 'dotenvx'].map(
    (name) => [name, undefined] as const,
  ),
])
const packageManagers = ['npm', 'pnpm', 'yarn', 'bun']
const scriptRunners = ['npm-run-all', 'npm-run-all2', 'run-s', 'run-p']

export const commandsIn = cached((disk, directory): Command[] => {
  const manifest = manifestIn(disk, directory)
  return manifest ? commandsOf(manifest) : []
})

export function commandsOf({ directory, fields }: Manifest): Command[] {
  const scripts = new Map(
    Object.entries(objectOf(fields.scripts)).map(([name, line]) => [name, stringsOf(line)]),
  )
  return [...scripts.keys()].flatMap((script) => {
    const commands: Command[] = []
    const followed = new Set<string>()

    function runScript(name: string) {
      for (const each of [`pre${name}`, name, `post${name}`]) {
        if (followed.has(each)) continue
        followed.add(each)
        for (const line of scripts.get(each) ?? []) runLine(line, directory, [])
      }
    }

    function runLine(line: string, start: string, via: string[]) {
      let folder = start
      for (const words of via.length > limits.launchers ? [] : wordsOf(line)) {
        if (words[0] === 'cd') folder = path.resolve(folder, words[1] ?? '.')
        else run(words, folder, via)
      }
    }

    function run(words: string[], folder: string, via: string[]) {
      const start = words.findIndex((word) => !/^\w+=/.test(word))
      const [written, ...rest] = start === -1 || via.length > limits.launchers ? [] : words.slice(start)
      if (written === undefined) return
      if (/\s/.test(written)) return runLine([written, ...rest].join(' '), folder, [...via, 'sh'])
      const program = path.posix.basename(written).replace(/(?<=.)@.*/, '')
      const next = [...via, program]
      const plain = rest.filter((word) => !word.startsWith('-'))
      const options = program === 'node' ? words.slice(0, start).flatMap(nodeOptionsIn) : []
      const [named = ''] = plain[0] === 'run' || plain[0] === 'run-script' ? plain.slice(1) : plain
      const isManager = packageManagers.includes(program)
      const isOwn = folder === directory && !rest.some(selectsOtherPackages)
      const isBunCommand = program === 'bun' && plain[0] !== 'run' && ['test', 'build'].includes(named)
      const exec = program === 'nodemon' ? rest.findIndex((word) => word === '--exec' || word === '-x') : -1

      if ((isManager || rest[0] === '--run') && isOwn && scripts.has(named) && !isBunCommand) runScript(named)
      else if (scriptRunners.includes(program)) plain.flatMap(scriptsMatching).forEach(runScript)
      else if (program === 'concurrently') {
        for (const line of plain) {
          const short = /^(?:npm|pnpm|yarn|bun):(.+)/.exec(line)?.[1]
          if (short === undefined) runLine(line, folder, next)
          else scriptsMatching(short).forEach(runScript)
        }
      } else if (exec !== -1)
        run([...rest.slice(exec + 1), ...rest.slice(0, exec).filter(isScript)], folder, next)
      else if (launchers.has(program)) run(afterOptions(rest, launchers.get(program)), folder, next)
      else if (isManager && isOwn && (/^(?:exec|dlx|x)$/.test(named) || /^(?:pnpm|yarn)$/.test(program)))
        run(rest.slice(rest.indexOf(named) + (/^(?:exec|dlx|x)$/.test(named) ? 1 : 0)), folder, next)
      else commands.push({ script, program, args: [...options, ...rest], directory: folder, launchers: via })
    }

    function scriptsMatching(pattern: string): string[] {
      const [name = ''] = pattern.split(' ')
      return [...scripts.keys()].filter(name.includes('*') ? nameMatcher([name]) : (other) => other === name)
    }

    runScript(script)
    return commands
  })
}

/** The values of an option, written as `--name value` or `--name=value`. */
export function optionValues({ args }: Pick<Command, 'args'>, ...names: string[]): string[] {
  return args.flatMap((word, index) => {
    const [name = '', ...value] = word.split('=')
    if (!names.includes(name)) return []
    const next = args[index + 1]
    return value.length > 0 ? value.join('=') : next === undefined || next.startsWith('-') ? [] : next
  })
}

/** The words from the first one on that is neither an option nor an option's value. */
export function afterOptions(words: string[], takesValue?: RegExp): string[] {
  if (words.includes('--') && !takesValue && /^(?:-|run$)/.test(words[0] ?? ''))
    return words.slice(words.indexOf('--') + 1)
  const start = words.findIndex(
    (word, index) => !word.startsWith('-') && !takesValue?.test(words[index - 1] ?? ''),
  )
  return start === -1 ? [] : words.slice(start)
}

/** The commands of a line, each as its words. */
function wordsOf(line: string): string[][] {
  // Most scripts are plain words, for which the library need not load.
  if (!/[^\w\s./:=@,-]/.test(line.replaceAll('&&', '')))
    return line.split('&&').map((part) => part.trim().split(/\s+/))
  const commands: string[][] = [[]]
  for (const token of quietly(() => shellQuote().parse(line, (name) => `$${name}`)) ?? []) {
    if (isString(token)) commands.at(-1)?.push(token)
    else if ('pattern' in token) commands.at(-1)?.push(token.pattern)
    else commands.push('op' in token && /[<>]/.test(token.op) ? ['echo'] : [])
  }
  return commands
}

function nodeOptionsIn(assignment: string): string[] {
  return /^NODE_OPTIONS=(.*)/s.exec(assignment)?.[1]?.split(/\s+/) ?? []
}

function selectsOtherPackages(word: string): boolean {
  return /^(?:-[rwFC]|--(?:recursive|filter|workspaces?|prefix|cwd|dir)(?:=.*)?|workspaces?)$/.test(word)
}
