// What a manifest is to the repository around it.
import path from 'node:path'
import { Disk } from '../disk/disk.js'
import { filesNamed } from '../disk/glob.js'
import { child, isInside, relativePosix } from '../disk/paths.js'
import { isExemptFromIgnoring } from './gitignore.js'
import {
  dependencySections,
  enclosingPackageOf,
  enclosingPackagesOf,
  isFormatMarker,
  isPlaceholder,
  manifestIn,
  namesIn,
  packageOf,
  type Manifest,
} from './manifest.js'
import { isWorkspaceMember, workspaceAround, workspaceOf } from './workspace.js'

const dataFolder =
  /(?:^|\/)(?:_*(?:(?:test)?fixtures?|goldens?|testdata)_*|test[-_](?:data|files|fixtures|cases)|tests?\/\w*[cC]ases)\//
const fixtureFolder = new RegExp(
  `${dataFolder.source}|(?:^|/)(?:_*(?:mocks|tests?)_*|templates?(?:-[^/]+)?)/`,
)

/** Input for a test, which may import anything. */
export function isTestData(manifest: Manifest, file: string): boolean {
  return dataFolder.test(relativePosix(manifest.directory, file))
}

/** Data for a test or a generator. It may be wrong on purpose, and is never edited. */
export function isFixture(disk: Disk, manifest: Manifest): boolean {
  const outer = enclosingPackagesOf(disk, manifest).at(-1)
  return (
    outer !== undefined &&
    fixtureFolder.test(relativePosix(outer.directory, manifest.file)) &&
    !isWorkspaceMember(disk, manifest) &&
    !filesNamed(
      disk,
      manifest.directory,
      /^(?:package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/,
    ).some((lock) => !/fixture/.test(relativePosix(outer.directory, lock)))
  )
}

/** Whether a package manager installs the dependencies that it lists. */
export function isRealPackage(disk: Disk, manifest: Manifest): boolean {
  if (isFormatMarker(manifest) || isFixture(disk, manifest)) return false
  const outer = enclosingPackageOf(disk, manifest)
  if (!outer || isWorkspaceMember(disk, manifest)) return true
  // Among the sources, a manifest that declares nothing is there for its `exports` or `imports`.
  const isPart =
    isInside(manifest.directory, child(outer.directory, 'src')) &&
    namesIn(manifest, dependencySections).length === 0
  return !isPlaceholder(manifest) && !isPart
}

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
