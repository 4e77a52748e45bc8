// The search of bundlers and other lax loaders, done by oxc-resolver.
// It answers only with a hit. A miss, and what it gets wrong, go to the strict search, which knows the cause.
import path from 'node:path'
import { cached, isTooDeep, type Disk } from '../../disk/disk.js'
import { isJavaScript, withoutExtension } from '../../disk/extensions.js'
import { ancestors, baseName, folderOf, isInside, isInstalled } from '../../disk/paths.js'
import { limits } from '../../limits.js'
import { packageLocations } from '../../packages/locate.js'
import { hasExports, manifestIn, scopeOf } from '../../packages/manifest.js'
import { targetsOf } from '../../packages/map-targets.js'
import { parsePackageRequest } from '../../packages/names.js'
import type { Location } from '../../syntax/imports/specifier.js'
import { isObject, isString, ownValue, stringsOf, unique } from '../../values.js'
import type { Importer } from '../importer.js'
import { found, isInInstalledPackage, type RuntimeSearch } from '../search/runtime-search.js'
import type { Found, Provided } from '../verdict.js'
import { aliasFieldsOf, factoryFor, moduleFoldersOf } from './options.js'

export function isSearchedAsBundler({ resolve, overrides }: Importer): boolean {
  return resolve.algorithm === 'bundler' || overrides !== undefined
}

/** Options that take files away. The strict search does not know them, and so must not overrule a miss. */
export function isNarrowed({ overrides }: Importer): boolean {
  if (!overrides) return false
  const { restrictions, enforceExtension, fullySpecified, resolveToContext } = overrides
  const { exportsFields = ['exports'], importsFields = ['imports'] } = overrides
  const hasOwnMaps = exportsFields.join() !== 'exports' || importsFields.join() !== 'imports'
  return Boolean(
    restrictions?.length || enforceExtension === 1 || fullySpecified || resolveToContext || hasOwnMaps,
  )
}

export function bundlerAtLocation(search: RuntimeSearch, location: Location): Found | Provided | undefined {
  const { importer } = search
  const { path: file, isFolder } = location
  if ((!isFolder && needsNoSearch(search, file)) || !watch(importer.disk, file)) return undefined
  // Without the slash, it would take `..` for a file beside the folder.
  const request = `./${baseName(file)}${isFolder ? '/' : ''}`
  const hit = ask(search, folderOf(file), request, isInInstalledPackage(importer, file))
  // `fullySpecified` still lets it into a folder that has a `main`.
  const isIncomplete = search.reach === 'exact' && isString(hit) && isInside(hit, file) && hit !== file
  return isIncomplete ? undefined : isString(hit) ? found(search, hit) : hit
}

/** The file is there as written, or nothing of its name is, and no map turns it away. A native call costs more. */
function needsNoSearch(search: RuntimeSearch, file: string): boolean {
  const { disk, overrides } = search.importer
  const isAbsent = () => {
    const stem = withoutExtension(baseName(file))
    return ![...disk.list(folderOf(file)).keys()].some((name) => name.startsWith(stem))
  }
  if (overrides || !(disk.isFile(file) || (isJavaScript(file) && isAbsent()))) return false
  const fields = scopeOf(disk, folderOf(file))?.fields
  return !aliasFieldsOf(search).some((field) => isObject(fields?.[String(field)]))
}

export function bundlerByName(search: RuntimeSearch, specifier: string): Found | Provided | undefined {
  const { importer } = search
  const { disk, directory, overrides = {} } = importer
  const scope = scopeOf(disk, directory)
  const request = parsePackageRequest(specifier)
  const name = request?.name ?? specifier
  const place = packageLocations(disk, directory, name).find((each) => disk.kind(each) === 'directory')
  const owner = place === undefined ? undefined : { name, directory: disk.realPath(place) ?? place }
  const manifest = owner && manifestIn(disk, owner.directory)

  // It is laxer than any bundler in `exports` and `imports`, which are left to our matcher.
  const isOwnMap = specifier.startsWith('#') || (scope?.name === name && hasExports(scope))
  const isMapped = (isOwnMap || hasExports(manifest)) && !isNarrowed(importer)
  const folders = moduleFoldersOf(importer)
  const mayRedirect =
    folders.length > 1 ||
    overrides.preferRelative === true ||
    aliasFieldsOf(search).some((field) => ownValue(scope?.fields[String(field)], specifier) !== undefined)
  if (isMapped && (isOwnMap || !mayRedirect)) return undefined

  const others = folders
    .filter((folder) => folder !== 'node_modules')
    .flatMap((folder) => unique(ancestors(directory).map((above) => path.resolve(above, folder))))
  const places = [
    ...(owner ? [owner.directory, path.join(owner.directory, request?.subpath ?? '.')] : []),
    ...others.filter((folder) => disk.kind(folder)).map((folder) => path.join(folder, specifier)),
    path.join(directory, overrides.preferRelative ? specifier : 'package.json'),
  ]
  if (!places.every((each) => watch(disk, each))) return undefined

  const isInPackage = owner !== undefined && isInstalled(owner.directory)
  const hit = ask(
    request?.subpath === '.' ? { ...search, reach: 'usual' } : search,
    directory,
    specifier,
    isInPackage,
  )
  if (!isString(hit)) return hit
  const isOwned = place !== undefined && isInside(hit, place)
  if (isOwned) return isMapped ? undefined : found(search, hit, owner)
  // An outer copy of the package is for the strict search to name.
  return isInstalled(hit) && owner ? undefined : found(search, hit, undefined, !isInstalled(hit))
}

function ask(
  search: RuntimeSearch,
  directory: string,
  specifier: string,
  isInPackage: boolean,
): string | Provided | undefined {
  const { disk, overrides } = search.importer
  // It reads these as the start of a query.
  if (/[?#]/.test(specifier.slice(1))) return undefined
  const { path: hit, error } = factoryFor(search, isInPackage).sync(directory, specifier)
  if (error?.startsWith('Path is ignored'))
    return { type: 'provided', by: 'a "browser" map', isIgnored: overrides?.aliasFields !== undefined }
  if (hit === undefined) return undefined
  scopeOf(disk, folderOf(hit))
  // The disk checks the letter case, which the file system may not.
  return disk.isFile(hit) || (overrides?.resolveToContext && disk.kind(hit)) ? hit : undefined
}

/**
 * oxc-resolver keeps what it has read until the disk sees a change, so the disk has to look where it looks.
 * False where it must not be asked, as a path of extreme length would crash it.
 */
function watch(disk: Disk, place: string): boolean {
  if (isTooDeep(place)) return false
  const isFolder = disk.list(folderOf(place)).has(baseName(place)) && disk.kind(place) === 'directory'
  if (isFolder) disk.list(place)
  return isSafeScope(disk, isFolder ? place : folderOf(place))
}

const isSafeScope = cached((disk, directory): boolean => {
  const scope = scopeOf(disk, directory)
  if (!scope || scope.directory !== directory) return !scope || isSafeScope(disk, scope.directory)
  if (scope.problem) return false
  const { exports, imports, ...fields } = scope.fields
  const paths = [
    ...stringsOf(
      Object.values(fields).flatMap((value) => (isObject(value) ? Object.values(value) : [value])),
    ),
    ...[...targetsOf('exports', exports), ...targetsOf('imports', imports)].map(({ target }) => target),
  ]
  return !paths.some((written) => written.length > limits.specifierLength && written.includes('/'))
})
