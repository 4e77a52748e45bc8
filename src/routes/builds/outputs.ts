// The one notion of "not built yet": the output of any build stands for its source.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isDeclaration, isScript, isTypeScript, withoutExtension } from '../../disk/extensions.js'
import { child, folderOf, installedPackageOf, isInstalled, relativePosix } from '../../disk/paths.js'
import { isGitIgnored } from '../../packages/gitignore.js'
import { enclosingPackagesOf, packageOf, type Manifest } from '../../packages/manifest.js'
import { memberNamed } from '../../packages/workspace.js'
import { firstOf, isString, stringsOf } from '../../values.js'
import { buildsIn, sourceInBuild } from './builds.js'
import { bundlesOutput } from './bundlers.js'
import { likelySourceOf, stemOfOutput } from './folder-names.js'
import { hasBuildScript } from './scripts.js'
import { sourceOfOutput } from './tsconfig-outputs.js'

/** The source that a build makes `output` from: by tsconfig, by a bundler's entries, or by its name. */
export function sourceOfBuilt(disk: Disk, output: string): string | undefined {
  const file = inWorkspace(disk, disk.canonical(output))
  const owner = isInstalled(file) || !isScript(file) ? undefined : packageOf(disk, folderOf(file))
  if (!owner || (isTypeScript(file) && !isDeclaration(file))) return undefined
  const compiled = sourceOfOutput(disk, file)
  if (compiled !== undefined) return compiled
  // A sibling under another extension shows that the build has run, and what it writes.
  const stem = withoutExtension(file)
  if (!disk.isFile(file) && ['.js', '.mjs', '.cjs'].some((extension) => disk.isFile(stem + extension)))
    return undefined
  return (
    firstOf(buildsIn(disk, owner.directory), (build) => sourceInBuild(disk, build, file)) ??
    declaredSourceOf(disk, owner, file) ??
    sourceByName(disk, owner, file)
  )
}

function sourceByName(disk: Disk, owner: Manifest, file: string): string | undefined {
  // git's verdict takes longer, and most misses have no source of the same name.
  const source = likelySourceOf(disk, owner.directory, file, true)
  if (source === undefined || withoutExtension(source) === withoutExtension(file)) return undefined
  if (isGitIgnored(disk, owner.directory, file, false)) return source
  return mayBeBuildFolder(disk, owner, file) ? likelySourceOf(disk, owner.directory, file) : undefined
}

/** `source` in package.json names what `main` and `module` are made from. */
function declaredSourceOf(disk: Disk, { directory, fields }: Manifest, file: string): string | undefined {
  const isEntry = stringsOf([fields.main, fields.module]).some(
    (entry) => stemOfOutput(path.resolve(directory, entry)) === stemOfOutput(file),
  )
  const source = isEntry && isString(fields.source) ? path.resolve(directory, fields.source) : undefined
  return source !== undefined && disk.isFile(source) ? source : undefined
}

/** `lib` may hold sources, and without a build nothing will ever fill `dist`. */
function mayBeBuildFolder(disk: Disk, owner: Manifest, file: string): boolean {
  const [name = ''] = relativePosix(owner.directory, file).split('/')
  const folder = child(owner.directory, name)
  const hasBuild = [owner, ...enclosingPackagesOf(disk, owner)].some(
    ({ directory }) => bundlesOutput(disk, directory) || hasBuildScript(disk, directory),
  )
  return hasBuild && (name === 'dist' || disk.kind(folder) === undefined)
}

/** pnpm copies an injected workspace package as it is at install time, which is before any build. */
function inWorkspace(disk: Disk, file: string): string {
  const copy = /[\\/]\.pnpm[\\/][^\\/]*file\+/.test(file) ? installedPackageOf(file) : undefined
  const member =
    copy && memberNamed(disk, file.slice(0, file.indexOf(`${path.sep}node_modules${path.sep}`)), copy.name)
  return copy && member ? member.directory + file.slice(copy.directory.length) : file
}
