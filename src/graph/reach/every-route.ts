import { importerOf, onRoute, type Environment, type Importer } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { fileReachedBy } from '../../resolver/search/request.js'
import { fileOf, type Request } from '../../resolver/verdict.js'
import { reaches } from './reach.js'

/** Whether something holds on each route that counts for a file. The graph is asked only about those where it does not. */
export function isTrueOfEveryRoute(
  environment: Environment,
  file: string,
  holds: (importer: Importer) => boolean,
): boolean {
  const importer = importerOf(environment, file)
  const { presumed, others } = importer.routes
  return [...presumed, ...others].every(
    (route) =>
      holds(onRoute(importer, route)) || !(presumed.includes(route) || reaches(importer, route, file)),
  )
}

/** Whether the request, written as `specifier`, reaches `target` on each route of the file `from`. Fixes rest on this. */
export function holdsOnEveryRoute(
  environment: Environment,
  from: string,
  request: Request,
  specifier: string,
  target: string,
): boolean {
  const first = importerOf(environment, from)
  return request.isTypeOnly
    ? fileReachedBy(first, request, specifier) === target
    : isTrueOfEveryRoute(environment, from, (importer) => {
        const kind = !request.isEsSyntax
          ? 'require'
          : request.isDynamic
            ? importer.dynamicKind
            : importer.staticKind
        const fileBehind = (written: string) =>
          fileOf(judge(importer, { ...request, kind, specifier: written }))
        // A package may give each route a file of its own.
        const reached = fileBehind(specifier)
        return reached !== undefined && (reached === target || reached === fileBehind(request.specifier))
      })
}
