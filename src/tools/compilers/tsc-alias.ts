import { packageOf } from '../../packages/manifest.js'
import { sectionOf } from '../../projects/compiler-options.js'
import { completesPaths } from '../../steps/bundling.js'
import { unknownBuild } from '../../steps/step.js'
import type { Tool } from '../../steps/tool.js'
import { isBefore } from '../../steps/versions.js'
import { projectsOfCommand } from './tsc.js'

export const tscAlias: Tool = {
  name: 'tsc-alias',
  role: 'compiler',
  summary:
    "That it rewrites `paths` in tsc's output, and adds extensions to other paths with `resolveFullPaths`",
  commands: ['tsc-alias'],
  afterBuild(command, disk) {
    const [project] = projectsOfCommand(disk, command)
    const settings = (project && sectionOf(project.options, 'tsc-alias')) ?? {}
    const has = (...flags: string[]) => command.args.some((word) => flags.includes(word))
    if (settings.replacers || has('-r', '--replacer')) return [unknownBuild]
    const site = { disk, directory: command.directory, manifest: packageOf(disk, command.directory) }
    const completesAliases = !isBefore(site, 'tsc-alias', '1.9.5')
    const step = { name: tscAlias.name, rewrites: [{ appliesPaths: true, completesAliases }] }
    return [
      settings.resolveFullPaths || has('-f', '--resolve-full-paths') ? { ...step, ...completesPaths } : step,
    ]
  },
}
