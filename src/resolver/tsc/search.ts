// Finds the file that `ts.resolveModuleName` names, without loading TypeScript.
import path from 'node:path'
import { emittedExtension, extensionOf, withoutExtension } from '../../disk/extensions.js'
import { child, isInside, isInstalled } from '../../disk/paths.js'
import { moduleFolders, plugAndPlayLocation } from '../../packages/locate.js'
import { manifestIn, scopeOf, type Manifest } from '../../packages/manifest.js'
import { parsePackageRequest, typesPackageFor, type PackageRequest } from '../../packages/names.js'
import { matchMap, type MapField } from '../../packages/package-map.js'
import { layoutsOf } from '../../projects/layouts.js'
import type { Kind } from '../../steps/resolve-options.js'
import {
  isPath,
  isRelative,
  locate,
  locateAsTsc,
  withForwardSlashes,
  type Location,
} from '../../syntax/imports/specifier.js'
import { firstOf } from '../../values.js'
import { remember, type Importer } from '../importer.js'
import { mappingsOf, withRootDirs } from '../search/mappings.js'
import type { Found, PackageRef } from '../verdict.js'
import {
  isWanted,
  matchesTypescript,
  tscAtLocation,
  tscAtMapped,
  tscFile,
  tscInFolder,
  tscManifestTarget,
  typesVersionsFor,
  type TscSearch,
} from './files.js'

interface TscRequest {
  kind: Kind
  isExact: boolean
  mapsUnbuilt?: boolean
}

/** A lookup that ends the search, with or without a file. */
type Final = { found: Found | undefined }

export function findAsTsc(importer: Importer, specifier: string, request: TscRequest): Found | undefined {
  const search: TscSearch = { importer, mapsUnbuilt: false, wanted: 'both', ...request }
  const passes = importer.typeResolution === 'node10' ? typesFirst(search) : [search]
  return firstOf(passes, (pass) => find(pass, specifier, importer.directory))
}

function typesFirst(search: TscSearch): TscSearch[] {
  if (search.wanted !== 'both') return [search]
  return [
    { ...search, wanted: 'types' },
    { ...search, wanted: 'scripts' },
  ]
}

function find(search: TscSearch, written: string, directory: string, isTarget = false): Found | undefined {
  const { importer } = search
  const specifier = withForwardSlashes(written)
  if (!isRelative(specifier)) {
    const { locations, isIgnored } = mappingsOf(importer, written, locateAsTsc)
    if (isIgnored) return undefined
    const mapped = firstOf(locations, (location) => tscAtMapped(search, location))
    if (mapped !== undefined) return { ...found(search, mapped), isAliased: true }
  }
  if (isPath(specifier)) return findPath(search, specifier, directory)

  const scope = scopeOf(importer.disk, directory)
  if (specifier.startsWith('#')) {
    const isReadable = scope && !isTarget && reads(importer, 'imports')
    return isReadable ? findInMap(search, 'imports', scope, written)?.found : undefined
  }
  if (specifier.includes(':')) return undefined
  const request = parsePackageRequest(written)
  if (!request) return findInTypeRoots(search, { name: specifier, subpath: '.' })
  const self = scope?.name === request.name ? findInOwnPackage(search, scope, request.subpath) : undefined
  if (self) return self.found
  return (
    firstOf(typesFirst(search), (pass) => findInstalled(pass, request, directory)) ??
    findInTypeRoots(search, request)
  )
}

function findPath(search: TscSearch, specifier: string, directory: string): Found | undefined {
  // Under `rootDirs`, tsc does not notice that a final `.` or `..` names a folder.
  const rooted = withRootDirs(search.importer, locateAsTsc(directory, specifier))
  const locations = [...(rooted.length > 1 ? rooted : []), locate(directory, specifier)]
  const file = firstOf(locations, (location) => tscAtLocation(search, location))
  return file === undefined ? undefined : found(search, file)
}

function findInOwnPackage(search: TscSearch, scope: Manifest, subpath: string): Final | undefined {
  const { typeResolution, compilerOptions } = search.importer
  if (!scope.fields.exports || typeResolution === 'node10') return undefined
  const passes = compilerOptions.allowJs ? [search] : typesFirst(search)
  return firstOf(passes, (pass) =>
    findInMap(pass, 'exports', scope, withForwardSlashes(subpath).replace(/\/$/, '')),
  )
}

function reads({ typeResolution: resolution, compilerOptions }: Importer, field: MapField): boolean {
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
  const inPackage = (pass: TscSearch, place: string | undefined) => {
    const file = place && findInPackage(pass, place, request.subpath)
    return file
      ? found(pass, file, { name: request.name, directory: disk.realPath(place) ?? place })
      : undefined
  }
  const inEither = (placeOf: (name: string) => string | undefined) =>
    inPackage(search, placeOf(request.name)) ??
    (triesTypes
      ? inPackage({ ...search, wanted: 'declarations' }, placeOf(typesPackageFor(request.name)))
      : undefined)
  return (
    inEither((name) => plugAndPlayLocation(disk, directory, name)) ??
    firstOf(moduleFolders(disk, directory), (folder) => inEither((name) => path.join(folder, name)))
  )
}

function findInPackage(search: TscSearch, place: string, subpath: string): string | undefined {
  const { importer } = search
  const manifest = manifestIn(importer.disk, place)
  const readsExports = reads(importer, 'exports')
  const location = locateAsTsc(place, subpath)
  const isRoot = subpath === '.' || subpath === './'

  const tscAtFileOrFolder = ({ path: file, isFolder }: Location, owner: Manifest | undefined) =>
    (isFolder || (isRoot && search.isExact) ? undefined : tscFile(search, file)) ??
    tscInFolder(search, file, owner)

  const nested = isRoot ? undefined : manifestIn(importer.disk, location.path)
  if (nested && !(readsExports && manifest && Object.hasOwn(manifest.fields, 'exports'))) {
    return tscAtFileOrFolder(location, nested)
  }
  if (manifest?.fields.exports && readsExports) {
    // After a doubled slash, tsc takes the rest for an absolute path, which no key matches.
    const request = isRoot ? '.' : withForwardSlashes(subpath).replace(/^\.\/\//, '/')
    return findInMap(search, 'exports', manifest, request)?.found?.file
  }

  const load = (_: TscSearch, at: Location) =>
    tscAtFileOrFolder(at, manifest) ??
    (isRoot && manifest && search.isExact && manifest.fields.exports == null
      ? tscFile(search, child(at.path, 'index.js'))
      : undefined)
  const redirected = isRoot ? undefined : typesVersionsFor(search, manifest, place, subpath.slice(2))
  return redirected
    ? firstOf(redirected, (mapped) => tscAtMapped(search, mapped, load))
    : load(search, location)
}

function findInTypeRoots(search: TscSearch, { name, subpath }: PackageRequest): Found | undefined {
  const { disk, compilerOptions } = search.importer
  const types: TscSearch = { ...search, wanted: 'declarations' }
  const file = firstOf(search.wanted === 'scripts' ? [] : (compilerOptions.typeRoots ?? []), (root) => {
    const folder = path.basename(root) === '@types' ? path.basename(typesPackageFor(name)) : name
    if (subpath !== '.' && disk.kind(path.join(root, folder)) !== 'directory') return undefined
    const { path: place, isFolder } = locateAsTsc(path.join(root, folder), subpath)
    return (
      (isFolder ? undefined : tscFile(types, place)) ?? tscInFolder(types, place, manifestIn(disk, place))
    )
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
    hasLaxKeys: true,
    typescript: { matchesVersion: (range) => matchesTypescript(search.importer, range) },
    accept(target, isPackage) {
      if (isPackage) return find(search, target, manifest.directory, true)
      const output = locateAsTsc(manifest.directory, target)
      if (output.isFolder) return undefined
      const file = tscManifestTarget(search, ownSourceOf(search, manifest, output.path) ?? output.path)
      return file === undefined ? undefined : found(search, file)
    },
  })
  if (result.type === 'match') return { found: result.match }
  return result.type === 'blocked' ? { found: undefined } : undefined
}

const inputExtensions: Record<string, string[] | undefined> = {
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
}

/** Within the project's own package, tsc prefers the source even where the output has been built. */
function ownSourceOf(search: TscSearch, manifest: Manifest, output: string): string | undefined {
  const { disk, project } = search.importer
  if (!project || isInstalled(output) || !isInside(project.file, manifest.directory)) return undefined
  if (!/^\.(?:[cm]?js|json|d\.[cm]?ts)$/.test(extensionOf(output))) return undefined
  const extensions = inputExtensions[emittedExtension(output)] ?? ['.tsx', '.ts', '.jsx', '.js']
  const wanted = extensions.filter((extension) => isWanted(search, extension))
  // Only versions before 6 look for the root among several folders.
  const guesses = parseInt(project.typescriptVersion) < 6 ? undefined : 1
  return layoutsOf(project)
    .filter(({ outputFolder }) => isInside(output, outputFolder))
    .flatMap(({ outputFolder, sourceFolders }) =>
      sourceFolders
        .slice(0, guesses)
        .map((folder) => path.join(folder, path.relative(outputFolder, withoutExtension(output)))),
    )
    .flatMap((stem) => wanted.map((extension) => stem + extension))
    .find((source) => disk.isFile(source))
}

function conditionsOf({ importer, kind }: TscSearch): ReadonlySet<string> {
  return remember(importer, `tsc conditions ${kind}`, () => {
    const { options, compilerOptions, typeResolution, overrides } = importer
    const usual = overrides?.conditionNames ?? [
      kind,
      'types',
      ...(typeResolution === 'node16' ? ['node'] : []),
    ]
    return new Set([...usual, ...(options.conditions ?? []), ...(compilerOptions.customConditions ?? [])])
  })
}

function found({ importer }: TscSearch, file: string, owner?: PackageRef): Found {
  return { type: 'found', file: importer.disk.realFile(file), package: owner }
}
