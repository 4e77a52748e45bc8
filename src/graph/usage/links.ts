import path from 'node:path'
import { mappingsOf } from '../../resolver/search/mappings.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { detailsOf, type Edge, type Module } from '../modules/modules.js'
import { outlineOf } from '../modules/outline.js'
import { namespaceReadsIn, settledReads } from '../modules/statements.js'

/** How the file `from` depends on the exports of `target`. */
export type Link = { from: string; target: string } & (
  | {
      type: 'takes'
      /** `member` is asked about where `name` is a namespace. Nothing where only the tree can tell. */
      takes: (name: string, member: string | undefined) => boolean | undefined
      takesByTree: (name: string, member: string | undefined) => boolean
    }
  /** `export { imported as name } from`, where `imported` may be `*`. */
  | { type: 'renames'; imported: string; name: string }
  /** `export * from`, which yields to the names that `from` exports itself. */
  | { type: 'passes-on'; shadowed: string[] }
)

export function linksOf(module: Module): Link[] {
  return module.edges.flatMap((edge) =>
    edge.targets.flatMap((target) =>
      edge.form === 'export' ? reexportLinks(module, edge, target) : takingLink(module, edge, target),
    ),
  )
}

function reexportLinks(
  { file: from, importer, summary }: Module,
  { names, specifier }: Edge,
  target: string,
): Link[] {
  const renames = (imported: string, name: string): Link => ({
    type: 'renames',
    from,
    target,
    imported,
    name,
  })
  const passesOn = (shadowed: string[]): Link => ({ type: 'passes-on', from, target, shadowed })
  if (names?.length) return names.map(({ imported, local }) => renames(imported, local))
  const outline = names && outlineOf(importer.disk, from)
  if (outline?.stars.includes(specifier)) return [passesOn([...outline.exports.keys()])]
  const { stars, exports } = summary()
  return [
    ...(stars.includes(specifier) ? [passesOn(exports.map(({ name }) => name))] : []),
    ...exports.flatMap(({ name, from: source }) =>
      source?.specifier === specifier ? renames(source.imported, name) : [],
    ),
  ]
}

function takingLink({ file: from, importer, summary }: Module, edge: Edge, target: string): Link {
  const takesByTree = (name: string, member: string | undefined) => {
    // A file that does not parse may use anything.
    const taken = edge.taken ?? detailsOf(summary(), edge)?.taken ?? [{ name: '*' }]
    const readsMember = (read = '*') => member === undefined || read === '*' || read === member
    return taken.some((each) => each.name === '*' || (each.name === name && readsMember(each.member)))
  }
  const { names } = edge
  if (!names) return { type: 'takes', from, target, takes: takesByTree, takesByTree }

  const namespace = names.find(({ imported }) => imported === '*')
  const takes = (name: string, member: string | undefined) => {
    if (names.some(({ imported }) => imported === name)) return member === undefined ? true : undefined
    if (!namespace) return false
    const reads = importer.disk.parseSource(from, namespaceReadsIn).get(namespace.local)
    return reads && (reads.members.has(name) || (reads.doubtful.length > 0 ? undefined : false))
  }
  const takesByExcerpt = (name: string, member: string | undefined) => {
    const isListed = names.some(({ imported }) => imported === name)
    const reads = namespace && !isListed ? settledReads(importer.disk, from, namespace.local) : undefined
    return reads ? reads.has(name) : takesByTree(name, member)
  }
  return { type: 'takes', from, target, takes, takesByTree: takesByExcerpt }
}

/** How the paths start that a module's computed imports could name. */
export function computedTargetsOf({ prefixes, importer }: Module): string[] {
  return prefixes.flatMap((prefix) => {
    // A final letter keeps `./` and `./page-` apart once they are resolved.
    const paths = isRelative(prefix)
      ? [path.resolve(importer.directory, `${prefix}x`)]
      : mappingsOf(importer, `${prefix}x`).locations.map((location) => location.path)
    // A whole name may be written with the extension that its source compiles to.
    return paths.map((location) => location.slice(0, -1).replace(/(?<=\.)[cm]?js$/, ''))
  })
}
