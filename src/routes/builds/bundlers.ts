// Which bundlers and frameworks build the files of a folder.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import {
  dependencySections,
  hasExports,
  manifestIn,
  namesIn,
  type Manifest,
} from '../../packages/manifest.js'
import { workspaceAround, workspacePackages } from '../../packages/workspace.js'
import type { Use } from '../../steps/tool.js'
import { getOrCreate, stringsOf, unique } from '../../values.js'
import { startsIn, type Started } from '../entry-points/started.js'
import { inheritedUses, ownUses, sharesToolsAbove, usesIn } from '../tools-in-use.js'

export const isBuilder = ({ tool }: Use) => tool.role === 'bundler' || tool.role === 'framework'

/** A bundler that is merely declared may be what the package is a plugin for. */
function builds(use: Use): boolean {
  const { tool, disk, directory, manifest, isAtWork } = use
  if (!isBuilder(use)) return false
  if (tool.loadsSite) return tool.loadsSite(use)
  return (
    tool.role === 'framework' ||
    isAtWork ||
    disk.has(directory, 'index.html') ||
    !manifest ||
    !hasEntryPoint(disk, manifest)
  )
}

function hasEntryPoint(disk: Disk, manifest: Manifest): boolean {
  const { directory, fields } = manifest
  return (
    (hasExports(manifest) && fields.private !== true) ||
    stringsOf(fields.main).some((main) => disk.isFile(path.resolve(directory, main)))
  )
}

export const ownBuilders = cached((disk, directory): Use[] => ownUses(disk, directory).filter(builds))

/** A workspace member without a bundler is built by the root's, or by those of the apps that use it. */
export const borrowedBuilders = cached((disk, directory): Use[] => {
  const manifest = manifestIn(disk, directory)
  if (!manifest || !sharesToolsAbove(disk, manifest)) return []
  const inherited = inheritedUses(disk, directory).filter(builds)
  return inherited.length > 0 ? inherited : buildersOfDependents(disk, manifest)
})

/** None if the package is published, or if a runtime runs any package that uses it. */
function buildersOfDependents(disk: Disk, manifest: Manifest): Use[] {
  const workspace = workspaceAround(disk, manifest)
  if (!workspace || manifest.fields.private !== true) return []
  const unbundled = new Set([manifest.name])
  const builders: Use[] = []
  for (const name of unbundled) {
    for (const dependent of dependentsIn(disk, workspace.directory).get(name ?? '') ?? []) {
      const own = ownBuilders(disk, dependent.directory)
      if (own.length > 0) builders.push(...own)
      else if (startsIn(disk, dependent.directory).some(isRunByNode)) return []
      else unbundled.add(dependent.name)
    }
  }
  return unique(builders)
}

function isRunByNode({ by }: Started): boolean {
  return !by || by.command.program.startsWith('node')
}

/** The packages of a workspace, by each name that they declare. */
export const dependentsIn = cached((disk, root): Map<string, Manifest[]> => {
  const dependents = new Map<string, Manifest[]>()
  for (const member of workspacePackages(disk, root))
    for (const name of unique(namesIn(member, dependencySections)))
      getOrCreate(dependents, name, () => []).push(member)
  return dependents
})

export function isBundling(use: Use): boolean {
  const { tool, isAtWork, commands } = use
  return isBuilder(use) && isAtWork && !tool.compilesForOthers && (!tool.sharesConfig || commands.length > 0)
}

/** Whether a bundler of the package writes its output. */
export function bundlesOutput(disk: Disk, directory: string): boolean {
  return usesIn(disk, directory).some(isBundling)
}
