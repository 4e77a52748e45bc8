// Finds the file that runs, as Node or a bundler does.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { toPosix } from '../disk/paths.js'
import { packageLocations } from '../packages/locate.js'
import { hasExports, manifestIn, packageOf, scopeOf, type Manifest } from '../packages/manifest.js'
import { parsePackageRequest, type PackageRequest } from '../packages/names.js'
import { matchMap, type MapField } from '../packages/package-map.js'
import { emittedExtension, isDeclaration, isTypeScript, withoutExtension } from '../projects/extensions.js'
import { firstOf, isString, stringsOf } from '../values.js'
import { remember, type Importer } from './importer.js'
import { mappingsOf, withRootDirs, type Mapped } from './mappings.js'
import { findAtLocation, findInFolder, findSpelled, type Reach, type RuntimeSearch } from './runtime-files.js'
import {
  isBuiltinModule,
  isPath,
  isRelative,
  locate,
  locateAsUrl,
  splitSuffix,
  type Location,
} from './specifier.js'
import {
  isMiss,
  isUnknownName,
  type Found,
  type Kind,
  type Miss,
  type Outcome,
  type PackageRef,
} from './verdict.js'

const invalidUrl: Miss = {
  type: 'invalid-specifier',
  reason: 'Node reads it as a URL, and it is not a valid file URL',
}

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

function isNodeImport({ importer, kind }: RuntimeSearch): boolean {
  return kind === 'import' && importer.runtime === 'node'
}

function locateFor(search: RuntimeSearch, directory: string, written: string): Location | undefined {
  return isNodeImport(search) || written.startsWith('file:')
    ? locateAsUrl(directory, written)
    : locate(directory, written)
}

function findOwnImport(search: RuntimeSearch, specifier: string): Outcome {
  const scope = scopeOf(search.importer.disk, search.importer.directory)
  if (scope?.problem) return { type: 'broken-file', problem: scope.problem }
  if (!scope)
    return { type: 'invalid-specifier', reason: 'a "#" import needs a package.json, and there is none' }
  if (specifier === '#' || specifier.endsWith('/')) {
    return { type: 'invalid-specifier', reason: 'Node accepts no "#" import that is empty or ends in "/"' }
  }
  return findInMap(search, 'imports', scope, { name: '', subpath: specifier })
}

/** `isTarget` is for a package named by `imports`, which Node looks up as `import` does, whoever asks. */
function findPackage(search: RuntimeSearch, specifier: string, directory: string, isTarget = false): Outcome {
  const { disk, options, runtime } = search.importer
  if (isBuiltinModule(specifier, options.bun)) return { type: 'builtin' }
  const request = parsePackageRequest(specifier)
  if (!request) return { type: 'invalid-specifier', reason: 'it is neither a path nor a package name' }
  const scope = scopeOf(disk, directory)
  if (scope?.name === request.name && hasExports(scope)) return findInMap(search, 'exports', scope, request)

  const isImport = isNodeImport(search) || (isTarget && runtime === 'node')
  const places = packageLocations(disk, directory, request.name)
  let miss: Miss | undefined
  for (const place of places) {
    const real = disk.kind(place) === 'directory' ? disk.realPath(place) : undefined
    // Only `require` and bundlers load a lone file from node_modules.
    const lone = isImport || request.subpath !== '.' ? undefined : findLoneFile(search, place, real)
    if (lone) return lone
    // `require` joins the path without asking whether the package is there.
    if (real === undefined && (isImport || !climbs(request.subpath))) continue
    const outcome = findInPackage(search, place, request, isImport)
    // `require` moves on to an outer copy of a package that lacks the file.
    const movesOn = outcome.type === 'no-file' || (outcome.type === 'no-entry' && !declaresMain(disk, place))
    if (isImport || !movesOn) return outcome
    miss ??= outcome
  }
  return (
    miss ??
    (scope?.problem
      ? { type: 'broken-file', problem: scope.problem }
      : { type: 'not-installed', name: request.name, tried: places })
  )
}

/** Node applies `..` before it follows any link, so such a path starts at the link and not at its target. */
const climbs = (subpath: string) => subpath.includes('..')

function declaresMain(disk: Disk, place: string): boolean {
  const main = manifestIn(disk, place)?.fields.main
  return isString(main) && main !== ''
}

function findLoneFile(search: RuntimeSearch, place: string, real: string | undefined): Found | undefined {
  const { disk } = search.importer
  if (real !== undefined && hasExports(manifestIn(disk, real))) return undefined
  const file = ['', '.js', '.json', '.node']
    .map((extension) => place + extension)
    .find((name) => disk.kind(name) === 'file')
  return file === undefined ? undefined : found(search, file)
}

function findInPackage(
  search: RuntimeSearch,
  place: string,
  request: PackageRequest,
  isImport: boolean,
): Outcome {
  const owner = { name: request.name, directory: search.importer.disk.realPath(place) ?? place }
  const manifest = manifestIn(search.importer.disk, owner.directory)
  if (manifest?.problem) return { type: 'broken-file', problem: manifest.problem }
  if (manifest && hasExports(manifest)) {
    const outcome = findInMap(search, 'exports', manifest, request)
    if (outcome.type === 'found') outcome.package = owner
    return outcome
  }
  if (request.subpath === '.') {
    const mainClimbs = stringsOf(manifest?.fields.main).some(climbs)
    const entry = findInFolder({ ...search, reach: 'usual' }, mainClimbs ? place : owner.directory)
    return entry === undefined ? { type: 'no-entry', package: owner } : found(search, entry, owner)
  }
  const location = (isImport ? locateAsUrl : locate)(
    climbs(request.subpath) ? place : owner.directory,
    request.subpath,
  )
  if (!location) return invalidUrl
  const reach = isImport && search.kind === 'require' && search.reach === 'usual' ? 'exact' : search.reach
  const file = findAtLocation({ ...search, reach }, location)
  return file === undefined
    ? { type: 'no-file', tried: [location.path], package: owner }
    : found(search, file, owner)
}

function findInMap(
  search: RuntimeSearch,
  field: MapField,
  manifest: Manifest,
  request: PackageRequest,
): Outcome {
  const map = manifest.fields[field]
  const result = matchMap({
    field,
    map,
    request: request.subpath,
    conditions: conditionsOf(search),
    hasLaxKeys: search.platform === 'bundler',
    accept: (target, isPackage) => ({ target, isPackage }),
  })
  const miss = { type: 'map', field, manifest, name: request.name, request: request.subpath } as const
  if (result.type !== 'match') return { ...miss, failure: result }

  const { target, isPackage } = result.match
  if (isPackage) {
    const outcome = findPackage(search, target, manifest.directory, true)
    const isRefused =
      outcome.type === 'builtin' && search.kind === 'require' && search.importer.runtime === 'node'
    return isRefused ? { ...miss, failure: { type: 'required-builtin' } } : outcome
  }
  const location = locateAsUrl(manifest.directory, target)
  if (!location) return invalidUrl
  const exact = location.isFolder ? undefined : findSpelled(search, location.path)
  const file = exact ?? (search.reach === 'loose' ? findAtLocation(search, location) : undefined)
  return file === undefined
    ? { ...miss, failure: { type: 'missing-target', file: location.path } }
    : found(search, file)
}

function conditionsOf({ importer, kind, platform }: RuntimeSearch): ReadonlySet<string> {
  return remember(importer, `conditions ${kind} ${platform}`, () => {
    const { options, compilerOptions, bundler } = importer
    const usual =
      platform === 'node'
        ? [
            kind,
            'node',
            'node-addons',
            'module-sync',
            ...(importer.runtime === 'bundler' ? buildConditions : []),
          ]
        : [kind, 'module', 'browser', ...(bundler?.flavour === 'metro' ? ['react-native'] : [])]
    return new Set([
      ...(options.conditionNames?.filter((name) => name !== 'types') ?? usual),
      ...(options.bun ? ['bun'] : []),
      ...(options.conditions ?? []),
      ...(compilerOptions.customConditions ?? []),
    ])
  })
}

/** Conditions that bundlers and their plugins set, tried before a bundled import is given up on. */
const buildConditions = ['module', 'development', 'production', 'svelte', 'style']

function found({ importer }: RuntimeSearch, file: string, owner?: PackageRef, isAliased = false): Found {
  return { type: 'found', file: importer.disk.realFile(file), package: owner, isAliased }
}
