// The one reader of package scripts: which programs they run in the end, with which arguments.
import path from 'node:path'
import { cached } from '../disk/disk.js'
import { isScript } from '../disk/extensions.js'
import { nameMatcher } from '../disk/glob.js'
import { limits } from '../limits.js'
import { firstOf, objectOf, stringsOf } from '../values.js'
import { afterOptions, statementsOfLine } from './command-line.js'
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
  /** The words of `NODE_OPTIONS`, and the options of the `node` that starts a package's program. */
  nodeOptions: string[]
  /** The file that `>` sends its output to. */
  redirect?: string
}

/** These run the rest of their line. With each, the options that take a value. */
const launchers = new Map<string, RegExp | undefined>([
  ['npx', /^(?:-p|--package)$/],
  ['c8', /^(?:-[rxno]|--reporter|--exclude|--include)$/],
  ['nyc', /^(?:-[rxn]|--reporter|--exclude|--include)$/],
  ['dotenv', /^-[ecv]$/],
  ['env-cmd', /^-[fe]$/],
  ...[
    'bunx',
    'pnpx',
    'cross-env',
    'cross-env-shell',
    'env',
    'exec',
    'call',
    'time',
    'sh',
    'bash',
    'dotenvx',
  ].map((name) => [name, undefined] as const),
])
const packageManagers = ['npm', 'pnpm', 'yarn', 'bun']
/** As in `node node_modules/jest/bin/jest.js` and `node node_modules/vitest/vitest.mjs`. */
const installedProgram =
  /(?:^|\/)node_modules\/(?:\.bin\/|.+\/bin\/|(?=([\w-]+)\/\1\.)\1\/)_?(?<name>[\w-]+)(?:\.[cm]?js)?$/
const scriptRunners = ['npm-run-all', 'npm-run-all2', 'run-s', 'run-p', 'nr']

export const commandsIn = cached((disk, directory): Command[] => {
  const manifest = manifestIn(disk, directory)
  return manifest ? commandsOf(manifest) : []
})

export function commandsOf({ directory, fields }: Pick<Manifest, 'directory' | 'fields'>): Command[] {
  const scripts = new Map(
    Object.entries(objectOf(fields.scripts)).map(([name, line]) => [name, stringsOf(line)]),
  )
  return [...scripts.keys()].flatMap((script) => {
    const commands: Command[] = []
    const followed = new Set<string>()
    let nodeOptions: string[] = []

    function runScript(name: string) {
      for (const each of [`pre${name}`, name, `post${name}`]) {
        if (followed.has(each)) continue
        followed.add(each)
        for (const line of scripts.get(each) ?? []) runLine(line, directory, [])
      }
    }

    function runLine(line: string, start: string, via: string[]) {
      let folder = start
      const outer = nodeOptions
      for (const { words, redirect } of via.length > limits.launchers ? [] : statementsOfLine(line)) {
        const [first = '', ...rest] = words
        const count = commands.length
        if (/^cd$/i.test(first))
          folder = path.resolve(folder, rest.find((word) => !/^\/d$/i.test(word)) ?? '.')
        // sh and cmd.exe each have a word that sets a variable for the rest of the line.
        else if (first === 'export') nodeOptions = nodeOptionsIn(rest) ?? nodeOptions
        else if (/^set$/i.test(first)) nodeOptions = nodeOptionsIn([rest.join(' ')]) ?? nodeOptions
        else run(words, folder, via)
        const added = commands[count]
        if (added && redirect !== undefined) added.redirect = path.resolve(folder, redirect)
      }
      nodeOptions = outer
    }

    function run(words: string[], folder: string, via: string[]) {
      const start = words.findIndex((word) => !/^\w+=/.test(word))
      if (start === -1 || via.length > limits.launchers) return
      const outer = nodeOptions
      nodeOptions = nodeOptionsIn(words.slice(0, start)) ?? outer
      runProgram(words.slice(start), folder, via)
      nodeOptions = outer
    }

    function runProgram([written = '', ...rest]: string[], folder: string, via: string[]) {
      if (/\s/.test(written)) return runLine([written, ...rest].join(' '), folder, [...via, 'sh'])
      const program = path.posix.basename(written).replace(/(?<=.)@.*|\.(?:cmd|exe)$/, '')
      const next = [...via, program]
      const plain = rest.filter((word) => !word.startsWith('-'))
      const installed = program === 'node' ? rest.findIndex((word) => installedProgram.test(word)) : -1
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
      else if (installed !== -1) {
        nodeOptions = [...nodeOptions, ...rest.slice(0, installed)]
        runProgram(
          [installedProgram.exec(rest[installed] ?? '')?.groups?.name ?? '', ...rest.slice(installed + 1)],
          folder,
          next,
        )
      } else {
        const args = program === 'node' ? [...nodeOptions, ...rest] : rest
        commands.push({ script, program, args, directory: folder, launchers: via, nodeOptions })
      }
    }

    function scriptsMatching(pattern: string): string[] {
      const [name = ''] = pattern.split(' ')
      return [...scripts.keys()].filter(name.includes('*') ? nameMatcher([name]) : (other) => other === name)
    }

    runScript(script)
    return commands
  })
}

function nodeOptionsIn(assignments: string[]): string[] | undefined {
  return firstOf(assignments, (word) => /^NODE_OPTIONS=(.*)/is.exec(word)?.[1]?.trim().split(/\s+/))
}

function selectsOtherPackages(word: string): boolean {
  return /^(?:-[rwFC]|--(?:recursive|filter|workspaces?|prefix|cwd|dir)(?:=.*)?|workspaces?)$/.test(word)
}

export function isBuildScript(name: string): boolean {
  return /^(?:build|compile|bundle|dist|prepack|prepublish|prepare)/.test(name)
}
