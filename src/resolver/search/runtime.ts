// Finds the file that runs: aliases first, then the loader's own search, then its fallbacks.
import path from 'node:path'
import { emittedExtension, isDeclaration, isTypeScript, withoutExtension } from '../../disk/extensions.js'
import { ancestors, isInside, toPosix } from '../../disk/paths.js'
import { limits } from '../../limits.js'
import { isKnownToReachNode } from '../../routes/route.js'
import { aliasesOf, type Alias } from '../../steps/aliases.js'
import { nodePlatform } from '../../steps/platforms.js'
import type { Kind } from '../../steps/resolve-options.js'
import {
  isPath,
  isRelative,
  locate,
  locateAsUrl,
  splitSuffix,
  type Location,
} from '../../syntax/imports/specifier.js'
import { firstOf } from '../../values.js'
import { bundlerAtLocation, bundlerByName, isNarrowed, isSearchedAsBundler } from '../bundler/search.js'
import type { Importer } from '../importer.js'
import { findAtLocation, findSpelled } from '../node/files.js'
import { findOwnImport, findPackage } from '../node/packages.js'
import { isMiss, isUnknownName, type Found, type Outcome, type Provided } from '../verdict.js'
import { mappingsOf, mappingsOfOption, withRootDirs, type Mapped, type Mappings } from './mappings.js'
import {
  found,
  invalidUrl,
  isBuiltinFor,
  isNodeImport,
  type Reach,
  type RuntimeSearch,
} from './runtime-search.js'

export function findAtRuntime(importer: Importer, specifier: string, kind: Kind, reach: Reach): Outcome {
  const [platform = nodePlatform, ...others] = importer.resolve.platforms
  const outcome = find({ importer, kind, reach, platform }, specifier, [])
  if (!isMiss(outcome)) return outcome
  const [base, suffix] = splitSuffix(specifier)
  if (suffix !== '' && (importer.linker === 'bundler' || importer.resolve.algorithm === 'bundler'))
    return findAtRuntime(importer, base, kind, reach)
  if (outcome.type !== 'map') return outcome
  const attempts = others.map((other) => find({ importer, kind, reach, platform: other }, specifier, []))
  // A target that is missing says more than a condition that does not match.
  const hasTarget = (each: Outcome) => each.type === 'map' && each.failure.type === 'missing-target'
  return attempts.find((each) => !isMiss(each)) ?? [outcome, ...attempts].find(hasTarget) ?? outcome
}

/** `applied` are the aliases that led here. None is applied twice. */
function find(search: RuntimeSearch, written: string, applied: Alias[]): Outcome {
  const { aliases, fallbacks } = search.importer.resolve
  // On Windows, `require` and bundlers take `.\x` for `./x`.
  const specifier = isNodeImport(search) ? written : toPosix(written)
  const aliased = throughAliases(search, aliases, specifier, applied)
  if (aliased && (!isMiss(aliased.outcome) || !aliased.isTentative)) return aliased.outcome
  const outcome = findUnaliased(search, specifier)
  if (!isMiss(outcome)) return outcome
  // Leaving a package external does not get Node past its `exports`.
  if (outcome.type === 'map' && outcome.field === 'exports' && isKnownToReachNode(search.importer.route))
    return outcome
  const fallback = throughAliases(search, fallbacks, specifier, applied)
  if (fallback && !isMiss(fallback.outcome)) return fallback.outcome
  const behind = aliased ?? (fallback?.isTentative ? undefined : fallback)
  return behind && isUnknownName(outcome) ? behind.outcome : outcome
}

function throughAliases(search: RuntimeSearch, aliases: Alias[], specifier: string, applied: Alias[]) {
  let miss: { outcome: Outcome; isTentative: boolean } | undefined
  for (const alias of applied.length < limits.aliasChain ? aliasesOf(aliases, specifier) : []) {
    if (applied.includes(alias)) continue
    if (!alias.targets)
      return { outcome: { type: 'provided', by: 'a tool or its config' } as Outcome, isTentative: false }
    for (const target of alias.targets) {
      const outcome = findBehind(search, alias, target, specifier, [...applied, alias])
      if (!isMiss(outcome)) return { outcome, isTentative: false }
      miss ??= { outcome, isTentative: alias.isTentative === true }
    }
  }
  return miss
}

function findBehind(
  search: RuntimeSearch,
  alias: Alias,
  target: string,
  specifier: string,
  applied: Alias[],
): Outcome {
  const { resolve, directory, disk } = search.importer
  const replaced = specifier.replace(alias.pattern, target)
  // Only where the rest of the specifier is kept can it lack an extension.
  const keepsRest = resolve.algorithm === 'node' && !isRelative(specifier) && replaced !== target
  const lax = search.reach === 'exact' && !keepsRest ? { ...search, reach: 'usual' as const } : search
  const isOwnPath = isRelative(replaced) && !isRelative(specifier) && target !== ''
  const outcome = isOwnPath
    ? findPath(lax, replaced, alias.directory)
    : path.isAbsolute(replaced)
      ? findPath(lax, replaced)
      : find(lax, replaced, applied)
  if (outcome.type === 'found') return { ...outcome, isAliased: !outcome.package }
  if (!isMiss(outcome) || !alias.directory) return outcome
  // Tools differ on where a target starts that is not absolute.
  const elsewhere = findPath(
    lax,
    isPath(replaced) ? replaced : `./${replaced}`,
    isOwnPath ? directory : alias.directory,
  )
  const mayBeMeant =
    elsewhere.type === 'found' ||
    (isOwnPath && disk.kind(path.resolve(alias.directory, target.replace(/\$\d.*/, ''))) === undefined)
  return mayBeMeant && !isRelative(specifier)
    ? { type: 'provided', by: 'an alias with a relative target' }
    : outcome
}

function findUnaliased(search: RuntimeSearch, specifier: string): Outcome {
  const { importer } = search
  const isFileUrl = specifier.startsWith('file:') && search.kind === 'import'
  if (isRelative(specifier) || isFileUrl) return findPath(search, specifier)

  const mappings = mappingsOf(importer, splitSuffix(specifier)[0])
  const mapped = findMappings(search, mappings)
  if (mapped) return mapped
  const outcome = isPath(specifier) ? findPath(search, specifier) : findByName(search, specifier)
  if (!isMiss(outcome)) return outcome
  const fallback = findMappings(search, mappingsOfOption(importer, importer.options.fallback, specifier))
  if (fallback) return fallback
  const tried = mappings.locations.map((location) => location.path)
  if (isUnknownName(outcome) && mappings.isClaimed) return { type: 'no-file', tried }
  return outcome.type === 'not-installed' ? { ...outcome, tried: [...tried, ...outcome.tried] } : outcome
}

function findMappings(
  search: RuntimeSearch,
  { locations, renamed, isIgnored }: Mappings,
): Outcome | undefined {
  if (isIgnored) return { type: 'provided', by: 'an option', isIgnored }
  return (
    firstOf(locations, (location) => findMapped(search, location)) ??
    renamed.map((name) => findByName(search, name)).find((outcome) => !isMiss(outcome))
  )
}

function findMapped(search: RuntimeSearch, location: Mapped): Outcome | undefined {
  const { resolve } = search.importer
  const mayAdd =
    search.reach === 'exact' &&
    (location.isWholeAlias ||
      resolve.completesAliases ||
      (resolve.algorithm === 'bundler' && resolve.needsFullPaths))
  const outcome = findAt(mayAdd ? { ...search, reach: 'usual' } : search, location)
  if (outcome?.type !== 'found') return outcome
  // `paths` also points tsc at declarations for a package, which says nothing about what runs.
  return /\.d\.[cm]?ts$/.test(outcome.file) ? undefined : { ...outcome, isAliased: true }
}

function findByName(search: RuntimeSearch, specifier: string): Outcome {
  const { importer } = search
  if (isBuiltinFor(importer, specifier)) return { type: 'builtin' }
  const asksNative = isSearchedAsBundler(importer) || importer.resolve.modules.length > 0
  const hit = asksNative ? bundlerByName(search, specifier) : undefined
  if (hit && (hit.type === 'found' || hit.isIgnored)) return hit
  if (isNarrowed(importer)) return { type: 'no-file', tried: [] }
  const outcome = specifier.startsWith('#')
    ? findOwnImport(search, specifier)
    : findPackage(search, specifier, importer.directory)
  // What a `browser` map leaves out is still a dependency where it is installed.
  return hit && isMiss(outcome) ? hit : outcome
}

function findAt(search: RuntimeSearch, location: Location): Found | Provided | undefined {
  const hit = isSearchedAsBundler(search.importer) ? bundlerAtLocation(search, location) : undefined
  if ((hit && (hit.type === 'found' || hit.isIgnored)) || isNarrowed(search.importer)) return hit
  const file = findAtLocation(search, location)
  return file === undefined ? hit : found(search, file)
}

function findPath(search: RuntimeSearch, specifier: string, directory = search.importer.directory): Outcome {
  const { importer } = search
  const isUrl = isNodeImport(search) || specifier.startsWith('file:')
  const isAbsolute = path.isAbsolute(specifier) && !specifier.startsWith('/')
  const location = (isUrl && !isAbsolute ? locateAsUrl : locate)(directory, specifier)
  if (!location) return invalidUrl
  const locations = withRootDirs(importer, location)
  const { roots = [], preferAbsolute } = importer.options.search ?? {}
  const served = specifier.startsWith('/') ? [...roots, ...importer.resolve.roots] : []
  // A path into the top folder that the project lies in is meant as it is.
  const isWithin =
    served.length > 0 && isInside(location.path, ancestors(importer.directory).at(-3) ?? importer.directory)
  const rooted = served.map((root) => locate(root, `.${specifier}`))
  const all = preferAbsolute || isWithin ? [...locations, ...rooted] : [...rooted, ...locations]
  const rewritten = () => findRewritten(search, specifier, location)
  return (
    firstOf(all, (candidate) => findAt(search, candidate)) ??
    rewritten() ?? { type: 'no-file', tried: all.map((tried) => tried.path) }
  )
}

/** `rewriteRelativeImportExtensions` makes `./a.js` of `./a.ts`, whichever source that comes from. */
function findRewritten(
  search: RuntimeSearch,
  specifier: string,
  { path: file }: Location,
): Found | undefined {
  const { compilerOptions, isIncluded } = search.importer
  const isRewritten =
    isIncluded &&
    compilerOptions.rewriteRelativeImportExtensions &&
    !compilerOptions.noEmit &&
    isRelative(specifier) &&
    isTypeScript(specifier) &&
    !isDeclaration(specifier)
  const source = isRewritten
    ? findSpelled(search, withoutExtension(file) + emittedExtension(file, compilerOptions.jsx))
    : undefined
  return source === undefined ? undefined : found(search, source)
}
