import type { Disk } from '../disk/disk.js'
import { expandGlobs } from '../disk/glob.js'
import { readStamped } from '../disk/text.js'
import { stringsIn } from '../syntax/parsing/strings.js'
import { escapeRegExp, unique } from '../values.js'
import { installedManifest } from './locate.js'
import { declaredRange, isOptionalPeer, namesIn, type Manifest } from './manifest.js'

/** Past this many files, a package is taken to load its optional peer. */
const filesToSearch = 500

/** Those of `names` that one of the packages, or a dependency of theirs, lists as an optional peer and names in its code. */
export function loadedAsOptionalPeers(disk: Disk, packages: Manifest[], names: string[]): string[] {
  const below = packages.flatMap((manifest) =>
    namesIn(manifest, ['dependencies']).flatMap(
      (name) => installedManifest(disk, manifest.directory, name) ?? [],
    ),
  )
  const all = unique([...packages, ...below])
  // An optional dependency is declared again so that it is sure to be there.
  const isOptional = (manifest: Manifest, name: string) =>
    isOptionalPeer(manifest, name) || declaredRange(manifest, 'optionalDependencies', name) !== undefined
  return names.filter((name) =>
    all.some((manifest) => isOptional(manifest, name) && isNamedIn(disk, manifest, name)),
  )
}

function isNamedIn(disk: Disk, { directory }: Manifest, name: string): boolean {
  const quoted = new RegExp(`['"\`]${escapeRegExp(name)}['"\`/]`)
  const namesIt = (file: string) => {
    const { content } = readStamped(file)
    const isName = (text: string) => text === name || text.startsWith(`${name}/`) || quoted.test(text)
    return quoted.test(content.text ?? '') && stringsIn(content, file).some(isName)
  }
  const scripts = expandGlobs(disk, directory, ['**/*.{js,mjs,cjs}'])
  return scripts.length > filesToSearch || scripts.some(namesIt)
}
