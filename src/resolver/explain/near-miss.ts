// Other ways to write a specifier that missed: in the right letter case, or without a typo.
import path from 'node:path'
import { emittedExtension, isScript, withoutExtension } from '../../disk/extensions.js'
import { foldCase } from '../../disk/folder.js'
import { ancestors } from '../../disk/paths.js'
import { likelyMeant } from '../../nearest.js'
import { openKeys } from '../../packages/map-targets.js'
import { specifierFor } from '../../packages/names.js'
import { splitSuffix } from '../../syntax/imports/specifier.js'
import { firstOf, unique } from '../../values.js'
import type { Importer } from '../importer.js'
import { search } from '../search/request.js'
import { isMiss, type Miss, type Request } from '../verdict.js'
import { fileMeantBy, spellOut } from './complete-path.js'

interface Respelling {
  specifier: string
  file: string
}

/** Chooses the names that `written` could stand for. */
type Chooser = (written: string, names: string[]) => string[]

const sameLetters: Chooser = (written, names) =>
  names.filter((name) => name !== written && foldCase(name) === foldCase(written))

/** Every file that the specifier would reach if only its letter case were different. */
export function inOtherCase(importer: Importer, request: Request, miss: Miss): Respelling[] {
  const all = respell(importer, request, miss, sameLetters, 32)
  return all.filter(({ file }, index) => all.findIndex((other) => other.file === file) === index)
}

/** The nearest specifier that loads, if one is near enough to be a typo. */
export function withoutTypo(importer: Importer, request: Request, miss: Miss): Respelling | undefined {
  return respell(importer, request, miss, (written, names) => likelyMeant(written, names).slice(0, 3), 2)[0]
}

function respell(
  importer: Importer,
  request: Request,
  miss: Miss,
  choose: Chooser,
  steps: number,
): Respelling[] {
  const [base, suffix] = splitSuffix(request.specifier)
  return unique(alternativesTo(importer, base, miss, choose)).flatMap((alternative) => {
    const next = { ...request, specifier: alternative + suffix }
    const outcome = search(importer, next)
    if (outcome.type === 'found') return [{ specifier: next.specifier, file: outcome.file }]
    if (!isMiss(outcome)) return []
    const meant = fileMeantBy(importer, next)
    const spelled = meant && spellOut(importer, next, meant)
    if (meant && spelled !== undefined) return [{ specifier: spelled, file: meant.file }]
    return steps > 1 ? respell(importer, next, outcome, choose, steps - 1) : []
  })
}

function alternativesTo(importer: Importer, specifier: string, miss: Miss, choose: Chooser): string[] {
  if (miss.type === 'map' && miss.failure.type === 'no-key') {
    const keys = openKeys(miss.field, miss.manifest.fields[miss.field]).map((key) =>
      fillPattern(key, miss.request),
    )
    return choose(miss.request, keys).map((key) =>
      miss.field === 'imports' ? key : specifierFor(miss.name, key),
    )
  }
  return pathsTried(miss).flatMap((tried) => alternativesOnDisk(importer, specifier, tried, choose))
}

export function pathsTried(miss: Miss): string[] {
  if (miss.type === 'map') return miss.failure.type === 'missing-target' ? [miss.failure.file] : []
  return miss.type === 'no-file' || miss.type === 'not-installed' ? miss.tried : []
}

/** Gives a pattern key the part of the request that would stand in for its `*`. */
function fillPattern(key: string, request: string): string {
  const star = key.indexOf('*')
  if (star === -1) return key
  const [before, after] = [key.slice(0, star), key.slice(star + 1)]
  // A typo may change the length of a folder's name, but hardly the number of folders.
  const start = before.endsWith('/')
    ? request.split('/', before.split('/').length - 1).join('/').length + 1
    : star
  return before + request.slice(start, request.length - after.length) + after
}

/** Replaces the first segment that is not on disk with names that are. */
function alternativesOnDisk(
  { disk, compilerOptions }: Importer,
  specifier: string,
  tried: string,
  choose: Chooser,
) {
  const missing = ancestors(tried).findLast((ancestor) => disk.realPath(ancestor) === undefined)
  if (missing === undefined) return []
  const name = path.basename(missing)
  const segments = specifier.split('/')
  const segmentsAfter = path.relative(missing, tried).split(path.sep).filter(Boolean).length
  // A pattern such as "./dist/*.js" adds the extension, so the specifier may hold the name without it.
  const index = firstOf([name, withoutExtension(name)], (form) => {
    const found = segments.lastIndexOf(form, Math.max(0, segments.length - 1 - segmentsAfter))
    return found === -1 ? undefined : found
  })
  const written = index === undefined ? undefined : segments[index]
  if (index === undefined || written === undefined) return []

  const names = [...disk.list(path.dirname(missing))].flatMap(([entry, kind]) => {
    if (kind === 'directory' || !(isScript(entry) || entry.endsWith('.json'))) return [entry]
    const stem = withoutExtension(entry)
    return [stem + emittedExtension(entry, compilerOptions.jsx), entry, stem]
  })
  return choose(written, unique(names)).map((choice) => segments.with(index, choice).join('/'))
}
