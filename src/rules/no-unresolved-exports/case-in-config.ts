// An import that is written well, and misses because a config spells a path in another letter case than the disk.
import path from 'node:path'
import { isTooDeep, type Disk } from '../../disk/disk.js'
import { withoutExtension } from '../../disk/extensions.js'
import { foldCase } from '../../disk/folder.js'
import { ancestors, relativePosix } from '../../disk/paths.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { shortPath } from '../../lint/wording.js'
import { fileMeantBy } from '../../resolver/explain/complete-path.js'
import { pathsTried } from '../../resolver/explain/near-miss.js'
import type { Cause } from '../../resolver/verdict.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { firstOf } from '../../values.js'

export const caseMessages = {
  caseInConfig:
    'Cannot resolve {{specifier}}: a config maps it to {{written}}, whose letter case differs from {{path}}. Correct the path in that config.',
}

export function caseInConfig(
  file: LintedFile,
  { importer, request }: Import,
  cause: Cause,
): ['caseInConfig', Record<string, string>] | undefined {
  const isMiss = cause.type === 'no-file' || cause.type === 'not-installed' || cause.type === 'map'
  if (!isMiss || isRelative(request.specifier)) return undefined
  return firstOf(pathsTried(cause), (tried) => {
    const spelled = asOnDisk(file.disk, tried)
    const specifier = `./${relativePosix(importer.directory, spelled)}`
    const meant = spelled === tried ? undefined : fileMeantBy(importer, { ...request, specifier })
    return meant && ['caseInConfig', { written: shortPath(file, tried), path: shortPath(file, meant.file) }]
  })
}

/** The last name may lack its extension, or have that of the output. */
function asOnDisk(disk: Disk, written: string): string {
  if (isTooDeep(written)) return written
  return ancestors(written).reduceRight((folder, place) => {
    const name = path.basename(place)
    const names = disk.has(folder, name) ? [] : [...disk.list(folder).keys()]
    const stem = place === written ? withoutExtension(name) : name
    const forms = names.flatMap((other) => [other, withoutExtension(other) + name.slice(stem.length)])
    return path.join(folder, forms.find((form) => foldCase(form) === foldCase(name)) ?? name)
  })
}
