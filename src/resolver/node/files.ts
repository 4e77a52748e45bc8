// From a path to the file that would run: extensions, index files and `main`.
import path from 'node:path'
import { isDeclaration, sourceExtensions } from '../../disk/extensions.js'
import { child, isInstalled } from '../../disk/paths.js'
import { manifestIn } from '../../packages/manifest.js'
import { sourceOfOutput } from '../../projects/build-output.js'
import type { Location } from '../../syntax/specifier.js'
import { firstOf, isString, ownValue, stringsOf } from '../../values.js'
import type { Importer } from '../importer.js'
import type { Found, Kind, Miss, PackageRef } from '../verdict.js'

/**
 * How much may be left out of a specifier. `exact`: nothing, as for Node's ES loader. `usual`: what `require`
 * or a bundler adds. `loose`: anything that could have been meant, to explain a miss.
 */
export type Reach = 'exact' | 'usual' | 'loose'

export interface RuntimeSearch {
  importer: Importer
  kind: Kind
  reach: Reach
  /** Whose conditions and main fields apply. */
  platform: 'node' | 'bundler'
}

const nodeExtensions = ['.js', '.json', '.node']
const bundlerExtensions = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.json', '.node']

export function findAtLocation(
  search: RuntimeSearch,
  { path: file, isFolder }: Location,
): string | undefined {
  const spelled = isFolder ? undefined : findSpelled(search, file)
  if (spelled !== undefined || search.reach === 'exact') return spelled
  return (isFolder ? undefined : findWithExtension(search, file)) ?? findInFolder(search, file)
}

/** The file itself, or the source that becomes it. */
export function findSpelled({ importer }: RuntimeSearch, file: string): string | undefined {
  const { disk, suffixes } = importer
  const extension = path.extname(file)
  const stem = file.slice(0, file.length - extension.length)
  for (const candidate of extensionsFor(importer, file, extension)) {
    for (const suffix of suffixes)
      if (disk.isFile(stem + suffix + candidate)) return stem + suffix + candidate
  }
  return (
    (importer.bundler?.flavour === 'metro' ? findScaled(importer, stem, extension) : undefined) ??
    // A source stands in for its JavaScript, but declarations never run.
    (isDeclaration(file) ? undefined : sourceOfOutput(disk, file))
  )
}

/** A folder's `main`, else its index. Node's ES loader does this for a package's root too. */
export function findInFolder(search: RuntimeSearch, folder: string): string | undefined {
  const manifest = manifestIn(search.importer.disk, folder)
  const entry = firstOf(manifest ? mainFieldsOf(search) : [], (field) => {
    const main = ownValue(manifest?.fields, field)
    if (!isString(main) || main === '') return undefined
    const file = path.resolve(folder, main)
    return (
      findSpelled(search, file) ??
      findWithExtension(search, file) ??
      findWithExtension(search, child(file, 'index'))
    )
  })
  return entry ?? findWithExtension(search, child(folder, 'index'))
}

function findWithExtension(search: RuntimeSearch, stem: string): string | undefined {
  const { importer } = search
  const { disk, options } = importer
  // This spares most misses a native call, and tells the disk to watch the folder that oxc-resolver reads.
  if (disk.hasNameStartingWith(stem)) {
    const suffixed = (extensions: readonly string[]) =>
      extensions.flatMap((extension) => importer.suffixes.map((suffix) => suffix + extension))
    const findListed = (extensions: readonly string[]) =>
      suffixed(extensions)
        .map((extension) => stem + extension)
        .find((file) => disk.isFile(file))
    const compiles = importer.isCompiled && !isInInstalledPackage(importer, stem)
    const source =
      compiles && importer.isTypeScript && !options.extensions ? findListed(['.ts', '.tsx']) : undefined
    if (source !== undefined) return source

    const extensions = extensionsToAdd(search, compiles)
    const native = disk.native.resolve(path.dirname(stem), `./${path.basename(stem)}`, suffixed(extensions))
    if (native.path !== undefined && native.path !== stem && disk.isFile(native.path)) return native.path
    // oxc-resolver gives up below a package.json that it cannot parse, and reads `?` and `#` as a query.
    const isSure = native.error?.startsWith('Cannot find module') && !/[?#]/.test(stem)
    const listed = isSure ? undefined : findListed(extensions)
    if (listed !== undefined) return listed
  }
  return sourceOfOutput(disk, `${stem}.js`)
}

function extensionsToAdd({ importer, reach, platform }: RuntimeSearch, compiles: boolean): readonly string[] {
  const { extensions } = importer.options
  if (extensions) return extensions.filter((extension) => !extension.startsWith('.d.'))
  if (importer.bundler?.flavour === 'vue') return [...bundlerExtensions, '.vue']
  if (importer.runtime === 'bundler' || platform === 'bundler') return bundlerExtensions
  if (reach === 'loose') return [...nodeExtensions, ...bundlerExtensions]
  return compiles ? ['.js', '.ts', '.tsx', '.jsx', '.json', '.node'] : nodeExtensions
}

function extensionsFor(importer: Importer, file: string, extension: string): readonly string[] {
  const aliased = ownValue(importer.options.extensionAlias, extension)
  if (aliased) return stringsOf(aliased).filter((candidate) => !candidate.startsWith('.d.'))
  const sources = sourceExtensions[extension]
  if (!sources || !importer.isCompiled) return [extension]
  // Only a bundler compiles what is installed.
  if (isInInstalledPackage(importer, file))
    return importer.runtime === 'bundler' ? [extension, ...sources] : [extension]
  const written = extension === '.js' ? ['.js', '.jsx'] : [extension]
  return importer.isTypeScript ? [...sources, ...written] : [...written, ...sources]
}

function mainFieldsOf({ importer: { options, bundler }, platform }: RuntimeSearch): readonly string[] {
  if (options.mainFields)
    return options.mainFields.filter((field) => field !== 'types' && field !== 'typings')
  if (platform === 'node') return ['main']
  return [...(bundler?.flavour === 'metro' ? ['react-native'] : []), 'browser', 'module', 'main', 'svelte']
}

/** Metro picks `logo@2x.png` for `logo.png`. */
function findScaled({ disk }: Importer, stem: string, extension: string): string | undefined {
  return ['@1x', '@1.5x', '@2x', '@3x', '@4x']
    .map((scale) => stem + scale + extension)
    .find((file) => disk.isFile(file))
}

/** A workspace package is linked into node_modules, but its sources are still compiled. */
function isInInstalledPackage({ disk }: Importer, file: string): boolean {
  return isInstalled(file) && isInstalled(disk.realPath(path.dirname(file)) ?? file)
}

export const invalidUrl: Miss = {
  type: 'invalid-specifier',
  reason: 'Node reads it as a URL, and it is not a valid file URL',
}

export function isNodeImport({ importer, kind }: RuntimeSearch): boolean {
  return kind === 'import' && importer.runtime === 'node'
}

export function found(
  { importer }: RuntimeSearch,
  file: string,
  owner?: PackageRef,
  isAliased = false,
): Found {
  return { type: 'found', file: importer.disk.realFile(file), package: owner, isAliased }
}
