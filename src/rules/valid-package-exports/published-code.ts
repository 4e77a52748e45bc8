// Reads the published files from the entry points on, for what would stop them from loading.
import { isDeclaration, isJavaScript } from '../../disk/extensions.js'
import { folderOf, isInside } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { loadsOf, outlineOf, type Load } from '../../graph/modules/outline.js'
import { requestFor } from '../../graph/modules/request.js'
import { summaryOf } from '../../graph/modules/summary.js'
import { quoted } from '../../lint/wording.js'
import { isDelivered } from '../../packages/declarations.js'
import { installedManifest } from '../../packages/locate.js'
import { declaredRange, declares, namesIn } from '../../packages/manifest.js'
import { commandsOf } from '../../packages/scripts.js'
import { importerOf } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { sourceOfBuilt } from '../../routes/builds/outputs.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { collectReferences } from '../../syntax/imports/references.js'
import { maySupplyCommonJsGlobals } from '../../syntax/loading/format-signs.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import { ownValue } from '../../values.js'
import { entryPointsOf, type EntryPoint } from './entry-points.js'
import type { Fault, Finding } from './finding.js'
import { faultOfFormat, faultOfRequired, formatOf } from './formats.js'
import {
  awaitsBuild,
  existsOrIsBuildable,
  isBuilt,
  isParsedInFull,
  nameInPackage,
  type Package,
} from './package-files.js'
import { destinationOf, type Destination } from './published-imports.js'
import { isPacked, packingRuleOf } from './tarball.js'

interface Reached {
  file: string
  entry: EntryPoint
  /** Whether it loads whenever the entry point does. */
  isCertain: boolean
  imports: Import[]
}

interface Import {
  load: Load
  destination: Destination
}

export function checkPublishedCode(pkg: Package): Finding[] {
  const entries = entryPointsOf(pkg).filter(({ consumer }) => pkg.isRelease || consumer === 'node')
  const reached = filesReachedFrom(pkg, entries)
  const faults = [
    ...reached.flatMap((each) => faultsOfFile(pkg, each).map((fault) => ({ entry: each.entry, fault }))),
    ...entries.map((entry) => ({ entry, fault: faultOfRequired(pkg, entry) })),
  ]
  return faults.flatMap(({ entry, fault }): Finding | [] =>
    fault && isProven(pkg, fault, entry, reached)
      ? { cause: fault.messageId, ...fault, path: entry.path, part: 'value' }
      : [],
  )
}

function faultsOfFile(pkg: Package, reached: Reached): Fault[] {
  const { file, entry, isCertain, imports } = reached
  const ofFormat = (entry.consumer === 'node' && isCertain && faultOfFormat(pkg, file)) || []
  const faults = [ofFormat, ...imports.map((each) => faultOfImport(pkg, reached, each) ?? [])].flat()
  if (faults.length === 0 || isOutput(pkg, file)) return faults
  // The faults of a source file are reported in that file. The format of an entry point is package.json's choice.
  return file === entry.file ? [ofFormat].flat() : []
}

function isOutput(pkg: Package, file: string): boolean {
  const { disk, manifest } = pkg
  return (
    isBuilt(pkg) ||
    !filesOfPackage(disk, manifest.directory).sources.includes(file) ||
    sourceOfBuilt(disk, file) !== undefined
  )
}

function isProven(pkg: Package, fault: Fault, entry: EntryPoint, reached: Reached[]): boolean {
  const isSupplied =
    fault.messageId === 'commonJsAsModule' &&
    reached.some(({ file }) => pkg.disk.parseSource(file, maySupplyCommonJsGlobals))
  if (isSupplied) return false
  if (!fault.isOnlyOnNode || entry.isCommand) return true
  const isForBundlers = reached.some(
    ({ entry, file, imports }) =>
      entry.consumer === 'node' &&
      (imports.some(({ destination }) => destination.type === 'for-bundler') ||
        summaryOf(pkg.disk, file).hasJsx),
  )
  // A package with peers runs inside a host, which may always bundle it.
  return !isForBundlers && (pkg.isRelease || namesIn(pkg.manifest, ['peerDependencies']).length === 0)
}

/** Each file once for each consumer: first those that are sure to load, then those that load on demand. */
function filesReachedFrom(pkg: Package, entries: EntryPoint[]): Reached[] {
  const reached = new Map<string, Reached>()
  const certain = entries.map((entry) => ({ file: entry.file, entry }))
  const onDemand: typeof certain = []
  for (const queue of [certain, onDemand]) {
    for (const { file, entry } of queue) {
      const key = `${entry.consumer} ${file}`
      if (reached.has(key)) continue
      const imports = loadsToFollow(pkg, file).map((load) => ({
        load,
        destination: destinationOf(pkg, file, load, entry.consumer),
      }))
      reached.set(key, { file, entry, isCertain: queue === certain, imports })
      for (const { load, destination } of imports) {
        if (destination.type !== 'file' && destination.type !== 'incomplete') continue
        const next = destination.file
        const isCode = entry.consumer === 'tsc' ? isDeclaration(next) : isJavaScript(next)
        if (isCode && isInside(next, pkg.manifest.directory) && isPacked(pkg, next))
          (load.timing === 'load' ? queue : onDemand).push({ file: next, entry })
      }
    }
  }
  return [...reached.values()]
}

const followedForms = new Set(['import', 'export', 'import-equals', 'require', 'dynamic'])

function loadsToFollow(pkg: Package, file: string): Load[] {
  const { disk } = pkg
  if (isDeclaration(file)) return disk.parseSource(file, importsOfDeclarations)
  const loads = isParsedInFull(pkg, file) ? loadsOf(disk, file) : outlineOf(disk, file).loads
  return loads.filter(({ form }) => followedForms.has(form))
}

/** The lexer passes over `import('./a').T`. In declarations, tsc does not follow the imports in comments. */
function importsOfDeclarations(content: FileText, file: string): Load[] {
  const { tree } = parseFile(content, file)
  return (tree ? collectReferences(tree, false) : [])
    .filter(({ form }) => form !== 'augmentation')
    .map(({ specifier, form, node }) => ({
      specifier,
      form,
      isTypeOnly: true,
      timing: 'load',
      offset: node.range[0],
    }))
}

function faultOfImport(pkg: Package, from: Reached, { load, destination }: Import): Fault | undefined {
  const fault = faultOfDestination(pkg, from, load, destination)
  if (!fault) return undefined
  // The lexer does not check syntax, and knows no guards.
  const { problem, imports } = summaryOf(pkg.disk, from.file)
  const written = imports.find(({ offset }) => offset === load.offset)
  if (problem || !written || written.guard) return undefined
  const data = { importer: nameInPackage(pkg, from.file), specifier: quoted(load.specifier), ...fault.data }
  return { ...fault, data }
}

function faultOfDestination(
  pkg: Package,
  from: Reached,
  load: Load,
  destination: Destination,
): Fault | undefined {
  const { consumer } = from.entry
  const isCertain = from.isCertain && load.timing === 'load'
  switch (destination.type) {
    case 'missing': {
      // A `require` in a function is often a fallback that never runs. An `import()` is how a chunk is loaded.
      const isNeeded = isCertain || (from.isCertain && load.form === 'dynamic')
      if (!isNeeded || mayAppear(pkg, destination.file)) return undefined
      return { messageId: 'missingImport', cause: destination.file }
    }
    case 'incomplete': {
      const isDeclared = formatOf(pkg, from.file).reason !== undefined
      if (!isCertain || !(isDeclared || pkg.isRelease || from.entry.isCommand)) return undefined
      const data = { target: nameInPackage(pkg, destination.file) }
      return { messageId: 'incompleteImport', data, isOnlyOnNode: true }
    }
    case 'package':
      return isCertain && consumer !== 'tsc'
        ? faultOfDependency(pkg, from.file, load, destination.name)
        : undefined
    case 'file': {
      // Scripts that are left out are found before a build too, with the rest of the tarball.
      const rule = consumer === 'tsc' && !isPacked(pkg, destination.file) ? packingRuleOf(pkg) : undefined
      if (rule === undefined) return undefined
      const data = { target: nameInPackage(pkg, destination.file), rule }
      return { messageId: 'unpublishedImport', data, cause: folderOf(destination.file) }
    }
    default:
      return undefined
  }
}

/** Whether a build or an install script may yet write the file. */
function mayAppear(pkg: Package, file: string): boolean {
  const { disk, manifest } = pkg
  return (
    existsOrIsBuildable(pkg, file) ||
    awaitsBuild(pkg, file) ||
    disk.has(manifest.directory, 'binding.gyp') ||
    commandsOf(manifest).some(({ script }) => /^(?:pre|post)?install$/.test(script))
  )
}

function faultOfDependency(pkg: Package, file: string, load: Load, name: string): Fault | undefined {
  const { manifest, environment } = pkg
  const isDevDependency = declares(manifest, name)
  const isReplaced = ownValue(manifest.fields.browser, name) !== undefined
  if (isDelivered(manifest, name) || isReplaced || !(isDevDependency || pkg.isRelease)) return undefined
  if (isPeerOfDependency(pkg, name)) return undefined
  const importer = importerOf(environment, file)
  // Such as `electron`, which the host supplies.
  if (judge(importer, requestFor(importer, load)).type === 'provided') return undefined
  const state = isDevDependency ? 'only in "devDependencies"' : 'not in "dependencies"'
  return {
    messageId: 'undeliveredImport',
    data: { name: quoted(name), state },
    cause: name,
    dependency: name,
  }
}

/** Consumers have to install it, such as the host of a plugin. */
function isPeerOfDependency({ disk, manifest }: Package, name: string): boolean {
  return namesIn(manifest, ['dependencies', 'peerDependencies']).some((dependency) => {
    const installed = installedManifest(disk, manifest.directory, dependency)
    return installed !== undefined && declaredRange(installed, 'peerDependencies', name) !== undefined
  })
}
