// The proof that an import does what a `require` did: the same order, values and side effects.
import { isBuiltin } from 'node:module'
import type { TSESTree } from '@typescript-eslint/utils'
import { cached } from '../../disk/disk.js'
import { isDeclaration, isScript } from '../../disk/extensions.js'
import { isInside, isInstalled } from '../../disk/paths.js'
import { hooksRequire } from '../../graph/dependencies/resolution-hooks.js'
import { survivalOfImport } from '../../graph/modules/import-elision.js'
import { awaitsAtTop } from '../../graph/modules/load-errors.js'
import { filesLoadedBy } from '../../graph/modules/loaded-files.js'
import { outlineOf } from '../../graph/modules/outline.js'
import { originOf } from '../../graph/names/origins.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { packageOf } from '../../packages/manifest.js'
import { findAsTsc } from '../../resolver/tsc/search.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { readsModuleParent } from '../../syntax/exports/commonjs.js'
import { roleOfUse } from '../../syntax/imports/erasure.js'
import { lateChangesIn, readLateChanges, type LateChange } from '../../syntax/loading/late-changes.js'
import { timingOf } from '../../syntax/loading/timing.js'
import type { Node } from '../../syntax/parsing/tree.js'

/** A top-level `require` that could be written as an import. */
export interface Conversion {
  statement: Node
  entry: Import
  /** The import statement. */
  text: string
  /** Each variable, with the export that it takes. That is `*` or `module.exports` for the whole. */
  bindings: { imported: string; local: TSESTree.Identifier }[]
}

export function keepsBehaviour(file: LintedFile, conversion: Conversion): boolean {
  const { disk, importer, imports } = file
  const { entry, statement, bindings } = conversion
  const target = fileOf(entry)
  const earlier = imports.filter(
    (other) => isStatic(other) || other.reference.node.range[1] < statement.range[0],
  )
  const before = filesLoadedBy(
    importer,
    earlier.flatMap((other) => fileOf(other) ?? []),
  )
  const own = filesLoadedBy(importer, target === undefined ? [] : [target])
  if (!before || !own || !compilesAlike(file, conversion)) return false

  // An import is hoisted with its value, and Node finds its module before any hook is in place.
  const isReadEarly = bindings.some(({ local }) =>
    file.uses.of(local).some((use) => use.range[0] < statement.range[0] && timingOf(use) !== 'later'),
  )
  if (isReadEarly || before.some((other) => disk.parseSource(other, hooksRequire))) return false
  if (bindings.some(({ imported }) => mayChange(file, entry, imported, own, before))) return false
  if (target === undefined) return true
  if (!disk.confirms(target)) return false

  // A `require` runs after every import, even a later one, and after all that those wait for.
  const isBeforeImport = imports.some(
    (other) =>
      isStatic(other) &&
      other.verdict.type !== 'builtin' &&
      other.reference.node.range[0] > statement.range[0],
  )
  const loaded = [...before, ...own]
  return (
    !isBeforeImport &&
    !loaded.includes(file.path) &&
    !loaded.some((other) => outlineOf(disk, other).mayAwait && disk.parseSource(other, awaitsAtTop)) &&
    !(isScript(target) && disk.parseSource(target, readsModuleParent))
  )
}

function isStatic({ reference: { form, isTypeOnly } }: Import): boolean {
  return (form === 'import' || form === 'export') && !isTypeOnly
}

function fileOf({ verdict }: Import): string | undefined {
  return verdict.type === 'found' || verdict.type === 'needs-extension' ? verdict.file : undefined
}

/** tsc takes no notice of a `require` in TypeScript. It drops an unused import, and adds the module to its program. */
function compilesAlike(
  { importer, isTypeScript, uses }: LintedFile,
  { entry, bindings }: Conversion,
): boolean {
  const target = fileOf(entry)
  if (!isTypeScript || target === undefined) return true
  const { specifier } = entry.request
  const isUsed = bindings.some(({ local }) => uses.of(local).some((use) => roleOfUse(use) === 'value'))
  if (bindings.length > 0 && !isUsed && survivalOfImport(importer, specifier, []) !== 'kept') return false

  const { project, compilerOptions } = importer
  if (!project || !importer.isIncluded) return true
  if (target.endsWith('.json')) {
    // A file outside it would move the root folder, and with it all output.
    const { noEmit, rootDir, resolveJsonModule } = compilerOptions
    return (
      resolveJsonModule === true && (noEmit === true || (rootDir !== undefined && isInside(target, rootDir)))
    )
  }
  const seen = findAsTsc(importer, specifier, { kind: 'import', isExact: false, mapsUnbuilt: true })?.file
  if (seen !== undefined && (isDeclaration(seen) || project.includes(seen))) return true
  // tsc asks for no types where nothing is taken.
  return bindings.length === 0 && isInstalled(target)
}

/** A `require` takes the value of that moment. An import has the first that Node saw, or follows an ES module's variable. */
function mayChange(
  file: LintedFile,
  entry: Import,
  imported: string,
  own: string[],
  before: string[],
): boolean {
  if (imported === '*') return false
  const { disk, importer } = file
  const target = fileOf(entry)
  const origin = target === undefined ? undefined : originOf(importer, target, imported)
  const variable =
    typeof origin === 'object' ? outlineOf(disk, origin.file).exports.get(origin.name)?.local : undefined
  const changesIn = (files: string[]) => files.flatMap((other) => disk.parseSource(other, readLateChanges))
  if (imported === 'module.exports') return changesIn(own.slice(0, 1)).some(({ name }) => name === imported)

  const isChanged = ({ name }: LateChange) => name === imported || name === variable || name === '*'
  if (changesIn(own).some((change) => change.specifier === undefined && isChanged(change))) return true
  const builtinOf = (specifier: string) =>
    isBuiltin(specifier) ? specifier.replace(/^node:/, '') : undefined
  const isPatch = ({ specifier }: LateChange) =>
    specifier !== undefined && builtinOf(specifier) === builtinOf(entry.request.specifier)
  const root = packageOf(disk, importer.directory)?.directory
  const inPackage = root === undefined ? [] : changesInPackage(disk, root)
  return [...lateChangesIn(file.tree), ...changesIn([...own, ...before]), ...inPackage].some(
    (change) => isPatch(change) && isChanged(change),
  )
}

/** Any of a package's files may run before the one being linted. */
const changesInPackage = cached(
  (disk, root) =>
    filesOfPackage(disk, root).sources.flatMap((file) => disk.parseSource(file, readLateChanges)),
  'sources',
)
