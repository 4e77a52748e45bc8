import type { Environment } from '../resolver/importer.js'

/** A table for results that depend on the resolver's options as well as on the disk. */
export function tableFor<Value>(
  { disk, options }: Environment,
  owner: object,
  lifetime?: 'sources',
): Map<string, Value> {
  return disk.table(owner, lifetime, options)
}
