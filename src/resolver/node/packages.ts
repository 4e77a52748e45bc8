// From a package's name or a `#` import to the file that runs: node_modules, `exports` and `imports`.
import type { Disk } from '../../disk/disk.js'
import { packageLocations } from '../../packages/locate.js'
import { hasExports, manifestIn, scopeOf, type Manifest } from '../../packages/manifest.js'
import { parsePackageRequest, type PackageRequest } from '../../packages/names.js'
import { matchMap, type MapField } from '../../packages/package-map.js'
import { locate, locateAsUrl } from '../../syntax/imports/specifier.js'
import { isString, stringsOf } from '../../values.js'
import {
  conditionsOf,
  found,
  invalidUrl,
  isBuiltinFor,
  isNodeImport,
  type RuntimeSearch,
} from '../search/runtime-search.js'
import type { Found, Miss, Outcome } from '../verdict.js'
import { findAtLocation, findInFolder, findSpelled } from './files.js'

export function findOwnImport(search: RuntimeSearch, specifier: string): Outcome {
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
export function findPackage(
  search: RuntimeSearch,
  specifier: string,
  directory: string,
  isTarget = false,
): Outcome {
  const { disk, resolve } = search.importer
  const isNode = resolve.algorithm === 'node'
  if (isBuiltinFor(search.importer, specifier)) return { type: 'builtin' }
  const request = specifier.startsWith('node:') ? undefined : parsePackageRequest(specifier)
  if (!request) return { type: 'invalid-specifier', reason: 'it is neither a path nor a package name' }
  const scope = scopeOf(disk, directory)
  if (scope?.name === request.name && hasExports(scope)) return findInMap(search, 'exports', scope, request)

  const isImport = isNodeImport(search) || (isTarget && isNode)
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
    if (isImport || (outcome.type !== 'no-file' && outcome.type !== 'no-entry')) return outcome
    // `require` moves on to an outer copy of a package that lacks the file, unless a `main` promised it.
    if (isNode && declaresMain(disk, locate(place, request.subpath).path)) return outcome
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
  const start = [request.subpath, ...stringsOf(manifest?.fields.main)].some(climbs) ? place : owner.directory
  if (request.subpath === '.') {
    const entry = findInFolder({ ...search, reach: 'usual' }, start)
    return entry === undefined ? { type: 'no-entry', package: owner } : found(search, entry, owner)
  }
  const location = (isImport ? locateAsUrl : locate)(start, request.subpath)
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
    hasLaxKeys: search.importer.resolve.algorithm === 'bundler',
    accept: (target, isPackage) => ({
      target,
      outcome: isPackage ? findPackage(search, target, manifest.directory, true) : undefined,
    }),
    isInvalid: ({ outcome }) => outcome?.type === 'map' && outcome.failure.type === 'invalid-target',
  })
  const miss = { type: 'map', field, manifest, name: request.name, request: request.subpath } as const
  if (result.type !== 'match') return { ...miss, failure: result }

  const { target, outcome } = result.match
  if (outcome) {
    const isRefused =
      outcome.type === 'builtin' && search.kind === 'require' && search.importer.resolve.algorithm === 'node'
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
