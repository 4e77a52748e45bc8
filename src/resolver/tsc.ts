// Finds the file that `ts.resolveModuleName` names, without loading TypeScript.
import path from 'node:path'
import { child, isInside, isInstalled } from '../disk/paths.js'
import { moduleFolders, packageLocations } from '../packages/locate.js'
import { manifestIn, scopeOf, type Manifest } from '../packages/manifest.js'
import { parsePackageRequest, typesPackageFor, type PackageRequest } from '../packages/names.js'
import { matchMap, type MapField } from '../packages/package-map.js'
import { layoutsOf, sourceInLayouts } from '../projects/build-output.js'
import { isTypeScript } from '../projects/extensions.js'
import { firstOf } from '../values.js'
import { remember, type Importer } from './importer.js'
import { mappingsOf, withRootDirs } from './mappings.js'
import { isPath, isRelative, locate, type Location } from './specifier.js'
import {
  matchesTypescript,
  tscAtLocation,
  tscAtMapped,
  tscFile,
  tscInFolder,
  tscManifestTarget,
  typesVersionsFor,
  type TscSearch,
} from './tsc-files.js'
import type { Found, Kind, PackageRef } from './verdict.js'

interface TscRequest {
  kind: Kind
  isExact: boolean
  mapsUnbuilt?: boolean
}

/** A lookup that ends the search, with or without a file. */
type Final = { found: Found | undefined }

export function findAsTsc(importer: Importer, specifier: string, request: TscRequest): Found | undefined {
  const search: TscSearch = { importer, mapsUnbuilt: false, wanted: 'both', ...request }
  const passes = importer.resolution === 'node10' ? typesFirst(search) : [search]
  return firstOf(passes, (pass) => find(pass, specifier, importer.directory))
}

function typesFirst(search: TscSearch): TscSearch[] {
  if (search.wanted !== 'both') return [search]
  return [
    { ...search, wanted: 'types' },
    { ...search, wanted: 'scripts' },
  ]
}

function find(search: TscSearch, specifier: string, directory: string, isTarget = false): Found | undefined {
  const { importer } = search
  if (!isRelative(specifier)) {
    const mapped = firstOf(mappingsOf(importer, specifier).locations, (location) =>
      tscAtMapped(search, location),
    )
    if (mapped !== undefined) return { ...found(search, mapped), isAliased: true }
  }
  if (isPath(specifier)) {
    const locations = withRootDirs(importer, locate(directory, specifier))
    const file = firstOf(locations, (location) => tscAtLocation(search, location))
    return file === undefined ? undefined : found(search, file)
  }

  const scope = scopeOf(importer.disk, directory)
  if (specifier.startsWith('#')) {
    const isReadable = scope && !isTarget && reads(importer, 'imports')
    return isReadable ? findInMap(search, 'imports', scope, specifier)?.found : undefined
  }
  const request = parsePackageRequest(specifier)
  if (!request || specifier.includes(':')) return undefined
  const isSelf =
    scope?.name === request.name && Boolean(scope.fields.exports) && importer.resolution !== 'node10'
  const selfPasses = importer.compilerOptions.allowJs ? [search] : typesFirst(search)
  const self = isSelf
    ? firstOf(selfPasses, (pass) => findInMap(pass, 'exports', scope, request.subpath))
    : undefined
  if (self) return self.found
  return (
    firstOf(typesFirst(search), (pass) => findInstalled(pass, request, directory)) ??
    findInTypeRoots(search, specifier)
  )
}

function reads({ resolution, compilerOptions }: Importer, field: MapField): boolean {
  const option =
    field === 'exports'
      ? compilerOptions.resolvePackageJsonExports
      : compilerOptions.resolvePackageJsonImports
  return resolution === 'node16' || (resolution === 'bundler' && option !== false)
}

/** In each node_modules folder the package is tried, then its `@types`. */
function findInstalled(search: TscSearch, request: PackageRequest, directory: string): Found | undefined {
  const { disk, options } = search.importer
  const triesTypes = search.wanted === 'types' && options.alwaysTryTypes !== false
  const names = triesTypes ? [request.name, typesPackageFor(request.name)] : [request.name]
  const places = names.map((name) => packageLocations(disk, directory, name))
  const inFolders = moduleFolders(disk, directory).length
  const inPlugAndPlay = places.flatMap((list) => list.slice(0, list.length - inFolders))
  const byFolder = Array.from({ length: inFolders }, (_, index) =>
    places.flatMap((list) => list.at(index - inFolders) ?? []),
  )
  return firstOf([...inPlugAndPlay, ...byFolder.flat()], (place) => {
    const file = findInPackage(search, place, request.subpath)
    return file === undefined
      ? undefined
      : found(search, file, { name: request.name, directory: disk.realPath(place) ?? place })
  })
}

function findInPackage(search: TscSearch, place: string, subpath: string): string | undefined {
  const { importer } = search
  const manifest = manifestIn(importer.disk, place)
  const readsExports = reads(importer, 'exports')
  const location = locate(place, subpath)
  const isRoot = subpath === '.'

  const nested = isRoot ? undefined : manifestIn(importer.disk, location.path)
  if (nested && !(readsExports && manifest && Object.hasOwn(manifest.fields, 'exports'))) {
    return tscFile(search, location.path) ?? tscInFolder(search, location.path, nested)
  }
  if (manifest?.fields.exports && readsExports)
    return findInMap(search, 'exports', manifest, subpath)?.found?.file

  const load = (_: TscSearch, { path: file, isFolder }: Location) =>
    ((isRoot ? search.isExact : isFolder) ? undefined : tscFile(search, file)) ??
    tscInFolder(search, file, manifest) ??
    (isRoot && manifest && search.isExact ? tscFile(search, child(file, 'index.js')) : undefined)
  const redirected = isRoot ? undefined : typesVersionsFor(search, manifest, place, subpath.slice(2))
  return redirected
    ? firstOf(redirected, (mapped) => tscAtMapped(search, mapped, load))
    : load(search, location)
}

function findInTypeRoots(search: TscSearch, specifier: string): Found | undefined {
  const { disk, compilerOptions } = search.importer
  const types: TscSearch = { ...search, wanted: 'types' }
  const file = firstOf(search.wanted === 'scripts' ? [] : (compilerOptions.typeRoots ?? []), (root) => {
    const place = path.join(root, specifier)
    return tscFile(types, place) ?? tscInFolder(types, place, manifestIn(disk, place))
  })
  return file === undefined ? undefined : found(search, file)
}

function findInMap(
  search: TscSearch,
  field: MapField,
  manifest: Manifest,
  request: string,
): Final | undefined {
  const result = matchMap({
    field,
    map: manifest.fields[field],
    request,
    conditions: conditionsOf(search),
    typescript: { matchesVersion: (range) => matchesTypescript(search.importer, range) },
    accept(target) {
      if (!target.startsWith('./')) return find(search, target, manifest.directory, true)
      const output = path.resolve(manifest.directory, target)
      const file = ownSourceOf(search, manifest, output) ?? tscManifestTarget(search, output)
      return file === undefined ? undefined : found(search, file)
    },
  })
  if (result.type === 'match') return { found: result.match }
  return result.type === 'blocked' ? { found: undefined } : undefined
}

/** Within the project's own package, tsc prefers the source even where the output has been built. */
function ownSourceOf({ importer: { disk, project }, wanted }: TscSearch, manifest: Manifest, output: string) {
  if (!project || isInstalled(output) || !isInside(project.file, manifest.directory)) return undefined
  const source = sourceInLayouts(disk, layoutsOf(project), output)
  return source !== undefined && (wanted === 'both' || isTypeScript(source) === (wanted === 'types'))
    ? source
    : undefined
}

function conditionsOf({ importer, kind }: TscSearch): ReadonlySet<string> {
  return remember(importer, `tsc conditions ${kind}`, () => {
    const { options, compilerOptions, resolution } = importer
    const usual = options.conditionNames ?? [kind, 'types', ...(resolution === 'node16' ? ['node'] : [])]
    return new Set([...usual, ...(options.conditions ?? []), ...(compilerOptions.customConditions ?? [])])
  })
}

function found({ importer }: TscSearch, file: string, owner?: PackageRef): Found {
  return { type: 'found', file: importer.disk.realFile(file), package: owner }
}
