// `exports` and `imports` by Node's published algorithm (PACKAGE_IMPORTS_EXPORTS_RESOLVE). Pure: no file is read.
import { limits } from '../limits.js'
import { isObject, isString, ownValue, type JsonObject } from '../values.js'

export type MapField = 'exports' | 'imports'

export type MapFailure =
  | { type: 'no-key' }
  /** A null target or an empty list. */
  | { type: 'blocked' }
  | { type: 'no-condition'; offered: string[] }
  | { type: 'invalid-target'; target: unknown }
  | { type: 'invalid-request' }
  | { type: 'invalid-map'; reason: string }

type MapResult<Match> = { type: 'match'; match: Match } | MapFailure

interface MapQuery<Match> {
  field: MapField
  map: unknown
  /** `.`, `./rest` or `#name`. */
  request: string
  conditions: ReadonlySet<string>
  /** Gets each target that applies, `*` filled in. Node takes the first; tsc passes over files that are missing. */
  accept: (target: string, isPackage: boolean) => Match | undefined
  /** Whether a match leads on to an invalid target in another package. A list passes over that one too. */
  isInvalid?: (match: Match) => boolean
  /** Keys as tsc and bundlers read them: with the folder mappings that Node dropped, and a `*` that may be empty. */
  hasLaxKeys?: boolean
  /** Where only tsc is laxer: `types@range` conditions, and carrying on after an invalid target. */
  typescript?: { matchesVersion: (range: string) => boolean }
}

export function matchMap<Match>(query: MapQuery<Match>): MapResult<Match> {
  // tsc reads the main entry even from a map that is otherwise invalid.
  const main = query.typescript && ownValue(query.map, '.')
  const entries = entriesOf(query.field, query.map) ?? (main ? { '.': main } : undefined)
  if (!entries) return { type: 'invalid-map', reason: 'mixes subpaths with conditions' }
  const key = bestKey(Object.keys(entries), query.request, query.hasLaxKeys)
  if (key === undefined) return { type: 'no-key' }
  const offered: string[] = []
  return matchTarget(entries[key], { query, key, offered }, 0) ?? { type: 'no-condition', offered }
}

/** The map as subpath to target, with the shorthand for `.` written out. Nothing if the two forms are mixed. */
export function entriesOf(field: MapField, map: unknown): JsonObject | undefined {
  if (field === 'imports') return isObject(map) ? map : {}
  if (!isObject(map)) return { '.': map }
  const keys = Object.keys(map)
  const subpaths = keys.filter((key) => key.startsWith('.')).length
  return subpaths === keys.length ? map : subpaths === 0 ? { '.': map } : undefined
}

export function bestKey(keys: string[], request: string, isLax = false): string | undefined {
  if (!request.includes('*') && !request.endsWith('/') && keys.includes(request)) return request
  const prefixLength = (key: string) => (key.includes('*') ? key.indexOf('*') + 1 : key.length)
  const isFolderOf = (key: string) => isLax && key.endsWith('/') && request.startsWith(key)
  // Where prefixes tie, a pattern wins over a folder, and a longer pattern over a shorter.
  const patternLength = (key: string) => (key.includes('*') ? key.length : 0)
  return keys
    .filter((key) => starIn(key, request, isLax) !== undefined || isFolderOf(key))
    .sort((a, b) => prefixLength(b) - prefixLength(a) || patternLength(b) - patternLength(a))[0]
}

/** What the single `*` of a key stands for in `request`. For Node it never stands for nothing. */
function starIn(key: string, request: string, isLax = false): string | undefined {
  const star = key.indexOf('*')
  const shortest = isLax ? key.length - 1 : key.length
  if (star === -1 || star !== key.lastIndexOf('*') || request.length < shortest) return undefined
  const trailer = key.slice(star + 1)
  if (!request.startsWith(key.slice(0, star)) || !request.endsWith(trailer)) return undefined
  return request.slice(star, request.length - trailer.length)
}

interface Walk<Match> {
  query: MapQuery<Match>
  key: string
  /** The conditions that were passed over, for the report. */
  offered: string[]
}

function matchTarget<Match>(target: unknown, walk: Walk<Match>, depth: number): MapResult<Match> | undefined {
  if (depth > limits.exportsDepth) {
    return { type: 'invalid-map', reason: `is nested deeper than the limit of ${limits.exportsDepth}` }
  }
  if (target === null) return { type: 'blocked' }
  if (Array.isArray(target)) return matchFallbacks(target, walk, depth)
  if (isObject(target)) return matchConditions(target, walk, depth)
  const result = isString(target) ? matchString(target, walk) : ({ type: 'invalid-target', target } as const)
  return walk.query.typescript && result?.type !== 'match' ? undefined : result
}

function matchFallbacks<Match>(targets: unknown[], walk: Walk<Match>, depth: number) {
  const { typescript, isInvalid } = walk.query
  let last: MapResult<Match> | undefined =
    targets.length === 0 && !typescript ? { type: 'blocked' } : undefined
  for (const target of targets) {
    const result = matchTarget(target, walk, depth + 1)
    const isSkipped =
      result?.type === 'match'
        ? isInvalid?.(result.match)
        : !typescript && (result?.type === 'invalid-target' || result?.type === 'blocked')
    if (result && !isSkipped) return result
    last = result ?? last
  }
  return last
}

function matchConditions<Match>(branches: JsonObject, walk: Walk<Match>, depth: number) {
  const { conditions, typescript } = walk.query
  const names = Object.keys(branches)
  if (!typescript && names.some(isNumericKey)) {
    return { type: 'invalid-map', reason: 'has a number as a condition' } as const
  }
  for (const name of names) {
    const isVersioned = conditions.has('types') && name.startsWith('types@')
    if (
      name === 'default' ||
      conditions.has(name) ||
      (isVersioned && typescript?.matchesVersion(name.slice(6)))
    ) {
      const result = matchTarget(branches[name], walk, depth + 1)
      if (result) return result
    } else if (branches[name] !== null) walk.offered.push(name)
  }
  return undefined
}

function matchString<Match>(target: string, { query, key }: Walk<Match>): MapResult<Match> | undefined {
  if (!isValidTarget(query.field, target)) return { type: 'invalid-target', target }
  const star = starIn(key, query.request, query.hasLaxKeys)
  const folderRest = star === undefined ? query.request.slice(key.length) : ''
  if (folderRest && !target.endsWith('/')) return { type: 'invalid-target', target }
  const isPackage = !target.startsWith('./')
  if (!isPackage && hasForbiddenSegment(star ?? folderRest)) return { type: 'invalid-request' }
  const match = query.accept(
    star === undefined ? target + folderRest : target.split('*').join(star),
    isPackage,
  )
  return match === undefined ? undefined : { type: 'match', match }
}

export function isNumericKey(key: string): boolean {
  return String(Number(key)) === key && Number(key) >= 0 && Number(key) < 0xffff_ffff
}

export function isValidTarget(field: MapField, target: string): boolean {
  if (target.startsWith('./')) return !hasForbiddenSegment(target.slice(2))
  return field === 'imports' && !target.startsWith('../') && !target.startsWith('/') && !URL.canParse(target)
}

function hasForbiddenSegment(subpath: string): boolean {
  const decoded = subpath.replace(/%([\da-f]{2})/gi, (escape, hex: string) =>
    /2f|5c/i.test(hex) ? escape : String.fromCharCode(parseInt(hex, 16)),
  )
  return /(?:^|[\\/])(?:\.\.?|node_modules)(?:[\\/]|$)/i.test(decoded)
}
