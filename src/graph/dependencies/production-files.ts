// Which of a package's files are loaded where its development dependencies are not installed.
import type { Disk } from '../../disk/disk.js'
import { isComponent, isScript } from '../../disk/extensions.js'
import { folderOf, isInside } from '../../disk/paths.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { declaredRange, isPublishable, packageOf, type Manifest } from '../../packages/manifest.js'
import { commandsIn } from '../../packages/scripts.js'
import { workspaceAround } from '../../packages/workspace.js'
import type { Environment } from '../../resolver/importer.js'
import { bundlesOutput, dependentsIn, isBuilder } from '../../routes/builds/bundlers.js'
import { isInBuildFolder } from '../../routes/builds/folder-names.js'
import { sourceOfBuilt } from '../../routes/builds/outputs.js'
import { savedEntryPoints, type EntryPoints } from '../../routes/entry-points/published.js'
import { startsIn } from '../../routes/entry-points/started.js'
import { isDevelopmentFile, isDevelopmentPackage } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { usesIn } from '../../routes/tools-in-use.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { moduleAt, survivalOfEdge } from '../modules/modules.js'
import { computedTargetsOf } from '../usage/links.js'

/** `unknown` where no entry point leads to a file that is no test or tool either. */
export type Purpose = 'shipped' | 'development' | 'unknown'

const productionScripts = /^(?:(?:pre|post)?install|start(?::prod(?:uction)?)?)$/

/** The package's files that its entry points, `bin` and start script load, directly or not. */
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
  const shipped = new Set(
    [...entries.files, ...startedInProduction(disk, manifest)].filter((file) => !isIgnored(file)),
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

export function purposeOf(
  manifest: Manifest,
  entries: EntryPoints,
  shipped: ReadonlySet<string>,
  file: string,
): Purpose {
  if (shipped.has(file)) return 'shipped'
  return isDevelopmentFile(manifest, file) || (entries.isComplete && isPublishable(manifest))
    ? 'development'
    : 'unknown'
}

/** Whether those who install the saved package load this file. */
export function reachesConsumers(environment: Environment, manifest: Manifest, file: string): boolean {
  const entries = isPublishable(manifest) ? savedEntryPoints(environment.disk, manifest.directory) : undefined
  if (!entries || entries.files.size === 0) return false
  if (entries.files.has(file) || isDevelopmentFile(manifest, file)) return entries.files.has(file)
  const known = tableFor<Set<string>>(environment, reachesConsumers, 'sources')
  return getOrCreate(known, manifest.file, () =>
    shippedFiles(environment, manifest, entries, () => false),
  ).has(file)
}

/** Whether what a file of the saved package imports belongs among its development dependencies. */
export function isOnlyForDevelopment(environment: Environment, manifest: Manifest, file: string): boolean {
  if (reachesConsumers(environment, manifest, file)) return false
  const entries = savedEntryPoints(environment.disk, manifest.directory)
  const isStarted = startedInProduction(environment.disk, manifest).includes(file)
  return entries && entries.files.size > 0 && !isStarted
    ? purposeOf(manifest, entries, new Set(), file) === 'development'
    : isDevelopmentFile(manifest, file)
}

/** Whether anything gets the package without its development dependencies: a consumer, or a production install. */
export function runsWithoutDevDependencies(disk: Disk, manifest: Manifest): boolean {
  const workspace = workspaceAround(disk, manifest)
  const users = new Set([manifest])
  for (const user of users) {
    const isOffered = isPublishable(user) && (user === manifest || writtenEntries(user.fields).length > 0)
    if (isOffered || startedInProduction(disk, user).length > 0) return true
    const dependents =
      workspace && user.name !== undefined
        ? dependentsIn(disk, workspace.directory).get(user.name)
        : undefined
    for (const dependent of dependents ?? []) {
      const isNeeded = declaredRange(dependent, 'dependencies', user.name ?? '') !== undefined
      if (isNeeded && !bundlesOutput(disk, dependent.directory)) users.add(dependent)
    }
  }
  return false
}

function startedInProduction(disk: Disk, manifest: Manifest): string[] {
  if (isDevelopmentPackage(disk, manifest)) return []
  // A script that needs a development dependency to start is not run without them.
  const needsDevelopment = (script = '') =>
    commandsIn(disk, manifest.directory).some(
      (command) =>
        command.script === script &&
        [command.program, ...command.launchers].some(
          (name) => declaredRange(manifest, 'devDependencies', name) !== undefined,
        ),
    )
  // What runs before a tool's server, as in `node fetch.js && docusaurus start`, prepares for development.
  const runsBuilder = (script: string) =>
    usesIn(disk, manifest.directory).some(
      (use) => isBuilder(use) && use.commands.some((command) => command.script === script),
    )
  return filesRunByScripts(
    disk,
    manifest,
    (script) => productionScripts.test(script) && !needsDevelopment(script) && !runsBuilder(script),
  ).filter((file) => !isDevelopmentFile(manifest, file))
}

/** The files that some scripts hand to a runtime. */
export function filesRunByScripts(
  disk: Disk,
  { directory }: Manifest,
  counts: (script: string) => boolean,
): string[] {
  return startsIn(disk, directory)
    .flatMap(({ script, file, isOutput }) => {
      if (file === undefined || script === undefined || !counts(script)) return []
      const isBuilt = !isOutput && isInBuildFolder(directory, file)
      const isOwnSource = filesOfPackage(disk, directory).sources.includes(file)
      return isBuilt && !isOwnSource ? (sourceOfBuilt(disk, file) ?? []) : disk.isFile(file) ? file : []
    })
    .filter((file) => packageOf(disk, folderOf(file))?.directory === directory)
}
