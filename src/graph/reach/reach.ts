// Which files a route reaches from its starts. It is worked out only once the routes of a file disagree.
import path from 'node:path'
import { isComponent, isScript, isTypeScript, withoutExtension } from '../../disk/extensions.js'
import { pathMatcher } from '../../disk/glob.js'
import { folderOf } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { packageOf, type Manifest } from '../../packages/manifest.js'
import { parsePackageRequest } from '../../packages/names.js'
import { importerOf, type Environment, type Importer } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { savedEntryPoints } from '../../routes/entry-points/published.js'
import { routesOfPackage } from '../../routes/package-routes.js'
import { bundlerOf, runsAsWritten, type Route } from '../../routes/route.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { nodeRuntime } from '../../steps/step.js'
import { mockCall } from '../../syntax/imports/references.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { getOrCreate, stringsOf } from '../../values.js'
import { tableFor } from '../cache.js'
import { edgesFrom, survives, type LoadEdge } from '../modules/edges.js'
import { loadingForms, requestFor } from '../modules/request.js'
import { summaryOf } from '../modules/summary.js'
import { filesBehind, importBranches } from '../modules/targets.js'

interface Reach {
  starts: Set<string>
  /** With the imports that may turn out to be erased, so that trees are read only along one way. */
  importers: Map<string, { from: string; edge: LoadEdge }[]>
  chains: Map<string, string[] | undefined>
  /** Each step adds one file's imports to `importers`. */
  walk: Iterator<void>
}

/** Routes without starts of their own share theirs. */
const keyOf = (route: Route) =>
  route.starts.length > 0 ? route : route.isForTests ? 'tests' : route.runtime === nodeRuntime

function reachesIn({ disk, directory, options }: Importer): Map<unknown, Reach> {
  const root = packageOf(disk, directory)?.directory ?? directory
  return getOrCreate(
    tableFor<Map<unknown, Reach>>({ disk, options }, reachesIn, 'sources'),
    root,
    () => new Map(),
  )
}

/**
 * The file's other routes, without those that are known by now not to lead to it. Each question takes their walks one
 * file further, so that the route of a config or a script is soon ruled out, and one file never pays for a large one.
 */
export function othersThatMayReach(importer: Importer, file: string): Route[] {
  const known = tableFor<Route[]>(importer, othersThatMayReach, 'sources')
  const open = (known.get(file) ?? importer.routes.others).filter((route) => {
    const reach = route.starts.length > 0 ? reachOf(importer, route) : reachesIn(importer).get(keyOf(route))
    return !reach?.walk.next().done || reach.importers.has(file)
  })
  known.set(file, open)
  return open
}

export function reaches(importer: Importer, route: Route, file: string): boolean {
  return chainTo(importer, route, file) !== undefined
}

/** The files from a start of the route to this one, along imports that survive. */
function chainTo(importer: Importer, route: Route, file: string): string[] | undefined {
  if (route.starts.some((start) => start.file === file)) return [file]
  const { starts, importers, chains, walk } = reachOf(importer, route)
  while (!walk.next().done);
  return getOrCreate(chains, file, () => {
    const onward = new Map<string, string[]>([[file, [file]]])
    for (const [target, chain] of onward) {
      if (starts.has(target)) return chain
      for (const { from, edge } of importers.get(target) ?? [])
        if (!onward.has(from) && survivesOn(importer, route, from, edge)) onward.set(from, [from, ...chain])
    }
    return undefined
  })
}

function survivesOn(environment: Environment, route: Route, from: string, edge: LoadEdge): boolean {
  return runsAsWritten(route) || survives(environment, from, edge)
}

function reachOf(importer: Importer, route: Route): Reach {
  return getOrCreate(reachesIn(importer), keyOf(route), () => {
    const manifest = packageOf(importer.disk, importer.directory)
    const starts = new Set(manifest ? startsOf(importer, manifest, route) : [])
    const importers: Reach['importers'] = new Map([...starts].map((start) => [start, []]))
    return { starts, importers, chains: new Map(), walk: walkFrom(importer, route, importers) }
  })
}

function* walkFrom(importer: Importer, route: Route, importers: Reach['importers']): Iterator<void> {
  const { disk, directory } = importer
  const manifest = packageOf(disk, directory)
  const tests = route.isForTests ? [...importers.keys()] : []
  const mocked = new Set(tests.flatMap((test) => filesMockedBy(importer, test)))
  for (const from of importers.keys()) {
    yield
    for (const edge of edgesFrom(importer, from)) {
      const { target } = edge
      const isOwn = packageOf(disk, folderOf(target)) === manifest && !mocked.has(target)
      if (isOwn && isFollowed(importer, route, from, edge))
        getOrCreate(importers, target, () => []).push({ from, edge })
    }
  }
}

function startsOf(environment: Environment, manifest: Manifest, route: Route): string[] {
  const { disk } = environment
  const sources = () => filesOfPackage(disk, manifest.directory).sources
  if (route.starts.length > 0)
    return route.starts.flatMap(
      ({ file, path: glob }) => file ?? sources().filter(pathMatcher(manifest.directory, stringsOf(glob))),
    )
  const isTest = (file: string) => importerOf(environment, file).route.isForTests === true
  if (route.isForTests) return sources().filter(isTest)
  const imported = new Set(
    sources()
      .filter((file) => route.runtime !== nodeRuntime || !isTest(file))
      .flatMap((file) => edgesFrom(environment, file).map(({ target }) => target)),
  )
  const started = new Set(
    routesOfPackage(disk, manifest.directory).flatMap(({ starts }) => starts.map(({ file }) => file)),
  )
  const offered = savedEntryPoints(disk, manifest.directory)?.files ?? []
  return [...offered, ...sources().filter((file) => !imported.has(file) && !isTest(file))].filter(
    (file) => !started.has(file),
  )
}

function filesMockedBy(environment: Environment, test: string): string[] {
  if (!environment.disk.parseSource(test, mayMock)) return []
  const importer = importerOf(environment, test)
  return summaryOf(environment.disk, test)
    .imports.filter(({ form }) => form === 'mock')
    .flatMap((load) => filesBehind(importer, load.specifier, judge(importer, requestFor(importer, load))))
}

const mayMock = ({ text = '' }: FileText) => mockCall.test(text)

/** Whether the import hands its target to the same route. The output of a build stands for a source that it does not. */
function isFollowed(environment: Environment, route: Route, from: string, edge: LoadEdge): boolean {
  const { specifier, target, form, timing, isTypeOnly } = edge
  if (isTypeOnly || !loadingForms.includes(form) || (route.isForTests && timing === 'later')) return false
  if (route.runtime === nodeRuntime && !bundlerOf(route) && isComponent(target)) return false
  const importer = importerOf(environment, from)
  const isNamedAsOutput =
    runsAsWritten(route) && isTypeScript(target) && !isTypeScript(from) && !isTypeScript(specifier)
  if (isNamedAsOutput || edge.isExternal) return false
  const leadsThere = (directory: string, written: string) =>
    target.startsWith(path.resolve(directory, isScript(written) ? withoutExtension(written) : written))
  if (isRelative(specifier)) return leadsThere(importer.directory, specifier)
  if (!specifier.startsWith('#'))
    return parsePackageRequest(specifier)?.name !== packageOf(importer.disk, importer.directory)?.name
  const { directory, targets } = importBranches(importer, specifier)
  return (
    targets.length === 0 ||
    route.starts.some(({ isOutput }) => isOutput) ||
    targets.some((to) => leadsThere(directory, to))
  )
}
