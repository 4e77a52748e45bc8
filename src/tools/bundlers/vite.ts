import path from 'node:path'
import { configNamed, eachObject, externalTraits, pluginTraits, resolveTraits } from '../../steps/configs.js'
import { productsOf, productsOfCommands, rollupProducts } from '../../steps/outputs.js'
import type { Alias } from '../../steps/search.js'
import type { Tool, Traits, Use } from '../../steps/tool.js'
import type { Config } from '../../syntax/config/read-config.js'
import { at, dictOf, textsOf, type Value } from '../../syntax/config/values.js'
import { isString } from '../../values.js'

/** One object of a Vite config, wherever it stands. */
export function viteTraits(use: Use, object: Value, config: Config): Traits[] {
  const root = path.resolve(use.directory, textsOf(at(object, 'root'))[0] ?? '.')
  const bundlerOptions = ['rollupOptions', 'rolldownOptions'].map((key) => at(object, 'build', key))
  return [
    ...resolveTraits(at(object, 'resolve'), root, config),
    ...bundlerOptions.map((options) => externalTraits(at(options, 'external'), config)),
    ...pluginTraits(use, config),
    {
      conditions: textsOf(at(object, 'ssr', 'resolve', 'conditions')),
      roots: [root, path.resolve(root, textsOf(at(object, 'publicDir'))[0] ?? 'public')],
    },
  ]
}

export const viteModules: Alias = {
  pattern: /^(?:vite\/modulepreload-polyfill(?:\.js)?|\/?@vite\/(?:client|env))$/,
}

export const vite: Tool = {
  name: 'Vite',
  role: 'bundler',
  summary: 'Aliases, extensions, conditions, externals, `root`, `publicDir`, and library entries',
  packages: ['vite'],
  commands: ['vite'],
  configs: configNamed('vite'),
  traits: { aliases: [viteModules] },
  read: (use) => eachObject(use, (object, config) => viteTraits(use, object, config)),
  products: (use) => [
    ...productsOfCommands(use),
    ...eachObject(use, (object) => {
      const build = at(object, 'build')
      const [entry, name, folder] = [
        at(build, 'lib', 'entry'),
        at(build, 'lib', 'fileName'),
        at(build, 'outDir'),
      ]
      const named = isString(name) ? name : (use.manifest?.name?.replace(/^@.*\//, '') ?? 'index')
      return [
        ...productsOf(use, entry, folder),
        ...(isString(entry) ? productsOf(use, dictOf([[named, entry]]), folder) : []),
        ...rollupProducts(use, at(build, 'rollupOptions'), folder),
      ]
    }),
  ],
  loadsPackage: (name, words) =>
    Object.entries({
      sass: /^s[ac]ss$/,
      'sass-embedded': /^s[ac]ss$/,
      less: /^less$/,
      stylus: /^styl(?:us)?$/,
    }).some(
      ([preprocessor, extension]) => name === preprocessor && [...words].some((word) => extension.test(word)),
    ),
}
