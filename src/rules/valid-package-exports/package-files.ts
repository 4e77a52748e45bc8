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
import { isGitIgnored } from '../../packages/gitignore.js'
import type { Manifest } from '../../packages/manifest.js'
import { starOfTarget } from '../../packages/map-targets.js'
import { isPublishedFromOutput } from '../../packages/publishing.js'
import { isBuildFolderName } from '../../routes/builds/folder-names.js'
import { sourceOfBuilt } from '../../routes/builds/outputs.js'
import { buildLayoutsIn, outputsOfSource, sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { objectOf, type JsonObject } from '../../values.js'

export interface Package {
  disk: Disk
  manifest: Manifest
}

/** Whether the file is there, or will be once its source is built. */
export function existsOrIsBuildable({ disk, manifest }: Package, file: string): boolean {
  if (disk.isFile(file)) return true
  if (isInstalled(manifest.file) || (isTypeScript(file) && !isDeclaration(file))) return false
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
export function awaitsBuild({ disk, manifest }: Package, file: string): boolean {
  const { directory, file: manifestFile } = manifest
  const absent = ancestors(file).findLast((ancestor) => disk.kind(ancestor) === undefined)
  if (absent === undefined || isInstalled(manifestFile)) return false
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
export function filesMatching(
  { disk, manifest: { directory, file: manifestFile } }: Package,
  pattern: string,
): string[] {
  const matching = (files: string[]) =>
    files
      .map((file) => `./${relativePosix(directory, file)}`)
      .filter((file) => starOfTarget(pattern, file) !== undefined)
  const built = matching(filesBelow(disk, path.resolve(directory, pattern.replace(/[^/]*\*.*$/s, ''))))
  if (built.length > 0 || isInstalled(manifestFile)) return built
  const outputsOf = (source: string) => [
    withoutExtension(source) + emittedExtension(source),
    ...outputsOfSource(disk, directory, source),
  ]
  return matching(filesOfPackage(disk, directory).sources.flatMap(outputsOf))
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
