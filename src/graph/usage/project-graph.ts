// One graph per repository: for each file, who depends on its exports.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { isPage, isScript } from '../../disk/extensions.js'
import { isInside } from '../../disk/paths.js'
import { enclosingPackageOf, packageOf } from '../../packages/manifest.js'
import { workspaceAround, workspacePackages } from '../../packages/workspace.js'
import type { Environment } from '../../resolver/importer.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { moduleAt, type Module } from '../modules/modules.js'
import { computedTargetsOf, linksOf, type Link } from './links.js'

export interface ProjectGraph {
  linksTo: Map<string, Link[]>
  /** Path prefixes that computed imports may load, with the file that holds each. */
  computed: { from: string; prefix: string }[]
}

/** The folder whose files may import `file`: its workspace, else the outermost package in the working directory. */
export function graphRootOf(disk: Disk, file: string, cwd: string): string {
  let manifest = packageOf(disk, path.dirname(file))
  if (!manifest) return isInside(file, cwd) ? cwd : path.dirname(file)
  for (;;) {
    const workspace = workspaceAround(disk, manifest)
    if (workspace) return workspace.directory
    const outer = enclosingPackageOf(disk, manifest)
    if (!outer || !isInside(outer.directory, cwd) || path.dirname(cwd) === cwd) return manifest.directory
    manifest = outer
  }
}

/** After a save, only that file is parsed and resolved again. The index is rebuilt from what is kept of the rest. */
export function projectGraphOf(environment: Environment, root: string): ProjectGraph {
  return getOrCreate(tableFor<ProjectGraph>(environment, projectGraphOf, 'sources'), root, () => {
    const known = tableFor<{ module: Module; links: Link[] }>(environment, linksOf)
    const graph: ProjectGraph = { linksTo: new Map(), computed: [] }
    const files = new Set(sourcesBelow(environment.disk, root))
    for (const file of files) {
      const module = moduleAt(environment, file)
      // A generated file that git ignores is an importer once something loads it.
      for (const { targets } of module.edges)
        for (const target of targets)
          if (!files.has(target) && isScript(target) && isInside(target, root)) files.add(target)
      let entry = known.get(file)
      if (entry?.module !== module) known.set(file, (entry = { module, links: linksOf(module) }))
      for (const link of entry.links) getOrCreate(graph.linksTo, link.target, () => []).push(link)
      for (const prefix of computedTargetsOf(module)) graph.computed.push({ from: file, prefix })
    }
    return graph
  })
}

export const sourcesBelow = cached((disk, root): ReadonlySet<string> => {
  const packages = new Set([root, ...workspacePackages(disk, root).map(({ directory }) => directory)])
  for (const directory of packages)
    for (const nested of filesOfPackage(disk, directory).nested) packages.add(nested)
  return new Set(
    [...packages].flatMap((directory) => {
      const { sources, documents } = filesOfPackage(disk, directory)
      return [...sources, ...documents.filter(isPage)]
    }),
  )
})
