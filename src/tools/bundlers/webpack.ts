import path from 'node:path'
import { installedManifest } from '../../packages/locate.js'
import { declaredRange, dependencySections } from '../../packages/manifest.js'
import {
  configNamed,
  configsOf,
  eachObject,
  externalTraits,
  pluginTraits,
  resolveTraits,
  textOfConfig,
} from '../../steps/configs.js'
import { productAt, productsOf } from '../../steps/outputs.js'
import type { Tool, Traits, Use } from '../../steps/tool.js'
import type { Config } from '../../syntax/config/read-config.js'
import {
  at,
  Dict,
  fromJson,
  isOpen,
  listOf,
  textsOf,
  unknown,
  Unknown,
  type Value,
} from '../../syntax/config/values.js'
import { firstOf, isString, unique } from '../../values.js'

const defaultExtensions = ['.js', '.json', '.wasm']

/** One object of a webpack config, wherever it stands. */
export function webpackTraits(use: Use, object: Value, config: Config): Traits[] {
  const context = path.resolve(use.directory, textsOf(at(object, 'context'))[0] ?? '.')
  const plugins = listOf(at(object, 'resolve', 'plugins'))
  const hasOwnResolver = plugins.some(
    (plugin) => !(plugin instanceof Unknown && /tsconfig|pnp|scope|^$/i.test(plugin.origin)),
  )
  return [
    ...resolveTraits(at(object, 'resolve'), context, config),
    externalTraits(at(object, 'externals'), config),
    ...pluginTraits(use, config),
    { roots: [context], unread: hasOwnResolver ? [config.file] : [] },
  ]
}

/** For a framework that takes a webpack config, or a function that changes the one it has made. */
export function extendedWebpackTraits(use: Use, extension: Value, config: Config): Traits[] {
  if (typeof extension !== 'function')
    return extension === undefined ? [] : webpackTraits(use, extension, config)
  const resolve = { alias: {}, fallback: {}, extensions: [], modules: [], plugins: [], conditionNames: [] }
  const given = fromJson({ resolve, externals: [], plugins: [], module: { rules: [] } })
  return unique([given, extension([given, unknown])]).flatMap((object) => webpackTraits(use, object, config))
}

/** webpack is stricter than other bundlers, which counts only where every config could be read. */
function strictness(use: Use): Traits {
  const resolves = eachObject(use, (object) => [at(object, 'resolve')])
  const lists = resolves.map((resolve) => at(resolve, 'extensions') ?? defaultExtensions)
  const isRead = use.isAtWork && !resolves.some(isOpen) && !lists.some(isOpen)
  const text = configsOf(use)
    .map((config) => textOfConfig(use, config))
    .join()
  const version = installedManifest(use.disk, use.directory, 'webpack')?.fields.version
  const range =
    use.manifest &&
    firstOf(dependencySections, (section) => use.manifest && declaredRange(use.manifest, section, 'webpack'))
  const isOld = /^\D*[1-4](?:\.|$)/.test(isString(version) ? version : (range ?? ''))
  if (!isRead || isOld || /byDependency/.test(text)) return {}
  const extensions = (lists.length > 0 ? lists : [defaultExtensions]).flatMap(textsOf)
  return {
    extensions: extensions
      .flatMap((extension) => (extension === '...' ? defaultExtensions : extension))
      .filter((extension) => extension.startsWith('.')),
    hasOnlyListed: true,
    needsFullPathsInModules: !/fullySpecified|javascript\/auto/.test(text),
  }
}

export function readWebpack(use: Use): Traits[] {
  return eachObject(use, (object, config) => webpackTraits(use, object, config))
}

export const webpack: Tool = {
  name: 'webpack',
  role: 'bundler',
  summary: 'All of `resolve`, externals, remotes, and full specifiers in strict ES modules',
  packages: ['webpack'],
  commands: ['webpack', 'webpack-cli', 'webpack-dev-server'],
  configs: configNamed('webpack'),
  hasPlainConfig: true,
  read: (use) => [...readWebpack(use), strictness(use)],
  products: (use) =>
    eachObject(use, (object) => {
      const [entry, folder, name] = [
        at(object, 'entry'),
        at(object, 'output', 'path'),
        at(object, 'output', 'filename'),
      ]
      if (entry instanceof Dict) return productsOf(use, entry, folder)
      return productAt(
        use,
        entry,
        path.join(isString(folder) ? folder : 'dist', isString(name) ? name : 'main.js'),
      )
    }),
  loadsPackage: (name, words) => words.has(`${name.replace('-embedded', '')}-loader`),
}
