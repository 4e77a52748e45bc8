import type { Disk } from '../disk/disk.js'
import type { Ownership } from '../projects/ownership.js'
import { anyBundler, nodeRuntime } from '../steps/step.js'
import { tools } from '../tools/registry.js'
import { getOrCreate } from '../values.js'
import { routeOfProject } from './project-route.js'
import type { Route } from './route.js'
import { routeTo, runtimeOf } from './tool-routes.js'

/** The options that overrule the evidence. */
export interface RouteOptions {
  resolution?: 'auto' | 'node' | 'bundler'
  bun?: boolean
}

/** Nothing where the options leave it to the evidence. */
export function forcedRoute(
  disk: Disk,
  file: string,
  ownership: Ownership | undefined,
  presumed: Route,
  options: RouteOptions,
): Route | undefined {
  const { resolution = 'auto' } = options
  const tool = tools.find(({ option }) => option && options[option])
  const isNode = presumed.runtime === nodeRuntime
  const explained = (route: Route, evidence: string) =>
    getOrCreate(
      getOrCreate(disk.table<Map<Route, Route>>(forcedRoute), evidence, () => new Map<Route, Route>()),
      route,
      () => ({ ...route, evidence }),
    )
  const said = 'the option "resolution" says so'
  if (resolution === 'node') {
    const isKept = isNode && !presumed.steps.some(({ resolve }) => resolve)
    return explained(isKept ? presumed : routeOfProject(disk, file, ownership, nodeRuntime), said)
  }
  if (tool && (isNode || presumed.runtime === anyBundler))
    return explained(routeTo(runtimeOf(disk, tool, []), ''), `the option "${tool.option}" is on`)
  if (resolution === 'bundler')
    return explained(isNode ? routeOfProject(disk, file, ownership, anyBundler) : presumed, said)
  return undefined
}
