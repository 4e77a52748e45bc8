// From a path to the file that Node would run: extensions, index files and `main`.
import path from 'node:path'
import { isDeclaration } from '../../disk/extensions.js'
import { child } from '../../disk/paths.js'
import { manifestIn } from '../../packages/manifest.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import type { Location } from '../../syntax/imports/specifier.js'
import { firstOf, isString, ownValue } from '../../values.js'
import {
  extensionsFor,
  extensionsToAdd,
  isInInstalledPackage,
  mainFieldsOf,
  mainFilesOf,
  type RuntimeSearch,
} from '../search/runtime-search.js'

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
  const { disk, resolve } = importer
  const extension = path.extname(file)
  const stem = file.slice(0, file.length - extension.length)
  for (const candidate of extensionsFor(importer, extension, isInInstalledPackage(importer, file))) {
    for (const suffix of resolve.suffixes)
      if (disk.isFile(stem + suffix + candidate)) return stem + suffix + candidate
  }
  return (
    resolve.scales.map((scale) => stem + scale + extension).find((scaled) => disk.isFile(scaled)) ??
    // A source stands in for its JavaScript, but declarations never run.
    (isDeclaration(file) ? undefined : sourceOfOutput(disk, file))
  )
}

/** A folder's `main`, else its index. Node's ES loader does this for a package's root too. */
export function findInFolder(search: RuntimeSearch, folder: string): string | undefined {
  const manifest = manifestIn(search.importer.disk, folder)
  const indexOf = (directory: string) =>
    firstOf(mainFilesOf(search.importer), (name) => findWithExtension(search, child(directory, name)))
  const entry = firstOf(manifest ? mainFieldsOf(search) : [], (field) => {
    const main = ownValue(manifest?.fields, field)
    if (!isString(main) || main === '') return undefined
    const file = path.resolve(folder, main)
    return findSpelled(search, file) ?? findWithExtension(search, file) ?? indexOf(file)
  })
  return entry ?? indexOf(folder)
}

function findWithExtension(search: RuntimeSearch, stem: string): string | undefined {
  const { disk } = search.importer

  const extension = extensionsToAdd(search, isInInstalledPackage(search.importer, stem)).find((candidate) =>
    disk.isFile(stem + candidate),
  )
  return extension === undefined ? sourceOfOutput(disk, `${stem}.js`) : stem + extension
}
