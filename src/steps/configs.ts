// What tools share for turning their configs into traits.
import path from 'node:path'
import { cached } from '../disk/disk.js'
import { toPosix } from '../disk/paths.js'
import { readConfig, type Config } from '../syntax/config/read-config.js'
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
  type Value,
} from '../syntax/config/values.js'
import { quotedIn } from '../syntax/parsing/strings.js'
import { escapeRegExp, isString } from '../values.js'
import type { Alias } from './search.js'
import type { Traits, Use } from './tool.js'

/** The name of a config in JavaScript or TypeScript, such as `vite.config.ts` or `webpack.prod.config.js`. */
export function configNamed(names: string): RegExp {
  return new RegExp(`^(?:${names})\\.(?:.+\\.)?(?:config|conf|common|base|dev|prod)(?:[.-].+)?\\.[cm]?[jt]s$`)
}

const configAtPath = cached((disk, key): Config => {
  const [file = '', cwd = ''] = key.split('\0')
  return readConfig(disk, file, cwd)
})

/** A tool's config files, and its keys in package.json. */
export function configsOf({ disk, directory, manifest, configFiles, tool }: Use): Config[] {
  const inManifest = (tool.fields ?? []).flatMap((field): Config | [] => {
    const json = manifest?.fields[field]
    return manifest && json ? { file: manifest.file, value: fromJson(json), calls: [], files: [] } : []
  })
  const read = (file: string) => configAtPath(disk, `${file}\0${directory}`)
  // One that exports nothing stands for those that it loads.
  const isEmpty = ({ value, files }: Config) => value instanceof Dict && value.size === 0 && files.length > 1
  return [
    ...configFiles.map(read).flatMap((config) => (isEmpty(config) ? config.files.map(read) : config)),
    ...inManifest,
  ]
}

/** The objects that a config stands for: itself, those in its list, or what its function returns. */
export function objectsIn(value: Value, depth = 0): Dict[] {
  if (value instanceof Dict) return [value]
  if (depth < 4 && Array.isArray(value)) return value.flatMap((item) => objectsIn(item, depth + 1))
  if (depth < 4 && typeof value === 'function') return objectsIn(value([unknown, unknown]), depth + 1)
  if (!(value instanceof Unknown)) return []
  // `withPlugin(config)` passes a config on. Any other wrapper may add to it.
  const wrapped = depth < 4 ? objectsIn(value.args[0], depth + 1) : []
  const isTransparent = wrapped.length > 0 && /(?:^|\.)with[A-Z]\w*\(\)$|next.*\(\)$/.test(value.origin)
  return isTransparent ? wrapped : [...wrapped, dictOf([], true)]
}

/** Reads each object of each config. */
export function eachObject<Result>(use: Use, read: (object: Dict, config: Config) => Result[]): Result[] {
  return configsOf(use).flatMap((config) => objectsIn(config.value).flatMap((object) => read(object, config)))
}

export function callsOf({ calls }: Config, origin: RegExp): Value[][] {
  return calls.filter((call) => origin.test(call.origin)).map(({ args }) => args)
}

export function textOfConfig({ disk }: Use, { files }: Config): string {
  return files.map((file) => disk.readConfig(file).text ?? '').join('\n')
}

/** Matches a name and all below it. */
export function below(name: string): RegExp {
  return new RegExp(`^${escapeRegExp(name)}${name.endsWith('/') ? '' : '(?=[/?]|$)'}`)
}

export function exactly(...names: string[]): RegExp {
  return new RegExp(`^(?:${names.map(escapeRegExp).join('|')})$`)
}

/** Keeps a path from being read as a replacement pattern. */
export function literal(target: string): string {
  return toPosix(target).replaceAll('$', '$$$$')
}

export function folderAlias(name: string, directory: string, ...targets: string[]): Alias {
  const slash = name.endsWith('/') ? '/' : ''
  return { pattern: below(name), targets: targets.map((to) => literal(path.resolve(directory, to) + slash)) }
}

/** A key covers all below it, unless it ends in `$` or holds a `*`. A target that is no text stays unchecked. */
export function aliasOf(key: string | RegExp, target: Value, directory: string): Alias {
  const written = listOf(target)
  const texts = written.length > 0 && written.every(isString) ? written : undefined
  if (key instanceof RegExp) {
    const pattern = new RegExp(key.source, key.flags.replace(/[gy]/g, ''))
    return { pattern, targets: texts?.map(toPosix), directory }
  }
  const targets = texts?.map(literal)
  if (key.includes('*')) {
    const pattern = new RegExp(`^${escapeRegExp(key).replace('\\*', '(.*)')}$`)
    return { pattern, targets: targets?.map((to) => to.replace('*', '$$1')), directory }
  }
  if (key.length > 1 && key.endsWith('$')) return { pattern: exactly(key.slice(0, -1)), targets, directory }
  const slash = key.endsWith('/') ? '/' : ''
  return { pattern: below(key), targets: targets?.map((to) => to.replace(/\/?$/, slash)), directory }
}

/** Aliases as an object, or as a list of `{ find, replacement }` or `{ name, alias }`. */
export function aliasTraits(value: Value, directory: string, { file }: Pick<Config, 'file'>): Traits {
  const pairs = Array.isArray(value)
    ? value.filter(Boolean).map((item): [Value, Value] => {
        const isCustom = item instanceof Dict && item.has('customResolver')
        const target = isCustom ? unknown : (at(item, 'replacement') ?? at(item, 'alias'))
        return [at(item, 'find') ?? at(item, 'name'), target]
      })
    : entriesIn(value)
  const aliases = pairs.flatMap(([key, target]) =>
    (isString(key) && key !== '') || key instanceof RegExp ? aliasOf(key, target, directory) : [],
  )
  return { aliases, unread: isOpen(value) || aliases.length < pairs.length ? [file] : [] }
}

/** Externals as names, expressions or keys. They still have to be declared where they are installed. */
export function externalTraits(value: Value, { file }: Pick<Config, 'file'>): Traits {
  const items = listOf(value).flatMap((item): Value[] => (item instanceof Dict ? [...item.keys()] : [item]))
  const fallbacks = items.flatMap((item) =>
    isString(item) || item instanceof RegExp ? aliasOf(item, undefined, '') : [],
  )
  return { fallbacks, unread: items.some((item) => typeof item === 'function') ? [file] : [] }
}

/** The `resolve` section, which bundlers spell much alike. */
export function resolveTraits(resolve: Value, directory: string, config: Pick<Config, 'file'>): Traits[] {
  const texts = (key: string) => textsOf(at(resolve, key)).filter((text) => text !== '...' && text !== '*')
  const modules = at(resolve, 'modules')
  return [
    aliasTraits(at(resolve, 'alias'), directory, config),
    {
      fallbacks: aliasTraits(at(resolve, 'fallback'), directory, config).aliases,
      conditions: [...texts('conditions'), ...texts('conditionNames')].flatMap((name) => name.split('|')),
      extensions: texts('extensions').filter((extension) => extension !== ''),
      mainFields: texts('mainFields'),
      mainFiles: texts('mainFiles'),
      modules: texts('modules').map((name) => (name.startsWith('.') ? path.resolve(directory, name) : name)),
      roots: texts('roots').map((root) => path.resolve(directory, root)),
      unread: isOpen(modules) ? [config.file] : [],
    },
  ]
}

/** The modules that plugins may supply: remotes, names that a hook of the config quotes, and the usual virtual ones. */
export function pluginTraits(use: Use, config: Config): Traits[] {
  const text = textOfConfig(use, config)
  const hasHook = /resolveId|onResolve|[vV]irtual|ReplacementPlugin|IgnorePlugin/.test(text)
  const quoted = hasHook ? quotedIn(text).filter((name) => /^[^.\s]\S+$/.test(name)) : []
  const remotes = callsOf(config, /[fF]ederation/).map(([options]) => at(options, 'remotes'))
  const hasPlugins = /\bplugins\b/.test(text) && config.calls.length > 0
  return [
    ...remotes.map((remote) => externalTraits(remote, config)),
    ...callsOf(config, /^@rollup\/plugin-alias\(\)$/).map(([options]) =>
      aliasTraits(at(options, 'entries'), use.directory, config),
    ),
    {
      fallbacks: [
        ...quoted.map((name) => ({
          pattern: /[/:]$/.test(name) ? new RegExp(`^${escapeRegExp(name)}`) : exactly(name),
        })),
        ...(hasPlugins ? [{ pattern: /^(?:virtual:|~[a-z])/ }] : []),
      ],
      unread: remotes.some(isOpen) ? [config.file] : [],
    },
  ]
}

/** A folder whose contents are imported as if they were packages. */
export function searchedFolder(folder: string): Alias {
  return { pattern: /^(?![./])/, targets: [`${literal(folder)}/`], isTentative: true }
}

/** For a config that may not apply to the file. Its aliases are tried, and cannot fail an import. */
export function tentatively(traits: Traits): Traits {
  const loosen = (alias: Alias) => ({ ...alias, isTentative: true })
  return {
    ...traits,
    aliases: traits.aliases?.map(loosen),
    hasOnlyListed: false,
    needsFullPathsInModules: false,
  }
}
