// Works out why a search missed, and so which rule owns the report. Runs only for imports that fail.
import path from 'node:path'
import { isDeclaration } from '../projects/extensions.js'
import { seemsConfigured } from '../projects/bundler.js'
import { firstOf } from '../values.js'
import { ambientPatternsFor } from './ambient.js'
import type { Importer } from './importer.js'
import { inOtherCase, pathsTried } from './respelling.js'
import { fileReachedBy } from './search.js'
import { hasScheme, isPath, isRelative, splitSuffix } from './specifier.js'
import { fileMeantBy, hasPlatformVariants, isDoubtful, spellOut } from './spelling.js'
import { findAsTsc } from './tsc.js'
import { isUnknownName, type Cause, type MapMiss, type Miss, type Request, type Verdict } from './verdict.js'

export function diagnose(importer: Importer, request: Request, miss: Miss): Verdict {
  if (miss.type === 'broken-file') return { type: 'unresolved', cause: miss }
  const isExported = miss.type === 'map' && miss.field === 'exports' && !request.specifier.startsWith('#')
  return (
    incomplete(importer, request, miss, isExported) ??
    (isExported ? notExported(importer, request, miss) : undefined) ??
    wrongCase(importer, request, miss) ??
    absent(importer, request, miss)
  )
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
  if (request.isEsSyntax && !isExported) return { ...meant, type: 'needs-extension', spelled }
  return { type: 'unresolved', cause: { type: 'incomplete', file: meant.file }, corrected: spelled }
}

function notExported(importer: Importer, request: Request, miss: MapMiss): Verdict | undefined {
  const { failure, manifest, name } = miss
  if (miss.request === '.') return undefined
  const [base, suffix] = splitSuffix(request.specifier)
  const correctedTo = (candidates: string[]): Verdict | undefined => {
    const loading = candidates.filter(
      (candidate) => fileReachedBy(importer, request, candidate + suffix) !== undefined,
    )
    return loading.length === 1
      ? { type: 'unresolved', cause: miss, corrected: loading[0] + suffix }
      : undefined
  }
  const hidden = (): Verdict | undefined => {
    const inside = { ...importer, directory: manifest.directory }
    const file = fileMeantBy(inside, { ...request, specifier: splitSuffix(miss.request)[0] })?.file
    return file === undefined
      ? undefined
      : { type: 'hidden', file, package: { name, directory: manifest.directory }, manifest }
  }
  const isUnlisted = failure.type === 'no-key' || failure.type === 'blocked'
  const withoutExtension = base.replace(/\.(?:[cm]?[jt]s|[jt]sx|json)$/, '')
  return (
    (failure.type === 'no-key'
      ? correctedTo(['.js', '.mjs', '.cjs', '.json'].map((extension) => base + extension))
      : undefined) ??
    (isUnlisted ? hidden() : undefined) ??
    (withoutExtension === base || failure.type === 'blocked'
      ? undefined
      : surplus(importer, request, miss, withoutExtension + suffix))
  )
}

/** Dropping `.json` to reach a script, or the reverse, would be a guess. */
function surplus(
  importer: Importer,
  request: Request,
  miss: MapMiss,
  corrected: string,
): Verdict | undefined {
  const file = fileReachedBy(importer, request, corrected)
  const isSameSort = file?.endsWith('.json') === splitSuffix(request.specifier)[0].endsWith('.json')
  return isSameSort && miss.failure.type !== 'no-condition'
    ? { type: 'unresolved', cause: miss, corrected }
    : undefined
}

function wrongCase(importer: Importer, request: Request, miss: Miss): Verdict | undefined {
  const [match, ...others] = inOtherCase(importer, request, miss)
  if (!match) return undefined
  const cause: Cause = { type: 'wrong-case', file: match.file, written: pathsTried(miss)[0] ?? match.file }
  const isCertain = others.length === 0 && !isDoubtful(importer, request.specifier, match.file)
  return { type: 'unresolved', cause, corrected: isCertain ? match.specifier : undefined }
}

function absent(importer: Importer, request: Request, miss: Miss): Verdict {
  const { disk, project } = importer
  const { specifier, kind } = request
  const types = findAsTsc(importer, specifier, { kind, isExact: false })?.file
  if (!isRelative(specifier) && isProvided(importer, specifier, miss, types)) return { type: 'provided' }

  const link = firstOf(pathsTried(miss), (tried) => disk.brokenLinkIn(tried))
  const dependsOnConfig =
    isUnknownName(miss) || (miss.type === 'no-file' && !miss.package && !isPath(specifier))
  let cause: Cause = miss
  if (link !== undefined) {
    cause = {
      type: 'broken-file',
      problem: { file: link, reason: 'is a symbolic link that loops or leads nowhere' },
    }
  } else if (types !== undefined && isDeclaration(types) && miss.type !== 'map') {
    cause = { type: 'only-types', file: types }
  } else if (project?.problem && dependsOnConfig) cause = { type: 'broken-file', problem: project.problem }
  return { type: 'unresolved', cause }
}

/** Whether something that has no file supplies the name: an ambient declaration, or the bundler's config. */
function isProvided(importer: Importer, specifier: string, miss: Miss, types: string | undefined): boolean {
  const { disk, bundler, runtime, isTypeScript } = importer
  const isUnknown = isUnknownName(miss)
  if (isUnknown && runtime === 'bundler' && !isTypeScript && hasScheme(specifier)) return true
  if (isUnknown && bundler && seemsConfigured(disk, bundler, specifier)) return true
  if (path.isAbsolute(specifier) || (miss.type === 'map' && miss.field === 'exports')) return false
  // `*.css` gives types to files, so it does not excuse one that is missing from a known place.
  return ambientPatternsFor(importer, specifier, types).some(
    (pattern) => isUnknown || !pattern.startsWith('*'),
  )
}
