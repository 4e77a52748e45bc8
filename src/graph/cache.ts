import type { Environment } from '../resolver/importer.js'
import { getOrCreate } from '../values.js'

/** A table for results that depend on the resolver's options as well as on the disk. */
export function tableFor<Value>(
  { disk, options }: Environment,
  owner: object,
  lifetime?: 'sources',
): Map<string, Value> {
  const byOptions = getOrCreate(
    disk.table<Map<object, Map<string, Value>>>(owner, lifetime),
    '',
    () => new Map(),
  )
  return getOrCreate(byOptions, options, () => new Map())
}
