// Where an import of a published file leads once it is installed: only the files on disk count, and no build.
import path from 'node:path'
import { declarationExtension, extensionOf, withoutExtension } from '../../disk/extensions.js'
import { baseName, folderOf } from '../../disk/paths.js'
import type { Load } from '../../graph/modules/outline.js'
import { manifestIn } from '../../packages/manifest.js'
import { parsePackageRequest } from '../../packages/names.js'
import { matchMap } from '../../packages/package-map.js'
import {
  hasScheme,
  isBuiltinModule,
  isRelative,
  locate,
  locateAsUrl,
  splitSuffix,
} from '../../syntax/imports/specifier.js'
import { stringsOf } from '../../values.js'
import { nodeConditions, type Consumer } from './entry-points.js'
import { impliedExtensions, publishedField, spellingsOf, type Package } from './package-files.js'

export type Destination =
  /** `incomplete`: the file is there, and Node's `import` does not add the extension or index that leads to it. */
  | { type: 'file' | 'incomplete' | 'missing'; file: string }
  | { type: 'package'; name: string }
  /** An asset, a file for each platform, or a name that a bundler answers. */
  | { type: 'for-bundler' }
  | { type: 'elsewhere' }

export function destinationOf(pkg: Package, importer: string, load: Load, consumer: Consumer): Destination {
  const { specifier, form } = load
  const kind = form === 'require' || form === 'import-equals' ? 'require' : 'import'
  if (
    consumer !== 'tsc' &&
    /\.(?:css|s[ac]ss|less|svg|png|jpe?g|vue|svelte|astro|jsx|tsx)$|!/.test(specifier)
  )
    return { type: 'for-bundler' }
  if (isRelative(specifier)) return findFile(pkg, folderOf(importer), specifier, kind, consumer)
  if (specifier.startsWith('#')) return consumer === 'node' ? findOwnImport(pkg, specifier, kind) : elsewhere
  if (isBuiltinModule(specifier) || hasScheme(specifier)) return elsewhere
  const name = parsePackageRequest(specifier)?.name
  return name === undefined || name === pkg.manifest.name ? elsewhere : { type: 'package', name }
}

const elsewhere: Destination = { type: 'elsewhere' }

function findFile(
  { disk }: Package,
  folder: string,
  specifier: string,
  kind: string,
  consumer: Consumer,
): Destination {
  const isExact = consumer === 'node' && kind === 'import'
  const location = isExact
    ? locateAsUrl(folder, specifier)
    : locate(folder, consumer === 'bundler' ? splitSuffix(specifier)[0] : specifier)
  if (!location) return elsewhere
  const written = location.path
  const field = consumer === 'tsc' ? 'types' : consumer === 'node' ? 'main' : 'module'
  // To say which file an incomplete path means, more extensions are tried than `require` would.
  const extensions = impliedExtensions[isExact ? 'module' : field]
  const { [field]: own, main } = manifestIn(disk, written)?.fields ?? {}
  const stems = [written, ...stringsOf([own, main]).map((entry) => path.resolve(written, entry))]
  const file = [
    ...(consumer === 'tsc' ? [withoutExtension(written) + declarationExtension(written)] : []),
    ...stems.flatMap((stem) => spellingsOf(stem, extensions)),
  ].find((candidate) => disk.isFile(candidate))
  if (file === written) return { type: 'file', file }
  if (hasPlatformFiles(disk.list(folderOf(file ?? written)).keys(), file ?? written))
    return { type: 'for-bundler' }
  if (file !== undefined) return { type: isExact ? 'incomplete' : 'file', file: path.normalize(file) }
  // The import of an asset in declarations is never an error.
  return consumer === 'tsc' && /^\.(?![cm]?[jt]s)/.test(extensionOf(written))
    ? elsewhere
    : { type: 'missing', file: written }
}

function hasPlatformFiles(names: Iterable<string>, file: string): boolean {
  const stem = withoutExtension(baseName(file))
  return [...names].some(
    (name) => name.startsWith(stem) && /^\.(?:ios|android|native|web)\./.test(name.slice(stem.length)),
  )
}

/** A target of `imports` that is missing or invalid has its own report. */
function findOwnImport(pkg: Package, request: string, kind: string): Destination {
  const result = matchMap({
    field: 'imports',
    map: publishedField(pkg, 'imports').value,
    request,
    conditions: nodeConditions(kind),
    accept: (target) => path.resolve(pkg.manifest.directory, target),
  })
  return result.type === 'match' && pkg.disk.isFile(result.match)
    ? { type: 'file', file: result.match }
    : elsewhere
}
