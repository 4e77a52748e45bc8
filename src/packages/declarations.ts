// Whether the manifests that apply to a file declare a package.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { child } from '../disk/paths.js'
import { isObject, stringsOf } from '../values.js'
import { awaitsOwnInstall } from './installation.js'
import { installedManifest } from './locate.js'
import {
  declaredRange,
  dependencySections,
  enclosingPackagesOf,
  manifestIn,
  namesIn,
  type DependencySection,
  type Manifest,
} from './manifest.js'
import { memberNamed } from './workspace.js'

export type Section = DependencySection | 'bundledDependencies'

/**
 * The closest manifest and those of `packageDir`. A list may name folders without one, as it is often made by
 * listing a directory. If none has one, that comes back as a manifest with a problem.
 */
export function mergedManifests(
  disk: Disk,
  closest: Manifest | undefined,
  cwd: string,
  packageDir: unknown,
): Manifest[] {
  const directories = stringsOf(packageDir).map((written) => disk.canonical(path.resolve(cwd, written)))
  const found = directories.flatMap((directory) => manifestIn(disk, directory) ?? [])
  const others = found.length > 0 ? found : directories.map(missingManifest)
  return closest ? [closest, ...others.filter(({ file }) => file !== closest.file)] : others
}

/** Whether the workspace root or another package around this one declares a name. A sibling's declaration never counts. */
export function isDeclaredAbove(disk: Disk, manifest: Manifest, name: string): boolean {
  return (
    sectionsDeclaring(enclosingPackagesOf(disk, manifest), name).length > 0 ||
    isMemberAbove(disk, manifest, name)
  )
}

/** To a project that lies in a workspace without being a member, the root's list of members declares them. */
export function isMemberAbove(disk: Disk, manifest: Manifest, name: string): boolean {
  return awaitsOwnInstall(disk, manifest) && memberNamed(disk, manifest.directory, name) !== undefined
}

function missingManifest(directory: string): Manifest {
  const file = child(directory, 'package.json')
  const problem = { file, reason: 'does not exist, though the option "packageDir" names it' }
  return { file, directory, name: undefined, fields: {}, problem }
}

export function sectionsDeclaring(manifests: readonly Manifest[], name: string): Section[] {
  const sections: Section[] = dependencySections.filter((section) =>
    manifests.some((manifest) => declaredRange(manifest, section, name) !== undefined),
  )
  return manifests.some((manifest) => bundledNames(manifest).includes(name))
    ? [...sections, 'bundledDependencies']
    : sections
}

/** Whether those who install the package get this one too. */
export function isDelivered(manifest: Manifest, name: string): boolean {
  return sectionsDeclaring([manifest], name).some((section) => section !== 'devDependencies')
}

/** npm reads both spellings. `true` bundles `dependencies`, which are declared anyway. */
export function bundledNames({ fields }: Manifest): string[] {
  return [fields.bundleDependencies, fields.bundledDependencies].flatMap((list) =>
    isObject(list) ? Object.keys(list) : stringsOf(list),
  )
}

/** Such as the framework behind a plugin's host. A second copy of it would break both. */
export function isPeerOfPeer(disk: Disk, manifest: Manifest, name: string): boolean {
  return namesIn(manifest, ['peerDependencies']).some((peer) => {
    const installed = installedManifest(disk, manifest.directory, peer)
    return installed !== undefined && declaredRange(installed, 'peerDependencies', name) !== undefined
  })
}
