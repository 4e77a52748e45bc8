import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { expandGlobs, isNegated, pathMatcher } from '../disk/glob.js'
import { mergeMarkerFault, parseJsonObject } from '../disk/json.js'
import { child } from '../disk/paths.js'
import type { FileProblem } from '../disk/text.js'
import { yaml } from '../libraries.js'
import { messageOf, objectOf, ownValue, stringsOf, type JsonObject } from '../values.js'
import { manifestIn, type Manifest } from './manifest.js'

export interface Workspace {
  directory: string
  patterns: string[]
  /** Holds `catalog` and `catalogs`, wherever the package manager keeps them. */
  settings: JsonObject
  isYarn?: boolean
  problem?: FileProblem
}

/** The nearest workspace root at or above a directory. */
export const workspaceOf = cached((disk, directory): Workspace | undefined => {
  const parent = path.dirname(directory)
  return workspaceIn(disk, directory) ?? (parent === directory ? undefined : workspaceOf(disk, parent))
})

export function isWorkspaceMember(disk: Disk, { directory }: Manifest): boolean {
  const workspace = workspaceOf(disk, path.dirname(directory))
  return workspace !== undefined && memberMatcher(disk, workspace.directory)(directory)
}

/** The last pattern that matches decides, so one may take back what a negation has left out. */
const memberMatcher = cached((disk, root) => {
  const patterns = (workspaceOf(disk, root)?.patterns ?? []).map((pattern) => ({
    isMember: !isNegated(pattern),
    matches: pathMatcher(root, [isNegated(pattern) ? pattern.slice(1) : pattern]),
  }))
  return (directory: string) => patterns.findLast(({ matches }) => matches(directory))?.isMember === true
})

/** The root package and every member of the workspace rooted in a directory. */
export const workspacePackages = cached((disk, root): Manifest[] => {
  const patterns = workspaceOf(disk, root)?.patterns.filter((pattern) => !isNegated(pattern)) ?? []
  const members = expandGlobs(disk, root, patterns).filter(memberMatcher(disk, root))
  return [...new Set([root, ...members])].flatMap((directory) => manifestIn(disk, directory) ?? [])
})

/** The workspace that a package is the root or a member of. */
export function workspaceAround(disk: Disk, manifest: Manifest): Workspace | undefined {
  if (isWorkspaceMember(disk, manifest)) return workspaceOf(disk, path.dirname(manifest.directory))
  const workspace = workspaceOf(disk, manifest.directory)
  return workspace?.directory === manifest.directory ? workspace : undefined
}

/** The catalogs by the name that follows `catalog:`. Only to Yarn are the unnamed one and `default` two. */
export function catalogsOf({ settings, isYarn }: Workspace): Map<string, JsonObject> {
  const named = Object.entries(objectOf(settings.catalogs))
  const catalogs = new Map(named.map(([name, catalog]) => [name, objectOf(catalog)]))
  if (isYarn) return catalogs.set('', objectOf(settings.catalog))
  const unnamed = { ...catalogs.get('default'), ...objectOf(settings.catalog) }
  return catalogs.set('', unnamed).set('default', unnamed)
}

function patternsIn(list: unknown): string[] {
  return stringsOf(list).map((pattern) => pattern.replaceAll('\\', '/'))
}

function workspaceIn(disk: Disk, directory: string): Workspace | undefined {
  if (
    disk.has(directory, 'pnpm-workspace.yaml') &&
    disk.kind(child(directory, 'pnpm-workspace.yaml')) === 'file'
  ) {
    const { settings, problem } = readYaml(disk, child(directory, 'pnpm-workspace.yaml'))
    return { directory, patterns: patternsIn(settings.packages), settings, problem }
  }
  const fields = manifestIn(disk, directory)?.fields
  if (!fields) return undefined
  const listed =
    ownValue(fields.workspaces, 'packages') ?? fields.workspaces ?? lernaPackages(disk, directory)
  if (!Array.isArray(listed)) return undefined
  const yarn = disk.has(directory, '.yarnrc.yml')
    ? readYaml(disk, child(directory, '.yarnrc.yml'))
    : undefined
  const settings = { ...fields, ...objectOf(fields.workspaces), ...yarn?.settings }
  return { directory, patterns: patternsIn(listed), settings, isYarn: yarn !== undefined }
}

function lernaPackages(disk: Disk, directory: string): unknown {
  if (!disk.has(directory, 'lerna.json')) return undefined
  return parseJsonObject(disk.readConfig(child(directory, 'lerna.json')).text ?? '', 'jsonc').value.packages
}

function readYaml(disk: Disk, file: string): { settings: JsonObject; problem?: FileProblem } {
  const content = disk.readConfig(file)
  if (content.text === undefined) return { settings: {}, problem: content.problem }
  const problem =
    content.encoding === 'UTF-16'
      ? { file, reason: 'is saved as UTF-16, and package managers read only UTF-8' }
      : undefined
  try {
    // The failsafe schema keeps a range such as 1.10 a string.
    const options = { schema: 'failsafe', uniqueKeys: false, merge: true, logLevel: 'error' } as const
    return { settings: objectOf(yaml().parse(content.text.replace(/\r\n?/g, '\n'), options)), problem }
  } catch (error) {
    const detail = messageOf(error).split('\n')[0]?.replace(/:$/, '')
    return {
      settings: {},
      problem: { file, reason: mergeMarkerFault(content.text) ?? `is not valid YAML (${detail})` },
    }
  }
}

/** The package of this name in the workspace around a folder. */
export function memberNamed(disk: Disk, directory: string, name: string): Manifest | undefined {
  const root = workspaceOf(disk, directory)?.directory
  return root === undefined ? undefined : workspacePackages(disk, root).find((member) => member.name === name)
}
