// `main`, `module`, `browser`, `types` and `bin`. All but `bin` may leave out an extension or an index.
import path from 'node:path'
import { isInside } from '../../disk/paths.js'
import type { JsonPath } from '../../lint/json-edit.js'
import { isPublishable } from '../../packages/manifest.js'
import { commandsOf } from '../../packages/scripts.js'
import { workspaceAround } from '../../packages/workspace.js'
import { dependentsIn } from '../../routes/builds/bundlers.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { isObject, isString, objectOf } from '../../values.js'
import { wrongType, type Finding } from './finding.js'
import {
  existsOrIsBuildable,
  fieldsAt,
  impliedExtensions,
  spellingsOf,
  type Package,
} from './package-files.js'
import { checkFile, namesPackage } from './targets.js'

/** `base` is where the fields stand: at the top, or in `publishConfig`. */
export function checkFields(pkg: Package, base: JsonPath): Finding[] {
  const fields = fieldsAt(pkg, base)
  const entries = Object.entries(impliedExtensions).flatMap(([field, extensions]) => {
    const value = fields[field]
    const at = [...base, field]
    if (field === 'browser' && isObject(value)) {
      // A replacement may also be a package, or `false`.
      return Object.entries(value).flatMap(([key, to]) =>
        isString(to) && isRelative(to) ? checkEntry(pkg, [...at, key], to, extensions) : [],
      )
    }
    // `false` and `null` are how packages say that they have none.
    if (!value) return []
    if (!isString(value)) return [wrongType(at, value, 'a path')]
    // `typesVersions` sends `types` elsewhere, depending on the consumer's TypeScript.
    if (field.startsWith('typ') && (fields.typesVersions ?? pkg.manifest.fields.typesVersions) !== undefined)
      return []
    // An Expo app's `main` is a module of a package.
    if (pkg.manifest.fields.private === true && value.includes('/') && namesPackage(pkg, value)) return []
    if (field === 'main' && value === 'index.js' && isUnloaded(pkg)) return []
    return checkEntry(pkg, at, value, extensions)
  })
  return [...entries, ...checkCommands(pkg, [...base, 'bin'], fields.bin)]
}

/** `npm init` writes a `main` for apps too, which nothing ever reads. */
function isUnloaded({ disk, manifest }: Package): boolean {
  const workspace = workspaceAround(disk, manifest)
  const hasDependents = workspace && dependentsIn(disk, workspace.directory).has(manifest.name ?? '')
  const startsFolder = commandsOf(manifest).some(
    ({ program, args }) => /^(?:node|nodemon|electron)$/.test(program) && args.includes('.'),
  )
  return !isPublishable(manifest) && !hasDependents && !startsFolder
}

function checkEntry(pkg: Package, at: JsonPath, value: string, extensions: string[]): Finding[] {
  const { directory } = pkg.manifest
  const found = spellingsOf(value, extensions).find((spelling) =>
    existsOrIsBuildable(pkg, path.resolve(directory, spelling)),
  )
  // A manifest inside a package points outside its own folder on purpose.
  if (found !== undefined && !isInside(path.resolve(directory, found), directory)) return []
  return checkFile(pkg, { path: at, value: found ?? value, isTypes: extensions.includes('.d.ts') })
}

function checkCommands(pkg: Package, at: JsonPath, bin: unknown): Finding[] {
  if (isString(bin)) return checkFile(pkg, { path: at, value: bin })
  if (bin && typeof bin !== 'object') return [wrongType(at, bin, 'a path or an object')]
  return Object.entries(objectOf(bin)).flatMap(([name, value]) =>
    isString(value)
      ? checkFile(pkg, { path: [...at, name], value })
      : [wrongType([...at, name], value, 'a path')],
  )
}
