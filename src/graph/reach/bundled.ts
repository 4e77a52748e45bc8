// Whether a file is part of a bundle, and through which imports. Asked only of a file that names what the bundle refuses.
import type { Disk } from '../../disk/disk.js'
import { folderOf, relativePosix } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { scopeOf } from '../../packages/manifest.js'
import { atStage, importerOf, variantOf, type Environment, type Importer } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { fileOf } from '../../resolver/verdict.js'
import type { BundleRoute } from '../../routes/bundle-routes.js'
import { firstStage } from '../../routes/stages/stages.js'
import type { Bundle } from '../../steps/bundle.js'
import { Uses } from '../../syntax/imports/bindings.js'
import { directivesOf, mayBeDeadBranch, servesOnly } from '../../syntax/imports/dead-code.js'
import { guardOf } from '../../syntax/imports/guards.js'
import { collectReferences, type Reference } from '../../syntax/imports/references.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import type { Tree } from '../../syntax/parsing/tree.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { sourceBehind, survives, type LoadEdge } from '../modules/edges.js'
import { detailsOf } from '../modules/modules.js'
import { loadsOf, outlineOf } from '../modules/outline.js'
import { loadingForms, requestFor } from '../modules/request.js'
import { summaryOf } from '../modules/summary.js'

/** A file as the bundler sees it, whatever tsc asks of its spelling. */
export function inBundle(importer: Importer, route: BundleRoute): Importer {
  return variantOf(importer, route, () =>
    atStage(firstStage(route, importer, { ...importer.options, resolution: 'bundler' }), importer),
  )
}

/** Whether the bundler is sure to follow a reference. `removed` are the exports that it takes out of this file. */
export function isFollowed(
  reference: Reference,
  tree: Tree,
  { replacesTypeof = false }: Bundle,
  removed: string[],
): boolean {
  const { node, form } = reference
  if (!loadingForms.includes(form) || guardOf(reference, tree) === 'try') return false
  if (removed.length > 0 && servesOnly(node, removed, new Uses(tree, false))) return false
  return !mayBeDeadBranch(node, tree, replacesTypeof)
}

export function exportsRemovedFrom(file: string, { starts, removedExports }: Bundle): string[] {
  return removedExports && starts.includes(file) ? removedExports : []
}

interface Way {
  file: string
  /** From where this side begins. */
  chain: string[]
  /** Whether it has passed the directive at which this side begins, and only looks for a start. */
  hasBegun: boolean
  /** The exports of the file through which it leads, where a module that nobody uses is skipped. */
  names?: string[]
}

/**
 * The shortest chain from where the bundle begins to a file, whose own directives are given since it may be unsaved.
 * `isCheckedFirst` counts the imports that go with unused code, too.
 */
export function chainInBundle(
  environment: Environment,
  route: BundleRoute,
  end: string,
  own: string[],
  isCheckedFirst: boolean,
): string[] | undefined {
  const { disk } = environment
  const { bundle } = route
  const importers = importersOn(environment, route)
  const has = (file: string, directive: string | undefined) =>
    directive !== undefined && (file === end ? own : disk.parseSource(file, directivesIn)).includes(directive)
  const ways = new Map<string, Way>([['', { file: end, chain: [end], hasBegun: false }]])
  for (const way of ways.values()) {
    const { file, chain } = way
    if (!way.hasBegun && (has(file, bundle.endsAt?.directive) || isEnd(route, file))) continue
    const hasBegun = way.hasBegun || has(file, bundle.beginsAt)
    if (bundle.starts.includes(file) && (hasBegun || bundle.beginsAt === undefined)) return chain
    for (const { from, edge } of importers.get(file) ?? []) {
      const names = isCheckedFirst && bundle.skipsUnusedModules !== 'always' ? undefined : namesLeadingOn(disk, bundle, from, edge, way.names)
      const key = [from, hasBegun, names].join()
      const removed = isCheckedFirst ? [] : exportsRemovedFrom(from, bundle)
      if (names?.length === 0 || ways.has(key) || !isKept(environment, bundle, from, edge, removed)) continue
      ways.set(key, { file: from, chain: hasBegun ? chain : [from, ...chain], hasBegun, names })
    }
  }
  return undefined
}

function isEnd({ bundle: { endsAt, refuses }, directory }: BundleRoute, file: string): boolean {
  return [endsAt, ...refuses].some((each) => each?.files?.test(relativePosix(directory, file)))
}

function directivesIn(content: FileText, file: string): string[] {
  const tree = /['"]use /.test(content.text ?? '') ? parseFile(content, file).tree : undefined
  return tree ? directivesOf(tree.program) : []
}

type Importers = Map<string, { from: string; edge: LoadEdge }[]>

/** All that the starts may lead to, in any package of the workspace. Trees are read later, and only along one way. */
function importersOn(environment: Environment, route: BundleRoute): Importers {
  const known = getOrCreate(
    tableFor<Map<BundleRoute, Importers>>(environment, importersOn, 'sources'),
    '',
    () => new Map(),
  )
  return getOrCreate(known, route, () => {
    const importers: Importers = new Map(route.bundle.starts.map((start) => [start, []]))
    for (const from of importers.keys()) {
      const importer = inBundle(importerOf(environment, from), route)
      for (const load of loadsOf(environment.disk, from)) {
        if (load.isTypeOnly || !loadingForms.includes(load.form)) continue
        const verdict = judge(importer, requestFor(importer, load))
        const target = sourceBehind(importer, load.specifier, verdict)
        // The build of a package may have changed what its sources import.
        if (
          target === undefined ||
          target !== fileOf(verdict) ||
          (verdict.type === 'found' && verdict.isUnbuilt)
        )
          continue
        getOrCreate(importers, target, () => []).push({ from, edge: { ...load, target, isExternal: false } })
      }
    }
    return importers
  })
}

const readers = new Map<string, (content: FileText, file: string) => number[]>()

function isKept(
  environment: Environment,
  bundle: Bundle,
  from: string,
  edge: LoadEdge,
  removed: string[],
): boolean {
  const { disk } = environment
  if (!outlineOf(disk, from).isLexed && summaryOf(disk, from).problem) return false
  if (!survives(environment, from, edge)) return false
  if (edge.form !== 'require' && edge.form !== 'dynamic' && removed.length === 0) return true
  const followedIn = getOrCreate(
    readers,
    [bundle.replacesTypeof, removed].join(),
    () => (content: FileText, file: string) => {
      const { tree } = parseFile(content, file)
      const followed = tree
        ? collectReferences(tree).filter((each) => isFollowed(each, tree, bundle, removed))
        : []
      return followed.map(({ node }) => node.range[0])
    },
  )
  return disk.parseSource(from, followedIn).includes(edge.offset)
}

/** The exports of `from` whose use makes the bundler read the edge's target. Nothing if it always does. */
function namesLeadingOn(
  disk: Disk,
  { skipsUnusedModules }: Bundle,
  from: string,
  edge: LoadEdge,
  through: string[] | undefined,
): string[] | undefined {
  const maySkip = (file: string) =>
    skipsUnusedModules === 'always' || (scopeOf(disk, folderOf(file))?.fields.sideEffects ?? true) !== true
  if (!skipsUnusedModules || !(through || maySkip(edge.target) || maySkip(from))) return undefined
  const names = through ?? [...outlineOf(disk, edge.target).exports.keys()]
  const leads = (name: string) => name === '*' || !through || names.includes(name)
  const summary = summaryOf(disk, from)
  const passedOn = summary.exports.flatMap(({ name, from: origin, importedFrom }) => {
    const source = origin ?? importedFrom
    return source?.specifier === edge.specifier ? { name, imported: source.imported } : []
  })
  if (edge.form === 'export' || passedOn.length > 0) {
    const starred = summary.stars.includes(edge.specifier) ? names : []
    return [
      ...new Set([...starred, ...passedOn.filter(({ imported }) => leads(imported)).map(({ name }) => name)]),
    ].sort()
  }
  const isUsed = edge.form !== 'import' || detailsOf(summary, edge)?.taken.some(({ name }) => leads(name))
  return isUsed || !(through || maySkip(edge.target)) ? undefined : []
}
