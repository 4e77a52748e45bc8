import type { Disk } from '../../disk/disk.js'
import { isTypeScript } from '../../disk/extensions.js'
import { scopeOf } from '../../packages/manifest.js'
import type { Command } from '../../packages/scripts.js'
import { sectionOf } from '../../projects/compiler-options.js'
import { emitsCommonJs } from '../../projects/project.js'
import { compileByTsconfig, unknownHook, type Step } from '../../steps/step.js'
import type { Tool } from '../../steps/tool.js'
import { stringsOf } from '../../values.js'
import { projectsOfCommand } from '../compilers/tsc.js'
import { hooksOf, isNodeCommand, startedByNode } from './node.js'

const compile: Step = { ...compileByTsconfig, name: 'ts-node', checksTypes: true }

/** Its `require` hook takes a source by its own name only. */
const compileForRequire: Step = { ...compile, rewrites: [{ typescriptNames: ['source'] }] }

const unchecked = new Map([compile, compileForRequire].map((step) => [step, { ...step, checksTypes: false }]))

const mapPaths: Step = { name: 'tsconfig-paths', rewrites: [{ appliesPaths: true }] }

function stepsOf(command: Command, disk: Disk): Step[] {
  const [project] = projectsOfCommand(disk, { ...command, args: [] })
  const { require: required, ...settings } = (project && sectionOf(project.options, 'ts-node')) ?? {}
  const hooks = [...hooksOf(command), ...stringsOf(required), ...command.nodeOptions].filter(
    (hook) => !hook.startsWith('ts-node'),
  )
  const isConfiguredElsewhere =
    command.program === 'nodemon' ||
    command.args.some((word) =>
      /^(?:-[POC]|--(?:project|compiler.*|swc|experimental.*))(?:=|$)/.test(word),
    ) ||
    Object.keys(settings).some((key) => !/^(?:esm|files|transpileOnly|pretty|logError)$/.test(key))
  if (!project || isConfiguredElsewhere || hooks.some((hook) => !hook.startsWith('tsconfig-paths')))
    return [{ ...unknownHook, name: compile.name }]
  const isEsm = !emitsCommonJs(project) && scopeOf(disk, command.directory)?.fields.type === 'module'
  const skipsCheck =
    settings.transpileOnly === true ||
    [...command.args, ...hooksOf(command)].some((word) => /^-T$|transpile-?only$/i.test(word))
  const step = isEsm ? compile : compileForRequire
  return [(skipsCheck && unchecked.get(step)) || step, ...(hooks.length > 0 ? [mapPaths] : [])]
}

export const tsNode: Tool = {
  name: 'ts-node',
  role: 'runtime',
  summary:
    "The files that scripts start with it. It keeps Node's search, and applies `paths` only with tsconfig-paths",
  commands: ['ts-node', 'ts-node-esm', 'ts-node-dev', 'tsnd'],
  starts(command) {
    if (command.args.some((word) => word.includes('specifier-resolution'))) return undefined
    if (tsNode.commands?.includes(command.program)) return command.args.filter(isTypeScript).slice(0, 1)
    const paths = isNodeCommand(command) ? startedByNode(command) : []
    const hooks = hooksOf(command)
    const isImplied = command.program === 'nodemon' && hooks.length === 0 && paths.some(isTypeScript)
    return isImplied || hooks.some((hook) => hook.startsWith('ts-node')) ? paths : undefined
  },
  hook: stepsOf,
}
