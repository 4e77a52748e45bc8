import { nodePlatform } from '../../steps/platforms.js'
import { claimByConvention } from '../../steps/test-files.js'
import type { Tool } from '../../steps/tool.js'

export const mocha: Tool = {
  name: 'Mocha',
  role: 'runner',
  summary: 'Its tests, where a hook compiles them. Otherwise Node loads them',
  commands: ['mocha', 'ts-mocha'],
  configs: /^\.mocharc\./,
  fields: ['mocha'],
  claims(use, file) {
    const claim = claimByConvention(use, file)
    const settings = () => [
      ...use.commands.flatMap(({ program, args }) => [program, ...args]),
      ...use.configFiles.map((config) => use.disk.readConfig(config).text ?? ''),
      JSON.stringify(use.manifest?.fields.mocha ?? ''),
    ]
    return claim && settings().some((text) => /register|loader|babel|ts-mocha|\b(?:tsx|esm)\b/.test(text))
      ? claim
      : undefined
  },
  traits: { platforms: [nodePlatform], followsModuleOption: true },
}
