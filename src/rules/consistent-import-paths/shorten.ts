// Shorter spellings of a path, the best first. None of them is proven yet.
import path from 'node:path'
import { withoutExtension } from '../../disk/extensions.js'
import { baseName, folderOf } from '../../disk/paths.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import type { Spelling } from './spelling.js'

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
const scripts = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts']

export function withoutEnding({ path: written, found, file, entry }: Spelling): string[] {
  const stem = written.replace(droppable, '')
  const namesIndex = stem.endsWith('/index')
  const isForeign = found.package !== undefined || entry.verdict.dependency !== undefined
  if (isForeign || !droppable.test(found.file) || (stem === written && !namesIndex)) return []
  // Tools try extensions in different orders, so the shorter path has to leave them no choice.
  const hasRival = (place: string, extensions: string[]) =>
    extensions.some((extension) => place + extension !== found.file && file.disk.isFile(place + extension))
  if (hasRival(withoutExtension(found.file), scripts)) return []
  const namesFolder = namesIndex && !hasRival(folderOf(found.file), [...scripts, '.json', '.css', '.vue'])
  return namesFolder ? [stem.slice(0, -'/index'.length), stem] : [stem]
}
