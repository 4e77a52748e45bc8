import { isTypeScript } from '../../disk/extensions.js'
import type { Tool } from '../../steps/tool.js'
import { hooksOf, isNodeCommand, startedByNode } from './node.js'

export const tsNode: Tool = {
  name: 'ts-node',
  role: 'runtime',
  summary: "The files that scripts start with it. It compiles, and keeps Node's search",
  commands: ['ts-node', 'ts-node-esm', 'ts-node-dev', 'tsnd'],
  starts(command) {
    if (command.args.some((word) => word.includes('specifier-resolution'))) return undefined
    if (tsNode.commands?.includes(command.program)) return command.args.filter(isTypeScript).slice(0, 1)
    const paths = isNodeCommand(command) ? startedByNode(command) : []
    const hooks = hooksOf(command)
    const isImplied = command.program === 'nodemon' && hooks.length === 0 && paths.some(isTypeScript)
    return isImplied || hooks.some((hook) => hook.startsWith('ts-node')) ? paths : undefined
  },
  traits: { search: 'project', followsModuleOption: true },
}
