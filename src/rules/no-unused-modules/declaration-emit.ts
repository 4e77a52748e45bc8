import { filesNamed } from '../../disk/glob.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { packageOf } from '../../packages/manifest.js'
import { projectAt } from '../../projects/project.js'
import type { Export } from '../../syntax/exports/exports.js'
import { roleOfUse } from '../../syntax/imports/erasure.js'

/**
 * Where tsc writes declarations, an importer's inferred types have to name the types behind what it imports.
 * They can do that only while those are exported.
 */
export function isNeededByDeclarations(
  file: LintedFile,
  places: Export[],
  all: Export[],
  isUsed: (name: string) => boolean,
): boolean {
  if (!file.isTypeScript || !emitsDeclarations(file)) return false
  const pending = new Set(places)
  for (const { local } of pending) {
    if (!local) continue
    const isAlsoType = /^(?:Class|TSEnum)Declaration$/.test(local.parent.type)
    for (const use of file.uses.of(local)) {
      const role = roleOfUse(use)
      if (role === 're-export' || (role === 'value' && !isAlsoType)) continue
      const statement = file.tree.program.body.find(
        ({ range }) => range[0] <= use.range[0] && use.range[0] < range[1],
      )
      const holders = all.filter((other) => other.statement === statement)
      // What is not exported itself may still show in an inferred type.
      if (holders.length === 0 && !statement?.range.includes(local.parent.range[0])) return true
      if (holders.some(({ name }) => isUsed(name))) return true
      for (const holder of holders) pending.add(holder)
    }
  }
  return false
}

function emitsDeclarations({ disk, importer }: LintedFile): boolean {
  const root = packageOf(disk, importer.directory)
  const configs = root ? filesNamed(disk, root.directory, /^tsconfig.*\.json$/) : []
  const options = [importer.compilerOptions, ...configs.map((config) => projectAt(disk, config).options)]
  return options.some(({ declaration, composite }) => declaration || composite)
}
