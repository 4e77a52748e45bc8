import { installedPackageOf, isInside } from '../disk/paths.js'
import type { Importer } from './importer.js'
import type { PackageRef, Verdict } from './verdict.js'

/** The package that has to be installed for an import to load. Nothing for the importer's own. */
export function packageUsedBy({ directory }: Importer, verdict: Verdict): PackageRef | undefined {
  if (verdict.type !== 'found' && verdict.type !== 'needs-extension' && verdict.type !== 'hidden')
    return undefined
  const used = verdict.package ?? installedPackageOf(verdict.file)
  return used && !isInside(directory, used.directory) ? used : undefined
}
