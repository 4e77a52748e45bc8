import path from 'node:path'
import { optionValues } from '../../packages/command-line.js'
import { scopeOf } from '../../packages/manifest.js'
import type { Command } from '../../packages/scripts.js'
import { aliasOf, below, exactly, folderAlias, searchedFolder } from '../../steps/aliases.js'
import { formatNamed, hasAny, namesOutput } from '../../steps/bundling.js'
import { eachObject } from '../../steps/configs.js'
import { copiesFiles, entriesOfCommand, layoutOf } from '../../steps/outputs.js'
import type { Traits } from '../../steps/resolve-options.js'
import { unknownBuild, type Step } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { isAtLeast } from '../../steps/versions.js'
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

function readBabel(use: Use): Traits[] {
  return eachObject(use, (object, config) =>
    pluginsOf(object).flatMap(([plugin, options]): Traits[] => {
      const name =
        plugin instanceof Unknown && options instanceof Dict ? guessPlugin(options) : String(plugin)
      if (name.endsWith('module-resolver')) return moduleResolver(options, use.directory, config)
      if (name.endsWith('root-import')) return [rootImport(options, use.directory)]
      const [env = '@env'] = textsOf(at(options, 'moduleName'))
      if (name.endsWith('react-native-dotenv')) return [{ aliases: [{ pattern: exactly(env) }] }]
      // Any other plugin may map tsconfig's aliases, or name a source by its output.
      return name.startsWith('@babel/') ? [] : [{ appliesPaths: true, typescriptNames: ['output', 'source'] }]
    }),
  )
}

function stepOf(use: Use, command: Command): Step {
  const [options, ...others] = eachObject(use, (object) => [object])
  const parts = ['presets', 'plugins'].flatMap((key) => listOf(at(options, key)).map(listOf))
  const part = (name: RegExp) => parts.find(([each]) => isString(each) && name.test(each))
  const isUnknown =
    others.length > 0 ||
    isAtLeast(use, '@babel/core', '8') ||
    hasAny(options, 'env', 'overrides', 'extends') ||
    command.args.some((word) =>
      /^--(?:presets|plugins|config-file|no-babelrc|root-mode|out-file-ext|keep-file-ext)/.test(word),
    ) ||
    parts.some(
      ([name, given]) =>
        !isString(name) || !/^@babel\/|module-resolver$/.test(name) || hasAny(given, 'resolvePath'),
    )
  if (!options || isUnknown) return { ...unknownBuild, name: babel.name }
  const preset = part(/^@babel\/(?:preset-)?env$/)
  const modules = part(/modules-commonjs$/) ? 'cjs' : preset ? (at(preset[1], 'modules') ?? 'cjs') : false
  const format = modules === false ? 'module' : formatNamed(modules === 'auto' ? 'cjs' : modules)
  const rewritesExtensions = at(part(/typescript$/)?.[1], 'rewriteImportExtensions')
  return {
    name: babel.name,
    format,
    rewrites: [
      rewritesExtensions ? { typescriptNames: ['output', 'source'] } : namesOutput,
      ...readBabel(use),
    ],
    compilesDynamicImport: preset !== undefined,
    leavesBehind: copiesFiles(command) ? undefined : 'assets-and-json',
    reexportsTypes: true,
    earlyRead: format === 'commonjs' || preset || part(/block-scoping$/) ? 'undefined' : undefined,
    isUnknown: !format,
  }
}

export const babel: Tool = {
  name: 'Babel',
  role: 'bundler',
  summary:
    'The plugins module-resolver, root-import and react-native-dotenv, and the folder and format of its command',
  commands: ['babel'],
  configs: /^(?:\.babelrc|babel\.config)(?:\.(?:json|[cm]?[jt]s))?$/,
  fields: ['babel'],
  // In a package of ES modules it leaves imports as they are.
  loadsSite: ({ disk, directory }) => scopeOf(disk, directory)?.fields.type !== 'module',
  compilesForOthers: true,
  read: readBabel,
  builds: (use) =>
    use.commands.flatMap((command) =>
      optionValues(command, '--out-dir', '-d').map((to) => {
        const from = entriesOfCommand(command, /^(?:-[dx]|--(?:out-dir|extensions|ignore|only|config-file))$/)
        return {
          step: stepOf(use, command),
          command,
          layouts: [layoutOf(command.directory, from ?? command.args.slice(0, 1), to)],
        }
      }),
    ),
  loadsPackage: (name, words) =>
    /^(?:@babel\/runtime|core-js|regenerator-runtime)/.test(name) &&
    [...words].some((word) => /transform-runtime|preset-env/.test(word)),
}

/** A plugin that is given through `require.resolve` is known by its options. */
function guessPlugin(options: Dict): string {
  return options.has('alias') || options.has('root') ? 'module-resolver' : ''
}
