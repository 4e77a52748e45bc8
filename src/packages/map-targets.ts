// Reads `exports` and `imports` backwards: from targets to the subpaths that lead to them. Pure.
import { limits } from '../limits.js'
import { isString, unique } from '../values.js'
import { bestKey, entriesOf, type MapField } from './package-map.js'

interface MapTarget {
  key: string
  target: string
}

/** Every string target of a map, under any condition. */
export function targetsOf(field: MapField, map: unknown): MapTarget[] {
  return Object.entries(entriesOf(field, map) ?? {}).flatMap(([key, value]) =>
    stringsBelow(value, 0).map((target) => ({ key, target })),
  )
}

function stringsBelow(value: unknown, depth: number): string[] {
  if (isString(value)) return [value]
  if (typeof value !== 'object' || value === null || depth > limits.exportsDepth) return []
  return Object.values(value).flatMap((nested) => stringsBelow(nested, depth + 1))
}

/** The subpaths that reach `file` (written `./like/this.js`) under some condition, shortest first. */
export function subpathsTo(exports: unknown, file: string): string[] {
  const keys = Object.keys(entriesOf('exports', exports) ?? {})
  const subpaths = targetsOf('exports', exports).flatMap(({ key, target }) => {
    const star = key.includes('*') ? starOfTarget(target, file) : target === file ? '' : undefined
    if (star === undefined) return []
    const subpath = key.split('*').join(star)
    // A more specific key, such as a null pattern, takes the subpath away.
    return bestKey(keys, subpath) === key ? [subpath] : []
  })
  return unique(subpaths).sort((a, b) => a.length - b.length)
}

/** What each `*` of a target must stand for to spell `file`. */
export function starOfTarget(target: string, file: string): string | undefined {
  const parts = target.split('*')
  const length = (file.length - parts.join('').length) / (parts.length - 1)
  if (!Number.isInteger(length) || length < 1) return undefined
  const start = target.indexOf('*')
  const star = file.slice(start, start + length)
  return parts.join(star) === file ? star : undefined
}

/** Whether a target matches files anywhere in the package, as `./*` and `./*.js` do. */
export function isCatchAll(target: string): boolean {
  return /^\.\/\*(?:\.[\w.]+)?$/.test(target)
}

/** The keys that lead somewhere, patterns included. */
export function openKeys(field: MapField, map: unknown): string[] {
  return unique(targetsOf(field, map).map(({ key }) => key)).filter((key) => !key.endsWith('/'))
}

/** Every target that `request` has under any condition, `*` filled in. */
export function branchesOf(field: MapField, map: unknown, request: string): string[] {
  const entries = entriesOf(field, map) ?? {}
  const key = bestKey(Object.keys(entries), request)
  if (key === undefined) return []
  const star = starOfTarget(key, request)
  return stringsBelow(entries[key], 0).map((target) => (star ? target.split('*').join(star) : target))
}
