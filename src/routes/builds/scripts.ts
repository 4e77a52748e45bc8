// What a package's scripts do about building it.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { ancestors, child, folderOf, isInside } from '../../disk/paths.js'
import { scopeOf } from '../../packages/manifest.js'
import { commandsIn, isBuildScript, type Command } from '../../packages/scripts.js'
import type { Build } from '../../steps/step.js'
import { tools } from '../../tools/registry.js'
import { firstOf } from '../../values.js'

/** Whether a program is known to leave the text of modules as it is, or to do no more than tsc. */
function keepsModules({ program, args }: Command): boolean {
  // pnpm and Yarn run any word as a program, and so are read as launchers.
  if (/^(?:publish|pack|version)$/.test(program === 'npm' ? (args[0] ?? '') : program)) return true
  return tools.some((tool) => tool.keepsModules && tool.commands?.includes(program))
}

export function hasBuildScript(disk: Disk, root: string): boolean {
  return commandsIn(disk, root).some(({ script }) => isBuildScript(script))
}

/** The programs in build scripts that could compile, bundle or rewrite the code. */
export const unknownBuildCommands = cached((disk, root) =>
  commandsIn(disk, root).filter((command) => isBuildScript(command.script) && !keepsModules(command)),
)

export function hasUnknownBuild(disk: Disk, root: string): boolean {
  return unknownBuildCommands(disk, root).length > 0
}

/** Whether no script runs a program that may compile or bundle. */
export function runsOnlyKnownPrograms(disk: Disk, root: string): boolean {
  return (
    !hasUnknownBuild(disk, root) &&
    commandsIn(disk, root).every((command) => keepsModules(command) || command.program === 'node')
  )
}

function isSameCommand(a: Command, b: Command): boolean {
  return a.program === b.program && a.directory === b.directory && a.args.join() === b.args.join()
}

/** Each place where the scripts run a build. One script may run another. */
export function commandsRunning(disk: Disk, root: string, { command, script }: Build): Command[] {
  return commandsIn(disk, root).filter((other) =>
    command
      ? isSameCommand(command, other)
      : other.args.some((word) => path.resolve(other.directory, word) === script),
  )
}

/** The commands that come after a build in its scripts, and may change its output. */
export function commandsAfter(disk: Disk, root: string, build: Build): Command[] {
  const all = commandsIn(disk, root)
  const later = commandsRunning(disk, root, build).flatMap((command) =>
    all.slice(all.indexOf(command) + 1).filter(({ script }) => script === command.script),
  )
  return later.filter(
    (command, index) =>
      !keepsModules(command) && later.findIndex((other) => isSameCommand(command, other)) === index,
  )
}

/** The `type` that Node finds for an output, with the package.json files that scripts write beside it. */
export function typeOfOutput(disk: Disk, root: string, output: string): unknown {
  const written = firstOf(ancestors(folderOf(output)), (folder) =>
    folder !== root && isInside(folder, root)
      ? firstOf(commandsIn(disk, root), (command) =>
          textWritten(disk, command, child(folder, 'package.json')),
        )
      : undefined,
  )
  // Quotes are lost or doubled on the way through a shell, so the text is not parsed.
  return written === undefined
    ? scopeOf(disk, folderOf(output))?.fields.type
    : /type\W+(module|commonjs)/.exec(written)?.[1]
}

function textWritten(disk: Disk, { args, directory, redirect }: Command, file: string): string | undefined {
  if (redirect === file) return args.join(' ')
  const [from, to] = args.slice(-2).map((word) => path.resolve(directory, word))
  return from?.endsWith('.json') && to === file && disk.isFile(from) ? disk.readConfig(from).text : undefined
}
