import path from 'node:path'
import { toPosix } from '../disk/paths.js'
import { byNearness } from '../nearest.js'
import { isObject, isString, ownValue, stringsOf } from '../values.js'
import type { ResolverOptions } from './api.js'

/** Checked options, with defaults filled in and paths absolute. */
export interface Options extends Omit<ResolverOptions, 'project' | 'alias'> {
  cwd: string
  project: string[]
  /** In the form of tsconfig's `paths`. */
  alias: Record<string, string[]>
  /** Folders in which a bare name is also looked for. */
  modules: string[]
  /** Folders in which `/x` is also looked for. */
  roots: string[]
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

const checks = new Map<string, Check>(
  Object.entries({
    project: oneOrMore,
    resolution: [
      '"auto", "node" or "bundler"',
      (value) => value === 'auto' || value === 'node' || value === 'bundler',
    ],
    conditions: strings,
    alias: mapOf(oneOrMore),
    platforms: strings,
    bun: boolean,
    alwaysTryTypes: boolean,
    cwd: ['a string', isString],
    extensions: strings,
    extensionAlias: mapOf(strings),
    conditionNames: strings,
    mainFields: oneOrMore,
  } satisfies Record<keyof ResolverOptions, Check>),
)

/** What eslint-import-resolver-typescript passes on to its own resolver. Only the first three matter here. */
const carriedOver = new Set(
  `tsconfig modules roots aliasFields allowPackageExportsInDirectoryResolve builtinModules enforceExtension
   exportsFields fallback fullySpecified importsFields mainFiles moduleType preferAbsolute preferRelative
   resolveToContext restrictions symlinks`.split(/\s+/),
)

/** Throws on a misspelt option or a value of the wrong type. `source` says where the user wrote them. */
export function readOptions(written: unknown, defaultCwd: string, source: string): Options {
  validate(written ?? {}, source)
  const options = (written ?? {}) as ResolverOptions
  const cwd = path.resolve(defaultCwd, options.cwd ?? '.')
  const folders = (name: string) =>
    stringsOf(ownValue(written, name))
      .filter((folder) => folder !== 'node_modules')
      .map((folder) => path.resolve(cwd, folder))
  return {
    ...options,
    cwd,
    project: stringsOf(options.project ?? ownValue(ownValue(written, 'tsconfig'), 'configFile')).map(toPosix),
    alias: aliasesAsPaths(options.alias ?? {}),
    mainFields: options.mainFields && stringsOf(options.mainFields),
    modules: folders('modules'),
    roots: folders('roots'),
  }
}

function validate(options: unknown, source: string): void {
  const fail = (message: string) => new TypeError(`eslint-plugin-resolute: ${message}`)
  if (!isObject(options)) throw fail(`the options in ${source} must be an object.`)
  for (const [name, value] of Object.entries(options)) {
    if (carriedOver.has(name)) continue
    const check = checks.get(name)
    if (!check) {
      throw fail(
        `unknown option "${name}" in ${source}. Did you mean "${byNearness(name, checks.keys())[0]}"?`,
      )
    }
    const [expected, isValid] = check
    if (value !== undefined && value !== null && !isValid(value)) {
      throw fail(`option "${name}" in ${source} must be ${expected}.`)
    }
  }
}

/** As in webpack, a key covers the name and all below it, unless it ends in `$`. */
function aliasesAsPaths(alias: NonNullable<ResolverOptions['alias']>): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(alias).flatMap(([key, value]): [string, string[]][] => {
      const targets = stringsOf(value).map(toPosix)
      if (key.includes('*')) return [[key, targets]]
      if (key.length > 1 && key.endsWith('$')) return [[key.slice(0, -1), targets]]
      const below = (name: string) => `${name.replace(/\/$/, '')}/*`
      return [
        [key, targets],
        [below(key), targets.map(below)],
      ]
    }),
  )
}
