import path from 'node:path'
import { mappingsOf } from '../resolver/search/mappings.js'
import type { Taken } from '../syntax/names-taken.js'
import { isRelative } from '../syntax/specifier.js'
import type { Module } from './modules.js'

/** How the file `from` depends on the exports of `target`. */
export type Link = { from: string; target: string } & (
  | { type: 'takes'; taken: Taken[] }
  /** `export { imported as name } from`, where `imported` may be `*`. */
  | { type: 'renames'; imported: string; name: string }
  /** `export * from`, which yields to the names that `from` exports itself. */
  | { type: 'passes-on'; shadowed: string[] }
)

export function linksOf({ file: from, summary, edges }: Module): Link[] {
  const links: Link[] = []
  for (const { targets, specifier, form, taken } of edges) {
    for (const target of targets) {
      if (taken.length > 0) links.push({ type: 'takes', from, target, taken })
      if (form !== 'export') continue
      if (summary.stars.includes(specifier))
        links.push({ type: 'passes-on', from, target, shadowed: summary.exports.map(({ name }) => name) })
      for (const { name, from: source } of summary.exports) {
        if (source?.specifier === specifier)
          links.push({ type: 'renames', from, target, imported: source.imported, name })
      }
    }
  }
  return links
}

/** How the paths start that a module's computed imports could name. */
export function computedTargetsOf({ summary, importer }: Module): string[] {
  return summary.prefixes.flatMap((prefix) => {
    // A final letter keeps `./` and `./page-` apart once they are resolved.
    const paths = isRelative(prefix)
      ? [path.resolve(importer.directory, `${prefix}x`)]
      : mappingsOf(importer, `${prefix}x`).locations.map((location) => location.path)
    // A whole name may be written with the extension that its source compiles to.
    return paths.map((location) => location.slice(0, -1).replace(/(?<=\.)[cm]?js$/, ''))
  })
}
