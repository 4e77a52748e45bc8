// The versions of Node that a package says it runs on.
import { cached, type Disk } from '../disk/disk.js'
import { semver } from '../libraries.js'
import { isString, ownValue } from '../values.js'
import { enclosingPackagesOf, packageOf } from './manifest.js'

const loose = { loose: true }

/** The valid `engines.node` of the package that holds a folder, else of the nearest package around it. */
export const nodeRangeOf = cached((disk, directory): string | undefined => {
  const own = packageOf(disk, directory)
  return (own ? [own, ...enclosingPackagesOf(disk, own)] : [])
    .map(({ fields }) => ownValue(fields.engines, 'node'))
    .filter(isString)
    .find((range) => semver().validRange(range, loose) !== null)
})

/** Whether `engines` allows some version in `range`. Without `engines`, nothing says that it does. */
export function allowsNode(disk: Disk, directory: string, range: string): boolean {
  const allowed = nodeRangeOf(disk, directory)
  return allowed !== undefined && semver().intersects(allowed, range, loose)
}
