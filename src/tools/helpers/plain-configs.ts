import type { Tool } from '../../steps/tool.js'

export const plainConfigs: Tool = {
  name: 'PostCSS, Prettier, Stylelint, lint-staged',
  role: 'helper',
  summary: 'That Node loads their configs',
  configs: /^(?:postcss|prettier|stylelint|lint-staged)\.config\.[cm]?[jt]s$/,
  hasPlainConfig: true,
}
