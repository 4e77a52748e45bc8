import type { Tool } from '../../steps/tool.js'

export const wrangler: Tool = {
  name: 'Wrangler',
  role: 'framework',
  summary: 'The `workerd` condition, `cloudflare:` modules, and the entry in its config',
  packages: ['wrangler'],
  commands: ['wrangler'],
  configs: /^wrangler\.(?:toml|jsonc?)$/,
  traits: {
    mayHavePlugins: false,
    conditions: ['workerd', 'worker'],
    aliases: [
      {
        pattern:
          /^(?:cloudflare:(?:email|node|pipelines|sockets|test|workers|workflows)|__STATIC_CONTENT_MANIFEST)$/,
      },
    ],
  },
  entries: /^functions\//,
}
