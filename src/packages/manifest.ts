import path from 'node:path'
import { cached, isTooDeep, type Disk } from '../disk/disk.js'
import { parseJsonObject } from '../disk/json.js'
import { child } from '../disk/paths.js'
import type { FileProblem, FileText } from '../disk/text.js'
import { isString, objectOf, ownValue, type JsonObject } from '../values.js'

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
  const reason = content.isUtf16 ? 'is saved as UTF-16, and Node reads only UTF-8' : fault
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

/** The package that a folder belongs to: the nearest manifest that is more than a format marker. */
export const packageOf = cached((disk, directory): Manifest | undefined => {
  const scope = scopeOf(disk, directory)
  if (!scope || !isFormatMarker(scope)) return scope
  return enclosingPackageOf(disk, scope) ?? scope
})

export function enclosingPackageOf(disk: Disk, manifest: Manifest): Manifest | undefined {
  const parent = path.dirname(manifest.directory)
  return parent === manifest.directory ? undefined : packageOf(disk, parent)
}

export function isFormatMarker({ fields, problem }: Manifest): boolean {
  const markers = ['type', 'sideEffects', 'private', '//']
  return !problem && 'type' in fields && Object.keys(fields).every((key) => markers.includes(key))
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

export function isOptionalPeer(manifest: Manifest, name: string): boolean {
  return ownValue(ownValue(manifest.fields.peerDependenciesMeta, name), 'optional') === true
}
