// The routes that a file is presumed to have, by its role and its place. The most particular evidence wins.
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { isComponent, isJavaScript, isTypeScript } from '../disk/extensions.js'
import { child, folderOf, isInside, isInstalled } from '../disk/paths.js'
import { writtenEntries } from '../packages/entry-fields.js'
import { enclosingPackagesOf, packageOf, type Manifest } from '../packages/manifest.js'
import { commandsIn } from '../packages/scripts.js'
import type { Ownership } from '../projects/ownership.js'
import { nodeRuntime, possibleBuild, unknownBuild, type Step } from '../steps/step.js'
import type { Use } from '../steps/tool.js'
import { getOrCreate } from '../values.js'
import { ownBuilders } from './builds/bundlers.js'
import { isInBuildFolder } from './builds/folder-names.js'
import { hasUnknownBuild } from './builds/scripts.js'
import { forcedRoute, type RouteOptions } from './forced-route.js'
import { routesStartingAround } from './neighbours.js'
import { routeOfConfig, routesOfPackage } from './package-routes.js'
import { routeOfProject } from './project-route.js'
import { isDevelopmentFile, isFixture, isTemplate, isTestData, isToolConfig, testRoleOf } from './roles.js'
import { isCompiledOn, isKnownToReachNode, runsAsWritten, type FileRoutes, type Route } from './route.js'
import { routeOfBuilders, routeOfRunners, routeTo, runtimeOf } from './tool-routes.js'
import { ownUses, usesAround } from './tools-in-use.js'

interface Folder {
  root: Manifest | undefined
  routes: Route[]
  runners: Use[]
  /** A runtime that has the folder to itself. */
  host: Use | undefined
  /** The routes of the starts that it lies among. */
  nearest: Route[]
}

const folderAt = cached((disk, directory): Folder => {
  const root = packageOf(disk, directory)
  // An installed package's scripts and tests never run here.
  if (isInstalled(directory)) return { root, routes: [], runners: [], host: undefined, nearest: [] }
  const routes = root ? routesOfPackage(disk, root.directory) : []
  const runners = usesAround(disk, directory).filter(({ tool }) => tool.tests)
  const host = ownUses(disk, directory).find(
    (use) => use.tool.role === 'runtime' && use.tool.loadsSite?.(use),
  )
  const isNearest =
    host?.directory !== root?.directory &&
    host !== undefined &&
    !ownBuilders(disk, directory).some((use) => isInside(use.directory, host.directory))
  if (!root || isNearest) return { root, routes: [], runners, host, nearest: host ? [routeOfHost(host)] : [] }
  return { root, routes, runners, host, nearest: routesStartingAround(disk, root, directory) }
})

function routeOfHost(use: Use): Route {
  return routeTo(runtimeOf(use.disk, use.tool, [use]), use.evidence)
}

/** Files that have the same routes get the same object. */
export function routesOfFile(
  disk: Disk,
  file: string,
  ownership: Ownership | undefined,
  options: RouteOptions,
): FileRoutes {
  const directory = folderOf(file)
  const { routes } = folderAt(disk, directory)
  const presumed = presumedRoutes(disk, file, ownership)
  const forced = forcedRoute(disk, file, ownership, presumed[0], options)
  if (forced) return shared(disk, [forced], [])
  const tested = presumed[0].isForTests ? undefined : routeOfTestsIn(disk, directory)
  const others = [...routes, ...(tested ? [tested] : [])].filter(
    (route) => !presumed.includes(route) && (!isComponent(file) || route.runtime !== nodeRuntime),
  )
  return shared(disk, presumed, others)
}

const routeOfTestsIn = cached((disk, directory) =>
  routeOfRunners(
    disk,
    directory,
    folderAt(disk, directory).runners.filter(({ tool }) => !tool.runtime?.runsNothing),
  ),
)

const routeOfProductIn = cached((disk, directory) => routeOfBuilders(disk, directory, true))

function shared(disk: Disk, presumed: FileRoutes['presumed'], others: Route[]): FileRoutes {
  const byFirst = getOrCreate(
    disk.table<Map<Route, FileRoutes[]>>(shared),
    '',
    () => new Map<Route, FileRoutes[]>(),
  )
  const known = getOrCreate(byFirst, presumed[0], () => [])
  const isSame = (a: Route[], b: Route[]) =>
    a.length === b.length && a.every((route, index) => route === b[index])
  const twin = known.find((other) => isSame(other.presumed, presumed) && isSame(other.others, others))
  if (!twin) known.push({ presumed, others })
  return twin ?? known.at(-1) ?? { presumed, others }
}

function presumedRoutes(disk: Disk, file: string, ownership: Ownership | undefined): FileRoutes['presumed'] {
  const directory = folderOf(file)
  const folder = folderAt(disk, directory)
  const { root, routes, nearest } = folder
  const [started, ...more] = routes.filter(({ starts }) =>
    starts.some((start) => start.file === file && start.script !== undefined && !start.isOutput),
  )
  if (started) return [started, ...more]
  const tested = routeOfRunners(disk, directory, runnersOf(file, folder))
  if (tested) return [tested]
  if (root && isToolConfig(root, file) && !folder.host?.configFiles.length) return [routeOfConfig(disk, file)]

  const [first, ...rest] = isComponent(file) ? [] : nearest.filter((route) => mayTake(route, file))
  const doubted = (route: Route) =>
    root && mayBeBuiltFirst(disk, root, file, route) ? withStep(route, possibleBuild) : route
  if (first) return [doubted(first), ...rest.map(doubted)]
  const built =
    root && isDevelopmentFile(root, file)
      ? routeOfBuilders(disk, directory, false)
      : routeOfProductIn(disk, directory)
  if (built) return [built]
  if (
    folder.host &&
    !routes.some(({ runtime, starts }) => runtime === nodeRuntime && starts.some(({ folder }) => folder))
  )
    return [routeOfHost(folder.host)]
  const implied = routeOfProject(disk, file, ownership)
  return [
    root && isSourceOfUnknownBuild(disk, root, file) ? withStep(implied, unknownBuild) : doubted(implied),
  ]
}

/** Node gets TypeScript only where a script hands it some, and a compiler takes only the files of its project. */
function mayTake(route: Route, file: string): boolean {
  if (route.steps.some(({ project }) => project)) return isCompiledOn(route, file)
  if (!isTypeScript(file) || !runsAsWritten(route)) return true
  return route.starts.some((start) => isTypeScript(start.path ?? ''))
}

/** A file that no start is known to reach may be meant for any build of the package, or be a test's data. */
function mayBeBuiltFirst(disk: Disk, root: Manifest, file: string, route: Route): boolean {
  if (!isKnownToReachNode(route) || route.steps.some(({ project }) => project)) return false
  const packages =
    commandsIn(disk, root.directory).length > 0 ? [root] : [root, ...enclosingPackagesOf(disk, root)]
  return (
    packages.some(({ directory }) => hasUnknownBuild(disk, directory)) ||
    isFixture(disk, root) ||
    isTestData(root, file) ||
    isTemplate(root, file) ||
    (route.starts.length === 0 && usesAround(disk, folderOf(file)).some(({ tool }) => tool.compilesForOthers))
  )
}

/** Where a program makes the entry points from `src`, what it reads may be written in any way. */
function isSourceOfUnknownBuild(disk: Disk, { directory, fields }: Manifest, file: string): boolean {
  if (!hasUnknownBuild(disk, directory) || !isInside(file, child(directory, 'src'))) return false
  const entries = writtenEntries(fields).filter(isJavaScript)
  return (
    entries.length > 0 && entries.every((entry) => isInBuildFolder(directory, path.resolve(directory, entry)))
  )
}

const extended = new WeakMap<Route, Map<Step, Route>>()

/** The same route with one more step. The starts are not its own, since they are known to do without that. */
function withStep(route: Route, step: Step): Route {
  const known = extended.get(route) ?? new Map<Step, Route>()
  extended.set(route, known)
  return getOrCreate(known, step, () => ({ ...route, steps: [...route.steps, step], starts: [] }))
}

function runnersOf(file: string, { runners, host, nearest }: Folder): Use[] {
  if (runners.length === 0) return runners
  // A runner does not reach into a folder that has a runtime of its own.
  const isHosted = host && nearest.every(({ starts }) => starts.length === 0)
  const near = runners.filter((use) => !isHosted || isInside(use.directory, host.directory))
  const roles = near.map((use) => {
    const isTest = use.tool.tests?.(use, file)
    return isTest === 'by-name' ? testRoleOf(use.directory, file) : isTest ? 'test' : undefined
  })
  const tests = near.filter((_, index) => roles[index] === 'test')
  // Helpers go the way of a script that starts their folder.
  const isStartedHere = ({ directory }: Use) =>
    nearest.some(({ starts }) =>
      starts.some(({ folder }) => folder && testRoleOf(directory, child(folder, 'x'))),
    )
  return tests.length > 0
    ? tests
    : near.filter((use, index) => roles[index] === 'helper' && !isStartedHere(use))
}
