import { isDeclaration } from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import { isBuiltinModule } from '../../syntax/specifier.js'
import type { Importer } from '../importer.js'
import type { Reach } from '../node/files.js'
import { findAsTsc } from '../tsc/search.js'
import type { Outcome, Request } from '../verdict.js'
import { findAtRuntime } from './runtime.js'

/** How much the loader of this request lets a specifier leave out. */
export function reachOf(importer: Importer, { kind, isTypeOnly }: Request): Reach {
  const isStrict = isTypeOnly ? importer.resolution === 'node16' : importer.runtime === 'node'
  return kind === 'import' && isStrict ? 'exact' : 'usual'
}

/** Asks whoever judges this request: tsc for types, else Node or the bundler. Explains nothing. */
export function search(importer: Importer, request: Request, reach = reachOf(importer, request)): Outcome {
  const { specifier, kind } = request
  const tsc = { kind, isExact: reach === 'exact' }
  const outcome =
    (request.isTypeOnly
      ? (findAsTsc(importer, specifier, tsc) ?? findAsTsc(importer, specifier, { ...tsc, mapsUnbuilt: true }))
      : undefined) ?? findAtRuntime(importer, specifier, kind, reach)
  return isShadowedByBuiltin(importer, specifier, outcome) ? { type: 'builtin' } : outcome
}

/** A builtin wins over an installed package of its name, however that was reached. */
export function isShadowedByBuiltin({ options }: Importer, specifier: string, outcome: Outcome): boolean {
  return outcome.type === 'found' && isBuiltinModule(specifier, options.bun) && isInstalled(outcome.file)
}

/** The file that a request would reach if it were written as `specifier`. Every fix is proven with this. */
export function fileReachedBy(importer: Importer, request: Request, specifier: string, reach?: Reach) {
  const outcome = search(importer, { ...request, specifier }, reach)
  if (outcome.type !== 'found') return undefined
  return request.isTypeOnly || !isDeclaration(outcome.file) ? outcome.file : undefined
}
