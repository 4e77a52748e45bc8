import { isDeclaration } from '../../disk/extensions.js'
import { installedPackageOf } from '../../disk/paths.js'
import { nodePlatform } from '../../steps/platforms.js'
import type { Kind } from '../../steps/resolve-options.js'
import { splitLoaders, splitSuffix } from '../../syntax/imports/specifier.js'
import { firstOf, unique } from '../../values.js'
import type { Resolution } from '../api.js'
import { isNarrowed } from '../bundler/search.js'
import { asConfigured, resultKey, type Importer } from '../importer.js'
import { faultOfSpecifier } from '../judge.js'
import { findPackage } from '../node/packages.js'
import { findAsTsc } from '../tsc/search.js'
import { isMiss, type Found, type Miss, type Outcome } from '../verdict.js'
import { isShadowedByBuiltin } from './request.js'
import { findAtRuntime } from './runtime.js'
import { findUnbuilt } from './unbuilt.js'

/** For hosts that do not say how a specifier is used: the best file under any reading of it. */
export function resolveLeniently(importer: Importer, written: string, isCommonJs: boolean): Resolution {
  if (faultOfSpecifier(written) !== undefined) return { found: false }
  const key = `lenient:${resultKey(importer, written)}`
  const outcome =
    (importer.results.get(key) as Outcome | undefined) ??
    firstOf(readingsOf(written), (specifier) =>
      bestOutcome(importer, specifier, kindsFor(importer, isCommonJs)),
    )
  if (!outcome || (outcome.type === 'provided' && outcome.isIgnored)) return { found: false }
  importer.results.set(key, outcome)
  return { found: true, path: outcome.type === 'found' ? outcome.file : null }
}

/** As written, then without a query, then without loaders too. */
function readingsOf(written: string): string[] {
  const [, resource] = splitLoaders(written)
  return unique([written, splitSuffix(written)[0], splitSuffix(resource)[0]]).filter(Boolean)
}

type Kinds = readonly [likely: Kind, other: Kind]

function kindsFor({ staticKind }: Importer, isCommonJs: boolean): Kinds {
  return isCommonJs || staticKind === 'require' ? ['require', 'import'] : ['import', 'require']
}

function bestOutcome(importer: Importer, specifier: string, kinds: Kinds): Outcome | undefined {
  // oxc-resolver differs from Node on odd layouts, so Node's own files go to it only for the sake of an option.
  const configured = importer.options.search ? asConfigured(importer) : importer
  const outcome = firstOf(searchesFor(configured), (search) => search(configured, specifier, kinds))
  return outcome && isShadowedByBuiltin(configured, specifier, outcome) ? { type: 'builtin' } : outcome
}

type Search = (importer: Importer, specifier: string, kinds: Kinds) => Outcome | undefined

function searchesFor(importer: Importer): Search[] {
  const { isTypeScript, project, options } = importer
  const isTyped = isTypeScript || project !== undefined
  if (isNarrowed(importer))
    return isTyped && !options.search?.restrictions ? [whatRuns, typesAlone] : [whatRuns]
  if (!isTyped) return options.alwaysTryTypes ? [whatRuns, declarations] : [whatRuns]
  const { extensions, extensionAlias, mainFields, mainFiles, aliasFields, preferRelative, symlinks } =
    options.search ?? {}
  const hasOwnOrder =
    Boolean(extensions ?? extensionAlias ?? mainFields ?? mainFiles ?? aliasFields) ||
    preferRelative ||
    symlinks === false
  return hasOwnOrder ? [whatRuns, whatTscNames, whatTscCouldName] : [whatTscNames, whatTscCouldName, whatRuns]
}

const isTypesPackage = (file: string) => installedPackageOf(file)?.name.startsWith('@types/')

/** The fallback to `@types`, which no search option takes away. */
function typesAlone(importer: Importer, specifier: string, kinds: Kinds): Found | undefined {
  const found = declarations(importer, specifier, kinds)
  return found?.package && isTypesPackage(found.file) ? found : undefined
}

function whatTscNames(importer: Importer, specifier: string, [kind]: Kinds): Found | undefined {
  return findAsTsc(importer, specifier, {
    kind,
    isExact: kind === 'import' && importer.typeResolution === 'node16',
  })
}

/** With the extension spelled out, the other kind of import, or a build. */
function whatTscCouldName(importer: Importer, specifier: string, kinds: Kinds): Found | undefined {
  return firstOf(kinds, (kind) => findAsTsc(importer, specifier, { kind, isExact: false, mapsUnbuilt: true }))
}

function declarations(importer: Importer, specifier: string, kinds: Kinds): Found | undefined {
  const found = whatTscNames(importer, specifier, kinds)
  return found && isDeclaration(found.file) ? found : undefined
}

function whatRuns(importer: Importer, specifier: string, kinds: Kinds): Outcome | undefined {
  const outcome = whatLoads(importer, specifier, kinds)
  if (outcome?.type !== 'provided' || outcome.isIgnored) return outcome
  // The host's other rules want the installed package behind a name such as `electron`.
  const [platform = nodePlatform] = importer.resolve.platforms
  const installed = findPackage(
    { importer, kind: kinds[0], reach: 'usual', platform },
    specifier,
    importer.directory,
  )
  return installed.type === 'found' ? installed : outcome
}

function whatLoads(importer: Importer, specifier: string, kinds: Kinds): Outcome | undefined {
  const worthWidening: Kind[] = []
  for (const kind of kinds) {
    const outcome = findAtRuntime(importer, specifier, kind, 'usual')
    if (!isMiss(outcome)) return outcome
    // Adding extensions to the targets of `exports` or `imports` would accept what nothing loads.
    if (outcome.type !== 'map') worthWidening.push(kind)
  }
  const widened = worthWidening.map((kind) => findAtRuntime(importer, specifier, kind, 'loose'))
  const request = { specifier, kind: kinds[0], isTypeOnly: false, isEsSyntax: true }
  const miss = () => findAtRuntime(importer, specifier, kinds[0], 'usual') as Miss
  return widened.find((outcome) => !isMiss(outcome)) ?? findUnbuilt(importer, request, miss(), 'usual')
}
