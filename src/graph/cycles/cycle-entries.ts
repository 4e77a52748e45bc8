// How a program first enters a cycle: from the real entry points, and from the files that nothing imports.
import { isDeclaration } from '../../disk/extensions.js'
import { folderOf } from '../../disk/paths.js'
import { limits } from '../../limits.js'
import { packageOf } from '../../packages/manifest.js'
import { importerOf, type Environment } from '../../resolver/importer.js'
import { namedEntriesIn } from '../../routes/entry-points/published.js'
import { startsIn } from '../../routes/entry-points/started.js'
import { isTypeTest } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { getOrCreate, unique } from '../../values.js'
import { tableFor } from '../cache.js'
import { edgesFrom } from '../modules/edges.js'
import type { Cycles } from './cycles.js'
import { LoadOrder } from './load-order.js'

export interface CycleEntry {
  /** The files from the entry point to the first one of the cycle. */
  way: string[]
  /** package.json or a script names it. Otherwise it is only that nothing imports it. */
  isNamed: boolean
  order: LoadOrder
}

/** One entry for each file through which the cycle is entered: from `starts`, then from other named files. */
export function entriesInto(
  environment: Environment,
  cycles: Cycles,
  component: ReadonlySet<string>,
  starts: string[],
): CycleEntry[] {
  const known = getOrCreate(
    tableFor<Map<object, CycleEntry[]>>(environment, entriesInto, 'sources'),
    starts.join('\0'),
    () => new Map(),
  )
  return getOrCreate(known, component, () => {
    const packages = unique(
      [...component].map((file) => packageOf(environment.disk, folderOf(file))?.directory ?? folderOf(file)),
    ).sort()
    const { named, files, isUnimported, lazy, importers } = surroundingsOf(environment, packages)
    const reaching = new Set(component)
    for (const file of reaching) for (const importer of importers.get(file) ?? []) reaching.add(importer)

    const entries = new Map<string, CycleEntry>()
    const passed = new Set<string>()
    const tryRoots = (roots: string[], isNamed: boolean) => {
      for (const root of roots) {
        if (!reaching.has(root) || entries.size >= limits.cycleEntries || isTest(environment, root)) continue
        const way = wayInto(cycles, component, reaching, root, passed)
        const gate = way?.at(-1)
        if (way && gate !== undefined)
          getOrCreate(entries, gate, () => ({ way, isNamed, order: new LoadOrder(cycles, gate) }))
      }
    }
    tryRoots([...starts, ...named], true)
    tryRoots(
      files.filter((file) => reaching.has(file) && isUnimported(file)),
      false,
    )
    // What is loaded on demand finds the cycle done, unless nothing else leads there.
    if (entries.size === 0) tryRoots(lazy, false)
    return [...entries.values()]
  })
}

/** A runner may load setup files first, or replace modules. A test of types never runs. */
function isTest(environment: Environment, file: string): boolean {
  return importerOf(environment, file).route.isForTests === true || isDeclaration(file) || isTypeTest(file)
}

function surroundingsOf(environment: Environment, packages: string[]) {
  const make = () => {
    const { disk } = environment
    const files = packages
      .flatMap((directory) => filesOfPackage(disk, directory).sources)
      .filter((file) => !isTest(environment, file))
      .sort()
    const importers = new Map<string, string[]>()
    const mentioned = new Set<string>()
    const lazy = new Set<string>()
    // A test is read only where the program itself leads to it.
    const read = new Set(files)
    for (const file of read) {
      for (const { target, timing, form, isTypeOnly } of edgesFrom(environment, file)) {
        if (!isTest(environment, file)) mentioned.add(target)
        if (isTypeOnly) continue
        if (isTest(environment, target)) read.add(target)
        if (timing !== 'later' && form !== 'dynamic') getOrCreate(importers, target, () => []).push(file)
        else if (form === 'dynamic' || form === 'require') lazy.add(target)
      }
    }
    const named = packages.flatMap((directory) => [
      ...namedEntriesIn(disk, directory),
      ...startsIn(disk, directory).flatMap(({ file, isOffered }) => (isOffered ? [] : (file ?? []))),
    ])
    return {
      named: unique(named),
      isUnimported: (file: string) => !mentioned.has(file),
      files,
      lazy: [...lazy],
      importers,
    }
  }
  return getOrCreate(
    tableFor<ReturnType<typeof make>>(environment, surroundingsOf, 'sources'),
    packages.join('\0'),
    make,
  )
}

/**
 * Follows imports in order, as the loader does, until one leads into the cycle.
 * Nothing where it meets a file in `passed`, which has led to a gate that is known already.
 */
function wayInto(
  cycles: Cycles,
  component: ReadonlySet<string>,
  reaching: Set<string>,
  root: string,
  passed: Set<string>,
): string[] | undefined {
  const seen = new Set([root])
  const trail = [{ file: root, edges: cycles.candidatesFrom(root), position: 0 }]
  for (let top = trail.at(-1); top; top = trail.at(-1)) {
    if (component.has(top.file) || passed.has(top.file)) {
      const way = trail.map(({ file }) => file)
      // From a file on another cycle, the way depends on how that one was entered.
      for (const file of way) if (cycles.possibleComponentOf(file).size === 1) passed.add(file)
      return component.has(top.file) ? way : undefined
    }
    const edge = top.edges[top.position++]
    if (!edge) trail.pop()
    else if (reaching.has(edge.target) && !seen.has(edge.target) && cycles.counts(top.file, edge)) {
      // Whether it is taken decides the order, and is not known.
      if (edge.timing !== 'load') return undefined
      seen.add(edge.target)
      trail.push({ file: edge.target, edges: cycles.candidatesFrom(edge.target), position: 0 })
    }
  }
  return undefined
}

/** Whether an entry may have loaded a file that lies outside the cycle, by some time. */
export function mayHaveLoaded(
  environment: Environment,
  cycles: Cycles,
  { way, order }: CycleEntry,
  time: number,
  wanted: string,
): boolean {
  const component = cycles.componentOf(way.at(-1) ?? wanted)
  // A function that runs at load may hold a `require`.
  const loadsOf = (file: string, before = Infinity) =>
    edgesFrom(environment, file).filter(
      ({ form, timing, offset }) =>
        (form === 'require' && timing === 'later') || (timing !== 'later' && offset < before),
    )
  const pending = way.slice(0, -1).map((file, index): [string, number] => {
    const next = cycles
      .candidatesFrom(file)
      .find((edge) => edge.target === way[index + 1] && cycles.counts(file, edge))
    return [file, next?.offset ?? Infinity]
  })
  for (const file of component) {
    const progress = order.progressOf(file, time)
    if (progress !== 'not started') pending.push([file, progress === 'finished' ? Infinity : progress])
  }
  const seen = new Set([...way, ...component])
  for (const [file, before] of pending) {
    for (const edge of loadsOf(file, before)) {
      if (seen.has(edge.target) || !cycles.counts(file, edge)) continue
      if (edge.target === wanted) return true
      seen.add(edge.target)
      pending.push([edge.target, Infinity])
    }
  }
  return false
}
