// What follows from a file's routes, given how much is known of each.
import { writtenEntries } from '../../packages/entry-fields.js'
import { enclosingPackagesOf, packageOf } from '../../packages/manifest.js'
import { onRoute, type Importer } from '../../resolver/importer.js'
import { runsOnlyKnownPrograms } from '../../routes/builds/scripts.js'
import { isCompiledOn, type Route } from '../../routes/route.js'
import { firstOf } from '../../values.js'
import { othersThatMayReach, reaches } from './reach.js'

/** The routes that count for a file: those that reach it, and its presumed ones. */
export function routesThatCount(importer: Importer, file: string): { route: Route; isProven: boolean }[] {
  const { presumed, others } = importer.routes
  return [...presumed, ...others]
    .map((route) => ({ route, isProven: reaches(importer, route, file) }))
    .filter(({ route, isProven }) => isProven || presumed.includes(route))
}

/**
 * Asks each route of a file for a fault. One counts where a route that reaches the file has it, or where none reaches
 * the file and every presumed one has it. `importer` is the file on its first route.
 */
export function faultOnRoutes<Fault>(
  importer: Importer,
  file: string,
  check: (importer: Importer) => Fault | undefined,
): Fault | undefined {
  const { presumed, others } = importer.routes
  const open = others.length === 0 ? others : othersThatMayReach(importer, file)
  if (presumed.length + open.length === 1) return check(importer)
  const faultOn = (route: Route) => check(onRoute(importer, route))
  const provenFault = (route: Route, fault: Fault | undefined) =>
    fault !== undefined && reaches(importer, route, file) ? fault : undefined
  const faults = presumed.map(faultOn)
  const onOthers = () => firstOf(open, (route) => provenFault(route, faultOn(route)))
  if (faults.every((fault) => fault === undefined)) return onOthers()

  const failsOnAll = faults.every((fault) => fault !== undefined)
  if (failsOnAll && others.every((route) => faultOn(route) !== undefined)) return faults[0]
  const proven =
    firstOf(presumed.entries(), ([index, route]) => provenFault(route, faults[index])) ?? onOthers()
  if (proven !== undefined || [...presumed, ...others].some((route) => reaches(importer, route, file)))
    return proven
  return firstOf(presumed.entries(), ([index, route]) =>
    failsOnAll || isCompiledOn(route, file) ? faults[index] : undefined,
  )
}

/** Whether a bundler may come before Node after all, as where others install the package. */
export function mayBeBundled(importer: Importer, file: string): boolean {
  const { disk, route, directory } = importer
  const manifest = packageOf(disk, directory)
  if (!manifest) return true
  if (route.starts.some(({ isOffered }) => !isOffered) && reaches(importer, route, file)) return false
  return (
    writtenEntries(manifest.fields).length > 0 ||
    disk.has(manifest.directory, 'index.html') ||
    ![manifest, ...enclosingPackagesOf(disk, manifest)].every((each) =>
      runsOnlyKnownPrograms(disk, each.directory),
    )
  )
}
