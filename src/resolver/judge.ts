import path from 'node:path'
import { emittedExtension, isDeclaration, isTypeScript, withoutExtension } from '../disk/extensions.js'
import { folderOf } from '../disk/paths.js'
import { limits } from '../limits.js'
import { hasExports, manifestIn, packageOf, scopeOf, type Manifest } from '../packages/manifest.js'
import { branchesOf } from '../packages/map-targets.js'
import { buildsIn, isNeverWritten } from '../routes/builds/builds.js'
import { sourceOfBuilt } from '../routes/builds/outputs.js'
import { hasUnknownStep, runsAsWritten } from '../routes/route.js'
import { aliasesOf, type Alias } from '../steps/aliases.js'
import { isRemoteUrl, splitSuffix } from '../syntax/imports/specifier.js'
import { importsLeadToSources } from './explain/complete-path.js'
import { diagnose } from './explain/diagnose.js'
import { judgeWithoutPaths } from './explain/unmapped-alias.js'
import { deciderOf, requestAt } from './externals.js'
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

  const decider = request.isTypeOnly ? importer : deciderOf(importer, request.specifier)
  const there = judgeAfresh(decider, requestAt(decider, request))
  // A config may list an external that the host provides.
  const isAbsent = decider !== importer && there.type === 'unresolved' && there.cause.type === 'not-installed'
  const verdict = isAbsent ? judgeAfresh(importer, request) : there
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
  if (specifier.includes('\0')) return 'it contains a null character'
  return specifier === '' ? 'it is empty' : undefined
}

function judgeAfresh(importer: Importer, request: Request): Verdict {
  const { specifier } = request
  if (
    isRemoteUrl(specifier) &&
    (request.kind === 'import' ||
      importer.resolve.algorithm === 'bundler' ||
      hasUnknownStep(importer.route.steps))
  )
    return { type: 'provided', by: 'a URL' }
  const reason = faultOfSpecifier(specifier)
  if (reason !== undefined) return { type: 'unresolved', cause: { type: 'invalid-specifier', reason } }

  const unmapped = judgeWithoutPaths(importer, request)
  if (unmapped) return unmapped
  const outcome = search(importer, request)
  if (outcome.type === 'found')
    return (
      misnamedSource(importer, request, outcome) ??
      notEmittedThere(importer, request, outcome) ??
      neverWritten(importer, request, outcome) ??
      typesUnreachable(importer, request, outcome) ??
      outcome
    )
  if (!isMiss(outcome)) return outcome
  if (specifier.startsWith('node:')) return { type: 'unresolved', cause: { type: 'unknown-builtin' } }
  const unbuilt = findUnbuilt(importer, request, outcome, reachOf(importer, request))
  if (unbuilt) return neverWritten(importer, request, unbuilt) ?? unbuilt
  return findFromOutput(importer, request) ?? diagnose(importer, request, outcome)
}

/** A source is named as `a.js` where nothing will ever write that, or as `a.ts` where only `a.js` will be there. */
function misnamedSource(importer: Importer, request: Request, { file }: Found): Verdict | undefined {
  const { typescriptNames, aliases } = importer.resolve
  if (request.isTypeOnly || typescriptNames.length !== 1 || !isTypeScript(file)) return undefined
  const [base, suffix] = splitSuffix(request.specifier)
  const [own, emitted] = [path.extname(file), emittedExtension(file)]
  const [wrong, right] = typescriptNames.includes('source') ? [emitted, own] : [own, emitted]
  if (!base.endsWith(wrong) || (wrong === emitted && isCompiledInPlace(importer, file))) return undefined
  // An alias may replace the extension.
  const keepsEnding = ({ pattern, targets = [] }: Alias) =>
    targets.every((target) => request.specifier.replace(pattern, target).endsWith(wrong + suffix))
  if (!aliasesOf(aliases, request.specifier).every(keepsEnding)) return undefined
  const spell = (extension: string) => withoutExtension(base) + extension + suffix
  if ([own, right].some((extension) => fileReachedBy(importer, request, spell(extension)) !== file))
    return undefined
  // tsc refuses `.ts` in most projects, so it is written only where the runtime needs it.
  const isShort =
    right === own && !runsAsWritten(importer.route) && fileReachedBy(importer, request, spell('')) === file
  const cause = { type: right === own ? 'not-compiled' : 'not-copied', file } as const
  return { type: 'unresolved', cause, corrected: spell(isShort ? '' : right) }
}

function isCompiledInPlace({ disk }: Importer, file: string): boolean {
  const root = packageOf(disk, folderOf(file))?.directory
  return (
    disk.isFile(withoutExtension(file) + emittedExtension(file)) ||
    (root !== undefined &&
      buildsIn(disk, root).some(({ step, layouts }) => layouts?.length === 0 && step.project?.includes(file)))
  )
}

/** `imports` that lead into the sources fail once tsc's output runs. */
function notEmittedThere(
  importer: Importer,
  { specifier, isTypeOnly }: Request,
  { file }: Found,
): Verdict | undefined {
  const manifest =
    !importer.resolve.appliesPaths && !isTypeOnly
      ? importsLeadToSources(importer, specifier, file)
      : undefined
  const target = withoutExtension(file) + emittedExtension(file)
  if (!manifest || importer.disk.isFile(target)) return undefined
  return missingTarget(manifest, specifier, target)
}

/** `imports` that lead to the output of a source fail where no build makes that. */
function neverWritten(
  { disk, directory, route }: Importer,
  { specifier, isTypeOnly }: Request,
  { file }: Found,
): Verdict | undefined {
  const manifest = specifier.startsWith('#') && !isTypeOnly ? scopeOf(disk, directory) : undefined
  const isKnown = route.isForTests || (route.starts.length > 0 && !hasUnknownStep(route.steps))
  if (!manifest || !isKnown || route.steps.some(({ findsSourceOfOutput }) => findsSourceOfOutput))
    return undefined
  const [target, ...others] = branchesOf('imports', manifest.fields.imports, specifier)
    .filter((branch) => !isDeclaration(branch))
    .map((branch) => path.resolve(manifest.directory, branch))
  const isOutput = target !== undefined && others.length === 0 && folderOf(target) !== folderOf(file)
  return isOutput &&
    !disk.isFile(target) &&
    sourceOfBuilt(disk, target) === file &&
    isNeverWritten(disk, manifest, target)
    ? missingTarget(manifest, specifier, target)
    : undefined
}

function missingTarget(manifest: Manifest, specifier: string, file: string): Verdict {
  const failure = { type: 'missing-target', file } as const
  return {
    type: 'unresolved',
    cause: { type: 'map', field: 'imports', manifest, name: '', request: specifier, failure },
  }
}

/** node10 does not read `exports`, so a subpath that exists only there has no types. */
function typesUnreachable(importer: Importer, request: Request, found: Found): Verdict | undefined {
  const { specifier, kind } = request
  if (!request.isTypeOnly || importer.typeResolution !== 'node10' || !importer.isIncluded || !found.package)
    return undefined
  if (isDeclaration(found.file) || !hasExports(manifestIn(importer.disk, found.package.directory)))
    return undefined
  const isReached = findAsTsc(importer, specifier, { kind, isExact: false, mapsUnbuilt: true }) !== undefined
  if (isReached || ambientPatternsFor(importer, specifier, undefined).length > 0) return undefined
  return { type: 'unresolved', cause: { type: 'types-unreachable' } }
}
