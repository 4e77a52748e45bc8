import { unknownHook } from '../../steps/step.js'
import type { Tool } from '../../steps/tool.js'
import { hooksOf, isNodeCommand, pathsAfterOptions, startedByNode } from './node.js'

export const nodeHooks: Tool = {
  name: 'Node with hooks',
  role: 'runtime',
  summary:
    'Any other `--import`, `--require` or `--loader`, babel-node, jiti, vite-node, which may compile in any way',
  commands: ['babel-node', 'jiti', 'vite-node', 'esno', 'esr', 'tsm', 'swc-node', 'sucrase-node'],
  starts(command) {
    if (nodeHooks.commands?.includes(command.program)) return pathsAfterOptions(command.args)
    return isNodeCommand(command) && hooksOf(command).length > 0 ? startedByNode(command) : undefined
  },
  hook: () => [unknownHook],
}
