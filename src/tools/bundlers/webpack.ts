import path from 'node:path'
import { ancestors, child } from '../../disk/paths.js'
import { optionValues } from '../../packages/command-line.js'
import { manifestIn } from '../../packages/manifest.js'
import { exactly } from '../../steps/aliases.js'
import type { Bundle } from '../../steps/bundle.js'
import { formatNamed, hasAny, patternsOf, pickedBy } from '../../steps/bundling.js'
import {
  configMentions,
  configNamed,
  configsOf,
  eachObject,
  hasOnlyPlugins,
  runsOf,
  type Run,
} from '../../steps/configs.js'
import { entriesOfCommand, outputAt, outputsOf } from '../../steps/outputs.js'
import { browserPlatformOfBuild } from '../../steps/platforms.js'
import type { Traits } from '../../steps/resolve-options.js'
import { anyPackage, type Build, type Format } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { externalTraits, pluginTraits, resolveTraits, tentatively } from '../../steps/traits.js'
import { isAtLeast, isBefore } from '../../steps/versions.js'
import type { Config } from '../../syntax/config/read-config.js'
import {
  at,
  Dict,
  dictOf,
  entriesIn,
  fromJson,
  isOpen,
  listOf,
  textsOf,
  unknown,
  Unknown,
  type Callable,
  type Value,
} from '../../syntax/config/values.js'
import { isString, unique } from '../../values.js'

const defaultExtensions = ['.js', '.json', '.wasm']

/** The rules of `module`, with the nested ones. */
function rulesIn(holder: Value, depth = 0): Value[] {
  const rules = ['rules', 'oneOf']
    .flatMap((key) => listOf(at(holder, key)))
    .filter((rule) => rule && rule !== '...')
  return rules.flatMap((rule) => [
    rule,
    ...(rule instanceof Dict && depth < 4 ? rulesIn(rule, depth + 1) : []),
  ])
}

/** A rule's own `resolve` holds for the imports in the files that it matches. */
function resolvesOfRules(object: Value): Value[] {
  return rulesIn(at(object, 'module'))
    .map((rule) => at(rule, 'resolve'))
    .filter(Boolean)
}

/** One object of a webpack config, wherever it stands. */
export function webpackTraits(use: Use, object: Value, config: Config): Traits[] {
  const context = path.resolve(use.directory, textsOf(at(object, 'context'))[0] ?? '.')
  const plugins = listOf(at(object, 'resolve', 'plugins'))
  const hasOwnResolver = plugins.some(
    (plugin) => !(plugin instanceof Unknown && /tsconfig|pnp|scope|^$/i.test(plugin.origin)),
  )
  return [
    ...resolvesOfRules(object)
      .filter((resolve) => resolve instanceof Dict)
      .flatMap((resolve) => resolveTraits(resolve, context, config))
      .map(tentatively),
    ...resolveTraits(at(object, 'resolve'), context, config),
    externalTraits(at(object, 'externals'), config),
    ...pluginTraits(use, config),
    { roots: [context], unread: hasOwnResolver ? [config.file] : [] },
  ]
}

/** For a framework that takes a webpack config, or a function that changes the one it has made. */
export function extendedWebpackTraits(use: Use, extension: Value, config: Config): Traits[] {
  return extendedConfigs(extension).flatMap((object) => webpackTraits(use, object, config))
}

export function extendedConfigs(extension: Value): Value[] {
  if (typeof extension !== 'function') return extension === undefined ? [] : [extension]
  const resolve = { alias: {}, fallback: {}, extensions: [], modules: [], plugins: [], conditionNames: [] }
  const given = fromJson({ resolve, externals: [], plugins: [], module: { rules: [] } })
  return unique([given, extension([given, unknown])])
}

/** webpack is stricter than other bundlers, which counts only where every config could be read. */
function strictness(use: Use): Traits {
  const resolves = eachObject(use, (object) => [at(object, 'resolve'), ...resolvesOfRules(object)])
  const lists = resolves.map((resolve) => at(resolve, 'extensions') ?? defaultExtensions)
  const isRead = use.isAtWork && !resolves.some(isOpen) && !lists.some(isOpen)
  const mentions = (word: RegExp) => configsOf(use).some((config) => configMentions(use, config, word))
  if (!isRead || isBefore(use, 'webpack', '5') || mentions(/byDependency/)) return {}
  const extensions = (lists.length > 0 ? lists : [defaultExtensions]).flatMap(textsOf)
  return {
    extensions: extensions
      .flatMap((extension) => (extension === '...' ? defaultExtensions : extension))
      .filter((extension) => extension.startsWith('.')),
    hasOnlyListed: true,
    needsFullPaths: !mentions(/fullySpecified|javascript\/auto/) && 'in-modules',
  }
}

export function readWebpack(use: Use): Traits[] {
  return eachObject(use, (object, config) => webpackTraits(use, object, config))
}

/** Only externals that are loaded as the output is, are known to reach Node as they are written. */
function externalsOfNode(use: Use, options: Value, format: Format): RegExp[] {
  const type =
    at(options, 'externalsType') ??
    at(options, 'output', 'libraryTarget') ??
    at(options, 'output', 'library', 'type')
  return listOf(at(options, 'externals')).flatMap((item) => {
    if (format === 'module') return formatNamed(type) === format ? (patternsOf(item, false) ?? []) : []
    if (typeof item === 'function') return pickedBy((request) => isRequiredBy(item, request), use)
    if (item instanceof Unknown)
      return item.origin === 'webpack-node-externals()' && item.args.length === 0 ? [anyPackage] : []
    const listed = entriesIn(item).flatMap(([name, to]) =>
      to === `commonjs ${name}` || to === `commonjs2 ${name}` ? exactly(name) : [],
    )
    return [...listed, ...(formatNamed(type) === 'commonjs' ? (patternsOf(item, false) ?? []) : [])]
  })
}

/** A function of externals answers through its callback. */
function isRequiredBy(externals: Callable, request: string): boolean {
  const answers: Value[] = []
  externals([dictOf([['request', request]], true), ([, answer]) => void answers.push(answer)])
  return (
    answers.length === 1 && [`commonjs ${request}`, `commonjs2 ${request}`].some((to) => to === answers[0])
  )
}

function buildOf(use: Use, { options, command }: Run): Build {
  const entry = entriesOfCommand(command, /^(?:-[co]|--(?!entry).+)$/) ?? at(options, 'entry') ?? './src'
  const [folder, name] = [at(options, 'output', 'path'), at(options, 'output', 'filename')]
  const file = path.join(
    isString(folder) ? folder : 'dist',
    isString(name) ? name.replace('[name]', 'main') : 'main.js',
  )
  const resolve = at(options, 'resolve')
  const loaders = listOf(at(options, 'module', 'rules')).flatMap((rule) => listOf(at(rule, 'use') ?? rule))
  const isPlain = (loader: Value) =>
    /^(?:ts|css|style)-loader$/.test(textsOf(at(loader, 'loader') ?? loader)[0] ?? '')
  const isRead =
    loaders.every(isPlain) &&
    resolvesOfRules(options).length === 0 &&
    !isOpen(resolve) &&
    !hasAny(resolve, 'plugins', 'tsconfig') &&
    !hasAny(options, 'plugins')
  const format = at(options, 'output', 'module') ? 'module' : 'commonjs'
  const mode = (command && optionValues(command, '--mode')[0]) ?? at(options, 'mode')
  const names: Traits = hasAny(resolve, 'extensionAlias') ? {} : { typescriptNames: ['source'] }
  return {
    command,
    outputs: entry instanceof Dict ? outputsOf(use, entry, folder) : outputAt(use, entry, file),
    step: {
      name: webpack.name,
      format,
      inlines: true,
      supplies: [
        'require',
        'module',
        '__dirname',
        '__filename',
        'import.meta',
        'import.meta.url',
        'import.meta.dirname',
        'await',
      ],
      external: { patterns: externalsOfNode(use, options, format) },
      resolve: [strictness(use), ...(isRead ? [names, { appliesPaths: false }] : [])],
      earlyRead: loaders.every(isPlain) ? 'throws' : undefined,
      skipsBarrels: mode !== 'none' && mode !== 'development',
    },
  }
}

const plainPlugins =
  /^(?:webpack\.(?:Define|Environment|Provide|Banner|Progress|HotModuleReplacement)Plugin|(?:html|copy|clean|terser|compression|eslint|fork-ts-checker|css-minimizer|workbox)-webpack-plugin|mini-css-extract-plugin|dotenv-webpack|webpack-(?:bundle-analyzer|manifest-plugin)|vue-loader|@pmmmwh\/react-refresh-webpack-plugin)(?:\.\w+)?\(\)$/

const plainLoaders =
  /^(?:@svgr\/webpack|(?:babel|ts|swc|esbuild|vue|svelte|css|style|sass|less|postcss|file|url|html|source-map)-loader)$|^mini-css-extract-plugin\.loader$/

/** Whether a config leaves no room for a plugin, a loader or an external that keeps a builtin out of the bundle. */
export function isSelfContained(options: Value): boolean {
  const nameOf = (loader: Value) =>
    loader instanceof Unknown ? loader.origin : textsOf(at(loader, 'loader') ?? loader)[0]
  const loaders = rulesIn(at(options, 'module')).flatMap((rule) =>
    listOf(at(rule, 'use') ?? at(rule, 'loader')),
  )
  return (
    hasOnlyPlugins(at(options, 'plugins'), plainPlugins) &&
    loaders.every((loader) => plainLoaders.test(nameOf(loader) ?? '')) &&
    !isOpen(at(options, 'externals')) &&
    !listOf(at(options, 'externals')).some(isOpen) &&
    !hasAny(options, 'externalsPresets') &&
    !hasAny(at(options, 'module'), 'noParse', 'parser') &&
    !hasAny(at(options, 'resolve'), 'byDependency')
  )
}

/** Without a target, a browserslist decides. */
function isForWeb({ disk, directory }: Use, target: Value): boolean {
  if (target !== undefined)
    return (
      listOf(target).every((name) => isString(name) && /^(?:web(?:worker)?|es\d+)$/.test(name)) &&
      textsOf(target).some((name) => name.startsWith('web'))
    )
  const lists = ancestors(directory).flatMap((folder) => [
    JSON.stringify(manifestIn(disk, folder)?.fields.browserslist ?? ''),
    ...['.browserslistrc', 'browserslist'].map((name) =>
      disk.has(folder, name) ? disk.readConfig(child(folder, name)).text : '',
    ),
  ])
  return !/node|electron|extends/i.test(lists.join())
}

function bundlesOf(use: Use, { options, command, config }: Run): Bundle[] {
  const [context = '.', written] = [at(options, 'context'), at(options, 'entry')]
  const isChanged = command?.args.some((word) =>
    /^(?:-t$|--(?:target|externals|resolve|config-name|merge|context|entry))/.test(word),
  )
  if (isChanged || !isString(context) || !isAtLeast(use, 'webpack', '5')) return []
  if (!isSelfContained(options) || !isForWeb(use, at(options, 'target'))) return []
  const entry = entriesOfCommand(command, /^-/) ?? written ?? (command && './src')
  const entries =
    entry instanceof Dict ? [...entry.values()].map((each) => at(each, 'import') ?? each) : [entry]
  return [
    {
      side: 'browser',
      platform: browserPlatformOfBuild,
      starts: entries
        .flatMap(textsOf)
        .flatMap((file) =>
          ['', '.tsx', '.jsx'].map((ending) => path.resolve(use.directory, context, file + ending)),
        ),
      skipsUnusedModules: true,
      replacesTypeof: config && configMentions(use, config, /typeof window/),
      refuses: [{ reason: 'builtin', specifiers: /^/ }],
    },
  ]
}

export const webpack: Tool = {
  name: 'webpack',
  role: 'bundler',
  summary: 'Entries, all of `resolve`, externals, remotes, and full specifiers in strict ES modules',
  packages: ['webpack'],
  commands: ['webpack', 'webpack-cli', 'webpack-dev-server'],
  configs: configNamed('webpack'),
  hasPlainConfig: true,
  read: readWebpack,
  alone: (use) => ({ resolve: [strictness(use)] }),
  builds: (use) => runsOf(use).map((run) => buildOf(use, run)),
  bundles: (use) => runsOf(use).flatMap((run) => bundlesOf(use, run)),
  loadsPackage: (name, words) => words.has(`${name.replace('-embedded', '')}-loader`),
}
