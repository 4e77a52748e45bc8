// A dependency on a folder is published as it is written, and consumers do not have that folder.
import path from 'node:path'
import { isInside } from '../../disk/paths.js'
import { quoted } from '../../lint/wording.js'
import { bundledNames } from '../../packages/declarations.js'
import { declaredRange, namesIn } from '../../packages/manifest.js'
import type { Finding } from './finding.js'
import type { Package } from './package-files.js'

export function checkLocalDependencies({ manifest }: Package): Finding[] {
  const { directory, fields } = manifest
  if ((fields.bundleDependencies ?? fields.bundledDependencies) === true) return []
  return namesIn(manifest, ['dependencies']).flatMap((name): Finding | [] => {
    const range = declaredRange(manifest, 'dependencies', name) ?? ''
    const folder = /^(?:file:|link:|portal:|(?=\.\.\/))(.+)$/.exec(range)?.[1]
    const isOutside = folder !== undefined && !isInside(path.resolve(directory, folder), directory)
    return isOutside && !bundledNames(manifest).includes(name)
      ? {
          messageId: 'localDependency',
          path: ['dependencies', name],
          part: 'value',
          data: { target: quoted(range) },
        }
      : []
  })
}
