// The functions of Node and of the language that configs build paths and lists with.
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { isString, quietly } from '../../values.js'
import { isRelative } from '../imports/specifier.js'
import { Dict, dictOf, entriesIn, isOpen, listOf, merged, unknown, Unknown, type Value } from './values.js'

/** `cwd` is the folder that the tool runs in, and `directory` that of the calling file. */
export interface Folders {
  cwd: string
  directory: string
}

type Native = (args: Value[], folders: Folders) => Value

/** A function that is worked out only if every argument is text. */
const onText =
  (compute: (texts: [string, ...string[]], folders: Folders) => Value): Native =>
  (args, folders) => {
    const [first, ...rest] = args.map((arg) => (arg instanceof URL ? arg.href : arg))
    const isText = isString(first) && rest.every(isString)
    return (isText ? quietly(() => compute([first, ...rest], folders)) : undefined) ?? unknown
  }

const onEntries =
  (pick: (entry: [string, Value]) => Value): Native =>
  ([dict]) => [...entriesIn(dict).map(pick), ...(isOpen(dict) ? [unknown] : [])]

const identity: Native = ([value]) => value

const natives = new Map<string, Native>(
  Object.entries({
    'path.resolve': (args, folders) =>
      onText((parts) => path.resolve(...parts))([folders.cwd, ...args], folders),
    'path.join': onText((parts) => path.join(...parts)),
    'path.normalize': onText(([file]) => path.normalize(file)),
    'path.isAbsolute': onText(([file]) => path.isAbsolute(file)),
    'path.dirname': onText(([file]) => path.dirname(file)),
    'url.fileURLToPath': onText(([url]) => fileURLToPath(url)),
    'url.pathToFileURL': onText(([file], { cwd }) => pathToFileURL(path.resolve(cwd, file))),
    'url.URL': onText(([url, base]) => new URL(url, base)),
    URL: onText(([url, base]) => new URL(url, base)),
    RegExp: onText(([source, flags]) => new RegExp(source, flags)),
    'process.cwd': (_, { cwd }) => cwd,
    'fs.realpathSync': identity,
    'vite.normalizePath': identity,
    'require.resolve': onText(([name], { directory }) =>
      isRelative(name) || path.isAbsolute(name) ? path.resolve(directory, name) : unknown,
    ),
    'module.createRequire': () => new Unknown('require'),
    'Object.freeze': identity,
    'Promise.resolve': identity,
    'Object.keys': onEntries(([key]) => key),
    'Object.values': onEntries(([, value]) => value),
    'Object.entries': onEntries((entry) => entry),
    'Object.fromEntries': ([pairs]) => {
      const dict = new Dict()
      for (const [key, value] of listOf(pairs).map(listOf)) assign(dict, key, value)
      return dict
    },
    'Object.assign': ([target, ...sources]) =>
      sources.reduce(spreadInto, target instanceof Dict ? target : dictOf([], true)),
  } satisfies Record<string, Native>),
)

/** What a call of something imported or global gives, or nothing if that is not known. */
export function callNative(origin: string, args: Value[], folders: Folders): Value {
  const native = natives.get(origin.replace(/^(?:pathe|upath|path[./]posix)\./, 'path.'))
  if (native) return native(args, folders)
  if (/(?:^|\.)define\w*(?:Config|Project|Workspace)$/.test(origin)) return args[0]
  const merges = /(?:^|\.)merge(?:Config)?$|^(?:webpack-merge|deepmerge|defu)(?:\.\w+)?$/.test(origin)
  return merges ? args.flat().reduce(merged, undefined) : undefined
}

/** A method of a string, a URL or a list. A callback sees an unknown item too, for what it may assign. */
export function callMethod(holder: Value, name: string, args: Value[]): Value {
  const [first, second] = args
  if (holder instanceof URL && name === 'toString') return holder.href
  if (isString(holder) && name === 'replace' && (isString(first) || first instanceof RegExp))
    return isString(second) ? holder.replace(first, second) : unknown
  const tested = isString(first) && args.length === 1 ? testText(holder, name, first) : undefined
  if (tested !== undefined) return tested
  if (typeof first === 'function' && name === 'some' && Array.isArray(holder)) {
    const results = holder.map((item) => first([item, unknown]))
    return results.includes(true) || (results.every((result) => result === false) ? false : unknown)
  }
  if (typeof first === 'function' && ['map', 'flatMap', 'forEach'].includes(name)) {
    const results = listOf(holder).map((item) => first([item, unknown]))
    return name === 'flatMap' ? results.flat() : results
  }
  if (!Array.isArray(holder)) return undefined
  if (name === 'push' || name === 'unshift') return holder[name](...args)
  if (name === 'concat') return [...holder, ...args.flat()]
  const dropsEmpty = name === 'filter' && first instanceof Unknown && first.origin === 'Boolean'
  return dropsEmpty ? holder.filter(Boolean) : undefined
}

/** The tests with which a function picks its externals. */
function testText(holder: Value, name: string, text: string): boolean | undefined {
  if (holder instanceof RegExp && name === 'test') return text.search(holder) !== -1
  if (isString(holder) && (name === 'startsWith' || name === 'endsWith' || name === 'includes'))
    return holder[name](text)
  return Array.isArray(holder) && holder.every(isString) && name === 'includes'
    ? holder.includes(text)
    : undefined
}

export function assign(dict: Dict, key: Value, value: Value): void {
  if (isString(key) || typeof key === 'number') dict.set(String(key), value)
  else dict.isOpen = true
}

export function spreadInto(target: Dict, source: Value): Dict {
  for (const [key, value] of entriesIn(source)) target.set(key, value)
  target.isOpen ||= isOpen(source)
  target.isUncertain ||= source instanceof Dict && source.isUncertain
  return target
}
