import type { Disk } from '../disk/disk.js'
import { isComponent, isScript } from '../disk/extensions.js'
import { folderOf, isInside, relativePosix } from '../disk/paths.js'
import { isBuildFolderName } from '../packages/build-folders.js'
import { packageOf, type Manifest } from '../packages/manifest.js'
import type { Environment } from '../resolver/importer.js'
import { isDevelopmentFile } from '../tools/development-files.js'
import { startsIn } from '../tools/starts.js'
import type { EntryPoints } from './entry-points.js'
import { computedTargetsOf } from './links.js'
import { moduleAt, survivalOfEdge } from './modules.js'
import { filesOfPackage } from './source-files.js'

/** The scripts that run where development dependencies are not installed. */
const productionScripts = /^(?:(?:pre|post)?install|start)$/

/** The package's files that its entry points load, directly or not. */
export function shippedFiles(
  environment: Environment,
  manifest: Manifest,
  entries: EntryPoints,
  isIgnored: (file: string) => boolean,
): Set<string> {
  const { disk } = environment
  const candidates = filesOfPackage(disk, manifest.directory).sources.filter(
    (file) => !isDevelopmentFile(manifest, file),
  )
  const started = filesRunByScripts(disk, manifest, productionScripts).filter(
    (file) => !isDevelopmentFile(manifest, file),
  )
  const shipped = new Set(
    [...entries.files, ...started, ...(entries.isComplete ? [] : candidates)].filter(
      (file) => !isIgnored(file),
    ),
  )
  const isNew = (file: string) =>
    !shipped.has(file) &&
    (isScript(file) || isComponent(file)) &&
    isInside(file, manifest.directory) &&
    packageOf(disk, folderOf(file))?.directory === manifest.directory &&
    !isIgnored(file)

  for (const file of shipped) {
    const module = moduleAt(environment, file)
    // What only types or tests reach is never loaded.
    const loaded = module.edges
      .filter(
        (edge) =>
          edge.guard !== 'test' && edge.targets.some(isNew) && survivalOfEdge(module, edge) !== 'erased',
      )
      .flatMap(({ targets }) => targets)
    const computed = computedTargetsOf(module).flatMap((prefix) =>
      candidates.filter((other) => other.startsWith(prefix)),
    )
    for (const next of [...loaded, ...computed].filter(isNew)) shipped.add(next)
  }
  return shipped
}

/** The files that the scripts whose names match hand to a runtime. */
export function filesRunByScripts(disk: Disk, { directory }: Manifest, names: RegExp): string[] {
  return startsIn(disk, directory)
    .flatMap(({ script, file, isOutput }) =>
      file !== undefined &&
      names.test(script ?? '') &&
      disk.isFile(file) &&
      (isOutput || !isBuilt(directory, file))
        ? file
        : [],
    )
    .filter((file) => packageOf(disk, folderOf(file))?.directory === directory)
}

function isBuilt(root: string, file: string): boolean {
  return isBuildFolderName(relativePosix(root, file).split('/')[0] ?? '')
}
