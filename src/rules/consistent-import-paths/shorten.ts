// Shorter spellings of a path, the best first. None of them is proven yet.
import path from 'node:path'
import { withoutExtension } from '../../disk/extensions.js'
import { baseName, folderOf } from '../../disk/paths.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { isEndingCompleted } from './evidence.js'
import { scripts, type Spelling } from './spelling.js'

export function withoutUselessSegments(spelling: Spelling): string[] {
  const { path: written, file } = spelling
  // In `./` and `../`, the slash is no segment.
  if (!isRelative(written) || /^(?:\.|\.\.(?:\/\.\.)*)\/?$/.test(written)) return []
  const place = path.resolve(file.importer.directory, written)
  const direct = spelling.relativeTo(place)
  if (direct === written) return []

  const normalized = path.posix.normalize(written).replace(/^(?!\.\.?(?:\/|$))/, './')
  // From the output folder, `../src/a.json` is not `./a.json`.
  if (spelling.isLeftBehind) return [normalized.replace(/\/$/, ''), normalized]
  // From inside the folder `a`, only `../a` can be the file `a.js` beside it.
  const byName = `${spelling.relativeTo(folderOf(place))}/${baseName(place)}`
  return [direct, `${direct}/`, byName, normalized].filter(({ length }) => length <= written.length)
}

const droppable = /\.[jt]sx?$/

export function withoutEnding(spelling: Spelling): string[] {
  const { path: written, found, entry } = spelling
  const stem = written.replace(droppable, '')
  const namesIndex = stem.endsWith('/index')
  const isForeign = found.package !== undefined || entry.verdict.dependency !== undefined
  if (isForeign || !droppable.test(found.file) || (stem === written && !namesIndex)) return []
  if (spelling.hasRival(withoutExtension(found.file), scripts)) return []
  if (entry.request.isEsSyntax && !isEndingCompleted(spelling.file)) return []
  const namesFolder = namesIndex && !spelling.hasRival(folderOf(found.file))
  return namesFolder ? [stem.slice(0, -'/index'.length), stem] : [stem]
}
