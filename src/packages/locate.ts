import Module from 'node:module'
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { ancestors, child, resolvePlain } from '../disk/paths.js'
import { quietly } from '../values.js'
import { manifestIn, type Manifest } from './manifest.js'

/** The node_modules folders that a directory can see, nearest first. */
export const moduleFolders = cached((disk, directory): string[] => {
  const parent = path.dirname(directory)
  const above = parent === directory ? [] : moduleFolders(disk, parent)
  const hasOwn = path.basename(directory) !== 'node_modules' && disk.has(directory, 'node_modules')
  return hasOwn ? [child(directory, 'node_modules'), ...above] : above
})

/** Where a package may be installed for `directory`, nearest first. The paths need not exist. */
export function packageLocations(disk: Disk, directory: string, name: string): string[] {
  const inFolders = moduleFolders(disk, directory).map(
    (folder) => resolvePlain(folder, name) ?? path.join(folder, name),
  )
  const inPnp = plugAndPlayLocation(disk, directory, name)
  return inPnp === undefined ? inFolders : [inPnp, ...inFolders]
}

export function installedManifest(disk: Disk, directory: string, name: string): Manifest | undefined {
  const location = packageLocations(disk, directory, name).find((place) => disk.kind(place) === 'directory')
  return location === undefined ? undefined : manifestIn(disk, disk.realPath(location) ?? location)
}

interface PlugAndPlayApi {
  resolveToUnqualified(request: string, issuer: string): string | null
}

/** Where Yarn's Plug'n'Play puts a package, when the linter runs under it. */
export function plugAndPlayLocation(disk: Disk, directory: string, name: string): string | undefined {
  if (!process.versions.pnp || !usesPlugAndPlay(disk, directory)) return undefined
  // Yarn's own API finds the map from the importer. oxc-resolver looks from the working directory.
  const { findPnpApi } = Module as typeof Module & { findPnpApi(from: string): PlugAndPlayApi | null }
  const issuer = directory + path.sep
  const location = quietly(() => findPnpApi(issuer)?.resolveToUnqualified(`${name}/`, issuer))
  return location ? path.resolve(location) : undefined
}

/** Whether Yarn has installed packages here that cannot be read, because the linter runs without its runtime. */
export function hasUnreadablePackages(disk: Disk, directory: string): boolean {
  return !process.versions.pnp && usesPlugAndPlay(disk, directory)
}

const usesPlugAndPlay = cached((disk, directory): boolean => {
  const root = ancestors(directory).find((folder) => disk.has(folder, '.pnp.cjs'))
  // Yarn reads the map itself. Reading it here too makes an install count as a change.
  if (root !== undefined && process.versions.pnp) disk.readConfig(child(root, '.pnp.cjs'))
  return root !== undefined
})
