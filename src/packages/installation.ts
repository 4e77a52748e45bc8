// How a package comes to be on disk.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { isExemptFromIgnoring } from './gitignore.js'
import { enclosingPackageOf, manifestIn, packageOf, type Manifest } from './manifest.js'
import { isWorkspaceMember, workspaceAround, workspaceOf } from './workspace.js'

/** A project inside another, outside its workspace, without an install of its own. It sees only the outer one's. */
export function awaitsOwnInstall(disk: Disk, manifest: Manifest): boolean {
  if (disk.has(manifest.directory, 'node_modules') || disk.has(manifest.directory, '.pnp.cjs')) return false
  if (!isWorkspaceMember(disk, manifest)) return enclosingPackageOf(disk, manifest) !== undefined
  const root = manifestIn(disk, workspaceAround(disk, manifest)?.directory ?? manifest.directory)
  return root !== undefined && root.file !== manifest.file && awaitsOwnInstall(disk, root)
}

/** A package that is kept in the repository under a node_modules folder, and so comes from no registry. */
export function isCommitted(disk: Disk, directory: string): boolean {
  const marker = `${path.sep}node_modules${path.sep}`
  const start = directory.indexOf(marker)
  if (start === -1 || start !== directory.lastIndexOf(marker)) return false
  const holder = directory.slice(0, start)
  const isInstallFolder =
    packageOf(disk, holder)?.directory === holder || workspaceOf(disk, holder)?.directory === holder
  return isInstallFolder ? isExemptFromIgnoring(disk, directory) : packageOf(disk, holder) !== undefined
}
