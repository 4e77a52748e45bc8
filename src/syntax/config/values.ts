// What an expression in a config file comes to. Whatever cannot be worked out is `Unknown`, never a guess.
import { limits } from '../../limits.js'

/** `origin` says where it came from: `path.resolve`, or `@rollup/plugin-alias()` for the result of a call. */
export class Unknown {
  readonly origin: string
  readonly args: Value[]

  constructor(origin = '', args: Value[] = []) {
    this.origin = origin
    this.args = args
  }
}

export class Dict extends Map<string, Value> {
  /** It may have further keys, as after a spread of something unknown. */
  isOpen = false
  /** A branch or a merge made it, so it or some of its keys may be absent, or in another order. */
  isUncertain = false
}

export type Callable = (args: Value[]) => Value

export type Value =
  string | number | boolean | null | undefined | RegExp | URL | Value[] | Dict | Callable | Unknown

export const unknown = new Unknown()

export function dictOf(entries: Iterable<readonly [string, Value]>, isOpen = false): Dict {
  return Object.assign(new Dict(entries), { isOpen })
}

export function fromJson(json: unknown, depth = 0): Value {
  if (depth > limits.configDepth) return unknown
  if (Array.isArray(json)) return json.map((item) => fromJson(item, depth + 1))
  if (typeof json !== 'object' || json === null) return json as Value
  return dictOf(Object.entries(json).map(([key, item]) => [key, fromJson(item, depth + 1)]))
}

/** The value at a path of keys. */
export function at(value: Value, ...keys: string[]): Value {
  return keys.reduce<Value>((holder, key) => {
    if (holder instanceof Dict) return holder.has(key) || !holder.isOpen ? holder.get(key) : unknown
    return holder instanceof Unknown ? unknown : undefined
  }, value)
}

/** A list, or a single value as a list. */
export function listOf(value: Value): Value[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value]
}

export function textsOf(value: Value): string[] {
  return listOf(value).filter((item) => typeof item === 'string')
}

export function entriesIn(value: Value): [string, Value][] {
  return value instanceof Dict ? [...value] : []
}

/** Whether a value, or the set of its keys or items, is not fully known. */
export function isOpen(value: Value): boolean {
  if (Array.isArray(value)) return value.some((item) => item instanceof Unknown)
  return value instanceof Dict ? value.isOpen : value instanceof Unknown || typeof value === 'function'
}

/** One value for two branches that may each be taken. Objects and lists keep what either has. */
export function either(first: Value, second: Value): Value {
  return uncertain(combine(first, second, (a, b) => (a === b ? a : unknown), { left: limits.configItems }, 0))
}

/** Marks an object, or those of a list. */
export function uncertain(value: Value): Value {
  for (const item of listOf(value)) if (item instanceof Dict) item.isUncertain = true
  return value
}

/** As webpack-merge and Vite's `mergeConfig` do it. */
export function merged(first: Value, second: Value): Value {
  return combine(first, second, (_, later) => later, { left: limits.configItems }, 0)
}

function combine(
  a: Value,
  b: Value,
  settle: (a: Value, b: Value) => Value,
  budget: { left: number },
  depth: number,
): Value {
  if (a === b || a === undefined || b === undefined) return a ?? b
  if (depth > limits.configDepth || budget.left-- < 0) return unknown
  if (a instanceof Dict && b instanceof Dict) {
    const keys = [...new Set([...a.keys(), ...b.keys()])]
    return uncertain(
      dictOf(
        keys.map((key) => [key, combine(at(a, key), at(b, key), settle, budget, depth + 1)]),
        a.isOpen || b.isOpen,
      ),
    )
  }
  if (Array.isArray(a) || Array.isArray(b)) return uncertain([...new Set([...listOf(a), ...listOf(b)])])
  const dict = a instanceof Dict ? a : b instanceof Dict ? b : undefined
  if (!dict) return settle(a, b)
  const other = dict === a ? b : a
  return other instanceof Unknown ? combine(dict, dictOf([], true), settle, budget, depth + 1) : dict
}
