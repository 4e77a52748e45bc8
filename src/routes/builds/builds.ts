// The builds of a package, and which of them writes a file.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { withoutExtension } from '../../disk/extensions.js'
import { folderOf, isInside } from '../../disk/paths.js'
import { enclosingPackagesOf, type Manifest } from '../../packages/manifest.js'
import { commandsIn, isBuildScript, type Command } from '../../packages/scripts.js'
import { sourceInLayouts } from '../../projects/layouts.js'
import { emitsCode } from '../../projects/project.js'
import { unknownBuild, type Build, type Format, type Output, type Step } from '../../steps/step.js'
import { tools } from '../../tools/registry.js'
import { firstOf } from '../../values.js'
import { hasUnknownStep } from '../route.js'
import { evidenceOf, traitsOf, usesIn } from '../tools-in-use.js'
import { stemOfOutput } from './folder-names.js'
import {
  commandsAfter,
  commandsRunning,
  hasUnknownBuild,
  typeOfOutput,
  unknownBuildCommands,
} from './scripts.js'
import { projectsIn } from './tsconfig-outputs.js'

/** A build with all that follows from the rest of the package. */
export interface PackageBuild extends Build {
  /** Its own step, and those that the scripts run after it. */
  steps: Step[]
  evidence: string
  /** A build script runs it, and not only one that watches. */
  isForRelease: boolean
}

const sourceEndings = ['', '.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '/index.ts', '/index.js']

export const buildsIn = cached((disk, root): PackageBuild[] => {
  const all = usesIn(disk, root).flatMap((use) =>
    (use.tool.builds?.(use) ?? []).map((build) => ({ use, build })),
  )
  const writesOwnFiles = (command: Command) =>
    all.some(({ build }) =>
      commandsRunning(disk, root, build).some(({ program }) => program === command.program),
    )

  return all.map(({ use, build }) => {
    const running = commandsRunning(disk, root, build)
    const isForRelease = running.some(({ script }) => isBuildScript(script))
    const { step } = build
    const own = step.inlines ? { ...step, resolve: [...traitsOf(use), ...(step.resolve ?? [])] } : step
    const later = commandsAfter(disk, root, build).flatMap((command) => {
      const tool = tools.find(({ commands }) => commands?.includes(command.program))
      if (tool?.afterBuild) return tool.afterBuild(command, disk)
      return writesOwnFiles(command) || startsOutput(disk, build, command) ? [] : [unknownBuild]
    })
    const isReplaced =
      !isForRelease && unknownBuildCommands(disk, root).some((command) => !use.commands.includes(command))
    const command = running.find(({ script }) => isBuildScript(script)) ?? running[0]
    return {
      ...build,
      outputs: build.outputs?.flatMap((output) => withSourceFile(disk, output)),
      steps: [own, ...later, ...(isReplaced ? [unknownBuild] : [])],
      evidence: command ? evidenceOf(command) : use.evidence,
      isForRelease,
    }
  })
})

function withSourceFile(disk: Disk, { source, stem }: Output): Output[] {
  const file = sourceEndings
    .map((ending) => path.normalize(source + ending))
    .find((each) => disk.isFile(each))
  return file === undefined ? [] : [{ source: file, stem: stemOfOutput(`${stem}.js`) }]
}

/** As in `tsc && node dist/main.js`, or `tsc && node --test`. */
function startsOutput(disk: Disk, build: Build, command: Command): boolean {
  const folders = [
    ...(build.layouts ?? []).map(({ outputFolder }) => outputFolder),
    ...(build.outputs ?? []).map(({ stem }) => folderOf(stem)),
  ]
  const isOutput = (file: string) =>
    disk.kind(file) === 'directory' || folders.some((folder) => isInside(file, folder))
  const paths = firstOf(tools, (tool) => tool.starts?.(command))
  return paths?.every((written) => isOutput(path.resolve(command.directory, written))) ?? false
}

/** The source from which a build makes a file, whether or not it has run. */
export function sourceInBuild(
  disk: Disk,
  { outputs = [], layouts = [] }: Build,
  output: string,
): string | undefined {
  const stem = stemOfOutput(output)
  // Compilers differ in the extension that they give.
  return (
    outputs.find((each) => each.stem === stem)?.source ??
    sourceInLayouts(disk, layouts, output) ??
    sourceInLayouts(disk, layouts, `${withoutExtension(output)}.js`)
  )
}

/** The format that Node takes a file for. Nothing where only its syntax tells. */
export function declaredFormatOf(disk: Disk, root: string, output: string): Format | undefined {
  if (/\.[cm]js$/.test(output)) return output.endsWith('.mjs') ? 'module' : 'commonjs'
  const type = typeOfOutput(disk, root, output)
  return type === 'module' || type === 'commonjs' ? type : undefined
}

/** The builds that write a file. Where several write one name, it is the one in the format that Node expects. */
export function buildsWriting(disk: Disk, root: string, output: string): PackageBuild[] {
  const expected = declaredFormatOf(disk, root, output) ?? 'commonjs'
  const preferences = [
    ({ isForRelease }: PackageBuild) => isForRelease,
    ({ step }: PackageBuild) => step.format === expected,
    ({ step }: PackageBuild) => step.inlines === true,
  ]
  return preferences.reduce(
    (builds, isPreferred) => (builds.some(isPreferred) ? builds.filter(isPreferred) : builds),
    buildsIn(disk, root).filter((build) => sourceInBuild(disk, build, output) !== undefined),
  )
}

/** Whether the package's build runs tsc, and nothing that could change its output. */
export function buildsWithTscAlone(disk: Disk, root: string): boolean {
  return buildsIn(disk, root).some(({ step }) => step.project) && !hasUnknownBuild(disk, root)
}

export function isBuildEntry(disk: Disk, root: string, file: string): boolean {
  return buildsIn(disk, root).some(({ outputs = [] }) => outputs.some(({ source }) => source === file))
}

/** Whether all that builds the package is known, and none of it writes a file. */
export function isNeverWritten(disk: Disk, manifest: Manifest, output: string): boolean {
  const { directory } = manifest
  const builds = buildsIn(disk, directory)
  const isKnown = ({ steps, outputs = [], layouts = [] }: PackageBuild) =>
    outputs.length + layouts.length > 0 && !hasUnknownStep(steps)
  const running = builds.flatMap((build) => commandsRunning(disk, directory, build))
  // Without a script of its own, it may be built from further up, or by calling tsc.
  const isBuiltOtherwise = () =>
    builds.length > 0 ||
    enclosingPackagesOf(disk, manifest).length > 0 ||
    projectsIn(disk, directory).some(emitsCode)
  return (
    builds.every(isKnown) &&
    unknownBuildCommands(disk, directory).every((command) => running.includes(command)) &&
    buildsWriting(disk, directory, output).length === 0 &&
    (running.length > 0 || !isBuiltOtherwise())
  )
}

/** Whether a file lies among the sources of a compiler that does not copy it, and no script may. */
export function isLeftBehind(disk: Disk, root: string, step: Step, file: string): boolean {
  const builds = buildsIn(disk, root)
  const isCopied = file.endsWith('.json') && step.leavesBehind !== 'assets-and-json'
  const build = step.leavesBehind && !isCopied && builds.find(({ steps }) => steps.includes(step))
  if (!build) return false
  const { layouts = [], outputs = [] } = build
  const folders = [
    ...layouts.flatMap(({ sourceFolders }) => sourceFolders),
    ...outputs.map(({ source }) => folderOf(source)),
  ]
  const running = commandsRunning(disk, root, build)
  const mayCopy = (command: Command) =>
    /copy|assets/i.test(command.script) ||
    tools.some(({ copies }) => copies?.includes(command.program)) ||
    (unknownBuildCommands(disk, root).includes(command) && !running.includes(command))
  return (
    folders.some((folder) => folder !== root && isInside(file, folder)) &&
    !outputs.some(({ source }) => source === file) &&
    !commandsIn(disk, root).some(mayCopy)
  )
}
