import type { Tool } from '../../steps/tool.js'

export const gatsby: Tool = {
  name: 'Gatsby',
  role: 'framework',
  summary: 'Its pages, templates and API files',
  packages: ['gatsby'],
  traits: { fallbacks: [{ pattern: /^@reach\/router$/ }] },
  entries: /^(?:gatsby-\w+\.|src\/(?:pages|templates|api)\/)/,
}
