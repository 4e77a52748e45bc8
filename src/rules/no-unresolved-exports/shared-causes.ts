// Causes that one command removes for many imports at once.
import path from 'node:path'
import { extensionOf, withoutExtension } from '../../disk/extensions.js'
import { ancestors, baseName, isInstalled, relativePosix } from '../../disk/paths.js'
import { LintedFile } from '../../lint/linted-file.js'
import { quoted, shortPath } from '../../lint/wording.js'
import { isBuildFolderName } from '../../packages/build-folders.js'
import { isGitIgnored } from '../../packages/gitignore.js'
import { declares, enclosingPackagesOf, packageOf, type Manifest } from '../../packages/manifest.js'
import { commandsIn } from '../../packages/scripts.js'
import { awaitsOwnInstall } from '../../packages/standing.js'
import { emptySubmoduleAround } from '../../packages/submodules.js'
import type { Cause } from '../../resolver/verdict.js'
import { notGenerated, type Wording } from './messages.js'

export function sharedCauseOf(
  file: LintedFile,
  cause: Cause,
): { key: string; wording?: Wording } | undefined {
  const { disk, importer } = file
  const manifest = packageOf(disk, importer.directory)
  if (cause.type === 'not-generated')
    return { key: cause.generator.folder, wording: notGenerated(file, cause.generator) }
  // Every import of a package would name its link.
  if (
    cause.type === 'broken-file' &&
    disk.brokenLinkIn(cause.problem.file) &&
    isInstalled(cause.problem.file)
  )
    return { key: cause.problem.file }
  if (!manifest) return undefined
  const isDeclared = (name: string) =>
    [manifest, ...enclosingPackagesOf(disk, manifest)].some((each) => declares(each, name))
  if (cause.type === 'not-installed' && isDeclared(cause.name) && awaitsOwnInstall(disk, manifest))
    return {
      key: `install ${manifest.file}`,
      wording: [
        'projectNotInstalled',
        { manifest: quoted(relativePosix(path.dirname(manifest.directory), manifest.file)).slice(1, -1) },
      ],
    }

  if (cause.type === 'map' && cause.failure.type === 'missing-target' && !isInstalled(cause.manifest.file)) {
    const built = cause.manifest
    if (ignoredPart(file, built, cause.failure.file) === undefined) return undefined
    const data = { manifest: shortPath(file, built.file), path: shortPath(file, cause.failure.file) }
    // Where a part of the output is there, the build has run and the target is wrong.
    const isFolderAbsent = disk.kind(path.dirname(cause.failure.file)) === undefined
    return isFolderAbsent ? { key: `build ${built.file}`, wording: ['notBuilt', data] } : undefined
  }

  const [missing] = cause.type === 'no-file' && !cause.package ? cause.tried : []
  const submodule = missing === undefined ? undefined : emptySubmoduleAround(disk, missing)
  if (submodule !== undefined)
    return { key: submodule, wording: ['emptySubmodule', { folder: shortPath(file, submodule) }] }
  const ignored =
    missing === undefined || isInstalled(missing) ? undefined : ignoredPart(file, manifest, missing)
  if (missing === undefined || ignored === undefined) return undefined
  const script = scriptThatWrites(file, manifest, ignored)
  const remedy = script === undefined ? 'Generate it first.' : `Run the script ${quoted(script)} first.`
  return { key: ignored, wording: ['probablyGenerated', { path: shortPath(file, missing), remedy }] }
}

const sourceEndings = ['.ts', '.tsx', '.d.ts']

/** The outermost part of a path that is missing, if git ignores it. */
function ignoredPart({ disk }: LintedFile, { directory }: Manifest, file: string): string | undefined {
  const absent = ancestors(file).findLast((ancestor) => disk.kind(ancestor) === undefined)
  const spellings =
    absent === file && !path.extname(file)
      ? ['', '.js', ...sourceEndings].map((ending) => file + ending)
      : [file, ...sourceEndings.map((ending) => file.replace(/\.js$/, ending))]
  // `*.js` beside TypeScript sources says nothing of this one file.
  const isSingledOut = (spelling: string, index: number) =>
    isGitIgnored(disk, directory, spelling, index === 0 && !path.extname(file)) &&
    !isGitIgnored(disk, directory, path.join(directory, `any${extensionOf(spelling)}`), false)
  return spellings.some(isSingledOut) ? absent : undefined
}

function scriptThatWrites({ disk }: LintedFile, manifest: Manifest, missing: string): string | undefined {
  const commands = commandsIn(disk, manifest.directory)
  const name = withoutExtension(baseName(missing))
  const command = isBuildFolderName(name)
    ? commands.find(({ script }) => script === 'build')
    : commands.find(
        ({ script, program, args }) =>
          /gen/.test(script) && (args.some((word) => word.includes(name)) || /gen|prisma/.test(program)),
      )
  return command?.script
}
