import { nodePlatform } from '../../steps/platforms.js'
import type { Tool } from '../../steps/tool.js'

export const mocha: Tool = {
  name: 'Mocha',
  role: 'runner',
  summary: 'Its tests, where a hook compiles them. Otherwise Node loads them',
  commands: ['mocha', 'ts-mocha'],
  configs: /^\.mocharc\./,
  fields: ['mocha'],
  keepsModules: true,
  tests(use) {
    const settings = [
      ...use.commands.flatMap(({ program, args, nodeOptions }) => [program, ...args, ...nodeOptions]),
      ...use.configFiles.map((config) => use.disk.readConfig(config).text ?? ''),
      JSON.stringify(use.manifest?.fields.mocha ?? ''),
    ]
    return settings.some((text) => /register|loader|babel|ts-mocha|\b(?:tsx|esm)\b/.test(text)) && 'by-name'
  },
  traits: { platforms: [nodePlatform] },
  runtime: { format: 'tsconfig' },
}
