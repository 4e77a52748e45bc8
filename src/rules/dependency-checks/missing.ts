import { isInstalled } from '../../disk/paths.js'
import { isInlined, needsOwnDeclaration } from '../../graph/dependencies/inlining.js'
import { scanPackage, type PackageImport } from '../../graph/dependencies/package-scan.js'
import { runsWithoutDevDependencies } from '../../graph/dependencies/production-files.js'
import type { Declaration } from '../../lint/dependency-edit.js'
import type { LintedManifest } from '../../lint/linted-manifest.js'
import { isDeclaredAbove, isDelivered } from '../../packages/declarations.js'
import { declaredRange, type Manifest } from '../../packages/manifest.js'
import { rangeToDeclare } from '../../packages/ranges.js'
import type { Environment } from '../../resolver/importer.js'
import { groupBy } from '../../values.js'

interface Missing extends Declaration {
  importer: string
}

interface Preferences {
  useLocalPathsForWorkspaceDependencies: boolean
  enclosingPackages: boolean
}

/** What shipped code loads and consumers will not get. */
export function missingDependencies(
  file: LintedManifest,
  imports: PackageImport[],
  { useLocalPathsForWorkspaceDependencies: prefersPaths, enclosingPackages }: Preferences,
): Missing[] {
  const { disk, manifest } = file
  if (!runsWithoutDevDependencies(disk, manifest)) return []
  const leansOnRoot = (name: string, importer: string) =>
    enclosingPackages &&
    isDeclaredAbove(disk, manifest, name) &&
    !needsOwnDeclaration(disk, manifest, importer)
  const candidates = imports.filter(
    ({ name, purpose, isOptional }) => purpose === 'shipped' && !isOptional && !isDelivered(manifest, name),
  )
  return [...groupBy(candidates, ({ name }) => name)].flatMap(([name, uses]): Missing | [] => {
    const { importer, installed } = uses.find(({ survival }) => survival() === 'kept') ?? {}
    if (importer === undefined || leansOnRoot(name, importer)) return []
    const range = declaredRange(manifest, 'devDependencies', name)
    if (range !== undefined) {
      // Beside optional peers, what is loaded on demand is one more driver that consumers bring themselves.
      const isDriver =
        manifest.fields.peerDependenciesMeta !== undefined && uses.every(({ isLazy }) => isLazy)
      return isDriver || isInlined(disk, manifest, importer)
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

/** What the workspace packages behind `imports` load in their turn, however indirectly. */
export function transitiveImports(
  environment: Environment,
  own: Manifest,
  imports: PackageImport[],
): PackageImport[] {
  const visited = new Set([own.directory])
  const found = imports.filter(({ purpose }) => purpose === 'shipped')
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
        ({ name, purpose }) => purpose === 'shipped' && name !== own.name,
      ),
    )
  }
  return found
}
