import { ownValue, stringsOf, type JsonObject } from '../values.js'

export interface Substitution {
  /** The target with `*` filled in. */
  target: string
  /** The target as configured. */
  template: string
}

/** tsc's matching for `paths` and `typesVersions`: an exact key, else the longest prefix before a `*`. */
export function matchPaths(
  paths: JsonObject,
  name: string,
): { key: string; targets: Substitution[] } | undefined {
  let key = !name.includes('*') && Object.hasOwn(paths, name) ? name : undefined
  let star = ''
  let longest = -1
  for (const pattern of key === undefined ? Object.keys(paths) : []) {
    const index = pattern.indexOf('*')
    const suffix = pattern.slice(index + 1)
    if (index <= longest || suffix.includes('*') || name.length < pattern.length - 1) continue
    if (!name.startsWith(pattern.slice(0, index)) || !name.endsWith(suffix)) continue
    ;[key, star, longest] = [pattern, name.slice(index, name.length - suffix.length), index]
  }
  if (key === undefined) return undefined
  const fill = (template: string) => (star ? template.replace('*', () => star) : template)
  return {
    key,
    targets: stringsOf(ownValue(paths, key)).map((template) => ({ target: fill(template), template })),
  }
}
