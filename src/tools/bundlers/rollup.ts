import { optionValues } from '../../packages/scripts.js'
import {
  callsOf,
  configNamed,
  eachObject,
  externalTraits,
  pluginTraits,
  resolveTraits,
} from '../../steps/configs.js'
import { productsOfCommands, rollupProducts } from '../../steps/outputs.js'
import type { Product, Tool, Traits, Use } from '../../steps/tool.js'
import { at, textsOf } from '../../syntax/config/values.js'

export function readRollup(use: Use): Traits[] {
  const named = use.commands.flatMap((command) => optionValues(command, '--external', '-e'))
  return [
    externalTraits(
      named.flatMap((names) => names.split(',')),
      { file: use.directory },
    ),
    ...eachObject(use, (object, config) => [
      ...resolveTraits(at(object, 'resolve'), use.directory, config),
      externalTraits(at(object, 'external'), config),
      ...pluginTraits(use, config),
      ...callsOf(config, /plugin-node-resolve/).map(([options]) => ({
        extensions: textsOf(at(options, 'extensions')),
        conditions: textsOf(at(options, 'exportConditions')),
        modules: [...textsOf(at(options, 'moduleDirectories')), ...textsOf(at(options, 'modulePaths'))],
      })),
    ]),
  ]
}

export function productsOfRollup(use: Use): Product[] {
  return [...eachObject(use, (object) => rollupProducts(use, object)), ...productsOfCommands(use)]
}

export const rollup: Tool = {
  name: 'Rollup',
  role: 'bundler',
  summary: 'Externals, entries, and the options of its alias and node-resolve plugins',
  commands: ['rollup'],
  configs: configNamed('rollup'),
  scriptedBy: 'rollup',
  read: readRollup,
  products: productsOfRollup,
}
