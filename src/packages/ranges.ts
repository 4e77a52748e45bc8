// What a dependency's range says about versions, and which range to write for a new one.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { isInside, isInstalled, relativePosix } from '../disk/paths.js'
import { semver } from '../libraries.js'
import { isString, ownValue } from '../values.js'
import { isCommitted } from './installation.js'
import { declaredRange, type Manifest } from './manifest.js'
import { hasWorkspaceProtocol, packageManagerOf } from './package-manager.js'
import {
  catalogsOf,
  isWorkspaceMember,
  workspaceAround,
  workspacePackages,
  type Workspace,
} from './workspace.js'

interface VersionRange {
  /** What stands before the versions, such as `npm:real-name@`. Nothing where they are written in a catalog. */
  prefix: string | undefined
  versions: string
}

/** The versions that a range allows. Nothing for paths, URLs and tags, which name no versions. */
export function versionRangeOf(
  workspace: Workspace | undefined,
  name: string,
  written: string,
): VersionRange | undefined {
  if (written.startsWith('catalog:')) {
    const listed = workspace && ownValue(catalogsOf(workspace).get(written.slice(8).trim()), name)
    const range = isString(listed) ? versionRangeOf(undefined, name, listed) : undefined
    return range && { prefix: undefined, versions: range.versions }
  }
  const prefix = /^(?:npm|jsr|workspace):(?:@?[^@]+@)?|^.*#semver:/.exec(written)?.[0] ?? ''
  const versions = written.slice(prefix.length)
  return semver().validRange(versions, { loose: true }) === null ? undefined : { prefix, versions }
}

export function versionOf(installed: Manifest): string | undefined {
  const { version } = installed.fields
  return (isString(version) ? semver().valid(version, { loose: true }) : null) ?? undefined
}

export function allows({ versions }: VersionRange, version: string): boolean {
  return semver().satisfies(version, versions, { loose: true, includePrerelease: true })
}

/** The range under which `manifest` should declare the installed package that its code imports as `name`. */
export function rangeToDeclare(
  disk: Disk,
  manifest: Manifest,
  name: string,
  installed: Manifest,
  prefersPaths = false,
): string {
  const workspace = workspaceAround(disk, manifest)
  const version = versionOf(installed)
  const isLocal = !isInstalled(installed.file) || isCommitted(disk, installed.directory)
  // pnpm links a member's `publishConfig.directory` in place of the member.
  const isLinkedTo = ({ directory, name: own }: Manifest) =>
    directory === installed.directory || (own === installed.name && isInside(installed.directory, directory))
  const isSibling =
    isLocal &&
    workspace !== undefined &&
    (isWorkspaceMember(disk, installed) || workspacePackages(disk, workspace.directory).some(isLinkedTo))
  // A registry may hold an unrelated package of the same name.
  if (isLocal && (prefersPaths || !isSibling))
    return `file:${relativePosix(manifest.directory, installed.directory)}`

  const alias = installed.name !== undefined && installed.name !== name ? `${installed.name}@` : ''
  const inUse = (workspace ? rangesInUse(disk, workspace, manifest, name) : []).filter((written) => {
    const range = versionRangeOf(workspace, name, written)
    return !range || version === undefined || allows(range, version)
  })
  if (isSibling && hasWorkspaceProtocol(packageManagerOf(disk, manifest.directory))) {
    return inUse.find((written) => written.startsWith('workspace:')) ?? `workspace:${alias}*`
  }
  return inUse[0] ?? `${alias && `npm:${alias}`}${version === undefined ? '*' : `^${version}`}`
}

/** Catalogs first, then the most common. A peer range is wider than anything one would install, so it does not count. */
function rangesInUse(disk: Disk, workspace: Workspace, manifest: Manifest, name: string): string[] {
  const written = workspacePackages(disk, workspace.directory).flatMap((member) =>
    (['dependencies', 'devDependencies', 'optionalDependencies'] as const)
      .flatMap((section) => declaredRange(member, section, name) || [])
      .map((range) => rebase(range, member.directory, manifest.directory)),
  )
  const catalogs = [...catalogsOf(workspace)]
    .filter(([, catalog]) => Object.hasOwn(catalog, name))
    .map(([catalog]) => `catalog:${catalog}`)
    .sort()
  const count = (range: string) => written.filter((other) => other === range).length
  const byCount = (ranges: string[]) => [...new Set(ranges)].sort((a, b) => count(b) - count(a))
  return [...byCount(catalogs), ...byCount(written)]
}

/** A range that is a relative path, as written from another folder. */
function rebase(range: string, from: string, to: string): string {
  const [, protocol, location] = /^((?:file|link|portal):|workspace:(?=\.)|(?=\.))(.+)$/.exec(range) ?? []
  if (location === undefined || path.isAbsolute(location)) return range
  const relative = relativePosix(to, path.resolve(from, location))
  return `${protocol}${relative.startsWith('.') ? '' : './'}${relative}`
}
