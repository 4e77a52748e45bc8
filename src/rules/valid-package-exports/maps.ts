// The shape of `exports` and `imports`: keys, conditions and their order.
import path from 'node:path'
import { declarationsBeside, extensionOf } from '../../disk/extensions.js'
import { limits } from '../../limits.js'
import type { JsonPath } from '../../lint/json-edit.js'
import { quoted } from '../../lint/wording.js'
import { entriesOf, isNumericKey, isValidTarget, type MapField } from '../../packages/package-map.js'
import { isObject, isString, type JsonObject } from '../../values.js'
import { wrongType, type Finding } from './finding.js'
import { fieldsAt, type Package } from './package-files.js'
import { checkMapTarget, type Target } from './targets.js'

const publicConditions = new Set(
  `default import require node node-addons module module-sync types typings browser worker deno bun electron
   react-native react-server edge-light workerd production development svelte style sass`.split(/\s+/),
)

interface Place extends Omit<Target, 'value'> {
  field: MapField
}

/** `base` is where the fields stand: at the top, or in `publishConfig`. */
export function checkMap(pkg: Package, field: MapField, base: JsonPath): Finding[] {
  const map = fieldsAt(pkg, base)[field]
  const place: Place = { field, path: [...base, field] }
  if (map === undefined || map === null || map === false) return []
  if (field === 'imports' ? !isObject(map) : typeof map !== 'object' && !isString(map))
    return [wrongType(place.path, map, field === 'imports' ? 'an object' : 'a path or an object')]
  const entries = entriesOf(field, map)
  if (!entries) return [{ messageId: 'mixedKeys', path: place.path, part: 'key' }]
  if (entries !== map) return checkValue(pkg, map, place)
  return Object.entries(entries).flatMap(([key, value]): Finding[] => {
    const at = [...place.path, key]
    if (value === null) return []
    const reason = faultOfKey(field, key)
    if (reason !== undefined) return [{ messageId: 'invalidKey', path: at, part: 'key', data: { reason } }]
    if (key.endsWith('/')) return [{ messageId: 'folderMapping', path: at, part: 'key' }]
    return checkValue(pkg, value, { field, path: at, isPattern: key.includes('*') })
  })
}

function faultOfKey(field: MapField, key: string): string | undefined {
  if (key.indexOf('*') !== key.lastIndexOf('*')) return 'a pattern may have only one "*"'
  if (field === 'imports')
    return key.startsWith('#') && key !== '#' ? undefined : 'a key has to be "#" followed by a name'
  return key === '.' || key.startsWith('./') ? undefined : 'a subpath has to be "." or start with "./"'
}

function checkValue(pkg: Package, value: unknown, place: Place): Finding[] {
  if (value === null) return []
  if (place.path.length > limits.exportsDepth) {
    const reason = `it is nested deeper than the limit of ${limits.exportsDepth}`
    return [{ messageId: 'invalidKey', path: place.path.slice(0, 2), part: 'key', data: { reason } }]
  }
  if (isString(value)) return checkMapTarget(pkg, place.field, { ...place, value })
  if (Array.isArray(value)) return checkFallbacks(pkg, value, place)
  if (isObject(value)) return checkConditions(pkg, value, place)
  return [{ messageId: 'notAPath', path: place.path, part: 'value', data: { target: quoted(value) } }]
}

/** Node passes over an invalid entry, and tsc over a missing one: that is what a list is for. */
function checkFallbacks(pkg: Package, list: unknown[], place: Place): Finding[] {
  const findings = list.map((value, index) =>
    checkValue(pkg, value, { ...place, path: [...place.path, index] }),
  )
  const isPassedOver = (value: unknown) =>
    place.isTypes === true || (isString(value) && !isValidTarget(place.field, value))
  return findings.flatMap((found, index) =>
    isPassedOver(list[index]) && findings.some((other, at) => at !== index && other.length === 0)
      ? []
      : found,
  )
}

function checkConditions(pkg: Package, branches: JsonObject, place: Place): Finding[] {
  const names = Object.keys(branches)
  const reachable = alwaysMatches(branches.default, 0) ? names.indexOf('default') : names.length
  return names.flatMap((name, index): Finding[] => {
    const at: JsonPath = [...place.path, name]
    if (name.startsWith('.') || isNumericKey(name)) {
      const reason = name.startsWith('.') ? 'subpaths belong at the top level' : 'Node refuses numbers'
      return [{ messageId: 'invalidCondition', path: at, part: 'key', data: { reason } }]
    }
    if (index > reachable)
      return [
        {
          messageId: 'afterDefault',
          path: at,
          part: 'key',
          earlier: name === 'types' ? (names.find(isMatchedByTsc) ?? 'default') : 'default',
        },
      ]
    const dead = deadCondition(branches, name, place.path)
    if (dead)
      return [
        {
          messageId: 'neverMatched',
          path: at,
          part: 'key',
          data: { cause: dead.cause },
          earlier: dead.earlier,
        },
      ]
    const isTypes = /^typ(?:es|ings)(?:@|$)/.test(name)
    return [
      ...(name === 'types' ? checkTypesOrder(pkg, branches, at) : []),
      ...checkValue(pkg, branches[name], {
        ...place,
        path: at,
        isTypes: place.isTypes === true || isTypes,
        isPrivate: place.isPrivate === true || !(isTypes || publicConditions.has(name)),
      }),
    ]
  })
}

/** Every loader sets `import` or `require`, and never both. */
function deadCondition(
  branches: JsonObject,
  name: string,
  above: JsonPath,
): { cause: string; earlier?: string } | undefined {
  const opposite = name === 'import' ? 'require' : name === 'require' ? 'import' : undefined
  if (opposite && above.includes(opposite)) return { cause: `it lies inside "${opposite}"` }
  const names = Object.keys(branches)
  const settled = names
    .slice(0, names.indexOf(name))
    .filter((other) => (other === 'import' || other === 'require') && alwaysMatches(branches[other], 0))
  // A last `default` does no harm, and tsc goes on to `types` where a branch has no declarations.
  if (settled.length < 2 || /^(?:default$|typ|style$|sass$)/.test(name)) return undefined
  return { cause: '"import" and "require" come first, and one of them always matches', earlier: settled[0] }
}

function alwaysMatches(value: unknown, depth: number): boolean {
  if (depth > limits.exportsDepth || value === undefined) return false
  if (Array.isArray(value)) return value.some((entry) => alwaysMatches(entry, depth + 1))
  return isObject(value) ? alwaysMatches(value.default, depth + 1) : true
}

function isMatchedByTsc(condition: string): boolean {
  return ['import', 'require', 'node', 'default'].includes(condition)
}

/** tsc moves on from a branch without declarations, so `types` is late only where others get there first. */
function checkTypesOrder({ disk, manifest }: Package, branches: JsonObject, at: JsonPath): Finding[] {
  const { types } = branches
  if (!isString(types)) return []
  const names = Object.keys(branches)
  const earlier = names.slice(0, names.indexOf('types')).filter(isMatchedByTsc)
  const [shadowed] = earlier.flatMap((name) => {
    const target = branches[name]
    const shadow = isString(target) ? declarationsBeside(target) : undefined
    // Declarations of another format beside their own build are there on purpose.
    const isRival = shadow !== undefined && shadow !== types && extensionOf(shadow) === extensionOf(types)
    return isRival && disk.isFile(path.resolve(manifest.directory, shadow)) ? [{ name, shadow }] : []
  })
  if (!shadowed) return []
  return [
    {
      messageId: 'typesTooLate',
      path: at,
      part: 'key',
      data: { shadow: quoted(shadowed.shadow) },
      earlier: shadowed.name,
    },
  ]
}
