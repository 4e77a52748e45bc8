import path from 'node:path'
import { isInstalled } from '../../disk/paths.js'
import { scanPackage, type PackageImport, type PackageScan } from '../../graph/package-scan.js'
import type { Declaration } from '../../lint/dependency-edit.js'
import type { LintedManifest } from '../../lint/linted-manifest.js'
import { sectionsDeclaring } from '../../packages/declarations.js'
import { declaredRange, type Manifest } from '../../packages/manifest.js'
import { rangeToDeclare } from '../../packages/ranges.js'
import type { Environment } from '../../resolver/importer.js'
import { bundlesOutput, ownBuilders } from '../../tools/builders.js'
import { claimOn } from '../../tools/claims.js'
import { groupBy } from '../../values.js'

interface Missing extends Declaration {
  importer: string
}

/** What shipped code loads and consumers will not get. */
export function missingDependencies(
  file: LintedManifest,
  scan: PackageScan,
  imports: PackageImport[],
  prefersPaths: boolean,
): Missing[] {
  const { disk, manifest } = file
  const isDelivered = (name: string) =>
    sectionsDeclaring([manifest], name).some((section) => section !== 'devDependencies')
  const candidates = imports.filter(
    ({ name, isShipped, isOptional }) => isShipped && !isOptional && !isDelivered(name),
  )
  return [...groupBy(candidates, ({ name }) => name)].flatMap(([name, uses]): Missing | [] => {
    const { importer, installed } = uses.find(({ survival }) => survival() === 'kept') ?? {}
    if (importer === undefined) return []
    const range = declaredRange(manifest, 'devDependencies', name)
    if (range !== undefined) {
      return isInlined(file, scan, importer)
        ? []
        : { name, importer, range, section: 'dependencies', from: 'devDependencies' }
    }
    return installed
      ? {
          name,
          importer,
          range: rangeToDeclare(disk, manifest, name, installed, prefersPaths),
          section: 'dependencies',
        }
      : []
  })
}

/** A bundler copies development dependencies into its output, and an app has no consumers to install them. */
function isInlined({ disk, manifest }: LintedManifest, scan: PackageScan, importer: string): boolean {
  const directory = path.dirname(importer)
  const isBuilt = claimOn(disk, importer).starts.length === 0
  if (
    manifest.fields.private === true &&
    !scan.hasEntryPoints &&
    isBuilt &&
    ownBuilders(disk, directory).length > 0
  )
    return true
  return bundlesOutput(disk, manifest.directory) && isBuilt
}

/** What the workspace packages behind `imports` load in their turn, however indirectly. */
export function transitiveImports(
  environment: Environment,
  own: Manifest,
  imports: PackageImport[],
): PackageImport[] {
  const visited = new Set([own.directory])
  const found = imports.filter(({ isShipped }) => isShipped)
  for (const { installed, survival } of found) {
    if (
      !installed ||
      isInstalled(installed.file) ||
      visited.has(installed.directory) ||
      survival() === 'erased'
    )
      continue
    visited.add(installed.directory)
    found.push(
      ...scanPackage(environment, installed).imports.filter(
        ({ name, isShipped }) => isShipped && name !== own.name,
      ),
    )
  }
  return found
}
