import type { Environment } from '../../resolver/importer.js'
import { exportedValuesIn } from '../../syntax/exports/exported-values.js'
import { fileImportedBy, originOf } from './origins.js'

interface Value {
  /** Equal for exports that are one value, whichever files pass it on. */
  identity: string
  /** Nothing where they cannot be listed. */
  members: string[] | undefined
}

/** The value behind an export of an ES module. It takes trees. Nothing where the trail is lost. */
export function exportedValue(environment: Environment, entry: string, exported: string): Value | undefined {
  const seen = new Set<string>()
  let members: string[] | undefined = []
  for (let origin = originOf(environment, entry, exported); typeof origin === 'object';) {
    const { file, name } = origin
    if (name === '*') return { identity: file, members: undefined }
    const value = environment.disk.parseSource(file, exportedValuesIn).get(name)
    const identity = `${file}\0${value?.identity}`
    if (!value || seen.has(identity)) return undefined
    seen.add(identity)
    members = members && value.members && [...members, ...value.members]
    if (!value.from) return { identity, members }
    const { specifier, imported } = value.from
    const next = fileImportedBy(environment, file, specifier)
    if (next === undefined) return undefined
    origin = imported === '*' ? { file: next, name: '*' } : originOf(environment, next, imported)
  }
  return undefined
}
