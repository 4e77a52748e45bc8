import { Disk } from '../disk/disk.js'
import { expandGlobs } from '../disk/glob.js'
import { readStamped } from '../disk/text.js'
import { escapeRegExp, unique } from '../values.js'
import { installedManifest } from './locate.js'
import { isOptionalPeer, namesIn, type Manifest } from './manifest.js'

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
  return names.filter((name) =>
    all.some((manifest) => isOptionalPeer(manifest, name) && isNamedIn(disk, manifest, name)),
  )
}

function isNamedIn(disk: Disk, { directory }: Manifest, name: string): boolean {
  const quoted = new RegExp(`['"\`]${escapeRegExp(name)}['"\`/]`)
  const scripts = expandGlobs(disk, directory, ['**/*.{js,mjs,cjs}'])
  return (
    scripts.length > filesToSearch ||
    scripts.some((file) => quoted.test(readStamped(file).content.text ?? ''))
  )
}
