import type { Disk } from '../../disk/disk.js'
import { semver } from '../../libraries.js'
import { nodeRangeOf } from '../../packages/engines.js'
import { objectOf, ownValue, stringsOf } from '../../values.js'
import { builtinNames, lackingBuiltinNames } from './builtin-names.js'

const newestLts = '24'

/** The names that a builtin exports on every Node that the folder's package allows. */
export function dependableBuiltinNames(disk: Disk, directory: string, specifier: string): Set<string> {
  const id = specifier.replace(/^node:/, '')
  const listed = (names: unknown) => stringsOf(names).flatMap((text) => text.split(' '))
  const allowed = nodeRangeOf(disk, directory) ?? newestLts
  const lacking = Object.entries(objectOf(ownValue(lackingBuiltinNames, id))).flatMap(([range, names]) =>
    semver().intersects(allowed, range, { loose: true }) ? listed(names) : [],
  )
  return new Set(listed(ownValue(builtinNames, id)).filter((name) => !lacking.includes(name)))
}
