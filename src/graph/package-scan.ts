// What a package's code imports, and which of that code is shipped.
import path from 'node:path'
import { isInside } from '../disk/paths.js'
import { isDevelopmentFile } from '../packages/development-files.js'
import { installedManifest } from '../packages/locate.js'
import { packageOf, type Manifest } from '../packages/manifest.js'
import { parsePackageRequest } from '../packages/names.js'
import { isComponent, isScript } from '../projects/extensions.js'
import type { Environment } from '../resolver/importer.js'
import { isBuiltinModule } from '../resolver/specifier.js'
import { entryPointsOf } from './entry-points.js'
import { moduleAt, survivalOfEdge, type Edge, type Module } from './modules.js'
import { filesOfPackage } from './source-files.js'
import type { Survival } from './survival.js'
import { importBranches } from './targets.js'

export interface PackageImport {
  name: string
  /** Nothing where it is not installed. */
  installed: Manifest | undefined
  importer: string
  isShipped: boolean
  /** Whether tsc leaves it in. It may read declarations, so it is worked out on demand. */
  survival: () => Survival
}

export interface PackageScan {
  modules: Module[]
  imports: PackageImport[]
  hasEntryPoints: boolean
}

export function scanPackage(
  environment: Environment,
  manifest: Manifest,
  isIgnored: (file: string) => boolean = () => false,
): PackageScan {
  const { disk } = environment
  const { sources } = filesOfPackage(disk, manifest.directory)
  const entries = entryPointsOf(disk, manifest)
  const roots = entries.isComplete ? [] : sources.filter((file) => !isDevelopmentFile(manifest, file))
  const isOwn = (file: string) =>
    (isScript(file) || isComponent(file)) &&
    isInside(file, manifest.directory) &&
    packageOf(disk, path.dirname(file))?.directory === manifest.directory

  const shipped = new Set([...entries.files, ...roots].filter((file) => !isIgnored(file)))
  for (const file of shipped) {
    const module = moduleAt(environment, file)
    for (const edge of module.edges) {
      const next = edge.targets.filter(
        (target) => !shipped.has(target) && isOwn(target) && !isIgnored(target),
      )
      // What only types reach is never loaded.
      if (next.length > 0 && survivalOfEdge(module, edge) !== 'erased')
        for (const target of next) shipped.add(target)
    }
  }

  const modules = [...new Set([...shipped, ...sources])]
    .filter((file) => !isIgnored(file))
    .map((file) => moduleAt(environment, file))
  const imports = modules
    .filter(({ summary }) => !summary.problem)
    .flatMap((module) =>
      module.edges.flatMap((edge) =>
        packagesBehind(module, edge).map((used) => ({
          ...used,
          importer: module.file,
          isShipped: shipped.has(module.file),
          survival: () => survivalOfEdge(module, edge),
        })),
      ),
    )
    .filter(
      ({ name, installed }) =>
        name !== manifest.name || (installed && installed.directory !== manifest.directory),
    )
  return { modules, imports, hasEntryPoints: entries.files.size > 0 }
}

function packagesBehind(module: Module, edge: Edge): Pick<PackageImport, 'name' | 'installed'>[] {
  const { disk, directory } = module.importer
  if (edge.form === 'amd') return []
  const lookUp = (specifier: string) => {
    const name = isBuiltinModule(specifier) ? undefined : parsePackageRequest(specifier)?.name
    return name === undefined ? [] : [{ name, installed: installedManifest(disk, directory, name) }]
  }
  if (edge.specifier.startsWith('#'))
    return importBranches(module.importer, edge.specifier).targets.flatMap(lookUp)
  const used = edge.verdict.dependency
  if (used) return [{ name: used.name, installed: installedManifest(disk, directory, used.name) }]
  return edge.verdict.type === 'unresolved' ? lookUp(edge.specifier) : []
}
