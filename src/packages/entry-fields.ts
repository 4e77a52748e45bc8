import { isString, objectOf, stringsOf, type JsonObject } from '../values.js'
import { targetsOf } from './map-targets.js'

/** The paths and patterns that a manifest offers to others, as written. */
export function writtenEntries(fields: JsonObject): string[] {
  const { main, module, browser, bin, types, typings, svelte } = fields
  const replacements = [bin, browser].flatMap((map) => Object.values(objectOf(map)))
  const exported = targetsOf('exports', fields.exports)
    .filter(({ key }) => !key.endsWith('/'))
    .map(({ target }) => target)
  const named = [main, module, browser, bin, types, typings, svelte].filter(isString)
  // The `browser` map may also name packages.
  const isOwnFile = (file: string) => file.startsWith('.') || Object.values(objectOf(bin)).includes(file)
  return [...exported, ...named, ...stringsOf(replacements).filter(isOwnFile)].filter(Boolean)
}
