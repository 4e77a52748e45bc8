// Tells from package.json and config file names whether code is built before it runs. Nothing is executed.
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { baseName, child, folderOf } from '../disk/paths.js'
import {
  declares,
  enclosingPackageOf,
  hasExports,
  manifestIn,
  packageOf,
  type Manifest,
} from '../packages/manifest.js'
import { isWorkspaceMember, workspaceAround, workspacePackages } from '../packages/workspace.js'
import { stringsOf, unique } from '../values.js'
import {
  babelConfigName,
  bundlerCommand,
  bundlerConfigName,
  loadedByVite,
  tools,
  type Tool,
} from './build-tools.js'
import { foldersRunAsWritten, isRunAsWritten, scriptsOf } from './run-as-written.js'

export interface Bundler {
  flavour: 'plain' | NonNullable<Tool['flavour']>
  configFiles: string[]
  /** The configs that may define aliases: the bundler's, Babel's, and those that scripts name. */
  aliasFiles: string[]
  tools: Tool[]
}

/** The bundler that a file plainly goes through, if any. */
export function bundlerOfFile(disk: Disk, file: string): Bundler | undefined {
  const directory = folderOf(file)
  return (
    bundlerFor(disk, directory) ?? (loadedByVite.test(baseName(file)) ? viteFor(disk, directory) : undefined)
  )
}

/** The bundler that the code in a directory plainly goes through, if any. */
export const bundlerFor = cached((disk, directory): Bundler | undefined => {
  const manifest = packageOf(disk, directory)
  if (!manifest) return undefined
  const own = ownBundler(disk, manifest.directory)
  const nested = nestedConfigs(disk, directory)
  const bundler =
    nested.length > 0
      ? withConfigs(own ?? describe(disk, manifest), nested)
      : (own ?? borrowedBundler(disk, manifest.directory))
  const buildsAll = own?.tools.some(({ isFramework }) => isFramework)
  return bundler && (buildsAll || !isRunAsWritten(disk, manifest, directory)) ? bundler : undefined
})

const ownBundler = cached((disk, directory): Bundler | undefined => {
  const manifest = manifestIn(disk, directory)
  if (!manifest) return undefined
  const bundler = describe(disk, manifest)
  const isBundled =
    bundler.tools.some(({ isFramework }) => isFramework) ||
    bundler.configFiles.length > 0 ||
    bundlerScriptsOf(manifest).length > 0 ||
    (bundler.tools.length > 0 && (disk.has(directory, 'index.html') || !hasEntryPoint(disk, manifest))) ||
    (manifest.fields.type !== 'module' && filesNamed(disk, directory, babelConfigName).length > 0)
  return isBundled ? bundler : undefined
})

/** Whether a bundler writes the package's output. A Vite config alone may be there for Vitest. */
export function bundlesOutput(disk: Disk, manifest: Manifest): boolean {
  const configs = filesNamed(disk, manifest.directory, bundlerConfigName)
  return configs.some((file) => !baseName(file).startsWith('vite.')) || bundlerScriptsOf(manifest).length > 0
}

function bundlerScriptsOf(manifest: Manifest): string[] {
  return scriptsOf(manifest).filter((script) => bundlerCommand.test(script))
}

function describe(disk: Disk, manifest: Manifest): Bundler {
  const used = tools.filter(({ packages }) => packages.some((name) => declares(manifest, name)))
  const configFiles = filesNamed(disk, manifest.directory, bundlerConfigName)
  return {
    flavour: used.find(({ flavour }) => flavour)?.flavour ?? 'plain',
    configFiles,
    aliasFiles: [
      ...configFiles,
      ...filesNamed(disk, manifest.directory, babelConfigName),
      ...configsInScripts(disk, manifest),
    ],
    tools: used,
  }
}

function withConfigs(bundler: Bundler, files: string[]): Bundler {
  return {
    ...bundler,
    configFiles: [...files, ...bundler.configFiles],
    aliasFiles: [...files, ...bundler.aliasFiles],
  }
}

/** Configs between a directory and its package.json: an Nx app has none of its own, nor has many a `client` folder. */
const nestedConfigs = cached((disk, directory): string[] => {
  const parent = path.dirname(directory)
  if (parent === directory || packageOf(disk, directory)?.directory === directory) return []
  return [...filesNamed(disk, directory, bundlerConfigName), ...nestedConfigs(disk, parent)]
})

/** `--config build/dev.js`, with the files beside it, one of which usually holds the shared part. */
function configsInScripts(disk: Disk, manifest: Manifest): string[] {
  const named = bundlerScriptsOf(manifest)
    .flatMap((script) => /\s(?:--config|-c)[\s=]+([^\s"'&;|-][^\s"'&;|]*)/.exec(script)?.[1] ?? [])
    .map((file) => path.resolve(manifest.directory, file))
  const folders = named.map((file) => path.dirname(file)).filter((folder) => folder !== manifest.directory)
  return unique([...named, ...folders.flatMap((folder) => filesNamed(disk, folder, /\.[cm]?[jt]s$/))])
}

/** A workspace member without a bundler is built by the root's, or by those of the apps that use it. */
const borrowedBundler = cached((disk, directory): Bundler | undefined => {
  const manifest = manifestIn(disk, directory)
  if (!manifest || !isWorkspaceMember(disk, manifest)) return undefined
  const root = enclosingPackageOf(disk, manifest)
  return (
    (root && (ownBundler(disk, root.directory) ?? borrowedBundler(disk, root.directory))) ??
    bundlerOfDependents(disk, manifest)
  )
})

/** Nothing if the package is published, or if Node runs any package that uses it. */
function bundlerOfDependents(disk: Disk, manifest: Manifest): Bundler | undefined {
  const workspace = workspaceAround(disk, manifest)
  if (!workspace || manifest.fields.private !== true) return undefined
  const members = workspacePackages(disk, workspace.directory)
  const unbundled = new Set([manifest])
  const bundlers: Bundler[] = []
  for (const { name } of unbundled) {
    for (const dependent of members.filter((member) => name !== undefined && declares(member, name))) {
      const bundler = ownBundler(disk, dependent.directory)
      if (bundler) bundlers.push(bundler)
      else if (foldersRunAsWritten(disk, dependent.directory).length > 0) return undefined
      else unbundled.add(dependent)
    }
  }
  return bundlers.find(({ flavour }) => flavour !== 'plain') ?? bundlers[0]
}

const viteFor = cached((disk, directory): Bundler | undefined => {
  const manifest = packageOf(disk, directory)
  if (!manifest) return undefined
  if (declares(manifest, 'vitest') || declares(manifest, 'vite')) {
    const aliasFiles = filesNamed(disk, manifest.directory, /^vite(?:st)?\.config\./)
    return { flavour: 'plain', configFiles: [], aliasFiles, tools: [] }
  }
  return isWorkspaceMember(disk, manifest) ? viteFor(disk, path.dirname(manifest.directory)) : undefined
})

function hasEntryPoint(disk: Disk, manifest: Manifest): boolean {
  const { directory, fields } = manifest
  return (
    (hasExports(manifest) && fields.private !== true) ||
    stringsOf(fields.main).some((main) => disk.isFile(path.resolve(directory, main)))
  )
}

function filesNamed(disk: Disk, directory: string, pattern: RegExp): string[] {
  return [...disk.list(directory).keys()]
    .filter((name) => pattern.test(name))
    .map((name) => child(directory, name))
}

/** Whether the bundler answers `specifier` itself, so that nothing needs to be installed for it. */
export function isOwnModule({ tools }: Bundler, specifier: string): boolean {
  return tools.some(({ ownModules }) => ownModules?.test(specifier))
}

/** Whether a bundler's config seems to define `specifier` as an alias or external, which only running it could confirm. */
export function seemsConfigured(disk: Disk, { aliasFiles, tools }: Bundler, specifier: string): boolean {
  if (tools.some(({ ownAliases }) => ownAliases?.test(specifier))) return true
  const [first = '', second] = specifier.split('/')
  const keys = [first, `${first}/`, `${first}/${second}`, specifier]
    .map((key) => key.replace(/[^\w]/g, '\\$&'))
    .join('|')
  const asKey = new RegExp(
    `(?:^|[\\s,{])(['"]?)(?:${keys})\\$?\\1\\s*:|\\b(?:find|moduleName)['"]?:\\s*['"](?:${keys})['"]`,
  )
  return aliasFiles.some((file) => {
    const text = disk.readConfig(file).text ?? ''
    return (
      (/\b(?:alias|externals?|remotes|moduleName)\b/.test(text) && asKey.test(text)) ||
      isInSearchedFolder(disk, file, text, first)
    )
  })
}

/** webpack's `modules` and Babel's `root` list folders whose contents are imported as if they were packages. */
function isInSearchedFolder(disk: Disk, config: string, text: string, name: string): boolean {
  const list = /\b(?:modules|root)['"]?\s*:\s*\[([^\]]*)/.exec(text)?.[1] ?? ''
  const bases = [path.dirname(config), packageOf(disk, path.dirname(config))?.directory ?? []].flat()
  return [...list.matchAll(/['"]([^'"]+)['"]/g)]
    .flatMap(([, folder = '']) => bases.map((base) => path.resolve(base, folder)))
    .some((folder) =>
      [...disk.list(folder).keys()].some((entry) => entry === name || path.parse(entry).name === name),
    )
}
