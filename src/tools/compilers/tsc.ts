import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isScript } from '../../disk/extensions.js'
import { isInside } from '../../disk/paths.js'
import { flagValue, optionValues } from '../../packages/command-line.js'
import type { Command } from '../../packages/scripts.js'
import type { CompilerOptions } from '../../projects/compiler-options.js'
import { layoutsOf } from '../../projects/layouts.js'
import {
  configAt,
  emitsCode,
  projectAt,
  withOptions,
  withReferences,
  type Project,
} from '../../projects/project.js'
import { compileByTsconfig, unknownBuild, type Step } from '../../steps/step.js'
import type { Tool } from '../../steps/tool.js'
import { ownValue } from '../../values.js'

/** The options on a command line that bear on the output. */
function optionsOf(command: Command): CompilerOptions {
  const given = (name: string, convert: (value: string) => string, ...others: string[]) =>
    optionValues(command, `--${name}`, ...others).map((value) => [name, convert(value)])
  const lowerCase = (value: string) => value.toLowerCase()
  const absolute = (value: string) => path.resolve(command.directory, value)
  const flags = ['noCheck', 'noEmit', 'emitDeclarationOnly', 'allowJs', 'rewriteRelativeImportExtensions']
  return Object.fromEntries([
    ...given('module', lowerCase, '-m'),
    ...given('target', lowerCase, '-t'),
    ...given('moduleResolution', lowerCase),
    ...['outDir', 'rootDir'].flatMap((name) => given(name, absolute)),
    ...flags.map((name) => [name, flagValue(command, name)]).filter(([, value]) => value !== undefined),
  ])
}

/** The projects that a command compiles. None where it names files, as it then reads no tsconfig. */
export function projectsOfCommand(disk: Disk, command: Command): Project[] {
  const [first = '', ...rest] = command.args
  const isBuild = first === '-b' || first === '--build'
  const named = isBuild
    ? rest.filter((word) => !word.startsWith('-'))
    : optionValues(command, '--project', '-p')
  if (command.args.some(isScript)) return []
  return (named.length > 0 ? named : ['.'])
    .flatMap((location) => configAt(disk, path.resolve(command.directory, location)) ?? [])
    .flatMap((config) => (isBuild ? withReferences(disk, config) : projectAt(disk, config)))
    .map((project) => withOptions(project, optionsOf(command)))
}

function stepOf(project: Project): Step {
  // A patched tsc runs transformers, which may rewrite anything.
  const { plugins } = project.options
  const isPatched = Array.isArray(plugins) && plugins.some((plugin) => ownValue(plugin, 'transform'))
  return {
    ...compileByTsconfig,
    ...(isPatched && { ...unknownBuild, name: tsc.name }),
    project,
    leavesBehind: 'assets',
    checksTypes: !project.options.noCheck,
  }
}

export const tsc: Tool = {
  name: 'tsc',
  role: 'compiler',
  summary:
    'Each project that its commands compile, with `-p`, `-b` and flags, and a package.json written into the output',
  commands: ['tsc', 'tsgo'],
  keepsModules: true,
  builds: ({ disk, directory, commands }) =>
    commands.flatMap((command) =>
      projectsOfCommand(disk, command)
        .filter((project) => emitsCode(project) && isInside(project.directory, directory))
        .map((project) => ({ step: stepOf(project), layouts: layoutsOf(project), command })),
    ),
}
