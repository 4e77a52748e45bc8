import type { LintedManifest } from '../../lint/linted-manifest.js'
import { installedManifest } from '../../packages/locate.js'
import { dependencySections, manifestIn, type DependencySection } from '../../packages/manifest.js'
import { allows, versionOf, versionRangeOf } from '../../packages/ranges.js'
import { isWorkspaceMember, workspaceAround } from '../../packages/workspace.js'
import { isString, objectOf } from '../../values.js'

interface Mismatch {
  name: string
  section: DependencySection
  versions: string
  version: string
  /** Nothing where the range is written in a catalog. */
  replacement: string | undefined
}

/** The dependencies whose installed version is outside their range. */
export function mismatchedDependencies(
  { disk, manifest }: LintedManifest,
  peerStrategy: 'installed' | 'workspace',
): Mismatch[] {
  const workspace = workspaceAround(disk, manifest)
  const root = (
    workspace && workspace.directory !== manifest.directory ? manifestIn(disk, workspace.directory) : manifest
  )?.fields
  const overridden = [
    root?.overrides,
    root?.resolutions,
    objectOf(root?.pnpm).overrides,
    workspace?.settings.overrides,
  ]
    .flatMap((overrides) => Object.keys(objectOf(overrides)))
    .map((selector) => selector.replace(/^\*\*\//, '').replace(/(?<=.)@.*$/, ''))

  return dependencySections.flatMap((section) =>
    Object.entries(objectOf(manifest.fields[section])).flatMap(([name, written]): Mismatch | [] => {
      const installed = overridden.includes(name)
        ? undefined
        : installedManifest(disk, manifest.directory, name)
      const version = installed && versionOf(installed)
      const range =
        version !== undefined && isString(written) ? versionRangeOf(workspace, name, written) : undefined
      if (!range || version === undefined || allows(range, version)) return []
      const operator = /^(?:~|(?=\d+\.\d+\.\d+[\w.+-]*$))/.exec(range.versions)?.[0] ?? '^'
      // A peer range says what consumers may bring, so it is widened and not replaced.
      const versions =
        section === 'peerDependencies' ? `${range.versions} || ^${version}` : operator + version
      const isLinkedPeer =
        section === 'peerDependencies' &&
        peerStrategy === 'workspace' &&
        installed &&
        isWorkspaceMember(disk, installed)
      return {
        name,
        section,
        versions: range.versions,
        version,
        replacement: isLinkedPeer
          ? 'workspace:*'
          : range.prefix === undefined
            ? undefined
            : range.prefix + versions,
      }
    }),
  )
}
