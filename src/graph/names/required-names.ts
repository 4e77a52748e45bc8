// Which names `require` gives of one of the project's own files.
import { isTypeScript } from '../../disk/extensions.js'
import { folderOf } from '../../disk/paths.js'
import { packageOf } from '../../packages/manifest.js'
import type { Importer } from '../../resolver/importer.js'
import { isKnownToReachNode } from '../../routes/route.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { likelyAssignedNames, mayAssignName, readAssignedNames } from '../../syntax/exports/assigned-names.js'
import { readLateChanges } from '../../syntax/loading/late-changes.js'
import { unique } from '../../values.js'
import { edgesFrom } from '../modules/edges.js'
import { outlineOf } from '../modules/outline.js'
import { providedNames } from './exported-names.js'
import { originOf } from './origins.js'

/** Settles nearly every name that is there, without a tree. */
export function seemsToProvide(importer: Importer, target: string, name: string): boolean {
  const { disk } = importer
  if (name in Function.prototype || name === 'prototype' || name === '__esModule') return true
  if (disk.parseSource(target, likelyAssignedNames)?.has(name) ?? true) return true
  return outlineOf(disk, target).isModule && originOf(importer, target, name) !== undefined
}

/** Nothing where they cannot be listed in full. */
export function requiredNames(importer: Importer, target: string): Set<string> | undefined {
  const { disk, route } = importer
  if (!outlineOf(disk, target).isModule)
    return isTypeScript(target) ? undefined : disk.parseSource(target, readAssignedNames)
  const names = providedNames(importer, target, 'bundler')?.names
  // Some compilers make a lone default export the whole of `module.exports`.
  const mayBeUnwrapped = names?.size === 1 && names.has('default') && !isKnownToReachNode(route)
  return mayBeUnwrapped || names?.has('module.exports') ? undefined : names
}

/** Whether another file may add the name to a CommonJS module, which is an object like any other. */
export function mayBeAddedElsewhere(importer: Importer, target: string, name: string): boolean {
  const { disk, directory } = importer
  if (outlineOf(disk, target).isModule) return false
  const roots = unique(
    [directory, folderOf(target)].map((folder) => packageOf(disk, folder)?.directory ?? folder),
  )
  const patches = (file: string) => {
    const specifiers = edgesFrom(importer, file).flatMap((edge) =>
      edge.target === target ? edge.specifier : [],
    )
    if (specifiers.length === 0) return false
    return (
      mayAssignName(disk.textOf(file), name) ||
      disk
        .parseSource(file, readLateChanges)
        .some((change) => specifiers.includes(change.specifier ?? '') && [name, '*'].includes(change.name))
    )
  }
  return roots.some((root) => filesOfPackage(disk, root).sources.some(patches))
}
