import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import {
  emittedExtension,
  isComponent,
  isScript,
  sourceExtensions,
  withoutExtension,
} from '../../disk/extensions.js'
import { child, relativePosix } from '../../disk/paths.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { manifestIn, type Manifest } from '../../packages/manifest.js'
import { isCatchAll, subpathsTo, targetsOf } from '../../packages/map-targets.js'
import { firstOf } from '../../values.js'
import { likelySourceOf, likelySourcePatterns } from '../builds/folder-names.js'
import { sourceOfBuilt } from '../builds/outputs.js'
import { outputsOfSource, sourceOfOutput } from '../builds/tsconfig-outputs.js'
import { isDevelopmentFile } from '../roles.js'
import { filesOfPackage } from '../source-files.js'

export interface EntryPoints {
  /** The source files behind `exports`, `main`, `module`, `browser`, `types` and `bin`. */
  files: Set<string>
  /** Those that only a pattern such as `./*` offers. It opens the package, and does not say what consumers load. */
  exposed: Set<string>
  /** False where there are none, or where one is built from sources that cannot be told. */
  isComplete: boolean
}

export function entryPointsOf(disk: Disk, manifest: Manifest, withPatterns = true): EntryPoints {
  const { sources } = filesOfPackage(disk, manifest.directory)
  const isSource = new Set(sources)
  const written = writtenEntries(manifest.fields)
  // Without `exports` and `main`, Node loads index.js.
  const implied =
    manifest.fields.exports === undefined && manifest.fields.main === undefined
      ? [child(manifest.directory, 'index.js')]
      : []
  const code = written.filter((entry) => !/\.(?:json|css|node|wasm|html|md|svg)$/.test(entry))
  const named = code
    .filter((entry) => !entry.includes('*'))
    .map((entry) =>
      sourceOfEntry(disk, manifest.directory, path.resolve(manifest.directory, entry), isSource),
    )
  const patterned =
    withPatterns && code.some((entry) => entry.includes('*'))
      ? sourcesMatchingPatterns(disk, manifest, sources)
      : []
  const isOpen = named.length > 0 && code.filter((entry) => entry.includes('*')).every(isCatchAll)
  const [offered, exposed] = isOpen ? [[], patterned] : [patterned, []]
  const offersOnlyData = code.length === 0 && written.some((entry) => !/package\.json$|\.html$/.test(entry))
  const isComplete =
    offersOnlyData ||
    (named.length + offered.length > 0 && !named.includes(undefined) && exposed.length === 0)
  // A bundle is usually named after its package, and made from the index.
  const index =
    named.includes(undefined) &&
    likelySourceOf(disk, manifest.directory, path.join(manifest.directory, 'dist/index.js'))
  const single = [...named, index || undefined, ...implied.filter((file) => isSource.has(file))].filter(
    (file) => file !== undefined,
  )
  return { files: new Set([...single, ...offered]), exposed: new Set(exposed), isComplete }
}

function sourceOfEntry(disk: Disk, root: string, entry: string, isSource: Set<string>): string | undefined {
  const spellings = [entry, `${entry}.js`, path.join(entry, 'index.js')].filter(
    (file) => isScript(file) || isComponent(file),
  )
  const inPlace = (file: string) =>
    (sourceExtensions[emittedExtension(file)] ?? []).map((extension) => withoutExtension(file) + extension)
  const isOnlyCode = (file: string) => isSource.size === 0 && disk.isFile(file)
  return (
    firstOf(
      spellings,
      (file) => sourceOfOutput(disk, file) ?? [...inPlace(file), file].find((source) => isSource.has(source)),
    ) ??
    firstOf(spellings, (file) => sourceOfBuilt(disk, file) ?? likelySourceOf(disk, root, file)) ??
    spellings.find(isOnlyCode) ??
    // A script in `bin` needs no extension.
    (path.extname(entry) === '' && disk.isFile(entry) ? entry : undefined)
  )
}

function sourcesMatchingPatterns(disk: Disk, manifest: Manifest, sources: string[]): string[] {
  const { directory, fields } = manifest
  const patterns = targetsOf('exports', fields.exports).filter(({ target }) => target.includes('*'))
  // `./*` covers tests by accident, and `./scripts/*` on purpose.
  const namesDevelopmentFolder = patterns.some(({ target }) =>
    isDevelopmentFile(manifest, path.join(directory, target)),
  )
  return sources.filter((source) => {
    const stem = withoutExtension(source)
    const compiled = ['.js', '.mjs', '.cjs', '.d.ts'].map((extension) => stem + extension)
    const asTarget = (file: string) => `./${relativePosix(directory, file)}`
    const spellings = [
      source,
      stem + emittedExtension(source),
      ...outputsOfSource(disk, directory, source),
    ].map(asTarget)
    const guesses = patterns.flatMap(({ target }) =>
      compiled.flatMap((file) => likelyOutputs(target, asTarget(file))),
    )
    const isExported = [...spellings, ...guesses].some((file) => subpathsTo(fields.exports, file).length > 0)
    return isExported && (namesDevelopmentFolder || !isDevelopmentFile(manifest, source))
  })
}

/** What `source` would be called below the build folder of a pattern. */
function likelyOutputs(target: string, source: string): string[] {
  const fixedPart = (pattern: string) => pattern.slice(0, pattern.indexOf('*'))
  return likelySourcePatterns(target)
    .map(fixedPart)
    .filter((prefix) => source.startsWith(prefix))
    .map((prefix) => fixedPart(target) + source.slice(prefix.length))
}

export const savedEntryPoints = cached((disk, directory): EntryPoints | undefined => {
  const manifest = manifestIn(disk, directory)
  return manifest && entryPointsOf(disk, manifest)
})

/** The entry points that are named one by one, and not by a pattern. */
export function namedEntriesIn(disk: Disk, directory: string): Iterable<string> {
  const manifest = manifestIn(disk, directory)
  return manifest ? entryPointsOf(disk, manifest, false).files : []
}
