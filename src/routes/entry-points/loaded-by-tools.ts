// Files that a tool loads by their name or place, so that nothing imports them.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { folderOf, isInside, relativePosix } from '../../disk/paths.js'
import type { Manifest } from '../../packages/manifest.js'
import type { Tool, Use } from '../../steps/tool.js'
import { tools } from '../../tools/registry.js'
import { isToolConfig } from '../roles.js'
import { usesAround } from '../tools-in-use.js'

/** Which exports of a file a tool reads: all, or only the default one. */
export function exportsReadByTools(
  disk: Disk,
  manifest: Manifest,
  file: string,
): '*' | 'default' | undefined {
  const uses = usesAround(disk, folderOf(file))
  const isEntry = ({ entries }: Tool, directory: string) => entries?.test(relativePosix(directory, file))
  if (uses.some(({ tool, directory }) => isEntry(tool, directory) || isEntry(tool, manifest.directory)))
    return '*'
  if (uses.some((use) => usualPathsOf(use, file).some((usual) => use.tool.entries?.test(usual)))) return '*'
  if (tools.some((tool) => tool.hasEntriesAnywhere && isEntry(tool, manifest.directory))) return '*'
  return isToolConfig(manifest, file) || uses.some(({ configFiles }) => configFiles.includes(file))
    ? 'default'
    : undefined
}

/** The paths from the site that a file would have, were no folder moved. */
function usualPathsOf(use: Use, file: string): string[] {
  return (use.tool.moves?.(use) ?? [])
    .filter(({ folder }) => isInside(file, folder))
    .map(({ usual, folder }) => path.posix.join(usual, relativePosix(folder, file)))
}
