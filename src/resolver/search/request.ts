import { isDeclaration } from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import { deciderOf } from '../externals.js'
import { asConfigured, type Importer } from '../importer.js'
import { findAsTsc } from '../tsc/search.js'
import { isMiss, type Outcome, type Request } from '../verdict.js'
import { isBuiltinFor, type Reach } from './runtime-search.js'
import { findAtRuntime } from './runtime.js'

/** How much the loader of this request lets a specifier leave out. */
export function reachOf(importer: Importer, { kind, isTypeOnly, isForRunner }: Request): Reach {
  const isStrict = isTypeOnly ? importer.typeResolution === 'node16' : importer.resolve.needsFullPaths
  return kind === 'import' && isStrict && !isForRunner ? 'exact' : 'usual'
}

/** Asks whoever judges this request: tsc for types, else Node or the bundler. Explains nothing. */
export function search(importer: Importer, request: Request, reach = reachOf(importer, request)): Outcome {
  const { specifier, kind } = request
  const tsc = { kind, isExact: reach === 'exact' }
  const outcome =
    (request.isTypeOnly
      ? (findAsTsc(importer, specifier, tsc) ?? findAsTsc(importer, specifier, { ...tsc, mapsUnbuilt: true }))
      : undefined) ?? findAsLoaded(importer, request, reach)
  return isShadowedByBuiltin(importer, specifier, outcome) ? { type: 'builtin' } : outcome
}

/** The user's search options only add to what the loader finds, as they were often written for another resolver. */
function findAsLoaded(importer: Importer, { specifier, kind, isForRunner }: Request, reach: Reach): Outcome {
  const outcome = findAtRuntime(importer, specifier, kind, reach)
  if (isForRunner && isMiss(outcome) && kind === 'import' && reach !== 'exact') {
    const required = findAtRuntime(importer, specifier, 'require', reach)
    if (!isMiss(required)) return required
  }
  if (!isMiss(outcome) || !importer.options.search) return outcome
  const configured = findAtRuntime(asConfigured(importer), specifier, kind, reach)
  return configured.type === 'found' && !isDeclaration(configured.file) ? configured : outcome
}

/** A builtin wins over an installed package of its name, however that was reached. */
export function isShadowedByBuiltin(importer: Importer, specifier: string, outcome: Outcome): boolean {
  return outcome.type === 'found' && isBuiltinFor(importer, specifier) && isInstalled(outcome.file)
}

/** The file that a request would reach if it were written as `specifier`. Every fix is proven with this. */
export function fileReachedBy(importer: Importer, request: Request, specifier: string, reach?: Reach) {
  const outcome = search(
    request.isTypeOnly ? importer : deciderOf(importer, specifier),
    { ...request, specifier },
    reach,
  )
  if (outcome.type !== 'found') return undefined
  return request.isTypeOnly || !isDeclaration(outcome.file) ? outcome.file : undefined
}
