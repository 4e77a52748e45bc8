// The files that a package hands to a runtime: by its scripts, its `bin`, and its entry points.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { isJavaScript, isScript, isTypeScript } from '../../disk/extensions.js'
import { child, folderOf } from '../../disk/paths.js'
import { isPublishable, manifestIn, type Manifest } from '../../packages/manifest.js'
import { openKeys } from '../../packages/map-targets.js'
import { matchMap } from '../../packages/package-map.js'
import { commandsIn, type Command } from '../../packages/scripts.js'
import { isWorkspaceMember } from '../../packages/workspace.js'
import type { Tool } from '../../steps/tool.js'
import { tools } from '../../tools/registry.js'
import { firstOf, objectOf, stringsOf, unique } from '../../values.js'
import { buildsWriting, declaredFormatOf, sourceInBuild, type PackageBuild } from '../builds/builds.js'
import { sourceOfOutput } from '../builds/tsconfig-outputs.js'
import type { Start } from '../route.js'
import { evidenceOf, usesIn } from '../tools-in-use.js'

export interface Started extends Start {
  folder: string
  evidence: string
  /** The runtime and the command, where a script starts it. */
  by?: { tool: Tool; command: Command }
  path: string
  /** The known builds that write it. */
  builds: PackageBuild[]
}

type Handover = Pick<Started, 'evidence' | 'by' | 'script' | 'isOffered'>

export const startsIn = cached((disk, root): Started[] => {
  const manifest = manifestIn(disk, root)
  if (!manifest) return []
  const named = (handover: Handover) => (written: string) =>
    startOf(disk, root, path.resolve(root, written), handover)
  const { bin } = manifest.fields
  const commands = stringsOf([bin, ...Object.values(objectOf(bin))]).filter((file) => !isTypeScript(file))
  const tasks = usesIn(disk, root).flatMap((use) => use.tool.tasks?.(use) ?? [])
  return [
    ...[...commandsIn(disk, root), ...tasks].flatMap((command) => startsOfCommand(disk, root, command)),
    ...commands.flatMap(named({ evidence: 'package.json names it in "bin"' })),
    ...filesOfferedToNode(disk, manifest).flatMap(
      named({ evidence: 'package.json offers it to Node', isOffered: true }),
    ),
  ]
})

function startsOfCommand(disk: Disk, root: string, command: Command): Started[] {
  return (
    firstOf(tools, (tool) => {
      const handover = { by: { tool, command }, evidence: evidenceOf(command), script: command.script }
      return tool
        .starts?.(command)
        ?.flatMap((written) => startOf(disk, root, path.resolve(command.directory, written), handover))
    }) ?? []
  )
}

function startOf(disk: Disk, root: string, written: string, handover: Handover): Started[] {
  if (written.includes('*')) {
    const folder = path.dirname(written.replace(/\*.*/s, 'x'))
    return [{ ...handover, path: written, file: undefined, folder, builds: [] }]
  }
  const main = disk.kind(written) === 'directory' ? stringsOf(manifestIn(disk, written)?.fields.main) : []
  const spellings = [...main.map((file) => path.resolve(written, file)), written].flatMap((file) => [
    file,
    `${file}.js`,
    child(file, 'index.js'),
  ])
  const built = firstOf(spellings.filter(isJavaScript), (output) => {
    const builds = buildsWriting(disk, root, output)
    const file =
      firstOf(builds, (build) => sourceInBuild(disk, build, output)) ?? sourceOfOutput(disk, output)
    return file === undefined ? undefined : { path: output, file, folder: folderOf(file), builds }
  })
  if (built) return [{ ...handover, ...built, isOutput: true }]
  const file = spellings.find((each) => disk.isFile(each)) ?? (isJavaScript(written) ? written : undefined)
  return file === undefined ? [] : [{ ...handover, path: file, file, folder: folderOf(file), builds: [] }]
}

/** A target under `module`, `source` or `svelte` is for the bundlers of those who install the package. */
function filesOfferedToNode(disk: Disk, manifest: Manifest): string[] {
  const { directory, fields } = manifest
  const isBuilt = (file: string) => buildsWriting(disk, directory, path.resolve(directory, file)).length > 0
  if (!isPublishable(manifest) && isWorkspaceMember(disk, manifest)) return []
  if (fields.exports === undefined) {
    // `npm init` gives apps a `main` too, so a source counts only where it is announced to Node as a module.
    const isForNode =
      isPublishable(manifest) && fields.type === 'module' && !disk.has(directory, 'index.html')
    const spelled = stringsOf(fields.main).map((main) => (isScript(main) ? main : `${main}.js`))
    return spelled.filter((file) => isJavaScript(file) && (isForNode || isBuilt(file)))
  }
  const targets = openKeys('exports', fields.exports).flatMap((request) => {
    const [imported, required] = ['import', 'require'].map((kind) => {
      const conditions = new Set(['node', kind])
      const result = matchMap({
        field: 'exports',
        map: fields.exports,
        request,
        conditions,
        accept: (to) => to,
      })
      return result.type === 'match' && isJavaScript(result.match) ? result.match : undefined
    })
    // ES output that nothing announces to Node is meant for bundlers.
    const isUnannounced =
      imported !== undefined &&
      isBuilt(imported) &&
      declaredFormatOf(disk, directory, path.resolve(directory, imported)) !== 'module'
    return stringsOf([isUnannounced && required !== undefined ? undefined : imported, required])
  })
  return unique(targets).filter((file) => isPublishable(manifest) || isBuilt(file))
}
