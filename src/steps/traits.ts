// The parts of a config that bundlers spell much alike, as traits.
import path from 'node:path'
import type { Config } from '../syntax/config/read-config.js'
import { at, Dict, entriesIn, isOpen, listOf, textsOf, unknown, type Value } from '../syntax/config/values.js'
import { stringsIn } from '../syntax/parsing/strings.js'
import { escapeRegExp, isString } from '../values.js'
import { aliasOf, exactly, type Alias } from './aliases.js'
import { callsOf, configMentions } from './configs.js'
import type { Traits } from './resolve-options.js'
import type { Use } from './tool.js'

/** Under `first-literal`, `*` and `$` in a key are plain characters, and only the first alias that matches is tried. */
type Matching = 'any' | 'first-literal'

/** Aliases as an object, or as a list of `{ find, replacement }` or `{ name, alias }`. */
export function aliasTraits(
  value: Value,
  directory: string,
  { file }: Pick<Config, 'file'>,
  matching: Matching = 'any',
): Traits {
  const pairs = Array.isArray(value)
    ? value.filter(Boolean).map((item): [Value, Value] => {
        const isCustom = item instanceof Dict && item.has('customResolver')
        const target = isCustom ? unknown : (at(item, 'replacement') ?? at(item, 'alias'))
        return [at(item, 'find') ?? at(item, 'name'), target]
      })
    : entriesIn(value)
  const aliases = pairs.flatMap(([key, target]) =>
    (isString(key) && key !== '') || key instanceof RegExp
      ? aliasOf(key, target, directory, matching === 'first-literal')
      : [],
  )
  const isRead = !isOpen(value) && aliases.length === pairs.length
  const isOrdered = isRead && !listOf(value).some((item) => item instanceof Dict && item.isUncertain)
  const patterns = matching === 'first-literal' && isOrdered ? aliases.map(({ pattern }) => pattern) : []
  return {
    aliases: aliases.map((alias, index) => ({ ...alias, hiddenBy: patterns.slice(0, index) })),
    unread: isRead ? [] : [file],
  }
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
export function resolveTraits(
  resolve: Value,
  directory: string,
  config: Pick<Config, 'file'>,
  matching?: Matching,
): Traits[] {
  const texts = (key: string) => textsOf(at(resolve, key)).filter((text) => text !== '...' && text !== '*')
  const modules = at(resolve, 'modules')
  return [
    aliasTraits(at(resolve, 'alias'), directory, config, matching),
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
  const hasHook = configMentions(use, config, /resolveId|onResolve|[vV]irtual|ReplacementPlugin|IgnorePlugin/)
  const strings = hasHook ? config.files.flatMap((file) => stringsIn(use.disk.readConfig(file), file)) : []
  const quoted = strings.filter((name) => /^[^.\s]\S+$/.test(name))
  const remotes = callsOf(config, /[fF]ederation/).map(([options]) => at(options, 'remotes'))
  const hasPlugins = config.calls.length > 0 && configMentions(use, config, /\bplugins\b/)
  return [
    ...remotes.map((remote) => externalTraits(remote, config)),
    ...callsOf(config, /^@rollup\/plugin-alias\(\)$/).map(([options]) =>
      aliasTraits(at(options, 'entries'), use.directory, config, 'first-literal'),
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

/** For a config that may not apply to the file. Its aliases are tried, and cannot fail an import. */
export function tentatively(traits: Traits): Traits {
  const loosen = (alias: Alias) => ({ ...alias, isTentative: true })
  return { ...traits, aliases: traits.aliases?.map(loosen) }
}
