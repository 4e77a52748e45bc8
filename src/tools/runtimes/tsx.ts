import { nodePlatform } from '../../steps/platforms.js'
import type { Tool } from '../../steps/tool.js'
import { hooksOf, isNodeCommand, pathsAfterOptions, startedByNode } from './node.js'

export const tsx: Tool = {
  name: 'tsx',
  role: 'runtime',
  summary: 'The files that scripts start with it, also through `node --import tsx`',
  commands: ['tsx'],
  starts(command) {
    if (command.program === 'tsx') return pathsAfterOptions(command.args.filter((word) => word !== 'watch'))
    const isHook = isNodeCommand(command) && hooksOf(command).some((hook) => /^tsx(?:\/|$)/.test(hook))
    return isHook ? startedByNode(command) : undefined
  },
  traits: { platforms: [nodePlatform, { ...nodePlatform, conditions: ['node', 'require'] }] },
}
