import { nodePlatform } from '../../steps/platforms.js'
import { possibleBuild, type Step } from '../../steps/step.js'
import type { Tool } from '../../steps/tool.js'
import { hooksOf, isNodeCommand, pathsAfterOptions, startedByNode } from './node.js'

/** It completes paths and applies `paths`, and keeps Node's two module systems. */
const step: Step = {
  name: 'tsx',
  format: 'package',
  resolve: [{ platforms: [nodePlatform], mayHavePlugins: false }],
  supplies: ['import.meta', 'import.meta.url', 'import.meta.dirname'],
  reexportsTypes: true,
  earlyRead: 'throws',
}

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
  hook: (command) =>
    hooksOf(command).every((hook) => /^tsx(?:\/|$)/.test(hook)) ? [step] : [step, possibleBuild],
}
