import path from 'node:path'
import { isScript } from '../../disk/extensions.js'
import { yaml } from '../../libraries.js'
import { optionValues } from '../../packages/command-line.js'
import { configsOf, perUse } from '../../steps/configs.js'
import { nodePlatform } from '../../steps/platforms.js'
import type { Tool, Use } from '../../steps/tool.js'
import { scriptAt, type Config } from '../../syntax/config/read-config.js'
import { at, fromJson, isOpen, textsOf, type Value } from '../../syntax/config/values.js'
import { specifiersIn } from '../../syntax/imports/specifiers-in.js'
import { quietly } from '../../values.js'

const hookKeys = ['require', 'r', 'import', 'loader', 'experimental-loader', 'node-option', 'n', 'compilers']

function optionsIn({ disk }: Use, { file, value }: Config): Value {
  if (!/\.ya?ml$/.test(file)) return value
  const { text = '' } = disk.readConfig(file)
  return fromJson(quietly((): unknown => yaml().parse(text, { logLevel: 'silent' })))
}

/** What is loaded before the tests, and what a local file among that loads in its turn. */
const hooksOf = perUse((use): Value[] => {
  const { disk, directory, commands } = use
  const flags = hookKeys.map((key) => (key.length > 1 ? `--${key}` : `-${key}`))
  const written = [
    ...commands.flatMap((command) => [
      command.program,
      ...optionValues(command, ...flags),
      ...command.nodeOptions,
    ]),
    ...configsOf(use).flatMap((config) => {
      const options = optionsIn(use, config)
      return hookKeys.flatMap((key) => at(options, key))
    }),
  ]
  const files = textsOf(written).flatMap((name) => scriptAt(disk, path.resolve(directory, name)) ?? [])
  return [...written, ...files.filter(isScript).flatMap((file) => specifiersIn(disk.readConfig(file), file))]
})

const compiles = /register|loader|babel|ts-mocha|\b(?:tsx|esm|ts-node)\b/

export const mocha: Tool = {
  name: 'Mocha',
  role: 'runner',
  summary: 'Its tests, where a hook compiles them. Otherwise Node loads them',
  commands: ['mocha', 'ts-mocha'],
  configs: /^\.mocharc\./,
  fields: ['mocha'],
  keepsModules: true,
  tests: (use) =>
    (isOpen(hooksOf(use)) || textsOf(hooksOf(use)).some((hook) => compiles.test(hook))) && 'by-name',
  traits: { platforms: [nodePlatform] },
  runtime: { format: 'tsconfig' },
}
