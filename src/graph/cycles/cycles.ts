// The cycles of the module graph, and the shortest way round one.
import { limits } from '../../limits.js'
import type { Environment } from '../../resolver/importer.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { edgesFrom, survives, type LoadEdge } from '../modules/edges.js'
import { shortestPath, type Way } from './shortest-path.js'
import { Components } from './strongly-connected.js'

/** Which references count as edges. */
export interface EdgeFilter {
  /** Tells filters apart. Equal ones share their components. */
  key: string
  accepts: (edge: LoadEdge) => boolean
  countsErased: boolean
}

export class Cycles {
  readonly #environment: Environment
  readonly #filter: EdgeFilter
  /** With the imports that may turn out to be erased, so that trees are read only where a cycle is possible. */
  readonly #possible = new Components((file) => this.candidatesFrom(file).map(({ target }) => target))
  readonly #real = new Components((file) => this.edgesInside(file).map(({ target }) => target))
  readonly #candidates = new Map<string, LoadEdge[]>()
  readonly #inside = new Map<string, LoadEdge[]>()
  readonly #targets = new Map<string, string[]>()
  readonly #sources = new Map<ReadonlySet<string>, Map<string, string[]>>()

  constructor(environment: Environment, filter: EdgeFilter) {
    this.#environment = environment
    this.#filter = filter
  }

  candidatesFrom(file: string): LoadEdge[] {
    const { accepts, countsErased } = this.#filter
    return getOrCreate(this.#candidates, file, () =>
      edgesFrom(this.#environment, file).filter(
        (edge) => (countsErased || !edge.isTypeOnly) && accepts(edge),
      ),
    )
  }

  counts(file: string, edge: LoadEdge): boolean {
    return this.#filter.countsErased || survives(this.#environment, file, edge)
  }

  possibleComponentOf(file: string): ReadonlySet<string> {
    return this.#possible.around(file)
  }

  isKnownToStandAlone(file: string): boolean {
    return this.#possible.isKnownToStandAlone(file)
  }

  componentOf(file: string): ReadonlySet<string> {
    const possible = this.#possible.around(file)
    return possible.size === 1 ? possible : this.#real.around(file)
  }

  /** The edges of a file that may lie on a cycle, in the order in which they are written. */
  edgesInside(file: string): LoadEdge[] {
    return getOrCreate(this.#inside, file, () => {
      const possible = this.#possible.around(file)
      return this.candidatesFrom(file).filter((edge) => possible.has(edge.target) && this.counts(file, edge))
    })
  }

  /**
   * The files from `start` to `end`, both included, on the shortest way. `end` is the file being linted, whose saved
   * imports do not matter. `counts` says whether the import of `start` survives, and is asked only where it could lie
   * on a cycle. Without a `maxDepth`, the search is cut short, since one for each import would take quadratic time.
   */
  wayBack(start: string, end: string, maxDepth: number | undefined, counts: () => boolean): Way | undefined {
    const longest = maxDepth ?? limits.cyclePath
    const saved = this.candidatesFrom(end).filter(({ target }) => target === start)
    if ((saved.length > 0 && !this.#possible.around(end).has(start)) || !counts()) return undefined
    if (start === end) return [end]
    const component = this.componentOf(end)
    if (component.has(start)) {
      const ahead = (file: string) =>
        getOrCreate(this.#targets, file, () =>
          this.edgesInside(file).flatMap(({ target }) => (component.has(target) ? target : [])),
        )
      const sources = this.#sourcesIn(component)
      const behind = (file: string) => sources.get(file) ?? []
      return shortestPath(start, end, ahead, behind, longest, maxDepth ? Infinity : limits.cycleSearch)
    }
    if (saved.some((edge) => this.counts(end, edge))) return undefined
    // An import that is not saved yet may close a new cycle.
    const ahead = (file: string) =>
      this.candidatesFrom(file).flatMap((edge) => (this.counts(file, edge) ? edge.target : []))
    const way = shortestPath(start, end, ahead, undefined, Infinity)
    return Array.isArray(way) && way.length - 1 > longest ? { longerThan: longest } : way
  }

  #sourcesIn(component: ReadonlySet<string>): Map<string, string[]> {
    return getOrCreate(this.#sources, component, () => {
      const sources = new Map<string, string[]>()
      // Sorted, so that the choice among equally short paths does not depend on which file was linted first.
      for (const file of [...component].sort())
        for (const { target } of this.edgesInside(file)) getOrCreate(sources, target, () => []).push(file)
      return sources
    })
  }
}

/** After a save, the components are found again from the edges that are kept. Only the saved file is read. */
export function cyclesOf({ disk, options }: Environment, filter: EdgeFilter): Cycles {
  const environment = { disk, options }
  return getOrCreate(
    tableFor<Cycles>(environment, cyclesOf, 'sources'),
    filter.key,
    () => new Cycles(environment, filter),
  )
}
