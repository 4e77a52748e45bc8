import path from 'node:path'
import { emittedExtension, isDeclaration, withoutExtension } from '../projects/extensions.js'
import { mappingsOf } from '../resolver/mappings.js'
import { isRelative } from '../resolver/specifier.js'
import type { Taken } from '../syntax/names-taken.js'
import type { Module } from './modules.js'

/** How the file `from` depends on the exports of `target`. */
export type Link = { from: string; target: string } & (
  | { type: 'takes'; taken: Taken[] }
  /** `export { imported as name } from`, where `imported` may be `*`. */
  | { type: 'renames'; imported: string; name: string }
  /** `export * from`, which yields to the names that `from` exports itself. */
  | { type: 'passes-on'; shadowed: string[] }
)

export function linksOf({ file: from, summary, edges, importer: { disk } }: Module): Link[] {
  const links: Link[] = []
  for (const { target: reached, specifier, form, taken } of edges) {
    if (reached === undefined) continue
    // A script and the declarations beside it are one module.
    const emitted = emittedExtension(reached)
    const twin = isDeclaration(reached)
      ? emitted
      : reached.endsWith('js')
        ? emitted.replace(/^\.([cm]?)js$/, '.d.$1ts')
        : undefined
    const other = twin === undefined ? undefined : withoutExtension(reached) + twin
    for (const target of other !== undefined && disk.isFile(other) ? [reached, other] : [reached]) {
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
    return paths.map((location) => location.slice(0, -1))
  })
}
