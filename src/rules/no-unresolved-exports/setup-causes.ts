// Imports that miss because a step of the project's set-up has yet to run.
import path from 'node:path'
import { extensionOf, isScript, withoutExtension } from '../../disk/extensions.js'
import { ancestors, baseName, isInside, isInstalled, relativePosix } from '../../disk/paths.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { quoted, shortPath } from '../../lint/wording.js'
import { isGitIgnored } from '../../packages/gitignore.js'
import { awaitsOwnInstall } from '../../packages/installation.js'
import { isDeclaredHereOrAbove, packageOf, type Manifest } from '../../packages/manifest.js'
import { packageManagerOf, programOf } from '../../packages/package-manager.js'
import { commandsIn, isBuildScript, type Command } from '../../packages/scripts.js'
import { emptySubmoduleAround } from '../../packages/submodules.js'
import type { Cause } from '../../resolver/verdict.js'
import { isNeverWritten } from '../../routes/builds/builds.js'
import { isBuildFolderName } from '../../routes/builds/folder-names.js'
import { hasBuildScript } from '../../routes/builds/scripts.js'
import { unique } from '../../values.js'
import type { Wording } from './messages.js'

/** Nothing where the usual message says enough. */
export function setupWordingOf(file: LintedFile, cause: Cause): Wording | undefined {
  const manifest = packageOf(file.disk, file.importer.directory)
  if (cause.type === 'not-installed') return manifest && awaitingInstall(file, manifest, cause.name)
  if (cause.type === 'map' && cause.failure.type === 'missing-target')
    return awaitingBuild(file, cause.manifest, cause.failure.file)
  const [missing] = cause.type === 'no-file' && !cause.package ? cause.tried : []
  return manifest && missing !== undefined ? awaitingFile(file, manifest, missing) : undefined
}

function awaitingInstall({ disk }: LintedFile, manifest: Manifest, name: string): Wording | undefined {
  if (!isDeclaredHereOrAbove(disk, manifest, name) || !awaitsOwnInstall(disk, manifest)) return undefined
  const shown = quoted(relativePosix(path.dirname(manifest.directory), manifest.file)).slice(1, -1)
  return [
    'projectNotInstalled',
    { manifest: shown, manager: programOf(packageManagerOf(disk, manifest.directory)) },
  ]
}

function awaitingBuild(file: LintedFile, built: Manifest, target: string): Wording | undefined {
  // Where the target's folder is there, the build has run and the target is wrong.
  const isFolderAbsent = file.disk.kind(path.dirname(target)) === undefined
  if (isInstalled(built.file) || !isFolderAbsent || !ignoredPart(file, built, target)) return undefined
  if (hasBuildScript(file.disk, built.directory) && isNeverWritten(file.disk, built, target)) return undefined
  const script = commandsIn(file.disk, built.directory).find(({ script }) => isBuildScript(script))?.script
  const remedy = script === undefined ? 'Build that package.' : `Run its script ${quoted(script)}.`
  return ['notBuilt', { manifest: shortPath(file, built.file), path: shortPath(file, target), remedy }]
}

function awaitingFile(file: LintedFile, manifest: Manifest, missing: string): Wording | undefined {
  const submodule = emptySubmoduleAround(file.disk, missing)
  if (submodule !== undefined) return ['emptySubmodule', { folder: shortPath(file, submodule) }]
  const ignored = isInstalled(missing) ? undefined : ignoredPart(file, manifest, missing)
  if (ignored === undefined) return undefined
  const script = scriptThatWrites(file, manifest, ignored)
  const remedy = script === undefined ? 'Generate it first.' : `Run the script ${quoted(script)} first.`
  return ['probablyGenerated', { path: shortPath(file, missing), remedy }]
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
  const commands = commandsIn(disk, manifest.directory).filter(
    ({ script, program }) =>
      !/clean|clear|lint|format|test|check/.test(script) && !/^(?:rm|rimraf|del)/.test(program),
  )
  const name = withoutExtension(baseName(missing))
  // A build reads what is generated, and need not write it.
  if (isBuildFolderName(name) && !name.includes('gen') && commands.some(({ script }) => script === 'build'))
    return 'build'
  const leadsThere = (directory: string, word: string) => {
    const place = path.resolve(directory, word.replace(/^-[\w-]+=/, ''))
    return isInside(place, missing) || withoutExtension(place) === withoutExtension(missing)
  }
  const isGenerator = ({ script }: Command) => /gen/.test(script)
  // From the surest sign to the least. A command names its output after its input.
  const signs: ((command: Command) => boolean)[] = [
    ({ directory, redirect, args }) =>
      [
        redirect,
        ...args.filter((word, index) =>
          /^(?:-o$|--(?:out|dest))/.test(word.includes('=') ? word : (args[index - 1] ?? '')),
        ),
      ].some((word) => word !== undefined && leadsThere(directory, word)),
    ({ directory, args }) => args.length > 1 && leadsThere(directory, args.at(-1) ?? ''),
    (command) => isGenerator(command) && command.args.some((word) => leadsThere(command.directory, word)),
    (command) => isGenerator(command) && command.args.some((word) => isScript(word) && word.includes(name)),
    (command) => isGenerator(command) && /gen|prisma/.test(command.program),
  ]
  const [writers = []] = signs.map((sign) => commands.filter(sign)).filter(({ length }) => length > 0)
  // Several scripts may lead to one command, and the shortest is its own. Between two commands, there is no telling.
  const lengthOf = ({ script }: Command) => commands.filter((other) => other.script === script).length
  const lines = unique(
    writers.map(({ program, args }) => [program, ...args.filter((word) => !word.startsWith('-'))].join(' ')),
  )
  return lines.length === 1 ? writers.toSorted((a, b) => lengthOf(a) - lengthOf(b))[0]?.script : undefined
}
