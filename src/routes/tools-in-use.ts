// Which tools are in use where, by the signs that each declares.
import path from 'node:path'
import { cached, isTooDeep, type Disk } from '../disk/disk.js'
import { isScript } from '../disk/extensions.js'
import { baseName, child, isInstalled, relativePosix } from '../disk/paths.js'
import { optionValues } from '../packages/command-line.js'
import {
  declares,
  dependencySections,
  enclosingPackageOf,
  manifestIn,
  namesIn,
  packageOf,
  type Manifest,
} from '../packages/manifest.js'
import { commandsIn, isBuildScript, type Command } from '../packages/scripts.js'
import { isWorkspaceMember } from '../packages/workspace.js'
import { perUse } from '../steps/configs.js'
import type { Traits } from '../steps/resolve-options.js'
import type { GeneratedFolder, Use } from '../steps/tool.js'
import { specifiersIn } from '../syntax/imports/specifiers-in.js'
import { tools } from '../tools/registry.js'
import { unique } from '../values.js'
import { isConfigName, isFixture } from './roles.js'

/** The tools of one folder. Without a package.json there, only a config can show one. */
export const usesIn = cached((disk, directory): Use[] => {
  const manifest = manifestIn(disk, directory)
  const names = [...disk.list(directory).keys()].filter(isConfigName)
  if (!manifest && names.length === 0) return []
  const declared = new Set(manifest ? namesIn(manifest, dependencySections) : [])
  const all = commandsIn(disk, directory).filter((command) => command.directory === directory)

  const outer = manifest && enclosingPackageOf(disk, manifest)
  const mayImport = (name: string) => declared.has(name) || (outer !== undefined && declares(outer, name))

  return tools.flatMap((tool): Use | [] => {
    const commands = all.filter(({ program }) => tool.commands?.includes(program))
    const configFiles = [
      ...names.filter((name) => tool.configs?.test(name)).map((name) => child(directory, name)),
      ...(tool.configs && commands.length > 0 ? configsNamedBy(disk, commands) : []),
      ...(tool.scriptedBy && mayImport(tool.scriptedBy) ? scriptsImporting(disk, all, tool.scriptedBy) : []),
    ]
    const [config] = configFiles
    const field = tool.fields?.find((name) => manifest?.fields[name] !== undefined)
    const atWork =
      (config && `there is a ${relativePosix(directory, config)}`) ??
      (commands[0] && evidenceOf(commands[0])) ??
      (field && `package.json has "${field}"`) ??
      (manifest && tool.otherSign?.(manifest))
    const name = tool.packages?.find((candidate) => declared.has(candidate))
    const evidence = atWork ?? (name && `package.json declares ${name}`)
    if (evidence === undefined) return []
    return {
      disk,
      directory,
      manifest,
      tool,
      evidence,
      isAtWork: atWork !== undefined,
      configFiles: unique(configFiles),
      commands,
    }
  })
})

export function evidenceOf({ script, program }: Command): string {
  return `the script ${JSON.stringify(script)} runs ${program}`
}

/** The tools of the folders from a directory up to its package, nearest first. */
export const ownUses = cached((disk, directory): Use[] => {
  const parent = path.dirname(directory)
  const isTop =
    parent === directory || packageOf(disk, directory)?.directory === directory || disk.has(directory, '.git')
  const above =
    isTop || isTooDeep(directory) || baseName(parent) === 'node_modules' ? [] : ownUses(disk, parent)
  const here = isWorthListing(disk, directory) ? usesIn(disk, directory) : []
  return here.length === 0 ? above : [...here, ...above]
})

/** Outside any package, the folders above may be huge and are not the project's. */
function isWorthListing(disk: Disk, directory: string): boolean {
  return (
    packageOf(disk, directory) !== undefined ||
    tools.some(({ siteFiles = [] }) => siteFiles.some((name) => disk.has(directory, name)))
  )
}

/** A workspace member does, and so does a part of a package that has a manifest but no scripts or tools of its own. */
export function sharesToolsAbove(disk: Disk, manifest: Manifest): boolean {
  const { scripts, dependencies, devDependencies } = manifest.fields
  const isPart =
    !scripts && !dependencies && !devDependencies && !isInstalled(manifest.file) && !isFixture(disk, manifest)
  return isPart || isWorkspaceMember(disk, manifest)
}

/** The tools of the workspace around a package, which count for its members. */
export const inheritedUses = cached((disk, directory): Use[] => {
  const manifest = manifestIn(disk, directory)
  const root = manifest && sharesToolsAbove(disk, manifest) ? enclosingPackageOf(disk, manifest) : undefined
  return root ? [...ownUses(disk, path.dirname(directory)), ...inheritedUses(disk, root.directory)] : []
})

/** Every tool that may bear on the files of a directory. */
export function usesAround(disk: Disk, directory: string): Use[] {
  const root = packageOf(disk, directory)?.directory
  return [...ownUses(disk, directory), ...(root === undefined ? [] : inheritedUses(disk, root))]
}

function configsNamedBy(disk: Disk, commands: Command[]): string[] {
  return commands
    .flatMap((command) =>
      optionValues(command, '--config', '-c').map((file) => path.resolve(command.directory, file)),
    )
    .filter((file) => disk.isFile(file))
}

function scriptsImporting(disk: Disk, commands: Command[], name: string): string[] {
  const importsIt = (file: string) => {
    const content = disk.readConfig(file)
    return content.text?.includes(name) && specifiersIn(content, file).includes(name)
  }
  return commands
    .filter(({ script }) => isBuildScript(script))
    .flatMap(({ args, directory }) => args.filter(isScript).map((file) => path.resolve(directory, file)))
    .filter((file) => disk.isFile(file) && importsIt(file))
}

export const traitsOf = perUse((use): Traits[] => [use.tool.traits ?? {}, ...(use.tool.read?.(use) ?? [])])

/** The generators around a folder that have yet to run, with their folders absolute. */
export function pendingGenerators(disk: Disk, directory: string): GeneratedFolder[] {
  return usesAround(disk, directory).flatMap(({ tool: { generates }, directory: site }) =>
    generates && !disk.has(site, generates.folder)
      ? { ...generates, folder: child(site, generates.folder) }
      : [],
  )
}
