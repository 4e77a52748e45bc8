// What a package's targets lead to on disk, built or not.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import {
  emittedExtension,
  isDeclaration,
  isTypeScript,
  sourceExtensions,
  withoutExtension,
} from '../../disk/extensions.js'
import { ancestors, child, isInside, isInstalled, relativePosix } from '../../disk/paths.js'
import type { JsonPath } from '../../lint/json-edit.js'
import { quoted } from '../../lint/wording.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { isGitIgnored } from '../../packages/gitignore.js'
import type { Manifest } from '../../packages/manifest.js'
import { starOfTarget } from '../../packages/map-targets.js'
import { isPublishedFromOutput } from '../../packages/publishing.js'
import type { Environment } from '../../resolver/importer.js'
import { isBuildFolderName } from '../../routes/builds/folder-names.js'
import { sourceOfBuilt } from '../../routes/builds/outputs.js'
import { buildLayoutsIn, outputsOfSource, sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { objectOf, unique, type JsonObject } from '../../values.js'

export interface Package {
  disk: Disk
  manifest: Manifest
  environment: Environment
  /** The package is about to be published as it is on disk. */
  isRelease: boolean
}

const forBundlers = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.tsx', '.json']
const forTsc = ['.d.ts', '.ts', '.tsx']

/** The extensions that each field may leave out. */
export const impliedExtensions = {
  main: ['.js', '.json', '.node'],
  module: forBundlers,
  browser: forBundlers,
  types: forTsc,
  typings: forTsc,
}

/** The path as it is written, with each extension, and as a folder with an index. */
export function spellingsOf(written: string, extensions: string[]): string[] {
  const stems = [written, `${written.replace(/\/$/, '')}/index`]
  return [written, ...stems.flatMap((stem) => extensions.map((extension) => stem + extension))]
}

/** Whether no build is still to come, so that only what is on disk counts. */
export function isBuilt({ manifest, isRelease }: Package): boolean {
  return isRelease || isInstalled(manifest.file)
}

const largestParsed = 300_000

/** Parsing a large bundle takes seconds, which only a release can spare. Otherwise its `import`s have to do. */
export function isParsedInFull({ disk, isRelease }: Package, file: string): boolean {
  return isRelease || disk.textOf(file).length <= largestParsed
}

/** Whether the file is there, or will be once its source is built. */
export function existsOrIsBuildable(pkg: Package, file: string): boolean {
  const { disk, manifest } = pkg
  if (disk.isFile(file)) return true
  if (isBuilt(pkg) || (isTypeScript(file) && !isDeclaration(file))) return false
  const stem = withoutExtension(file)
  // With an `outDir`, nothing appears beside the source. Only a workspace's own tools can still follow such a target.
  const mayBeInPlace =
    manifest.fields.private === true || buildLayoutsIn(disk, manifest.directory).length === 0
  const isCompiledInPlace =
    mayBeInPlace &&
    sourceExtensions[emittedExtension(file)]?.some((extension) => disk.isFile(stem + extension))
  return isCompiledInPlace === true || (sourceOfOutput(disk, file) ?? sourceOfBuilt(disk, file)) !== undefined
}

/** Whether the target lies in a build folder that is wholly absent, or is itself a top-level build product. */
export function awaitsBuild(pkg: Package, file: string): boolean {
  const { disk, manifest } = pkg
  const { directory } = manifest
  const absent = ancestors(file).findLast((ancestor) => disk.kind(ancestor) === undefined)
  if (absent === undefined || isBuilt(pkg)) return false
  const isSource = isTypeScript(file) && !isDeclaration(file)
  if (!isSource && isPublishedFromOutput(disk, manifest)) return true
  const isFolder = absent !== file || path.extname(file) === ''
  if (
    isFolder &&
    buildLayoutsIn(disk, directory).some(
      ({ outputFolder }) => isInside(outputFolder, absent) && isInside(file, outputFolder),
    )
  )
    return true
  const isTopLevel = isInside(directory, path.dirname(absent))
  if (isTopLevel && isFolder && isBuildFolderName(path.basename(absent))) return true
  const isInBuiltFolder = !isTopLevel && isGitIgnored(disk, directory, path.dirname(absent), true)
  return !isInBuiltFolder && isGitIgnored(disk, directory, absent, isFolder)
}

/** The files that a target with `*` matches, written as targets. Output that is not built yet counts. */
export function filesMatching(pkg: Package, pattern: string): string[] {
  const { disk, manifest } = pkg
  const { directory } = manifest
  const matching = (files: string[]) =>
    files
      .map((file) => `./${relativePosix(directory, path.resolve(directory, file))}`)
      .filter((file) => starOfTarget(pattern, file) !== undefined)
  const built = matching(filesBelow(disk, path.resolve(directory, pattern.replace(/[^/]*\*.*$/s, ''))))
  if (isBuilt(pkg)) return built
  const named = matching(writtenEntries(manifest.fields).filter((entry) => !entry.includes('*'))).filter(
    (entry) => {
      const file = path.resolve(directory, entry)
      return existsOrIsBuildable(pkg, file) || awaitsBuild(pkg, file)
    },
  )
  if (built.length > 0) return unique([...built, ...named])
  const { sources } = filesOfPackage(disk, directory)
  const compiled = matching(
    sources.flatMap((source) => [
      withoutExtension(source) + emittedExtension(source),
      ...outputsOfSource(disk, directory, source),
    ]),
  )
  const bundled = compiled.length > 0 ? [] : sources.flatMap((source) => outputsLike(pkg, pattern, source))
  return unique([...compiled, ...bundled, ...named])
}

/** Fills the `*` with each ending of a source's path, and keeps what a build makes from that source. */
function outputsLike({ disk, manifest: { directory } }: Package, pattern: string, source: string): string[] {
  const segments = relativePosix(directory, withoutExtension(source)).split('/')
  const extension = pattern.endsWith('*') ? emittedExtension(source) : ''
  return segments
    .map((_, skipped) => pattern.split('*').join(segments.slice(skipped).join('/') + extension))
    .filter((output) => sourceOfBuilt(disk, path.resolve(directory, output)) === source)
}

function filesBelow(disk: Disk, directory: string): string[] {
  return [...disk.list(directory)].flatMap(([name, entry]) => {
    if (name === 'node_modules' || name === '.git') return []
    return entry === 'directory' ? filesBelow(disk, child(directory, name)) : [child(directory, name)]
  })
}

export function fieldsAt({ manifest }: Package, base: JsonPath): JsonObject {
  return base.length === 0 ? manifest.fields : objectOf(manifest.fields.publishConfig)
}

/** A field as consumers get it, and where it is written: `publishConfig` replaces those at the top. */
export function publishedField(pkg: Package, field: string): { path: JsonPath; value: unknown } {
  const base = field in fieldsAt(pkg, ['publishConfig']) ? ['publishConfig'] : []
  return { path: [...base, field], value: fieldsAt(pkg, base)[field] }
}

/** A file as a message names it: written like a target. */
export function nameInPackage({ manifest }: Package, file: string): string {
  return quoted(`./${relativePosix(manifest.directory, file)}`)
}
