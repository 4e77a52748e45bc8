import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { ancestors, child, isInside } from '../disk/paths.js'

/** The git submodule around a file, if it has not been checked out. */
export function emptySubmoduleAround(disk: Disk, file: string): string | undefined {
  const root = ancestors(file).find((folder) => disk.has(folder, '.gitmodules'))
  if (root === undefined) return undefined
  const { text = '' } = disk.readConfig(child(root, '.gitmodules'))
  return [...text.matchAll(/^\s*path\s*=\s*(.+?)\s*$/gm)]
    .map(([, written = '']) => path.resolve(root, written))
    .find((folder) => isInside(file, folder) && disk.list(folder).size === 0)
}
