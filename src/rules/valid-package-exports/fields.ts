// `main`, `module`, `types` and `bin`. All but `bin` may leave out an extension or an index.
import path from 'node:path'
import { isInside } from '../../disk/paths.js'
import { isString, objectOf } from '../../values.js'
import type { Finding } from './finding.js'
import { existsOrIsBuildable, type Package } from './package-files.js'
import { checkFile, namesPackage } from './targets.js'

const implied = {
  main: ['.js', '.json', '.node'],
  module: ['.js', '.mjs', '.jsx', '.ts', '.tsx'],
  types: ['.d.ts', '.ts', '.tsx'],
  typings: ['.d.ts', '.ts', '.tsx'],
}

export function checkFields(pkg: Package): Finding[] {
  const { bin, typesVersions } = pkg.manifest.fields
  const commands = isString(bin)
    ? [{ path: ['bin'], value: bin }]
    : Object.entries(objectOf(bin)).map(([name, value]) => ({ path: ['bin', name], value }))
  const entries = Object.entries(implied).flatMap(([field, extensions]) => {
    const value = pkg.manifest.fields[field]
    const isTypes = field.startsWith('typ')
    // `typesVersions` sends `types` elsewhere, depending on the consumer's TypeScript.
    if (!isString(value) || value === '' || (isTypes && typesVersions !== undefined)) return []
    // An Expo app's `main` is a module of a package.
    if (pkg.manifest.fields.private === true && value.includes('/') && namesPackage(pkg, value)) return []
    const stems = [value, `${value.replace(/\/$/, '')}/index`]
    const spellings = [value, ...stems.flatMap((stem) => extensions.map((extension) => stem + extension))]
    const found = spellings.find((spelling) =>
      existsOrIsBuildable(pkg, path.resolve(pkg.manifest.directory, spelling)),
    )
    // npm always packs `main`, and a manifest inside a package points outside its own folder on purpose.
    const isSettled =
      found !== undefined &&
      (field === 'main' || !isInside(path.resolve(pkg.manifest.directory, found), pkg.manifest.directory))
    return isSettled ? [] : checkFile(pkg, { path: [field], value: found ?? value, isTypes })
  })
  return [
    ...entries,
    ...commands.flatMap(({ path: at, value }) =>
      isString(value) ? checkFile(pkg, { path: at, value }) : [],
    ),
  ]
}
