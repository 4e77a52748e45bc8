// The files that a package hands to a runtime: by its scripts, its `bin`, and its entry points.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { isJavaScript, isScript, isTypeScript } from '../../disk/extensions.js'
import { filesNamed } from '../../disk/glob.js'
import { ancestors, child, folderOf, isInside } from '../../disk/paths.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { manifestIn, type Manifest } from '../../packages/manifest.js'
import { openKeys } from '../../packages/map-targets.js'
import { matchMap } from '../../packages/package-map.js'
import { commandsIn, optionValues, type Command } from '../../packages/scripts.js'
import type { Tool } from '../../steps/tool.js'
import { tools } from '../../tools/registry.js'
import { node } from '../../tools/runtimes/node.js'
import { firstOf, objectOf, stringsOf } from '../../values.js'
import { isBuildFolderName } from '../builds/folder-names.js'
import { sourceOfOutput } from '../builds/tsconfig-outputs.js'
import { evidenceOf } from '../tools-in-use.js'

export interface Start {
  runtime: Tool
  evidence: string
  /** The script that starts it, if one does. */
  script?: string
  /** Offered to those who install the package, who may bundle it. */
  isOffered?: boolean
  /** The source, where what is started is tsc's output. Nothing for a folder or a glob. */
  file: string | undefined
  isOutput: boolean
  /** The runtime is handed TypeScript as it is written. */
  takesTypeScript: boolean
  /** The files here are taken to go the same way. */
  folder: string
  conditions: string[]
}

export const startsIn = cached((disk, root): Start[] => {
  const manifest = manifestIn(disk, root)
  if (!manifest) return []
  const byNode = (evidence: string, isOffered?: boolean) => (written: string) =>
    startOf(disk, path.resolve(root, written), { runtime: node, evidence, isOffered, conditions: [] })
  const { bin } = manifest.fields
  const commands = stringsOf([bin, ...Object.values(objectOf(bin))]).filter((file) => !isTypeScript(file))
  return [
    ...commandsIn(disk, root).flatMap((command) => startsOfCommand(disk, command)),
    ...commands.flatMap(byNode('package.json names it in "bin"')),
    ...publishedFiles(disk, manifest).flatMap(byNode('package.json offers it to Node', true)),
  ]
})

function startsOfCommand(disk: Disk, command: Command): Start[] {
  const found = firstOf(tools, (runtime) => {
    const paths = runtime.starts?.(command)
    return paths && { runtime, paths }
  })
  if (!found) return []
  const { runtime, paths } = found
  const conditions = optionValues(command, '--conditions', '-C')
  const common = { runtime, evidence: evidenceOf(command), script: command.script, conditions }
  return paths.flatMap((written) => startOf(disk, path.resolve(command.directory, written), common))
}

function startOf(
  disk: Disk,
  written: string,
  common: Omit<Start, 'file' | 'folder' | 'isOutput' | 'takesTypeScript'>,
): Start[] {
  if (written.includes('*')) {
    const folder = path.dirname(written.replace(/\*.*/s, 'x'))
    return [{ ...common, file: undefined, isOutput: false, folder, takesTypeScript: isTypeScript(written) }]
  }
  const main = disk.kind(written) === 'directory' ? stringsOf(manifestIn(disk, written)?.fields.main) : []
  const spellings = [...main.map((file) => path.resolve(written, file)), written].flatMap((file) => [
    file,
    `${file}.js`,
    child(file, 'index.js'),
  ])
  const source = firstOf(spellings.filter(isScript), (file) => sourceOfOutput(disk, file))
  const file =
    source ??
    spellings.find((spelling) => disk.isFile(spelling)) ??
    (isJavaScript(written) ? written : undefined)
  if (file === undefined) return []
  const isOutput = source !== undefined
  return [
    { ...common, file, isOutput, folder: folderOf(file), takesTypeScript: !isOutput && isTypeScript(file) },
  ]
}

const nodeConditions = new Set(['node', 'import', 'require'])

function publishedFiles(disk: Disk, { directory, fields }: Manifest): string[] {
  if (fields.private === true) return []
  if (fields.exports === undefined) {
    // `npm init` gives apps a `main` too, so it counts only where it is announced to Node as a module.
    const isForNode = fields.type === 'module' && !disk.has(directory, 'index.html')
    return isForNode ? stringsOf(fields.main).filter(isJavaScript) : []
  }
  // A target under `source` or `svelte` is for the bundlers of those who install the package.
  return openKeys('exports', fields.exports).flatMap((request) => {
    const result = matchMap({
      field: 'exports',
      map: fields.exports,
      request,
      conditions: nodeConditions,
      accept: (target) => target,
    })
    return result.type === 'match' && isJavaScript(result.match) ? result.match : []
  })
}

/** A script that lies among components or styles does not make them the runtime's. */
export function isAmongBundledFiles(disk: Disk, root: string, folder: string): boolean {
  const holds = (directory: string, pattern: RegExp) => filesNamed(disk, directory, pattern).length > 0
  if (folder === root) return holds(root, /\.(?:[jt]sx|vue|svelte)$/)
  return ancestors(folder).some(
    (around) => around !== root && isInside(around, root) && holds(around, /\.(?:[jt]sx|vue|svelte|s?css)$/),
  )
}

/** Programs that leave the text of modules as it is. */
const harmless = new Set(
  `tsc tsgo rm rimraf del del-cli mkdir mkdirp cp cpy cpx copyfiles shx chmod echo eslint prettier oxlint biome prisma
   husky publint attw exit true vitest jest mocha`.split(/\s+/),
)

/** Whether a build script runs a program that could compile, bundle or rewrite the code. */
export function hasUnknownBuild(disk: Disk, root: string): boolean {
  return commandsIn(disk, root).some(
    ({ script, program }) =>
      /^(?:build|compile|bundle|dist|prepack|prepublish|prepare)/.test(script) && !harmless.has(program),
  )
}

/** Outside a package of ES modules, what such a build reads may be written in any way. */
export function isSourceOfUnknownBuild(disk: Disk, { directory, fields }: Manifest, folder: string): boolean {
  const entries = writtenEntries(fields).filter(isJavaScript)
  return (
    fields.type !== 'module' &&
    isInside(folder, child(directory, 'src')) &&
    entries.length > 0 &&
    entries.every((entry) => isBuildFolderName(entry.replace(/^\.\//, '').split('/')[0] ?? '')) &&
    hasUnknownBuild(disk, directory)
  )
}

/** Whether the package's build runs tsc, and nothing that could change its output. */
export function buildsWithTscAlone(disk: Disk, root: string): boolean {
  return (
    commandsIn(disk, root).some(({ program }) => /^ts(?:c|go)$/.test(program)) && !hasUnknownBuild(disk, root)
  )
}

/** Whether no script runs a program that is unknown, and so may compile or bundle. */
export function runsOnlyKnownPrograms(disk: Disk, root: string): boolean {
  return (
    !hasUnknownBuild(disk, root) &&
    commandsIn(disk, root).every(({ program }) => harmless.has(program) || program === 'node')
  )
}
