// Finds the file that runs, as Node or a bundler does.
import path from 'node:path'
import { emittedExtension, isDeclaration, isTypeScript, withoutExtension } from '../../disk/extensions.js'
import { toPosix } from '../../disk/paths.js'
import { packageOf } from '../../packages/manifest.js'
import {
  isPath,
  isRelative,
  locate,
  locateAsUrl,
  splitSuffix,
  type Location,
} from '../../syntax/specifier.js'
import { firstOf } from '../../values.js'
import type { Importer } from '../importer.js'
import {
  findAtLocation,
  findSpelled,
  found,
  invalidUrl,
  isNodeImport,
  type Reach,
  type RuntimeSearch,
} from '../node/files.js'
import { findOwnImport, findPackage } from '../node/packages.js'
import { isMiss, isUnknownName, type Found, type Kind, type Outcome } from '../verdict.js'
import { mappingsOf, withRootDirs, type Mapped } from './mappings.js'

export function findAtRuntime(importer: Importer, specifier: string, kind: Kind, reach: Reach): Outcome {
  const outcome = find({ importer, kind, reach, platform: importer.runtime }, specifier)
  if (importer.runtime === 'node' || !isMiss(outcome)) return outcome
  const [base, suffix] = splitSuffix(specifier)
  if (suffix !== '') return findAtRuntime(importer, base, kind, reach)
  // Bundled projects build for servers too.
  const onServer =
    outcome.type === 'map' ? find({ importer, kind, reach, platform: 'node' }, specifier) : outcome
  return isMiss(onServer) ? outcome : onServer
}

function find(search: RuntimeSearch, written: string): Outcome {
  const { importer } = search
  // On Windows, `require` and bundlers take `.\x` for `./x`.
  const specifier = isNodeImport(search) ? written : toPosix(written)
  const isFileUrl = specifier.startsWith('file:') && search.kind === 'import'
  if (isRelative(specifier) || isFileUrl) return findPath(search, specifier)

  const mappings = mappingsOf(importer, splitSuffix(specifier)[0])
  const mapped = firstOf(mappings.locations, (location) => findMapped(search, location))
  if (mapped) return mapped
  for (const name of mappings.renamed) {
    const renamed = findPackage(search, name, importer.directory)
    if (!isMiss(renamed)) return renamed
  }
  if (isPath(specifier)) return findPath(search, specifier)

  const outcome = specifier.startsWith('#')
    ? findOwnImport(search, specifier)
    : findPackage(search, specifier, importer.directory)
  if (!isMiss(outcome)) return outcome
  const tried = mappings.locations.map((location) => location.path)
  if (isUnknownName(outcome) && mappings.isClaimed) return { type: 'no-file', tried }
  return outcome.type === 'not-installed' ? { ...outcome, tried: [...tried, ...outcome.tried] } : outcome
}

function findMapped(search: RuntimeSearch, location: Mapped): Found | undefined {
  const mayAdd = location.isWholeAlias && search.reach === 'exact'
  const file = findAtLocation(mayAdd ? { ...search, reach: 'usual' } : search, location)
  // `paths` also points tsc at declarations for a package, which says nothing about what runs.
  return file === undefined || /\.d\.[cm]?ts$/.test(file) ? undefined : found(search, file, undefined, true)
}

function findPath(search: RuntimeSearch, specifier: string): Outcome {
  const { importer } = search
  const location = locateFor(search, importer.directory, specifier)
  if (!location) return invalidUrl
  const locations = withRootDirs(importer, location)
  if (specifier.startsWith('/'))
    locations.unshift(...servedRoots(importer).map((root) => locate(root, `.${specifier}`)))
  const file =
    firstOf(locations, (candidate) => findAtLocation(search, candidate)) ??
    findRewritten(search, specifier, location)
  return file === undefined
    ? { type: 'no-file', tried: locations.map((tried) => tried.path) }
    : found(search, file)
}

/** `rewriteRelativeImportExtensions` makes `./a.js` of `./a.ts`, whichever source that comes from. */
function findRewritten(
  search: RuntimeSearch,
  specifier: string,
  { path: file }: Location,
): string | undefined {
  const { compilerOptions, isIncluded } = search.importer
  const isRewritten =
    isIncluded &&
    compilerOptions.rewriteRelativeImportExtensions &&
    !compilerOptions.noEmit &&
    isRelative(specifier) &&
    isTypeScript(specifier) &&
    !isDeclaration(specifier)
  return isRewritten
    ? findSpelled(search, withoutExtension(file) + emittedExtension(file, compilerOptions.jsx))
    : undefined
}

function servedRoots({ disk, directory, options, runtime }: Importer): string[] {
  const root = runtime === 'bundler' ? (packageOf(disk, directory)?.directory ?? options.cwd) : undefined
  return [...options.roots, ...(root === undefined ? [] : [root, path.join(root, 'public')])]
}

function locateFor(search: RuntimeSearch, directory: string, written: string): Location | undefined {
  return isNodeImport(search) || written.startsWith('file:')
    ? locateAsUrl(directory, written)
    : locate(directory, written)
}
