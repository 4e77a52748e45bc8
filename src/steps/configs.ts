// Finds a tool's configs, and the objects in them.
import path from 'node:path'
import { cached } from '../disk/disk.js'
import { baseName } from '../disk/paths.js'
import { optionValues } from '../packages/command-line.js'
import type { Command } from '../packages/scripts.js'
import { readConfig, type Config } from '../syntax/config/read-config.js'
import {
  at,
  Dict,
  dictOf,
  fromJson,
  listOf,
  textsOf,
  unknown,
  Unknown,
  type Callable,
  type Value,
} from '../syntax/config/values.js'
import { withoutComments } from '../syntax/parsing/comments.js'
import { groupBy } from '../values.js'
import type { MovedFolder, Use } from './tool.js'

/** The name of a config in JavaScript or TypeScript, such as `vite.config.ts` or `webpack.prod.config.js`. */
export function configNamed(names: string): RegExp {
  return new RegExp(`^(?:${names})\\.(?:.+\\.)?(?:config|conf|common|base|dev|prod)(?:[.-].+)?\\.[cm]?[jt]s$`)
}

const configAtPath = cached((disk, key): Config => {
  const [file = '', cwd = ''] = key.split('\0')
  const config = readConfig(disk, file, cwd)
  // Its function adds to `calls`, which must not depend on who asks first.
  objectsIn(config.value)
  return config
})

/** A file that a tool reads as a config, such as a preset or one of its projects. */
export function configIn({ disk, directory }: Use, file: string): Config {
  return configAtPath(disk, `${file}\0${directory}`)
}

/** Works something out once for each use of a tool. */
export function perUse<Result extends object>(compute: (use: Use) => Result): (use: Use) => Result {
  const known = new WeakMap<Use, Result>()
  return (use) => {
    let result = known.get(use)
    if (!result) known.set(use, (result = compute(use)))
    return result
  }
}

/** A tool's config files, and its keys in package.json. */
export function configsOf(use: Use): Config[] {
  const { manifest, configFiles, tool } = use
  const inManifest = (tool.fields ?? []).flatMap((field): Config | [] => {
    const json = manifest?.fields[field]
    return manifest && json ? { file: manifest.file, value: fromJson(json), calls: [], files: [] } : []
  })
  const read = (file: string) => configIn(use, file)
  // One that exports nothing stands for those that it loads.
  const isEmpty = ({ value, files }: Config) => value instanceof Dict && value.size === 0 && files.length > 1
  return [
    ...configFiles.map(read).flatMap((config) => (isEmpty(config) ? config.files.map(read) : config)),
    ...inManifest,
  ]
}

const results = new WeakMap<Callable, Value>()

/** Each call uses up steps of the config's limit, and may change its objects, so there is only one. */
function resultOf(callable: Callable): Value {
  if (!results.has(callable)) results.set(callable, callable([unknown, unknown]))
  return results.get(callable)
}

/** The objects that a config stands for: itself, those in its list, or what its function returns. */
export function objectsIn(value: Value, depth = 0): Dict[] {
  if (value instanceof Dict) return [value]
  if (depth < 4 && Array.isArray(value)) return value.flatMap((item) => objectsIn(item, depth + 1))
  if (depth < 4 && typeof value === 'function') return objectsIn(resultOf(value), depth + 1)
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

/** Whether the code of a config, or of a file that it loads, holds a word. A comment does not count. */
export function configMentions({ disk }: Use, { files }: Config, word: RegExp): boolean {
  return files.some((file) => {
    const { text = '' } = disk.readConfig(file)
    return word.test(text) && word.test(withoutComments(text, file))
  })
}

/** One run of a tool: a config's object, under the command that reads it. */
export interface Run {
  command: Command | undefined
  options: Value
  /** Nothing where the command line is all. */
  config: Config | undefined
}

/** Each command with the config that it names, else the usual one. Without a script, something else runs that. */
export function runsOf(use: Use): Run[] {
  const configs = configsOf(use)
  const usual = configs.filter(({ file }) => /^(?:\w+\.config\.\w+|package\.json)$/.test(baseName(file)))
  const distinct = [...groupBy(use.commands, ({ args }) => args.join(' ')).values()].map(([first]) => first)
  return (distinct.length > 0 ? distinct : [undefined]).flatMap((command): Run[] => {
    const named = command
      ? optionValues(command, '--config', '-c').map((file) => path.resolve(command.directory, file))
      : []
    const read = named.length > 0 ? configs.filter(({ file }) => named.includes(file)) : usual.slice(0, 1)
    if (read.length === 0)
      return command && named.length === 0 ? [{ command, options: new Dict(), config: undefined }] : []
    return read.flatMap((config) => objectsIn(config.value).map((options) => ({ command, options, config })))
  })
}

/** Whether each plugin in a list comes from a call that `known` matches. */
export function hasOnlyPlugins(plugins: Value, known: RegExp): boolean {
  return pluginsIn(plugins).every((plugin) => plugin instanceof Unknown && known.test(plugin.origin))
}

export function pluginNamed(plugins: Value, name: RegExp): Unknown | undefined {
  return pluginsIn(plugins).find(
    (plugin): plugin is Unknown => plugin instanceof Unknown && name.test(plugin.origin),
  )
}

function pluginsIn(plugins: Value): Value[] {
  return listOf(plugins).flatMap(listOf).filter(Boolean)
}

/** For a tool's `moves`. `usualByKey` has each key of its config, with the place that it has by default. */
export function movedBy(
  usualByKey: Record<string, string>,
  optionsOf = (use: Use): Value[] => eachObject(use, (object) => [object]),
): (use: Use) => MovedFolder[] {
  return perUse((use) =>
    Object.entries(usualByKey).flatMap(([key, usual]) =>
      optionsOf(use)
        .flatMap((options) => textsOf(at(options, key)))
        .map((folder) => ({ usual, folder: path.resolve(use.directory, folder) })),
    ),
  )
}
