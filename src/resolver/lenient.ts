import { isDeclaration } from '../projects/extensions.js'
import { firstOf } from '../values.js'
import type { Resolution } from './api.js'
import { remember, type Importer } from './importer.js'
import { faultOfSpecifier } from './judge.js'
import { findAtRuntime } from './runtime.js'
import { isShadowedByBuiltin } from './search.js'
import { splitLoaders, splitSuffix } from './specifier.js'
import { findAsTsc } from './tsc.js'
import { isMiss, type Kind, type Outcome } from './verdict.js'

/** For hosts that do not say how a specifier is used: the best file under any reading of it. */
export function resolveLeniently(importer: Importer, written: string, isCommonJs: boolean): Resolution {
  if (faultOfSpecifier(written) !== undefined) return { found: false }
  const outcome = remember(importer, `lenient:${written}`, () => {
    const specifiers = new Set([written, splitSuffix(written)[0], splitSuffix(splitLoaders(written)[1])[0]])
    return firstOf(specifiers, (specifier) =>
      specifier ? bestOutcome(importer, specifier, isCommonJs) : undefined,
    )
  })
  if (!outcome) importer.results.delete(`lenient:${written}`)
  return outcome ? { found: true, path: outcome.type === 'found' ? outcome.file : null } : { found: false }
}

function bestOutcome(importer: Importer, specifier: string, isCommonJs: boolean): Outcome | undefined {
  const { options, project } = importer
  const kinds: Kind[] =
    isCommonJs || importer.staticKind === 'require' ? ['require', 'import'] : ['import', 'require']
  const [kind = 'import'] = kinds
  const isExact = kind === 'import' && importer.resolution === 'node16'
  const asTsc = [
    () => findAsTsc(importer, specifier, { kind, isExact }),
    () =>
      firstOf(kinds, (either) =>
        findAsTsc(importer, specifier, { kind: either, isExact: false, mapsUnbuilt: true }),
      ),
  ]
  const atRuntime = (['usual', 'loose'] as const).flatMap((reach) =>
    kinds.map((either) => () => {
      const outcome = findAtRuntime(importer, specifier, either, reach)
      // Adding extensions to the targets of `exports` or `imports` would accept what nothing loads.
      if (reach === 'loose' && findAtRuntime(importer, specifier, either, 'usual').type === 'map')
        return undefined
      return isMiss(outcome) ? undefined : outcome
    }),
  )
  const typesOnly = () => {
    const found = importer.isTypeScript || options.alwaysTryTypes === true ? asTsc[0]?.() : undefined
    return found && isDeclaration(found.file) ? found : undefined
  }
  const hasOwnOrder = (options.extensions ?? options.extensionAlias ?? options.mainFields) !== undefined
  const attempts =
    importer.isTypeScript || project
      ? hasOwnOrder
        ? [...atRuntime, ...asTsc]
        : [...asTsc, ...atRuntime]
      : [...atRuntime, typesOnly]
  const outcome = firstOf<() => Outcome | undefined, Outcome>(attempts, (attempt) => attempt())
  return outcome && isShadowedByBuiltin(importer, specifier, outcome) ? { type: 'builtin' } : outcome
}
