import path from 'node:path'
import { scopeOf } from '../../packages/manifest.js'
import { optionValues } from '../../packages/scripts.js'
import { aliasOf, below, eachObject, exactly, folderAlias, searchedFolder } from '../../steps/configs.js'
import { productsOfFolder } from '../../steps/outputs.js'
import type { Tool, Traits } from '../../steps/tool.js'
import type { Config } from '../../syntax/config/read-config.js'
import {
  at,
  Dict,
  entriesIn,
  isOpen,
  listOf,
  textsOf,
  Unknown,
  type Value,
} from '../../syntax/config/values.js'
import { isString, quietly } from '../../values.js'

function pluginsOf(object: Value): Value[][] {
  const sections = [
    object,
    ...entriesIn(at(object, 'env')).map(([, section]) => section),
    ...listOf(at(object, 'overrides')),
  ]
  return sections.flatMap((section) => listOf(at(section, 'plugins'))).map(listOf)
}

function moduleResolver(options: Value, directory: string, config: Config): Traits[] {
  const written = at(options, 'alias')
  const aliases = listOf(written)
    .flatMap(entriesIn)
    .map(([key, target]) => {
      const pattern = /^\^|\$$/.test(key) ? quietly(() => new RegExp(key)) : undefined
      return aliasOf(
        pattern ?? key,
        pattern && isString(target) ? target.replace(/\\(\d)/g, '$$$1') : target,
        directory,
      )
    })
  const roots = at(options, 'root')
  return [
    {
      aliases,
      fallbacks: textsOf(roots).map((root) => searchedFolder(path.resolve(directory, root))),
      extensions: textsOf(at(options, 'extensions')),
      unread:
        isOpen(written) || isOpen(roots) || textsOf(roots).some((root) => root.includes('*'))
          ? [config.file]
          : [],
    },
  ]
}

function rootImport(options: Value, directory: string): Traits {
  const aliases = listOf(at(options, 'paths') ?? options ?? new Dict()).map((entry) => {
    const [prefix = '~'] = textsOf(at(entry, 'rootPathPrefix'))
    const suffix = at(entry, 'rootPathSuffix') ?? '.'
    const name = prefix.length === 1 ? `${prefix}/` : prefix
    return isString(suffix) && !at(entry, 'root')
      ? folderAlias(name, directory, suffix)
      : { pattern: below(name) }
  })
  return { aliases }
}

export const babel: Tool = {
  name: 'Babel',
  role: 'bundler',
  summary:
    'The plugins module-resolver, root-import and react-native-dotenv, and the folder that its command compiles',
  commands: ['babel'],
  configs: /^(?:\.babelrc|babel\.config)(?:\.(?:json|[cm]?[jt]s))?$/,
  fields: ['babel'],
  // In a package of ES modules it leaves imports as they are.
  loadsSite: ({ disk, directory }) => scopeOf(disk, directory)?.fields.type !== 'module',
  rewrites: true,
  read: (use) =>
    eachObject(use, (object, config) =>
      pluginsOf(object).flatMap(([plugin, options]): Traits[] => {
        const name =
          plugin instanceof Unknown && options instanceof Dict ? guessPlugin(options) : String(plugin)
        if (name.endsWith('module-resolver')) return moduleResolver(options, use.directory, config)
        if (name.endsWith('root-import')) return [rootImport(options, use.directory)]
        const [env = '@env'] = textsOf(at(options, 'moduleName'))
        return name.endsWith('react-native-dotenv') ? [{ aliases: [{ pattern: exactly(env) }] }] : []
      }),
    ),
  products: (use) =>
    use.commands.flatMap((command) => {
      const [from = '-'] = command.args
      const inFolder = (name: string) => path.resolve(command.directory, name)
      return optionValues(command, '--out-dir', '-d').flatMap((to) =>
        productsOfFolder(use, inFolder(from), inFolder(to)),
      )
    }),
  loadsPackage: (name, words) =>
    /^(?:@babel\/runtime|core-js|regenerator-runtime)/.test(name) &&
    [...words].some((word) => /transform-runtime|preset-env/.test(word)),
}

/** A plugin that is given through `require.resolve` is known by its options. */
function guessPlugin(options: Dict): string {
  return options.has('alias') || options.has('root') ? 'module-resolver' : ''
}
