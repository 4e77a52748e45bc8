import path from 'node:path'
import type { NapiResolveOptions } from 'oxc-resolver'
import { toPosix } from '../disk/paths.js'
import { byNearness } from '../nearest.js'
import type { StageOptions } from '../routes/stages/join-traits.js'
import { aliasOf, type Alias } from '../steps/aliases.js'
import { isObject, isString, ownValue, stringsOf } from '../values.js'
import type { ResolverOptions } from './api.js'

/** The options that oxc-resolver takes as they are. */
const searchOptionNames = [
  'aliasFields',
  'allowPackageExportsInDirectoryResolve',
  'builtinModules',
  'conditionNames',
  'enforceExtension',
  'exportsFields',
  'extensionAlias',
  'extensions',
  'fullySpecified',
  'importsFields',
  'mainFields',
  'mainFiles',
  'modules',
  'nodePath',
  'preferAbsolute',
  'preferRelative',
  'resolveToContext',
  'restrictions',
  'roots',
  'symlinks',
] as const

export type SearchOptions = Pick<NapiResolveOptions, (typeof searchOptionNames)[number]>

/** Checked options, with defaults filled in and paths absolute. */
export interface Options extends StageOptions {
  cwd: string
  project: string[]
  alwaysTryTypes?: boolean
  /** One with an empty list of targets stands for an empty module. */
  alias: Alias[]
  fallback: Alias[]
  /** Folders in which a bare name is also looked for. */
  modules: string[]
  /** Nothing where none is given. */
  search: SearchOptions | undefined
}

type Check = [expected: string, isValid: (value: unknown) => boolean]

const isStrings = (value: unknown) => Array.isArray(value) && value.every(isString)
const isOneOrMore = (value: unknown) => isString(value) || isStrings(value)
const strings: Check = ['an array of strings', isStrings]
const oneOrMore: Check = ['a string or an array of strings', isOneOrMore]
const boolean: Check = ['true or false', (value) => typeof value === 'boolean']
const mapOf = ([expected, isValid]: Check): Check => [
  `an object whose values are each ${expected}`,
  (value) => isObject(value) && Object.values(value).every(isValid),
]

const aliases = mapOf([
  'a string, or an array of strings and nulls',
  (value) => isString(value) || (Array.isArray(value) && value.every((item) => isString(item ?? ''))),
])
const fields: Check = ['an array of field names', (value) => Array.isArray(value) && value.every(isOneOrMore)]

const checks = new Map<string, Check>(
  Object.entries({
    project: oneOrMore,
    resolution: [
      '"auto", "node" or "bundler"',
      (value) => value === 'auto' || value === 'node' || value === 'bundler',
    ],
    conditions: strings,
    alias: aliases,
    platforms: strings,
    bun: boolean,
    alwaysTryTypes: boolean,
    cwd: ['a string', isString],
    extensions: strings,
    extensionAlias: mapOf(strings),
    conditionNames: strings,
    mainFields: oneOrMore,
    aliasFields: fields,
    allowPackageExportsInDirectoryResolve: boolean,
    builtinModules: boolean,
    enforceExtension: ['0, 1 or 2', (value) => value === 0 || value === 1 || value === 2],
    exportsFields: fields,
    fallback: aliases,
    fullySpecified: boolean,
    importsFields: fields,
    mainFiles: strings,
    modules: oneOrMore,
    moduleType: boolean,
    nodePath: boolean,
    noWarnOnMultipleProjects: boolean,
    preferAbsolute: boolean,
    preferRelative: boolean,
    resolveToContext: boolean,
    restrictions: ['an array', Array.isArray],
    roots: oneOrMore,
    symlinks: boolean,
    tsconfig: ['"auto" or an object', (value) => isString(value) || isObject(value)],
  } satisfies Record<keyof ResolverOptions, Check>),
)

/** A value of the wrong type has always been passed over for these, so it must not begin to throw. */
const tolerated = new Set(
  `tsconfig modules roots aliasFields allowPackageExportsInDirectoryResolve builtinModules enforceExtension
   exportsFields fallback fullySpecified importsFields mainFiles moduleType preferAbsolute preferRelative
   resolveToContext restrictions symlinks`.split(/\s+/),
)

/** Throws on a misspelt option or a value of the wrong type. `source` says where the user wrote them. */
export function readOptions(written: unknown, defaultCwd: string, source: string): Options {
  const options = validated(written ?? {}, source)
  const { resolution, conditions, platforms, bun, alwaysTryTypes, tsconfig } = options
  const cwd = path.resolve(defaultCwd, options.cwd ?? '.')
  const folders = stringsOf(options.modules).filter((folder) => folder !== 'node_modules')
  const named = stringsOf(options.project ?? ownValue(tsconfig, 'configFile'))
  const references = stringsOf(ownValue(tsconfig, 'references')).filter((reference) => reference !== 'auto')
  const start = path.dirname(path.resolve(cwd, named[0] ?? 'tsconfig.json'))
  return {
    ...{ resolution, conditions, platforms, bun, alwaysTryTypes, cwd },
    project: [...references.map((reference) => path.resolve(start, reference)), ...named].map(toPosix),
    alias: aliasesIn(options.alias ?? {}),
    fallback: aliasesIn(options.fallback ?? {}),
    modules: folders.map((folder) => path.resolve(cwd, folder)),
    search: searchOptionsOf(options, cwd),
  }
}

function searchOptionsOf(options: ResolverOptions, cwd: string): SearchOptions | undefined {
  const absolute = (folder: string) => path.resolve(cwd, folder)
  const converted = {
    ...options,
    mainFields: options.mainFields && stringsOf(options.mainFields),
    modules:
      options.modules &&
      stringsOf(options.modules).map((name) => (name.startsWith('.') ? absolute(name) : name)),
    roots: options.roots && stringsOf(options.roots).map(absolute),
    restrictions: options.restrictions?.map((each) =>
      each instanceof RegExp ? { regex: each.source } : isString(each) ? { path: absolute(each) } : each,
    ),
  }
  const given = searchOptionNames.filter((name) => converted[name] !== undefined)
  return given.length === 0 ? undefined : Object.fromEntries(given.map((name) => [name, converted[name]]))
}

/** The options that have a value. */
function validated(options: unknown, source: string): ResolverOptions {
  const fail = (message: string) => new TypeError(`eslint-plugin-resolute: ${message}`)
  if (!isObject(options)) throw fail(`the options in ${source} must be an object.`)
  const entries = Object.entries(options).filter(([name, value]) => {
    const check = checks.get(name)
    if (!check) {
      throw fail(
        `unknown option "${name}" in ${source}. Did you mean "${byNearness(name, checks.keys())[0]}"?`,
      )
    }
    const [expected, isValid] = check
    if (value === undefined || value === null) return false
    if (!isValid(value) && !tolerated.has(name))
      throw fail(`option "${name}" in ${source} must be ${expected}.`)
    return isValid(value)
  })
  return Object.fromEntries(entries)
}

/** Keys are read as webpack reads them, but the longest wins. */
function aliasesIn(option: NonNullable<ResolverOptions['alias']>): Alias[] {
  const fixedLength = (key: string) => key.replace(/\*.*/, '').length
  return Object.entries(option)
    .sort(([a], [b]) => fixedLength(b) - fixedLength(a))
    .map(([key, value]) => {
      const { pattern, targets = [] } = aliasOf(key, stringsOf(value), '')
      return { pattern, targets }
    })
}
