// From a path to the file that tsc names: its extension order, `types` and `typesVersions`.
import path from 'node:path'
import { extensionOf, isDeclaration, isTypeScript } from '../../disk/extensions.js'
import { child, isInside, relativePosix } from '../../disk/paths.js'
import { semver } from '../../libraries.js'
import { manifestIn, type Manifest } from '../../packages/manifest.js'
import { matchPaths } from '../../projects/paths.js'
import { assumedTypescriptVersion } from '../../projects/project.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import type { Kind } from '../../steps/resolve-options.js'
import { locateAsTsc, type Location } from '../../syntax/imports/specifier.js'
import { firstOf, isObject, isString, objectOf, type JsonObject } from '../../values.js'
import type { Importer } from '../importer.js'
import { mappedLocation, type Mapped } from '../search/mappings.js'

export interface TscSearch {
  importer: Importer
  kind: Kind
  /** Node's ES rules: no extension or index is added. */
  isExact: boolean
  /** In packages, tsc looks everywhere for types before it looks anywhere for JavaScript. In `@types` it wants declarations. */
  wanted: 'types' | 'declarations' | 'scripts' | 'both'
  /** Lets the source stand in for output that has not been built. */
  mapsUnbuilt: boolean
}

const plain = ['.ts', '.tsx', '.d.ts', '.js', '.jsx']
const jsx = ['.tsx', '.ts', '.d.ts', '.jsx', '.js']
const esm = ['.mts', '.d.mts', '.mjs']
const commonJs = ['.cts', '.d.cts', '.cjs']
const families = new Map<string, string[]>([
  ...[jsx, plain, esm, commonJs].flatMap((family) =>
    family.map((name): [string, string[]] => [name, family]),
  ),
  ['.tsx', jsx],
  ['.jsx', jsx],
  ['.json', ['.d.json.ts', '.json']],
])

export function tscAtLocation(
  search: TscSearch,
  location: Location,
  readsManifest = true,
): string | undefined {
  const file = location.isFolder ? undefined : tscFile(search, location.path)
  if (file !== undefined || search.isExact) return file
  return tscInFolder(
    search,
    location.path,
    readsManifest ? manifestIn(search.importer.disk, location.path) : undefined,
  )
}

export function tscAtMapped(search: TscSearch, location: Mapped, load = tscAtLocation): string | undefined {
  const isExact = search.isExact && !location.isWholeAlias
  return (
    (location.isLiteral ? existing(search, location.path) : undefined) ??
    load({ ...search, isExact }, location)
  )
}

export function tscFile(search: TscSearch, file: string): string | undefined {
  return swapExtension(search, file) ?? (search.isExact ? undefined : withAny(search, file, plain))
}

/** A file that package.json names. A TypeScript extension there is meant literally, whatever `moduleSuffixes` prefers. */
export function tscManifestTarget(search: TscSearch, file: string): string | undefined {
  if (!isTypeScript(file) || !isWanted(search, file)) return swapExtension(search, file)
  const variant = existing(search, file)
  return variant !== undefined && search.importer.disk.isFile(file) ? file : variant
}

export function tscInFolder(
  search: TscSearch,
  folder: string,
  manifest: Manifest | undefined,
): string | undefined {
  const fields = manifest?.directory === folder ? manifest.fields : {}
  const named = [...(search.wanted === 'scripts' ? [] : [fields.typings, fields.types]), fields.main]
  const written = named.find((value) => isString(value) && value !== '')
  const entry = isString(written) ? locateAsTsc(folder, written) : undefined
  const index = child(folder, 'index')
  // An entry may leave out its extension unless the package is an ES module, and may always be a source.
  const entrySearch: TscSearch = {
    ...search,
    isExact: search.isExact && manifest?.fields.type === 'module',
    wanted: search.wanted === 'declarations' ? 'types' : search.wanted,
  }
  const load = (_: TscSearch, location: Location) =>
    tscManifestTarget(search, location.path) ?? tscAtLocation(entrySearch, location, false)

  const isRedirectable = !entry || isInside(entry.path, folder)
  const redirected =
    isRedirectable && typesVersionsFor(search, manifest, folder, relativePosix(folder, entry?.path ?? index))
  if (redirected) return firstOf(redirected, (location) => tscAtMapped(search, location, load))
  return (entry && load(search, entry)) ?? (search.isExact ? undefined : tscFile(search, index))
}

/** Where `typesVersions` sends a path within a package, or nothing if it has no say. */
export function typesVersionsFor(
  search: TscSearch,
  manifest: Manifest | undefined,
  folder: string,
  name: string,
) {
  const versions: JsonObject = objectOf(manifest?.fields.typesVersions)
  const paths = Object.entries(versions).find(([range]) => matchesTypescript(search.importer, range))?.[1]
  return (isObject(paths) ? matchPaths(paths, name) : undefined)?.targets.map((to) =>
    mappedLocation(folder, to, locateAsTsc),
  )
}

export function matchesTypescript({ project }: Importer, range: string): boolean {
  const version = project?.typescriptVersion ?? assumedTypescriptVersion
  return range === '*' || semver().satisfies(version, range, { includePrerelease: true })
}

function swapExtension(search: TscSearch, file: string): string | undefined {
  const extension = extensionOf(file)
  if (extension === '') return undefined
  const stem = file.slice(0, -extension.length)
  return withAny(search, stem, families.get(extension) ?? [`.d${extension}.ts`])
}

function withAny(search: TscSearch, stem: string, extensions: string[]): string | undefined {
  return firstOf(extensions, (extension) =>
    isWanted(search, extension) ? existing(search, stem + extension) : undefined,
  )
}

/** Whether this pass takes files that end like `name`. */
export function isWanted({ wanted, importer }: TscSearch, name: string): boolean {
  if (name === '.json' && !readsJson(importer)) return false
  if (wanted === 'declarations') return isDeclaration(name)
  return wanted === 'both' || isTypeScript(name) === (wanted === 'types')
}

function readsJson({ compilerOptions, typeResolution: resolution, project }: Importer): boolean {
  const isImplied = resolution === 'bundler' || project?.module === 'node20' || project?.module === 'nodenext'
  return compilerOptions.resolveJsonModule ?? isImplied
}

function existing({ importer, mapsUnbuilt }: TscSearch, file: string): string | undefined {
  const { disk, options, compilerOptions } = importer
  // tsc tries only the listed `moduleSuffixes`, even if the empty one is not among them.
  const listed = compilerOptions.moduleSuffixes?.length ? compilerOptions.moduleSuffixes : ['']
  const suffixes = options.platforms ? importer.resolve.suffixes : listed
  const extension = extensionOf(file)
  for (const suffix of suffixes) {
    const candidate =
      suffix === '' ? file : file.slice(0, file.length - extension.length) + suffix + extension
    if (disk.isFile(candidate)) return candidate
  }
  const isOutput = mapsUnbuilt && (isDeclaration(file) || path.extname(file).endsWith('js'))
  return isOutput ? sourceOfOutput(disk, file) : undefined
}
