import type { Tool } from '../../steps/tool.js'

export const eslint: Tool = {
  name: 'ESLint',
  role: 'helper',
  summary: 'That Node loads its config, and the short names of plugins',
  configs: /^(?:eslint\.config\.[cm]?[jt]s|\.eslintrc(?:\.\w+)?)$/,
  fields: ['eslintConfig'],
  hasPlainConfig: true,
  loadsPackage: (name, words) => words.has(name.replace(/\/?eslint-(?:plugin|config)(?:-|$)/, '')),
}
