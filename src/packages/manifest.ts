import path from 'node:path'
import { cached, isTooDeep, type Disk } from '../disk/disk.js'
import { parseJsonObject } from '../disk/json.js'
import { ancestors, child, isInside } from '../disk/paths.js'
import type { FileProblem, FileText } from '../disk/text.js'
import { isString, objectOf, ownValue, stringsOf, type JsonObject } from '../values.js'

export interface Manifest {
  file: string
  directory: string
  name: string | undefined
  /** With a problem, as much as could be recovered. */
  fields: JsonObject
  problem?: FileProblem
}

export const dependencySections = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
] as const

export type DependencySection = (typeof dependencySections)[number]

export function parseManifest(file: string, content: FileText): Manifest {
  const directory = path.dirname(file)
  if (content.text === undefined) {
    return { file, directory, name: undefined, fields: {}, problem: content.problem }
  }
  const { value: fields, fault } = parseJsonObject(content.text, 'json')
  const reason = content.encoding ? `is saved as ${content.encoding}, and Node reads only UTF-8` : fault
  const name = isString(fields.name) ? fields.name : undefined
  return { file, directory, name, fields, problem: reason === undefined ? undefined : { file, reason } }
}

export const manifestIn = cached((disk, directory): Manifest | undefined => {
  if (!disk.has(directory, 'package.json')) return undefined
  const file = child(directory, 'package.json')
  return disk.kind(file) === 'file' ? parseManifest(file, disk.readConfig(file)) : undefined
})

/** Node's package scope: the nearest manifest, whatever it holds. */
export const scopeOf = cached((disk, directory): Manifest | undefined => {
  if (path.basename(directory) === 'node_modules' || isTooDeep(directory)) return undefined
  const parent = path.dirname(directory)
  return manifestIn(disk, directory) ?? (parent === directory ? undefined : scopeOf(disk, parent))
})

/** The package that a folder belongs to: the nearest manifest that is more than a placeholder. */
export const packageOf = cached((disk, directory): Manifest | undefined => {
  const scope = scopeOf(disk, directory)
  if (!scope || !isPlaceholder(scope)) return scope
  return enclosingPackageOf(disk, scope) ?? scope
})

export function enclosingPackageOf(disk: Disk, manifest: Manifest): Manifest | undefined {
  const parent = path.dirname(manifest.directory)
  return parent === manifest.directory ? undefined : packageOf(disk, parent)
}

/** The packages around one, nearest first, as far as its repository goes. */
export function enclosingPackagesOf(disk: Disk, manifest: Manifest): Manifest[] {
  const repository = ancestors(manifest.directory).find((folder) => disk.has(folder, '.git'))
  const outer = enclosingPackageOf(disk, manifest)
  if (!outer || (repository !== undefined && !isInside(outer.directory, repository))) return []
  return [outer, ...enclosingPackagesOf(disk, outer)]
}

/** It sends a subpath on to the real package's files, for resolvers that do not read `exports`. */
export function isSubpathStub({ fields }: Manifest): boolean {
  const entries = stringsOf([fields.main, fields.module, fields.types, fields.typings, fields.browser])
  return (
    entries.length > 0 && entries.every((entry) => /^(?:\.\/)?\.\.\//.test(entry)) && !fields.dependencies
  )
}

/** It is named like `kit/forms`, which no registry takes. */
function isNamedAsSubpath({ name }: Manifest): boolean {
  return name !== undefined && /^(?:@[^/]+\/)?[^@/][^/]*\//.test(name)
}

const placeholderKeys =
  /^(?:\/\/.*|type|sideEffects|private|version|description|license|main|module|types|typings)$/

/** Inside another package, such a manifest is no package of its own: nothing installs it. */
export function isPlaceholder(manifest: Manifest): boolean {
  return (
    !manifest.problem &&
    (isSubpathStub(manifest) ||
      Object.keys(manifest.fields).every(
        (key) =>
          placeholderKeys.test(key) || (/^(?:name|exports|browser)$/.test(key) && isNamedAsSubpath(manifest)),
      ))
  )
}

export function isFormatMarker({ fields, problem }: Manifest): boolean {
  const markers = ['type', 'sideEffects', 'private', '//']
  return !problem && 'type' in fields && Object.keys(fields).every((key) => markers.includes(key))
}

export function isPublishable({ fields }: Manifest): boolean {
  return fields.private !== true && fields.private !== 'true'
}

export function hasExports(manifest: Manifest | undefined): boolean {
  const exports = manifest?.fields.exports
  return isString(exports) || (typeof exports === 'object' && exports !== null)
}

export function declaredRange(
  manifest: Manifest,
  section: DependencySection,
  name: string,
): string | undefined {
  const range = ownValue(manifest.fields[section], name)
  // Package managers take an optional peer as declared even without a range.
  if (range === undefined && section === 'peerDependencies' && isOptionalPeer(manifest, name)) return '*'
  return range === undefined ? undefined : isString(range) ? range : ''
}

export function namesIn(manifest: Manifest, sections: readonly DependencySection[]): string[] {
  return sections.flatMap((section) => Object.keys(objectOf(manifest.fields[section])))
}

export function declares(manifest: Manifest, name: string): boolean {
  return dependencySections.some((section) => declaredRange(manifest, section, name) !== undefined)
}

export function isDeclaredHereOrAbove(disk: Disk, manifest: Manifest, name: string): boolean {
  return [manifest, ...enclosingPackagesOf(disk, manifest)].some((each) => declares(each, name))
}

export function isOptionalPeer(manifest: Manifest, name: string): boolean {
  return ownValue(ownValue(manifest.fields.peerDependenciesMeta, name), 'optional') === true
}
