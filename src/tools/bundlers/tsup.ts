import { configNamed, eachObject, pluginTraits } from '../../steps/configs.js'
import { productsOf, productsOfCommands } from '../../steps/outputs.js'
import type { Product, Tool, Traits, Use } from '../../steps/tool.js'
import { at, fromJson, unknown } from '../../syntax/config/values.js'
import { esbuildTraits } from './esbuild.js'

export function readTsup(use: Use): Traits[] {
  return eachObject(use, (object, config) => {
    const hook = at(object, 'esbuildOptions')
    const changed = fromJson({ alias: {}, external: [], conditions: [] })
    if (typeof hook === 'function') hook([changed, unknown])
    return [
      ...[object, changed].flatMap((options) => esbuildTraits(use, options, config)),
      ...pluginTraits(use, config),
    ]
  })
}

export function productsOfTsup(use: Use): Product[] {
  return [
    ...eachObject(use, (object) =>
      productsOf(use, at(object, 'entry') ?? at(object, 'entryPoints'), at(object, 'outDir')),
    ),
    ...productsOfCommands(use),
  ]
}

export const tsup: Tool = {
  name: 'tsup',
  role: 'bundler',
  summary: 'Entries, externals and aliases',
  commands: ['tsup', 'tsup-node'],
  configs: configNamed('tsup'),
  fields: ['tsup'],
  read: readTsup,
  products: productsOfTsup,
}
