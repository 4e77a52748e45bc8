// The routes of tools that take a file by its place, and whose steps are not known one by one.
import type { Disk } from '../disk/disk.js'
import { isInside } from '../disk/paths.js'
import { packageOf } from '../packages/manifest.js'
import type { Runtime } from '../steps/step.js'
import type { Tool, Use } from '../steps/tool.js'
import { tentatively } from '../steps/traits.js'
import { getOrCreate } from '../values.js'
import { borrowedBuilders, ownBuilders } from './builds/bundlers.js'
import type { Route } from './route.js'
import { traitsOf } from './tools-in-use.js'

const idOf = ({ tool, directory }: Use) => `${tool.name} ${directory}`

/**
 * A tool with the configs that apply. `borrowed` are another package's, which only may. Equal runtimes are one object,
 * so that the files of a package that go the same way share their results.
 */
export function runtimeOf(disk: Disk, tool: Tool, uses: Use[], borrowed: Use[] = [], alone?: Use): Runtime {
  const key = [tool.name, uses.map(idOf), borrowed.map(idOf), alone !== undefined].join('\0')
  return getOrCreate(disk.table<Runtime>(runtimeOf), key, () => {
    const strict = alone && tool.alone?.(alone)
    const resolve = [
      tool.traits ?? {},
      ...uses.flatMap(traitsOf),
      ...borrowed.flatMap(traitsOf).map(tentatively),
      ...(strict?.resolve ?? []),
    ]
    return { name: tool.name, ...tool.runtime, ...strict, resolve }
  })
}

const routeByRuntime = new WeakMap<Runtime, Route>()

export function routeTo(runtime: Runtime, evidence: string, isForTests = false): Route {
  let route = routeByRuntime.get(runtime)
  if (!route) routeByRuntime.set(runtime, (route = { steps: [], runtime, evidence, starts: [], isForTests }))
  return route
}

function buildersOf(disk: Disk, directory: string): [own: Use[], borrowed: Use[]] {
  const root = packageOf(disk, directory)
  const own = ownBuilders(disk, directory)
  return [own, own.length > 0 || !root ? [] : borrowedBuilders(disk, root.directory)]
}

/** All bundlers and frameworks of a folder as one. They may never see a file that only helps to make the package. */
export function routeOfBuilders(disk: Disk, directory: string, isProductCode: boolean): Route | undefined {
  const [own, borrowed] = buildersOf(disk, directory)
  const [first] = [...own, ...borrowed]
  const isAlone = isProductCode && own.filter(({ tool }) => !tool.compilesForOthers).length === 1
  return (
    first && routeTo(runtimeOf(disk, first.tool, own, borrowed, isAlone ? first : undefined), first.evidence)
  )
}

/** The runners that may each load a file, as one. A framework may wrap any of them. */
export function routeOfRunners(disk: Disk, directory: string, runners: Use[]): Route | undefined {
  const [first] = runners
  if (!first) return undefined
  const root = packageOf(disk, directory)
  const isRead = ({ tool }: Use) =>
    tool.role === 'framework' || runners.some((use) => use.tool.readsConfigOf?.includes(tool) ?? true)
  const [builders = [], borrowed = []] = buildersOf(disk, directory).map((uses) => uses.filter(isRead))
  const own = runners.filter((use) => !root || isInside(use.directory, root.directory))
  const inherited = runners.filter((use) => !own.includes(use))
  // One that knows its own configs in full may still be wrapped, or be configured further up.
  const isAlone = first.tool.readsConfigOf
    ? [...runners, ...builders, ...borrowed].every(
        (use) =>
          use.directory === root?.directory &&
          (use === first || first.tool.readsConfigOf?.includes(use.tool)),
      )
    : runners.every(({ tool }) => tool === first.tool || tool.role !== 'runner')
  const runtime = runtimeOf(
    disk,
    first.tool,
    [...own, ...builders],
    [...inherited, ...borrowed],
    isAlone ? first : undefined,
  )
  return routeTo(runtime, first.evidence, true)
}
