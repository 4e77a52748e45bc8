// Finds what a module reads, while it loads, from a module of its cycle that has not got that far.
import { limits } from '../../limits.js'
import { packageOf } from '../../packages/manifest.js'
import { importerOf, onRoute, type Importer } from '../../resolver/importer.js'
import { readEvaluation, type Evaluation, type TopLevelName } from '../../syntax/loading/evaluation.js'
import type { Read } from '../../syntax/loading/load-reads.js'
import type { Usage } from '../../syntax/loading/usage.js'
import { firstOf, groupBy } from '../../values.js'
import { edgesFrom, type LoadEdge } from '../modules/edges.js'
import { awaitsAtTop } from '../modules/load-errors.js'
import { outlineOf } from '../modules/outline.js'
import { originOf, reexportsOf } from '../names/origins.js'
import { reaches } from '../reach/reach.js'
import { entriesInto, mayHaveLoaded, type CycleEntry } from './cycle-entries.js'
import { cyclesOf, type EdgeFilter } from './cycles.js'
import type { LoadOrder } from './load-order.js'
import { isEmitted, linksInPlace, mayBeInlined, throwsWhenEarly } from './output.js'

const loadEdges: EdgeFilter = {
  key: 'load',
  countsErased: false,
  accepts: ({ form, timing }) => form !== 'dynamic' && timing !== 'later',
}

export interface EarlyRead {
  /** In the linted file. It may be a call of the function that does the reading. */
  read: Read
  name: string
  usage: Usage
  declaredIn: string
  /** `throws` on any read. The others are values, which fail only when they are used. */
  state: 'throws' | 'undefined' | 'empty'
  /** The files from the entry point to the linted one. */
  way: string[]
}

/** The file being linted, on one of its routes. */
interface Linted {
  importer: Importer
  file: string
  evaluation: Evaluation
  isModule: boolean
  /** The source behind each of its specifiers, so that a file on no cycle is not parsed again. */
  targets: ReadonlyMap<string, string>
}

type Finding = Omit<EarlyRead, 'read' | 'way'>

interface When {
  entry: CycleEntry
  time: number
}

export function isKnownToLieOnNoCycle(importer: Importer, file: string): boolean {
  return cyclesOf(importer, loadEdges).isKnownToStandAlone(file)
}

/**
 * `reads` are those of the linted file's top level. Each stage takes more files than the one before, and is reached only
 * by a read that would fail in the worst order.
 */
export function earlyReadsOf(linted: Linted, reads: Read[]): EarlyRead[] {
  const { importer, file } = linted
  const cycles = cyclesOf(importer, loadEdges)
  const suspectsAmong = (all: Read[], componentOf: (file: string) => ReadonlySet<string>) =>
    all.filter((read) => new Moment(linted, (other) => componentOf(other).has(file)).findIn(file, read))
  const possible = suspectsAmong(reads, (other) => cycles.possibleComponentOf(other))
  const { route, routes } = importer
  if (possible.length === 0 || !(routes.presumed.includes(route) || reaches(importer, route, file))) return []
  const suspects = suspectsAmong(possible, (other) => cycles.componentOf(other))
  if (suspects.length === 0) return []

  const starts = route.starts.flatMap((start) => start.file ?? [])
  const entries = entriesInto(importer, cycles, cycles.componentOf(file), starts).filter(({ order }) =>
    order.isSure(file),
  )
  const findFromEntry = (entry: CycleEntry, read: Read) => {
    const [root = file] = entry.way
    const finding = findFrom(entry, linted, read)
    if (!finding || starts.includes(root)) return finding
    // Nothing shows that this route starts there, so the read has to fail on that file's own route too.
    const own = onRoute(importer, importerOf(importer, root).route)
    return findFrom(entry, { ...linted, importer: own }, read) && finding
  }
  const found = suspects.flatMap((read): EarlyRead | [] => {
    const findings = entries.map((entry) => findFromEntry(entry, read))
    const index = findings.findIndex(Boolean)
    const [finding, entry] = [findings[index], entries[index]]
    if (!finding || !entry) return []
    // Under a bundler, a file that nothing imports is often loaded by a framework, after others.
    if (!entry.isNamed && importer.resolve.algorithm !== 'node' && !findings.every(Boolean)) return []
    return { ...finding, read, way: [...entry.way.slice(0, -1), ...entry.order.trailTo(file)] }
  })
  // Each binding is one mistake, however often it is read.
  return [...groupBy(found, ({ name, declaredIn }) => `${name} ${declaredIn}`).values()].flatMap(
    ([first]) => first ?? [],
  )
}

function findFrom(entry: CycleEntry, linted: Linted, read: Read): Finding | undefined {
  const { importer, file, isModule } = linted
  const { order } = entry
  const component = cyclesOf(importer, loadEdges).componentOf(file)
  // In CommonJS, imports run as calls, in their place.
  const time = order.timeOf(file, importer.staticKind === 'require' || !isModule ? read.range[0] : Infinity)
  const finding = new Moment(linted, (other) => component.has(other), { entry, time }).findIn(file, read)
  if (!finding) return undefined
  // A module that waits lets those after it run first.
  const isOvertaken =
    typeof order.progressOf(finding.declaredIn, time) !== 'number' &&
    mayWait(importer, component, finding.declaredIn)
  const isReordered = importer.linker !== 'node' && mayBeReordered(linted, order, finding)
  return isOvertaken || isReordered ? undefined : finding
}

/** Whether a file of the cycle awaits at its top level, or loads one that does. */
function mayWait(importer: Importer, component: ReadonlySet<string>, declaredIn: string): boolean {
  const { disk } = importer
  const files = new Set(component)
  for (const file of files) {
    if (outlineOf(disk, file).mayAwait && disk.parseSource(file, awaitsAtTop)) return true
    for (const { target } of cyclesOf(importer, loadEdges).candidatesFrom(file))
      if (target !== declaredIn) files.add(target)
  }
  return false
}

/** A bundler may skip the files that only pass names on, which changes the order. */
function mayBeReordered({ importer, file }: Linted, order: LoadOrder, { declaredIn }: Finding): boolean {
  const { disk, directory } = importer
  const { sideEffects } = packageOf(disk, directory)?.fields ?? {}
  const passesOn = (each: string) => outlineOf(disk, each).loads.some(({ form }) => form === 'export')
  const skips =
    (sideEffects !== undefined && sideEffects !== true) ||
    importer.route.steps.some(({ skipsBarrels }) => skipsBarrels)
  return skips && (order.trailTo(file).some(passesOn) || !order.trailTo(file).includes(declaredIn))
}

/** One instant of loading. Without a time, it assumes the worst: that no other module of the cycle has run. */
class Moment {
  readonly #linted: Linted
  readonly #isOnCycle: (file: string) => boolean
  readonly #when: When | undefined
  readonly #entered = new Set<TopLevelName>()

  constructor(linted: Linted, isOnCycle: (file: string) => boolean, when?: When) {
    this.#linted = linted
    this.#isOnCycle = isOnCycle
    this.#when = when
  }

  findIn(file: string, read: Read, depth = 0): Finding | undefined {
    const { importer } = this.#linted
    const declared = depth > limits.callDepth ? undefined : this.#evaluationOf(file)?.nameAt(read.name)
    if (!declared || !isEmitted(importer, read)) return undefined
    if (!declared.from) return this.#findAt(file, declared, read.name, read, depth)
    const { specifier, imported, requiredAt } = declared.from
    const { name, usage } =
      imported === '*' && read.member ? read.member : { name: imported, usage: read.usage }
    const mayThrow = usage !== 'read' || throwsWhenEarly(importer, { kind: 'lexical', isClass: false })
    if (!mayThrow) return undefined
    const target =
      file === this.#linted.file ? this.#linted.targets.get(specifier) : this.#edgeOf(file, specifier)?.target
    if (target === undefined || target === file || !this.#isOnCycle(target)) return undefined
    if (requiredAt !== undefined && !outlineOf(importer.disk, target).isModule) {
      if (usage === 'read') return undefined
      if (!this.#when) return { name, usage, declaredIn: target, state: 'undefined' }
      // A name is copied where it is required, while the exports object is shared.
      const time = imported === '*' ? this.#when.time : this.#when.entry.order.timeOf(file, requiredAt)
      return this.#findInCommonJs(target, name, usage, time, read.name)
    }
    const origin = name === '*' || requiredAt !== undefined ? undefined : originOf(importer, target, name)
    if (typeof origin !== 'object' || origin.name === '*') return undefined
    const barrel = this.#barrelWithout(target, name)
    if (!barrel && !this.#isOnCycle(origin.file)) return undefined
    const evaluation = this.#evaluationOf(origin.file)
    const local = evaluation?.localOf(origin.name)
    const binding = local === undefined ? undefined : evaluation?.nameAt(local)
    if (!binding || binding.from || mayBeInlined(importer, binding)) return undefined
    const shown = name === 'default' ? read.name : name
    if (barrel && linksInPlace(this.#importerOf(barrel))) {
      const isStar = !outlineOf(importer.disk, barrel).exports.has(name)
      // The getter of a named re-export may be there already, and then throws as the binding does.
      if (usage !== 'read') return { name: shown, usage, declaredIn: barrel, state: 'undefined' }
      if (isStar) return undefined
    }
    return this.#findAt(origin.file, binding, shown, { ...read, usage }, depth)
  }

  /** The file of the cycle that passes a name on, and has not got past that statement. */
  #barrelWithout(target: string, name: string): string | undefined {
    return reexportsOf(this.#linted.importer, target, name).find(({ file, specifier }) => {
      if (!this.#isOnCycle(file)) return false
      const { offset = -1 } = this.#edgeOf(file, specifier) ?? {}
      const progress = this.#when ? this.#progressOf(file) : this.#earliestWaitOf(file)
      return typeof progress === 'number' ? offset >= progress : progress === 'not started'
    })?.file
  }

  /** A file has always got as far as its first import that leads into the cycle. */
  #earliestWaitOf(file: string): number {
    const edges = cyclesOf(this.#linted.importer, loadEdges).candidatesFrom(file)
    return edges.find(({ target }) => this.#isOnCycle(target))?.offset ?? Infinity
  }

  #progressOf(file: string): ReturnType<LoadOrder['progressOf']> {
    const { importer } = this.#linted
    if (file === this.#linted.file) return 'finished'
    if (!this.#when) return 'not started'
    const { entry, time } = this.#when
    if (this.#isOnCycle(file)) return entry.order.progressOf(file, time)
    return mayHaveLoaded(importer, cyclesOf(importer, loadEdges), entry, time, file)
      ? 'finished'
      : 'not started'
  }

  #findAt(
    file: string,
    binding: TopLevelName,
    name: string,
    { usage, emittedAs }: Read,
    depth: number,
  ): Finding | undefined {
    if (emittedAs?.endsWith('metadata') && !binding.isClass) return undefined
    if (binding.kind !== 'hoisted' && file !== this.#linted.file) {
      const importer = this.#importerOf(file)
      const { isModule } = outlineOf(importer.disk, file)
      const runsInPlace = importer.staticKind === 'require' || !isModule
      const progress = this.#progressOf(file)
      if (
        progress !== 'finished' &&
        !(typeof progress === 'number' && runsInPlace && binding.readyAt <= progress)
      ) {
        const throws = isModule && throwsWhenEarly(importer, binding)
        return throws || usage !== 'read'
          ? { name, usage, declaredIn: file, state: throws ? 'throws' : 'undefined' }
          : undefined
      }
    }
    if (usage !== (binding.isClass ? 'construct' : 'call') || this.#entered.has(binding)) return undefined
    this.#entered.add(binding)
    return firstOf(binding.reads, (read) => this.findIn(file, read, depth + 1))
  }

  #edgeOf(file: string, specifier: string): LoadEdge | undefined {
    return edgesFrom(this.#linted.importer, file).find(
      (edge) => edge.specifier === specifier && !edge.isTypeOnly,
    )
  }

  /** Another package may be built by other means. */
  #importerOf(file: string): Importer {
    const { importer } = this.#linted
    const own = importerOf(importer, file)
    const isOfPackage =
      packageOf(importer.disk, own.directory) === packageOf(importer.disk, importer.directory)
    return isOfPackage ? onRoute(own, importer.route) : own
  }

  #findInCommonJs(
    file: string,
    name: string,
    usage: Usage,
    time: number,
    local: string,
  ): Finding | undefined {
    const progress = this.#when?.entry.order.progressOf(file, time)
    if (typeof progress !== 'number') return undefined
    const assignedAt = this.#evaluationOf(file)?.assignedAt
    if (!assignedAt) return undefined
    const isAssigned = (key: string) => (assignedAt.get(key) ?? Infinity) <= progress
    if (isAssigned('*') || isAssigned(name) || !(assignedAt.has('*') || assignedAt.has(name)))
      return undefined
    if (name !== '*') return name in {} ? undefined : { name, usage, declaredIn: file, state: 'undefined' }
    return usage === 'member' || usage === 'keys'
      ? undefined
      : { name: local, usage, declaredIn: file, state: 'empty' }
  }

  #evaluationOf(file: string): Evaluation | undefined {
    const { importer, evaluation } = this.#linted
    return file === this.#linted.file ? evaluation : importer.disk.parseSource(file, readEvaluation)
  }
}
