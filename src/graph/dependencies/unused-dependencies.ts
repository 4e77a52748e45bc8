// A dependency can be in use without an import. It is called unused only when no such use is found either.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isComponent, isScript } from '../../disk/extensions.js'
import { folderOf, isInstalled } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { bundledNames } from '../../packages/declarations.js'
import { awaitsOwnInstall, isCommitted } from '../../packages/installation.js'
import { installedManifest } from '../../packages/locate.js'
import {
  declares,
  dependencySections,
  isOptionalPeer,
  namesIn,
  packageOf,
  type Manifest,
} from '../../packages/manifest.js'
import { parsePackageRequest, typesPackageFor } from '../../packages/names.js'
import { loadedAsOptionalPeers } from '../../packages/optional-peers.js'
import { workspaceOf, workspacePackages } from '../../packages/workspace.js'
import type { Environment } from '../../resolver/importer.js'
import { isDevelopmentFile } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { usesAround } from '../../routes/tools-in-use.js'
import { splitSuffix } from '../../syntax/imports/specifier.js'
import { isString, objectOf, unique } from '../../values.js'
import { moduleAt, parses, type Module } from '../modules/modules.js'
import { mayHoldJsx } from '../modules/statements.js'
import {
  possibleWordsInSource,
  toolFilesOf,
  wordsInConfig,
  wordsInManifest,
  wordsInSource,
} from '../usage/string-references.js'
import { isBundled, isLeftToBundler } from './inlining.js'
import type { PackageScan } from './package-scan.js'

/** The names in `dependencies` that nothing uses. `known` are taken as used. */
export function unusedDependencies(
  environment: Environment,
  manifest: Manifest,
  scan: PackageScan,
  known: string[],
): string[] {
  const { disk } = environment
  if (namesIn(manifest, ['dependencies']).every((name) => known.includes(name))) return []
  if (scan.modules.length === 0 || awaitsOwnInstall(disk, manifest)) return []
  const declared = namesIn(manifest, dependencySections)
  const installed = (name: string) => installedManifest(disk, manifest.directory, name)
  const used = new Set([...known, ...bundledNames(manifest), ...impliedBy(scan.modules)])
  const remaining = () => namesIn(manifest, ['dependencies']).filter((name) => !used.has(name))

  // Before an install, nothing tells which peers and binaries the used packages have.
  const inUse = namesIn(manifest, ['dependencies', 'devDependencies']).filter((name) => used.has(name))
  if (inUse.length > 0 && !inUse.some(installed)) return []

  const candidates = () =>
    declared.filter((name) => !remaining().includes(name)).flatMap((name) => installed(name) ?? [])
  // The cheapest first, since most packages need no more than that.
  const searches = [
    () => mentionedIn(disk, manifest, manifest, scan.modules, used),
    () =>
      neighboursOf(environment, manifest, scan).flatMap(([other, modules]) =>
        [...impliedBy(modules), ...mentionedIn(disk, manifest, other, modules, used)].filter(
          // Nothing installs what a committed package declares.
          (name) => !declares(other, name) || isCommitted(disk, other.directory),
        ),
      ),
    () => [...impliedBy(inlinedModules(environment, manifest, scan))],
    () => loadedAsOptionalPeers(disk, candidates(), remaining()),
  ]
  for (const search of searches) {
    if (remaining().length === 0) return []
    for (const name of search()) used.add(name)
    for (const name of used) for (const peer of requiredPeersOf(installed(name))) used.add(peer)
    for (const name of ['node', ...used]) used.add(typesPackageFor(name))
  }
  return remaining().length > 0 && scan.modules.every(parses) ? remaining() : []
}

function namesOf(specifiers: (string | undefined)[]): string[] {
  return specifiers.flatMap((specifier) =>
    specifier === undefined ? [] : (parsePackageRequest(specifier)?.name ?? []),
  )
}

/** What files import, what the compiler adds to them, and names that another tool completes or provides. */
function impliedBy(modules: Module[]): Set<string> {
  const names = new Set<string>()
  for (const { file, prefixes, edges, summary, importer } of modules) {
    const { types = [], importHelpers, jsxImportSource = 'react' } = importer.compilerOptions
    const [jsxSource = ''] = namesOf([jsxImportSource])
    const addsJsx = !names.has(jsxSource) && importer.disk.parseSource(file, mayHaveJsx) && summary().hasJsx
    const implied = namesOf([
      ...prefixes,
      ...edges.map(({ specifier }) => splitSuffix(specifier)[0]),
      ...types,
      importHelpers ? 'tslib' : undefined,
      addsJsx ? jsxImportSource : undefined,
      /\.(vue|svelte|astro)$/.exec(file)?.[1],
    ])
    for (const name of implied) names.add(name)
  }
  return names
}

const mayHaveJsx = ({ text = '' }: FileText, file: string) => mayHoldJsx(file, text)

/** What is left of a plugin's name where a config names it in short. */
const pluginAffixes =
  /^(?:.*[-/])?(?:plugin|preset|config|adapter|reporter|transport|driver|provider|theme|module)-|-(?:resolve|plugin|reporter)$/g

/** The packages of `owner`, not yet `used`, that the files of `user` name in a string, run as a command, or have a tool load. */
function mentionedIn(
  disk: Disk,
  owner: Manifest,
  user: Manifest,
  modules: Module[],
  used: ReadonlySet<string>,
): string[] {
  const toolFiles = toolFilesOf(disk, user)
  const inConfigs = new Set([
    ...wordsInManifest(user),
    ...toolFiles.flatMap((file) => disk.parseSource(file, wordsInConfig)),
  ])
  const globs = [...inConfigs].filter((word) => /^(?:@[\w-]+\/|[\w@/.-]+-)\*$/.test(word))
  const uses = usesAround(disk, user.directory)
  const commandsOf = (name: string) => {
    const { bin } = installedManifest(disk, owner.directory, name)?.fields ?? {}
    return isString(bin) ? [name.replace(/^@.*\//, '')] : Object.keys(objectOf(bin))
  }
  const isConfigured = (name: string) => {
    const short = name.replace(/^@[^/]+\/(?=.*-)/, '').replace(pluginAffixes, '')
    return (
      commandsOf(name).some((command) => inConfigs.has(command)) ||
      (short !== name.replace(/^@[^/]+\//, '') && inConfigs.has(short)) ||
      globs.some((glob) => name.startsWith(glob.slice(0, -1)))
    )
  }
  const namedBy = (list: string[], candidates: string[]) => {
    const words = new Set(list)
    const bare = [...words].map((word) =>
      word.replace(/^.*node_modules\/(?:\.bin\/)?|^(?:[~!]|\w+:)/, '').replace(/(?<=.)[?#:!].*/, ''),
    )
    const names = new Set([...namesOf(bare), ...(words.has('importHelpers') ? ['tslib'] : [])])
    return candidates.filter(
      (name) =>
        [name, ...commandsOf(name)].some((word) => names.has(word)) ||
        uses.some((use) =>
          use.tool.loadsPackage?.(name, words, installedManifest(disk, owner.directory, name), use),
        ),
    )
  }

  const files = modules.map(({ file }) => file)
  const open = namesIn(owner, dependencySections).filter((name) => !used.has(name))
  const words = [
    ...inConfigs,
    ...toolFiles.map((file) => path.extname(file).slice(1)),
    ...files.filter(isComponent).flatMap((file) => disk.parseSource(file, wordsInConfig)),
  ]
  const found = new Set([...open.filter(isConfigured), ...namedBy(words, open)])
  // Only a source that seems to name one of the rest is parsed.
  const sources = files.filter((file) => !isComponent(file))
  const seemingly = (file: string) => disk.parseSource(file, possibleWordsInSource)
  const rest = (names: string[]) => names.filter((name) => !found.has(name))
  const doubtful = namedBy(sources.flatMap(seemingly), rest(open))
  for (const file of sources) {
    const named = rest(doubtful).length > 0 ? namedBy(seemingly(file), rest(doubtful)) : []
    if (named.length > 0)
      for (const name of namedBy(disk.parseSource(file, wordsInSource), named)) found.add(name)
  }
  return [...found]
}

/** The packages below this one, and the siblings whose sources it takes in. They may lean on what it declares. */
function neighboursOf(
  environment: Environment,
  manifest: Manifest,
  scan: PackageScan,
): [Manifest, Module[]][] {
  const { disk } = environment
  const isRoot = workspaceOf(disk, manifest.directory)?.directory === manifest.directory
  const reached = scan.modules.flatMap(({ edges }) => edges.flatMap(({ targets }) => targets.map(folderOf)))
  const packages = [
    ...(isRoot ? workspacePackages(disk, manifest.directory) : []),
    ...[...filesOfPackage(disk, manifest.directory).nested, ...unique(reached)].flatMap(
      (folder) => packageOf(disk, folder) ?? [],
    ),
  ]
  return unique(packages)
    .filter(({ directory }) => directory !== manifest.directory)
    .map((other) => [
      other,
      filesOfPackage(disk, other.directory).sources.map((file) => moduleAt(environment, file)),
    ])
}

/** The modules of other workspace packages that a bundle takes in. What they import may stay an import there. */
function inlinedModules(environment: Environment, manifest: Manifest, scan: PackageScan): Module[] {
  if (!isBundled(environment.disk, manifest.directory)) return []
  const own = scan.modules.filter(({ file }) => !isDevelopmentFile(manifest, file))
  const modules = new Map(own.map((module) => [module.file, module]))
  for (const { edges } of modules.values()) {
    const copied = edges.filter(({ verdict }) => isLeftToBundler(manifest, verdict))
    for (const target of copied.flatMap(({ targets }) => targets))
      if (!modules.has(target) && isScript(target) && !isInstalled(target))
        modules.set(target, moduleAt(environment, target))
  }
  return [...modules.values()].slice(own.length)
}

function requiredPeersOf(installed: Manifest | undefined): string[] {
  return installed
    ? namesIn(installed, ['peerDependencies']).filter((peer) => !isOptionalPeer(installed, peer))
    : []
}
