import path from 'node:path'
import { emittedExtension, isDeclaration, isTypeScript, withoutExtension } from '../disk/extensions.js'
import { limits } from '../limits.js'
import { hasExports, manifestIn } from '../packages/manifest.js'
import { isRemoteUrl, splitSuffix } from '../syntax/imports/specifier.js'
import { importsLeadToSources } from './explain/complete-path.js'
import { diagnose } from './explain/diagnose.js'
import { judgeWithoutPaths } from './explain/unmapped-alias.js'
import { resultKey, type Importer } from './importer.js'
import { boundaryOf } from './search/boundary.js'
import { fileReachedBy, reachOf, search } from './search/request.js'
import { findFromOutput, findUnbuilt } from './search/unbuilt.js'
import { ambientPatternsFor } from './tsc/ambient.js'
import { findAsTsc } from './tsc/search.js'
import { isMiss, type Found, type Request, type Verdict } from './verdict.js'

/** Whether an import loads and, if not, why. */
export function judge(importer: Importer, request: Request): Verdict {
  const verdicts = importer.verdicts[request.isTypeOnly ? 'types' : 'values'][request.kind]
  const key = (request.isForRunner ? 'mock\0' : '') + resultKey(importer, request.specifier)
  const known = verdicts.get(key)
  if (known) return known
  const verdict = judgeAfresh(importer, request)
  if ('file' in verdict)
    Object.assign(verdict, boundaryOf(importer, request.specifier, verdict.file, verdict.package))
  // Failures are not kept: they depend on declaration files too, and an editor produces one per keystroke.
  if (verdict.type === 'found' || verdict.type === 'builtin') verdicts.set(key, verdict)
  return verdict
}

/** What is wrong with a specifier that is not worth looking for. */
export function faultOfSpecifier(specifier: string): string | undefined {
  if (specifier.length > limits.specifierLength)
    return `it is longer than the limit of ${limits.specifierLength} characters`
  if (specifier.includes('\0')) return 'it holds a null character'
  return specifier === '' ? 'it is empty' : undefined
}

function judgeAfresh(importer: Importer, request: Request): Verdict {
  const { specifier } = request
  if (isRemoteUrl(specifier) && (request.kind === 'import' || importer.loader.search === 'bundler'))
    return { type: 'provided', by: 'a URL' }
  const reason = faultOfSpecifier(specifier)
  if (reason !== undefined) return { type: 'unresolved', cause: { type: 'invalid-specifier', reason } }

  const unmapped = judgeWithoutPaths(importer, request)
  if (unmapped) return unmapped
  const outcome = search(importer, request)
  if (outcome.type === 'found')
    return (
      notCompiled(importer, request, outcome) ??
      notEmittedThere(importer, request, outcome) ??
      typesUnreachable(importer, request, outcome) ??
      outcome
    )
  if (!isMiss(outcome)) return outcome
  if (specifier.startsWith('node:')) return { type: 'unresolved', cause: { type: 'unknown-builtin' } }
  return (
    findUnbuilt(importer, request, outcome, reachOf(importer, request)) ??
    findFromOutput(importer, request) ??
    diagnose(importer, request, outcome)
  )
}

/** Where the runtime takes TypeScript itself, no build ever turns `a.ts` into the `a.js` that was written. */
function notCompiled(importer: Importer, request: Request, { file }: Found): Verdict | undefined {
  const { typescript } = importer.loader
  if (request.isTypeOnly || (typescript !== 'stripped' && typescript !== 'transpiled') || !isTypeScript(file))
    return undefined
  const [base, suffix] = splitSuffix(request.specifier)
  const emitted = emittedExtension(file)
  if (!base.endsWith(emitted) || importer.disk.isFile(withoutExtension(file) + emitted)) return undefined
  const corrected = withoutExtension(base) + path.extname(file) + suffix
  if (fileReachedBy(importer, request, corrected) !== file) return undefined
  return { type: 'unresolved', cause: { type: 'not-compiled', file }, corrected }
}

/** `imports` that lead into the sources fail once tsc's output runs. */
function notEmittedThere(
  importer: Importer,
  { specifier, isTypeOnly }: Request,
  { file }: Found,
): Verdict | undefined {
  const manifest =
    importer.loader.keepsAliases && !isTypeOnly ? importsLeadToSources(importer, specifier, file) : undefined
  const target = withoutExtension(file) + emittedExtension(file)
  if (!manifest || importer.disk.isFile(target)) return undefined
  const failure = { type: 'missing-target', file: target } as const
  return {
    type: 'unresolved',
    cause: { type: 'map', field: 'imports', manifest, name: '', request: specifier, failure },
  }
}

/** node10 does not read `exports`, so a subpath that exists only there has no types. */
function typesUnreachable(importer: Importer, request: Request, found: Found): Verdict | undefined {
  const { specifier, kind } = request
  if (
    !request.isTypeOnly ||
    importer.loader.resolution !== 'node10' ||
    !importer.isIncluded ||
    !found.package
  )
    return undefined
  if (isDeclaration(found.file) || !hasExports(manifestIn(importer.disk, found.package.directory)))
    return undefined
  const isReached = findAsTsc(importer, specifier, { kind, isExact: false, mapsUnbuilt: true }) !== undefined
  if (isReached || ambientPatternsFor(importer, specifier, undefined).length > 0) return undefined
  return { type: 'unresolved', cause: { type: 'types-unreachable' } }
}
