import { describeRoute, type Route } from '../routes/route.js'
import type { Importer } from './importer.js'

/** `DEBUG=resolute`, also in a list, or through a wildcard. */
export function isDebugging(): boolean {
  const { DEBUG } = process.env
  return DEBUG !== undefined && /(?:^|[\s,])(?:resolute(?::?\*)?|\*)(?:[\s,]|$)/.test(DEBUG)
}

/** Prints what was decided about a file. `unchecked` are its specifiers that were taken on trust, each with the reason. */
export function printDecisions(
  file: string,
  importer: Importer,
  routes: { route: Route; isProven: boolean }[],
  unchecked: [specifier: string, by: string][],
): void {
  const { ownership, resolve } = importer
  const { project, isIncluded } = ownership ?? {}
  const lines = [
    `resolute: ${file}`,
    `  project: ${project ? `${project.file}${isIncluded ? '' : ' (the nearest; it does not include the file)'}` : 'none'}`,
    ...routes.map(
      ({ route, isProven }) =>
        `  route: ${describeRoute(route)}, because ${route.evidence} (${isProven ? 'it reaches the file' : 'presumed'})`,
    ),
    ...resolve.unread.map((config) => `  not read in full: ${config}`),
    ...unchecked.map(([specifier, by]) => `  unchecked: ${JSON.stringify(specifier)}, left to ${by}`),
  ]
  process.stderr.write(`${lines.join('\n')}\n`)
}
