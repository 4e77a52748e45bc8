import type { Tool } from '../../steps/tool.js'

export const meteor: Tool = {
  name: 'Meteor',
  role: 'framework',
  summary: '`meteor/` names, and paths from the root',
  commands: ['meteor'],
  configs: /^\.meteor$/,
  traits: { aliases: [{ pattern: /^meteor\// }] },
  read: ({ directory }) => [{ roots: [directory] }],
  loadsPackage: (name) => /^(?:meteor-node-stubs|@babel\/runtime|@swc\/helpers)$/.test(name),
}
