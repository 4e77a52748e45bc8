import { importerOf, type Importer } from '../../resolver/importer.js'
import { fileReachedBy } from '../../resolver/search/request.js'
import type { Request } from '../../resolver/verdict.js'

/** Whether the request, written as `specifier`, reaches `target` on each route of the file `from`. Fixes rest on this. */
export function holdsOnEveryRoute(
  importer: Importer,
  from: string,
  request: Request,
  specifier: string,
  target: string,
): boolean {
  return fileReachedBy(importerOf(importer, from), request, specifier) === target
}
