import { folderAlias } from '../../steps/aliases.js'
import type { Tool } from '../../steps/tool.js'

export const docusaurus: Tool = {
  name: 'Docusaurus',
  role: 'framework',
  summary: '`@site`, `@theme` and its other aliases, and its pages',
  packages: ['@docusaurus/core'],
  commands: ['docusaurus'],
  traits: { fallbacks: [{ pattern: /^@(?:theme|theme-original|theme-init|generated|docusaurus)\// }] },
  read: ({ directory }) => [{ aliases: [folderAlias('@site', directory, '.')] }],
  entries: /^src\/(?:pages|theme)\/|^sidebars\./,
  loadsPackage: (name) => name === '@docusaurus/faster',
}
