// Whether a file is part of a bundle, and through which imports. Asked only of a file that names what the bundle refuses.
import type { Disk } from '../../disk/disk.js'
import { isComponent } from '../../disk/extensions.js'
import { folderOf, relativePosix } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { scopeOf } from '../../packages/manifest.js'
import { atStage, importerOf, variantOf, type Environment, type Importer } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { fileOf } from '../../resolver/verdict.js'
import type { BundleRoute } from '../../routes/bundle-routes.js'
import { firstStage } from '../../routes/stages/stages.js'
import type { Bundle, Refusal } from '../../steps/bundle.js'
import { Uses } from '../../syntax/imports/bindings.js'
import {
  directivesOf,
  mayBeDeadBranch,
  needsOf,
  servesOnly,
  type Need,
} from '../../syntax/imports/dead-code.js'
import type { Binding } from '../../syntax/imports/erasure.js'
import { guardOf } from '../../syntax/imports/guards.js'
import { collectReferences, type Reference } from '../../syntax/imports/references.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import type { Tree } from '../../syntax/parsing/tree.js'
import { getOrCreate, unique } from '../../values.js'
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

export function exportsRemovedFrom(
  file: string,
  { starts, removedExports }: Bundle,
  checked: Refusal['checked'],
): string[] {
  return removedExports && checked !== 'first' && starts.includes(file) ? removedExports : []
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
 */
export function chainInBundle(
  environment: Environment,
  route: BundleRoute,
  end: string,
  own: string[],
  checked: Refusal['checked'],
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
      const names = namesLeadingOn(disk, bundle, checked, from, edge, way.names)
      const key = [from, hasBegun, names].join()
      const removed = exportsRemovedFrom(from, bundle, checked)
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

/** A component's compiler may drop `import { type A }` whatever tsconfig says. */
export function namesOnlyTypes(bindings: Pick<Binding, 'role'>[] = []): boolean {
  return bindings.length > 0 && bindings.every(({ role }) => role === 'declared-type')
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
  if (isComponent(from) && namesOnlyTypes(detailsOf(summaryOf(disk, from), edge)?.bindings)) return false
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

function needsIn(content: FileText, file: string): Map<number, Need[]> {
  const { tree } = parseFile(content, file)
  const uses = tree && new Uses(tree, isComponent(file))
  return new Map(uses && collectReferences(tree).map(({ node }) => [node.range[0], needsOf(node, uses)]))
}

/** The exports of `from` whose use keeps the edge's target in the bundle. Nothing if any use of `from` does. */
function namesLeadingOn(
  disk: Disk,
  { skipsUnusedModules }: Bundle,
  checked: Refusal['checked'],
  from: string,
  edge: LoadEdge,
  through: string[] | undefined,
): string[] | undefined {
  const isAlways = checked === 'last' || skipsUnusedModules === 'always'
  const isPure = (file: string) => (scopeOf(disk, folderOf(file))?.fields.sideEffects ?? true) !== true
  const maySkip =
    isAlways ||
    (skipsUnusedModules && checked !== 'first' && (through || isPure(edge.target) || isPure(from)))
  if (!maySkip) return undefined
  const needs = (disk.parseSource(from, needsIn).get(edge.offset) ?? []).filter(
    ({ imported }) => imported === '*' || !through || through.includes(imported),
  )
  if (needs.some(({ exports, isPassedOn }) => !exports || !isPassedOn)) return undefined
  const offered = () => through ?? [...outlineOf(disk, edge.target).exports.keys()]
  return unique(
    needs.flatMap(({ exports = [] }) => exports).flatMap((name) => (name === '*' ? offered() : name)),
  ).sort()
}
