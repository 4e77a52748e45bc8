import { nameMatcher } from '../../disk/glob.js'
import { needsOwnDeclaration } from '../../graph/dependencies/inlining.js'
import { scanPackage, type PackageImport } from '../../graph/dependencies/package-scan.js'
import { runsWithoutDevDependencies } from '../../graph/dependencies/production-files.js'
import type { Context } from '../../lint/context.js'
import { declareDependencies } from '../../lint/dependency-edit.js'
import type { LintedManifest } from '../../lint/linted-manifest.js'
import { describeProblem, quoted, shortPath } from '../../lint/wording.js'
import {
  isDeclaredAbove,
  isPeerOfPeer,
  mergedManifests,
  sectionsDeclaring,
} from '../../packages/declarations.js'
import { installedManifest } from '../../packages/locate.js'
import { parsePackageRequest, typesPackageFor } from '../../packages/names.js'
import { rangeToDeclare } from '../../packages/ranges.js'
import { workspaceOf } from '../../packages/workspace.js'
import { isRealPackage } from '../../routes/roles.js'
import { groupBy } from '../../values.js'
import type { MessageId, Options } from './options.js'

interface Need extends PackageImport {
  section: 'dependencies' | 'devDependencies'
  isProven: boolean
  /** The name in the code, where what is needed is the package of its types. */
  imported?: string
}

export function checkManifest(context: Context<MessageId>, options: Options, file: LintedManifest): void {
  const { disk, manifest, settings } = file
  if (!isRealPackage(disk, manifest)) return
  const manifests = mergedManifests(disk, manifest, context.cwd, options.packageDir)
  const providersOf = (name: string) =>
    Object.entries(options.transitiveDependencies ?? {}).flatMap(([meta, provided]) =>
      provided.includes(name) ? meta : [],
    )
  const isDeclared = (name: string) =>
    [name, ...providersOf(name)].some((declared) => sectionsDeclaring(manifests, declared).length > 0)
  const isExempt = nameMatcher([
    ...options.whitelist,
    ...settings.coreModules.flatMap((core) => parsePackageRequest(core)?.name ?? []),
  ])
  const isInternal = (name: string) => !options.includeInternal && settings.internalPattern?.test(name)

  const isShipped = ({ purpose }: PackageImport) => purpose === 'shipped'
  const isCoveredAbove = (name: string) => options.enclosingPackages && isDeclaredAbove(disk, manifest, name)

  /** What has to be declared for these imports of one package, and the import that shows why. */
  function needOf(name: string, imports: PackageImport[]): Need | undefined {
    const types = typesPackageFor(name)
    const hasTypes = isDeclared(types) || isCoveredAbove(types)
    const isLoaded = ({ survival, isOptional }: PackageImport) =>
      !isOptional && (survival() === 'kept' || (survival() === 'unknown' && !hasTypes))
    const shipped = imports.find((use) => isShipped(use) && isLoaded(use))
    if (isCoveredAbove(name) && !(shipped && needsOwnDeclaration(disk, manifest, shipped.importer)))
      return undefined
    const loaded =
      shipped ?? imports.find((use) => use.purpose === 'unknown' && isLoaded(use)) ?? imports.find(isLoaded)
    if (loaded?.purpose === 'development')
      return { ...loaded, section: 'devDependencies' as const, isProven: true }
    if (loaded)
      return {
        ...loaded,
        section: 'dependencies' as const,
        isProven:
          loaded === shipped &&
          runsWithoutDevDependencies(disk, manifest) &&
          !isPeerOfPeer(disk, manifest, name),
      }
    const typed = imports.find(({ isOptional }) => !isOptional)
    if (!typed || !options.includeTypes || hasTypes) return undefined
    const provider = installedManifest(disk, manifest.directory, types)
    return {
      ...typed,
      ...(provider && { name: types, installed: provider, imported: name }),
      section: 'devDependencies' as const,
      isProven: true,
    }
  }

  const byName = groupBy(scanPackage(file.environment, manifest).imports, ({ name }) => name)
  const missing = [...byName]
    .filter(([name]) => !isDeclared(name) && !isExempt(name) && !isInternal(name))
    .flatMap(([name, imports]) => needOf(name, imports) ?? [])
    .flatMap(({ installed, ...need }) =>
      installed && file.claim(need.name)
        ? { ...need, range: rangeToDeclare(disk, manifest, need.name, installed) }
        : [],
    )
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))

  // Each report carries the fix for all: ESLint stops after ten passes, and edits to one list conflict.
  const fix = file.rewrite((text) =>
    declareDependencies(
      text,
      missing.filter(({ isProven }) => isProven),
    ),
  )
  const problem =
    manifests.find((merged) => merged.problem)?.problem ?? workspaceOf(disk, manifest.directory)?.problem
  for (const { name, imported, importer, section, range, isProven } of missing) {
    const loc = file.locate('key', [section], ['name'])
    if (problem) {
      context.report({
        loc,
        messageId: 'unreadable',
        data: { name: quoted(name), problem: describeProblem(file, problem) },
      })
    } else {
      const shown =
        imported === undefined ? quoted(name) : `${quoted(imported)} with types from ${quoted(name)}`
      const data = { name: shown, importer: shortPath(file, importer), section, range: quoted(range) }
      const isPeer = isPeerOfPeer(disk, manifest, name)
      const suggest = ([isPeer ? 'peerDependencies' : 'dependencies', 'devDependencies'] as const).map(
        (choice) => ({
          messageId: 'declare' as const,
          data: { section: choice },
          fix: file.rewrite((text) => declareDependencies(text, [{ name, range, section: choice }])),
        }),
      )
      context.report(
        isProven
          ? { loc, messageId: 'missing', data, fix }
          : { loc, messageId: isPeer ? 'peerOfPeer' : 'unplaced', data, suggest },
      )
    }
  }
}
