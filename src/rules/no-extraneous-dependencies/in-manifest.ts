import { nameMatcher } from '../../disk/glob.js'
import { scanPackage, type PackageImport } from '../../graph/package-scan.js'
import type { Context } from '../../lint/context.js'
import { declareDependencies } from '../../lint/dependency-edit.js'
import type { LintedManifest } from '../../lint/linted-manifest.js'
import { describeProblem, quoted, shortPath } from '../../lint/wording.js'
import { mergedManifests, sectionsDeclaring } from '../../packages/declarations.js'
import { installedManifest } from '../../packages/locate.js'
import { isFormatMarker } from '../../packages/manifest.js'
import { parsePackageRequest, typesPackageFor } from '../../packages/names.js'
import { rangeToDeclare } from '../../packages/ranges.js'
import { workspaceOf } from '../../packages/workspace.js'
import { groupBy } from '../../values.js'
import type { MessageId, Options } from './options.js'

export function checkManifest(context: Context<MessageId>, options: Options, file: LintedManifest): void {
  const { disk, manifest, settings } = file
  if (isFormatMarker(manifest)) return
  const manifests = mergedManifests(disk, manifest, context.cwd, options.packageDir)
  const providersOf = (name: string) =>
    Object.entries(options.transitiveDependencies).flatMap(([meta, provided]) =>
      provided.includes(name) ? meta : [],
    )
  const isDeclared = (name: string) =>
    [name, ...providersOf(name)].some((declared) => sectionsDeclaring(manifests, declared).length > 0)
  const isExempt = nameMatcher([
    ...options.whitelist,
    ...settings.coreModules.flatMap((core) => parsePackageRequest(core)?.name ?? []),
  ])
  const isInternal = (name: string) => !options.includeInternal && settings.internalPattern?.test(name)

  /** What has to be declared for these imports of one package, and the import that shows why. */
  function needOf(name: string, imports: PackageImport[]) {
    const types = typesPackageFor(name)
    const isLoaded = ({ survival }: PackageImport) =>
      survival() === 'kept' || (survival() === 'unknown' && !isDeclared(types))
    const loaded = imports.find((use) => use.isShipped && isLoaded(use)) ?? imports.find(isLoaded)
    if (loaded)
      return {
        ...loaded,
        section: loaded.isShipped ? ('dependencies' as const) : ('devDependencies' as const),
      }
    const [typed] = imports
    if (!typed || !options.includeTypes || isDeclared(types)) return undefined
    const provider = installedManifest(disk, manifest.directory, types)
    return {
      ...typed,
      ...(provider && { name: types, installed: provider }),
      section: 'devDependencies' as const,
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
  const fix = file.rewrite((text) => declareDependencies(text, missing))
  const problem =
    manifests.find((merged) => merged.problem)?.problem ?? workspaceOf(disk, manifest.directory)?.problem
  for (const { name, importer, section, range } of missing) {
    const loc = file.locate('key', [section], ['name'])
    if (problem) {
      context.report({
        loc,
        messageId: 'unreadable',
        data: { name: quoted(name), problem: describeProblem(file, problem) },
      })
    } else {
      const data = { name: quoted(name), importer: shortPath(file, importer), section, range: quoted(range) }
      context.report({ loc, messageId: 'missing', data, fix })
    }
  }
}
