// A file can be found and still not load.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isScript, isTypeScript } from '../../disk/extensions.js'
import { parseJsonObject } from '../../disk/json.js'
import { folderOf, isInstalled } from '../../disk/paths.js'
import type { FileProblem, FileText } from '../../disk/text.js'
import { semver } from '../../libraries.js'
import { nodeRangeOf } from '../../packages/engines.js'
import { dependencySections, isPublishable, namesIn, packageOf, scopeOf } from '../../packages/manifest.js'
import type { Environment, Importer } from '../../resolver/importer.js'
import type { LoadError, Request } from '../../resolver/verdict.js'
import { isLeftBehind } from '../../routes/builds/builds.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { isKnownToReachNode, runsAsWritten } from '../../routes/route.js'
import type { Kind } from '../../steps/resolve-options.js'
import { nodeRuntime } from '../../steps/step.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { topLevelAwaitIn } from '../../syntax/loading/timing.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import { getOrCreate, quietly } from '../../values.js'
import { tableFor } from '../cache.js'
import { reachesConsumers } from '../dependencies/production-files.js'
import { formatOf } from '../names/exported-names.js'
import { fileImportedBy } from '../names/origins.js'
import { mayBeBundled } from '../reach/proven-routes.js'
import { survives } from './edges.js'
import { outlineOf } from './outline.js'
import { summaryOf } from './summary.js'
import { importBranches } from './targets.js'

/** `importer` is at the stage that decides the import. `from` is the importing file, and `target` the one that was found. */
export function loadErrorOf(
  importer: Importer,
  from: string,
  { kind, specifier }: Request,
  target: string,
): LoadError | undefined {
  const { disk, route, resolver } = importer
  if (
    'cannotInline' in resolver &&
    !resolver.isUnknown &&
    resolver.cannotInline?.includes(path.extname(target))
  )
    return { type: 'needs-plugin', file: target }
  if (!isKnownToReachNode(route) || importer.linker !== 'node') return undefined
  const root = packageOf(disk, importer.directory)?.directory ?? importer.directory
  const isAsset = !isScript(target) && isRelative(specifier)
  const compiler = isAsset ? route.steps.find((step) => isLeftBehind(disk, root, step, target)) : undefined
  if (compiler) return { type: 'left-behind', file: target, tool: compiler.name }
  if (target.endsWith('.json')) {
    const dropping =
      kind === 'import' ? route.steps.find(({ dropsAttributes }) => dropsAttributes) : undefined
    if (dropping) return { type: 'dropped-attribute', tool: dropping.name }
    const problem = disk.parseSource(target, jsonProblem)
    return problem && { type: 'broken-file', problem }
  }
  if (
    isTypeScript(target) &&
    resolver === nodeRuntime &&
    (isInstalled(target) || isPublishedSource(importer, specifier))
  )
    return { type: 'installed-typescript', file: target }
  if (hasUnknownFormat(importer, kind, target))
    return mayBeBundled(importer, from) ? undefined : { type: 'unknown-format', file: target }
  if (kind !== 'require' || !isScript(target)) return undefined
  const waiting = awaitingModuleIn(importer, target)
  return waiting === undefined
    ? moduleBelowEngines(importer, from, target)
    : { type: 'awaits', file: waiting }
}

/** `imports` that name only TypeScript lead consumers to it, under their node_modules. */
function isPublishedSource(importer: Importer, specifier: string): boolean {
  const { disk, directory, route } = importer
  const { targets } = importBranches(importer, specifier)
  const manifest = targets.length > 0 && targets.every(isTypeScript) ? packageOf(disk, directory) : undefined
  return (
    manifest !== undefined &&
    isPublishable(manifest) &&
    route.starts.some(({ isOffered, isOutput }) => isOffered && isOutput)
  )
}

/** Node requires ES modules from 20.19 and 22.12 on. Only the first version of each part of `engines` is a promise. */
function moduleBelowEngines(importer: Importer, from: string, target: string): LoadError | undefined {
  const { disk, directory, resolver } = importer
  const manifest = packageOf(disk, directory)
  const isOwnSource = !isInstalled(target) && (isTypeScript(target) || !runsAsWritten(importer.route))
  const range =
    manifest && resolver === nodeRuntime && !isOwnSource ? nodeRangeOf(disk, directory) : undefined
  if (!manifest || range === undefined || formatOf(importer, target) !== 'module') return undefined
  const isTooOld = range
    .split('||')
    .some((part) => semver().satisfies(semver().minVersion(part, true) ?? '', '<20.19 || >=21 <22.12'))
  // An older Node passes over that condition, and gets another file.
  const hasFallback = JSON.stringify(packageOf(disk, folderOf(target))?.fields.exports ?? '').includes(
    'module-sync',
  )
  return isTooOld && !hasFallback && reachesConsumers(importer, manifest, from)
    ? { type: 'required-module', file: target, range }
    : undefined
}

function hasUnknownFormat({ disk, route, project }: Importer, kind: Kind, target: string): boolean {
  const extension = path.extname(target)
  if (/^(?:\.[cm]?[jt]s|\.wasm|)$/.test(extension)) return false
  if (extension === '.node') return kind === 'import'
  const isCompiled = route.steps.some(
    ({ format }) => format && (format !== 'tsconfig' || extension === '.tsx' || project?.includes(target)),
  )
  if (isScript(target) && (isCompiled || sourceOfOutput(disk, target) !== undefined)) return false
  // `require` reads anything as JavaScript.
  if (kind === 'import') return true
  const { problem, hasJsx } = summaryOf(disk, target)
  return (
    hasJsx ||
    (problem !== undefined && /^does not parse/.test(problem.reason) && !hasRequireHook(disk, target))
  )
}

function hasRequireHook(disk: Disk, target: string): boolean {
  const manifest = packageOf(disk, folderOf(target))
  return (
    manifest !== undefined &&
    namesIn(manifest, dependencySections).some((name) =>
      /register|hook|ignore-styles|pirates|coffee/.test(name),
    )
  )
}

function jsonProblem({ text, ...content }: FileText, file: string): FileProblem | undefined {
  if (text === undefined) return undefined
  if ('encoding' in content && content.encoding === 'UTF-16')
    return { file, reason: 'is saved as UTF-16, and Node reads only UTF-8' }
  if (quietly(() => [JSON.parse(text)])) return undefined
  return {
    file,
    reason:
      parseJsonObject(text, 'json').fault?.replace(/^does not hold.*/, 'is not valid JSON') ??
      'is not valid JSON',
  }
}

/** The first module with a top-level `await` among those that an ES module imports, itself included. */
function awaitingModuleIn(environment: Environment, entry: string): string | undefined {
  const { disk } = environment
  return getOrCreate(tableFor<string | undefined>(environment, awaitingModuleIn, 'sources'), entry, () => {
    const files = new Set([entry])
    for (const file of files) {
      if (formatOf(environment, file) !== 'module' && !isOnlyAwaiting(disk, file)) continue
      const { mayAwait, loads } = outlineOf(disk, file)
      if (mayAwait && disk.parseSource(file, awaitsAtTop)) return file
      for (const load of loads) {
        const target = load.timing === 'load' ? fileImportedBy(environment, file, load.specifier) : undefined
        if (target !== undefined && survives(environment, file, { ...load, target, isExternal: false }))
          files.add(target)
      }
    }
    return undefined
  })
}

/** Without a `type`, the `await` alone makes a file an ES module. */
function isOnlyAwaiting(disk: Disk, file: string): boolean {
  return (
    file.endsWith('.js') &&
    scopeOf(disk, folderOf(file))?.fields.type === undefined &&
    outlineOf(disk, file).mayAwait &&
    disk.parseSource(file, awaitsAtTop)
  )
}

export function awaitsAtTop(content: FileText, file: string): boolean {
  const { tree } = parseFile(content, file)
  return tree !== undefined && topLevelAwaitIn(tree) !== undefined
}
