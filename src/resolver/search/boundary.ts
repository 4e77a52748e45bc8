// Which package an import leads into.
import { folderOf, installedPackageOf, isInside } from '../../disk/paths.js'
import { isCommitted } from '../../packages/installation.js'
import { installedManifest } from '../../packages/locate.js'
import { hasExports, manifestIn, packageOf } from '../../packages/manifest.js'
import { isWorkspaceMember } from '../../packages/workspace.js'
import { isPath } from '../../syntax/imports/specifier.js'
import { ownValue } from '../../values.js'
import type { Importer } from '../importer.js'
import type { Boundary, PackageRef } from '../verdict.js'

export function boundaryOf(
  importer: Importer,
  specifier: string,
  file: string,
  named: PackageRef | undefined,
): Boundary {
  const used = named ?? installedPackageOf(file)
  return {
    dependency:
      used && !isInside(importer.directory, used.directory) && !isCommitted(importer.disk, used.directory)
        ? used
        : undefined,
    bypassed: named === undefined && isPath(specifier) ? bypassedPackage(importer, file, used) : undefined,
  }
}

function bypassedPackage(
  { disk, directory }: Importer,
  file: string,
  installed: PackageRef | undefined,
): Boundary['bypassed'] {
  const manifest = installed ? manifestIn(disk, installed.directory) : packageOf(disk, folderOf(file))
  if (!manifest || isInside(directory, manifest.directory) || !hasExports(manifest)) return undefined
  // Such `exports` hide nothing, so there is nothing to go round.
  if (ownValue(manifest.fields.exports, './*') === './*') return undefined
  const name = installed?.name ?? manifest.name
  if (name === undefined) return undefined
  // A fixture or example with a manifest of its own is not a package to its surroundings.
  const isPackage =
    installed ?? (isWorkspaceMember(disk, manifest) || installedManifest(disk, directory, name) === manifest)
  return isPackage ? { name, manifest } : undefined
}
