import type { Tool } from '../../steps/tool.js'

export const yarnPnp: Tool = {
  name: "Yarn Plug'n'Play",
  role: 'helper',
  summary: '`pnpapi`',
  packages: ['@types/pnpapi'],
  configs: /^\.pnp\.cjs$/,
  traits: { aliases: [{ pattern: /^pnpapi$/ }] },
}
