// Works out why a search missed, and so which rule owns the report. Runs only for imports that fail.
import path from 'node:path'
import {
  isComponent,
  isDeclaration,
  isScript,
  isTypeScript,
  sourceExtensions,
  withoutExtension,
} from '../../disk/extensions.js'
import { baseName } from '../../disk/paths.js'
import { hasUnreadablePackages } from '../../packages/locate.js'
import { declares, packageOf } from '../../packages/manifest.js'
import { parsePackageRequest, typesPackageFor } from '../../packages/names.js'
import { memberNamed } from '../../packages/workspace.js'
import { ownerOf } from '../../projects/ownership.js'
import { emitsCode } from '../../projects/project.js'
import {
  hasScheme,
  isPath,
  isRelative,
  splitSuffix,
  withForwardSlashes,
} from '../../syntax/imports/specifier.js'
import type { Importer } from '../importer.js'
import { fileReachedBy } from '../search/request.js'
import { ambientPatternsFor } from '../tsc/ambient.js'
import { findAsTsc } from '../tsc/search.js'
import { isUnknownName, type Cause, type MapMiss, type Miss, type Request, type Verdict } from '../verdict.js'
import { deeperCause, isDeclaredPackage, missBehindAlias, unescaped } from './causes.js'
import { doubtAbout, fileMeantBy, hasPlatformVariants, spellOut } from './complete-path.js'
import { inOtherCase, pathsTried } from './near-miss.js'

export function diagnose(importer: Importer, request: Request, first: Miss): Verdict {
  if (first.type === 'broken-file') return { type: 'unresolved', cause: first }
  const slanted = withBackslashes(importer, request)
  if (slanted) return slanted
  const miss = missBehindAlias(importer, request, first)
  const unread = mayBeDefinedBy(importer, request.specifier, miss)
  if (unread !== undefined)
    return { type: 'provided', by: `${baseName(unread)}, which could not be read in full` }
  const isExported = miss.type === 'map' && miss.field === 'exports' && !request.specifier.startsWith('#')
  return (
    (isExported ? declaredByPackage(importer, request, miss) : unescaped(importer, request)) ??
    incomplete(importer, request, miss, isExported) ??
    (isExported ? notExported(importer, request, miss) : undefined) ??
    wrongCase(importer, request, miss) ??
    onlySource(importer, request, miss) ??
    absent(importer, request, miss)
  )
}

/** A name that nothing answers to may be defined by a config that could not be read, unless it is a declared package. */
function mayBeDefinedBy(importer: Importer, specifier: string, miss: Miss): string | undefined {
  const [config] = importer.resolve.unread
  if (!config || isPath(specifier)) return undefined
  // `paths` may give a sibling's name another place than the bundler does.
  const isMappedPackage = miss.type === 'no-file' && !miss.package && isSiblingName(importer, specifier)
  return isMappedPackage || (isUnknownName(miss) && !isDeclaredPackage(importer, miss)) ? config : undefined
}

function isSiblingName({ disk, directory }: Importer, specifier: string): boolean {
  const name = parsePackageRequest(specifier)?.name
  return name !== undefined && memberNamed(disk, directory, name) !== undefined
}

/** For tsc, `declare module` in a package's types supplies a subpath that its `exports` lack. */
function declaredByPackage(
  importer: Importer,
  { specifier, kind, isTypeOnly }: Request,
  { name }: MapMiss,
): Verdict | undefined {
  const types = isTypeOnly ? findAsTsc(importer, name, { kind, isExact: false })?.file : undefined
  const pattern = isTypeOnly
    ? ambientPatternsFor(importer, specifier, types).find((each) => !each.startsWith('*'))
    : undefined
  return pattern === undefined
    ? undefined
    : { type: 'provided', by: `declare module ${JSON.stringify(pattern)}` }
}

/** JavaScript that runs as written names the output of a source, which nothing writes there. */
function onlySource({ disk, resolve }: Importer, { specifier }: Request, miss: Miss): Verdict | undefined {
  const [tried] = pathsTried(miss)
  if (resolve.typescriptNames.length > 0 || tried === undefined || !isRelative(specifier)) return undefined
  const file = (sourceExtensions[path.extname(tried)] ?? [])
    .map((extension) => withoutExtension(tried) + extension)
    .find((source) => disk.isFile(source))
  if (file === undefined) return undefined
  const { project, isIncluded } = ownerOf(disk, file, []) ?? {}
  const isCompiledInPlace =
    isIncluded && project && emitsCode(project) && !project.options.outDir && project.module !== 'preserve'
  return isCompiledInPlace
    ? { type: 'found', file }
    : { type: 'unresolved', cause: { type: 'not-compiled', file } }
}

/** The specifier would load with its extension or index written out. */
function incomplete(
  importer: Importer,
  request: Request,
  miss: Miss,
  isExported: boolean,
): Verdict | undefined {
  const meant = fileMeantBy(importer, request)
  if (!meant) return undefined
  if (!isExported && hasPlatformVariants(importer, meant.file)) return meant
  const spelled = spellOut(importer, request, meant)
  if (spelled === undefined) {
    return miss.type === 'no-file'
      ? { type: 'unresolved', cause: { type: 'incomplete', file: meant.file } }
      : undefined
  }
  if (request.isEsSyntax && !isExported && !isComponent(meant.file))
    return { ...meant, type: 'needs-extension', spelled }
  const isCertain = !doubtAbout(importer, request.specifier, meant.file)
  return {
    type: 'unresolved',
    cause: { type: 'incomplete', file: meant.file },
    corrected: isCertain ? spelled : undefined,
  }
}

/** The package's `exports` refuse the subpath: for its extension, or because the file is private. */
function notExported(importer: Importer, request: Request, miss: MapMiss): Verdict | undefined {
  if (miss.request === '.') return undefined
  return (
    lacksExtension(importer, request, miss) ??
    hidden(importer, request, miss) ??
    surplusExtension(importer, request, miss)
  )
}

function lacksExtension(importer: Importer, request: Request, miss: MapMiss): Verdict | undefined {
  // A pattern under `types` adds no extension either, and is passed over where it names no file.
  const isForTypes = request.isTypeOnly && miss.failure.type === 'no-condition'
  if (miss.failure.type !== 'no-key' && !isForTypes) return undefined
  const [base, suffix] = splitSuffix(request.specifier)
  const loading = ['.js', '.mjs', '.cjs', '.json']
    .map((extension) => base + extension + suffix)
    .filter((candidate) => fileReachedBy(importer, request, candidate) !== undefined)
  const [corrected] = loading
  if (corrected === undefined || loading.length > 1) return undefined
  const file = isForTypes ? fileReachedBy(importer, request, corrected) : undefined
  return { type: 'unresolved', cause: file === undefined ? miss : { type: 'incomplete', file }, corrected }
}

function hidden(importer: Importer, request: Request, miss: MapMiss): Verdict | undefined {
  const { failure, manifest, name } = miss
  if (failure.type !== 'no-key' && failure.type !== 'blocked') return undefined
  const { directory } = manifest
  // To Node's `require`, `?` and `#` are part of a file's name.
  const isLiteral = request.kind === 'require' && importer.resolve.algorithm === 'node'
  const subpath = isLiteral ? miss.request : splitSuffix(miss.request)[0]
  const meant = fileMeantBy({ ...importer, directory }, { ...request, specifier: subpath })
  return meant && { type: 'hidden', file: meant.file, package: { name, directory }, manifest }
}

function surplusExtension(importer: Importer, request: Request, miss: MapMiss): Verdict | undefined {
  if (miss.failure.type === 'blocked' || miss.failure.type === 'no-condition') return undefined
  const [base, suffix] = splitSuffix(request.specifier)
  const stem = base.replace(/\.(?:[cm]?[jt]s|[jt]sx|json)$/, '')
  const file = stem === base ? undefined : fileReachedBy(importer, request, stem + suffix)
  // Dropping `.json` to reach a script, or the reverse, would be a guess.
  if (file === undefined || file.endsWith('.json') !== base.endsWith('.json')) return undefined
  return { type: 'unresolved', cause: miss, corrected: stem + suffix }
}

function wrongCase(importer: Importer, request: Request, miss: Miss): Verdict | undefined {
  const [match, ...others] = inOtherCase(importer, request, miss)
  if (!match) return undefined
  const [written] = pathsTried(miss)
  // A key of `exports` or `imports` is no path: its case matters on every file system.
  const cause: Cause = written === undefined ? miss : { type: 'wrong-case', file: match.file, written }
  const isCertain = others.length === 0 && !doubtAbout(importer, request.specifier, match.file)
  return { type: 'unresolved', cause, corrected: isCertain ? match.specifier : undefined }
}

/** Forward slashes load on every system. */
function withBackslashes(importer: Importer, request: Request): Verdict | undefined {
  const [base, suffix] = splitSuffix(request.specifier)
  if (!base.includes('\\')) return undefined
  const specifier = withForwardSlashes(base) + suffix
  const forward = { ...request, specifier }
  const meant = fileMeantBy(importer, forward)
  const reached = fileReachedBy(importer, request, specifier)
  // tsc finds a source under several extensions, of which only one names its output.
  const namesSource = reached !== undefined && isTypeScript(reached) && isScript(base)
  const stem = namesSource
    ? { ...request, specifier: withoutExtension(withForwardSlashes(base)) + suffix }
    : forward
  const corrected =
    reached === undefined || namesSource ? meant && spellOut(importer, stem, meant) : specifier
  return corrected === undefined
    ? undefined
    : { type: 'unresolved', cause: { type: 'backslashes' }, corrected }
}

function absent(importer: Importer, request: Request, miss: Miss): Verdict {
  const { specifier, kind } = request
  const types = findAsTsc(importer, specifier, { kind, isExact: false })?.file
  const by = isRelative(specifier) ? undefined : providerOf(importer, specifier, miss, types)
  if (by !== undefined) return { type: 'provided', by }
  // After a drive, they are not what is wrong.
  if (miss.type === 'invalid-specifier' && /^[^:]*\\/.test(specifier))
    return { type: 'unresolved', cause: { type: 'backslashes' } }
  return { type: 'unresolved', cause: deeperCause(importer, request, miss, types) ?? miss }
}

/** What supplies a name that has no file: an ambient declaration, a bundler, or Yarn. */
function providerOf(
  importer: Importer,
  specifier: string,
  miss: Miss,
  types: string | undefined,
): string | undefined {
  const { resolve, isTypeScript } = importer
  if (miss.type === 'not-installed' && isDeclaredButUnreadable(importer, miss.name)) return "Yarn's archives"
  const isUnknown = isUnknownName(miss)
  if (resolve.mayHavePlugins && looksVirtual(specifier, miss, types, isTypeScript))
    return "a bundler's plugin"
  if (path.isAbsolute(specifier) || (miss.type === 'map' && miss.field === 'exports')) return undefined
  const isBehindAlias = miss.type === 'no-file' && !miss.package
  // `*.css` gives types to files, so it does not excuse one that is missing from a known place.
  const pattern = ambientPatternsFor(importer, specifier, types, !isBehindAlias).find(
    (each) => isUnknown || !each.startsWith('*'),
  )
  return pattern === undefined ? undefined : `declare module ${JSON.stringify(pattern)}`
}

function looksVirtual(
  specifier: string,
  miss: Miss,
  types: string | undefined,
  isTypeScript: boolean,
): boolean {
  if (isUnknownName(miss)) return !isTypeScript && hasScheme(specifier)
  if (types === undefined) return false
  // `paths` that lead to declarations alone are another way to write `declare module`.
  if (miss.type === 'no-file')
    return isDeclaration(types) && (hasScheme(specifier) || specifier.startsWith('#'))
  // A plugin's package gives its virtual modules types, and no code.
  return miss.type === 'map' && miss.failure.type === 'no-condition' && /plugin-/.test(miss.name)
}

function isDeclaredButUnreadable({ disk, directory }: Importer, name: string): boolean {
  const manifest = hasUnreadablePackages(disk, directory) ? packageOf(disk, directory) : undefined
  return manifest !== undefined && (declares(manifest, name) || declares(manifest, typesPackageFor(name)))
}
