// Finds what a module reads, while it loads, from a module of its cycle that has not got that far.
import { limits } from '../../limits.js'
import { packageOf } from '../../packages/manifest.js'
import { importerOf, type Importer } from '../../resolver/importer.js'
import { readEvaluation, type Evaluation, type TopLevelName } from '../../syntax/loading/evaluation.js'
import type { Read, Usage } from '../../syntax/loading/load-reads.js'
import { firstOf, groupBy } from '../../values.js'
import { edgesFrom } from '../modules/edges.js'
import { awaitsAtTop } from '../modules/load-errors.js'
import { outlineOf } from '../modules/outline.js'
import { originOf } from '../names/origins.js'
import { entriesInto, type CycleEntry } from './cycle-entries.js'
import { cyclesOf, type EdgeFilter } from './cycles.js'
import type { LoadOrder } from './load-order.js'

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

interface Linted {
  importer: Importer
  file: string
  evaluation: Evaluation
  /** Whether its imports run as calls, in their place. */
  isCommonJs: boolean
}

type Finding = Omit<EarlyRead, 'read' | 'way'>

export function isKnownToLieOnNoCycle(importer: Importer, file: string): boolean {
  return cyclesOf(importer, loadEdges).isKnownToStandAlone(file)
}

/** `reads` are those of the linted file's top level. */
export function earlyReadsOf(linted: Linted, reads: Read[]): EarlyRead[] {
  const { importer, file } = linted
  const cycles = cyclesOf(importer, loadEdges)
  const possible = cycles.possibleComponentOf(file)
  if (possible.size === 1) return []
  const suspects = reads.filter((read) => new Moment(linted, possible).findIn(file, read))
  const component = suspects.length > 0 ? cycles.componentOf(file) : undefined
  if (!component || component.size === 1) return []

  const entries = entriesInto(importer, cycles, component).filter(({ order }) => order.isSure(file))
  const found = suspects.flatMap((read): EarlyRead | [] => {
    const findings = entries.map((entry) => findFrom(entry, linted, component, read))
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

function findFrom(
  { order, way }: CycleEntry,
  linted: Linted,
  component: ReadonlySet<string>,
  read: Read,
): Finding | undefined {
  const { importer, file, isCommonJs } = linted
  const { disk } = importer
  const time = order.timeOf(file, isCommonJs ? read.range[0] : Infinity)
  const isBundled = [importer, importerOf(importer, way[0] ?? file)].some(
    ({ resolve }) => resolve.algorithm !== 'node',
  )
  const finding = new Moment(linted, component, { order, time, isBundled }).findIn(file, read)
  if (!finding) return undefined
  // A module that waits lets those after it run first.
  const isOvertaken =
    order.progressOf(finding.declaredIn, time) === 'not started' &&
    [...component].some((each) => outlineOf(disk, each).mayAwait && disk.parseSource(each, awaitsAtTop))
  return isOvertaken || (isBundled && mayBeReordered(linted, order, finding)) ? undefined : finding
}

/** Under `sideEffects`, a bundler skips the files that only pass names on, which changes the order. */
function mayBeReordered({ importer, file }: Linted, order: LoadOrder, { declaredIn }: Finding): boolean {
  const { disk, directory } = importer
  const { sideEffects } = packageOf(disk, directory)?.fields ?? {}
  const passesOn = (each: string) => outlineOf(disk, each).loads.some(({ form }) => form === 'export')
  return (
    sideEffects !== undefined &&
    sideEffects !== true &&
    (order.trailTo(file).some(passesOn) || !order.trailTo(file).includes(declaredIn))
  )
}

/** One instant of loading. Without a time, it assumes the worst: that no other module of the cycle has run. */
class Moment {
  readonly #linted: Linted
  readonly #component: ReadonlySet<string>
  readonly #when: { order: LoadOrder; time: number; isBundled: boolean } | undefined
  readonly #entered = new Set<TopLevelName>()

  constructor(
    linted: Linted,
    component: ReadonlySet<string>,
    when?: { order: LoadOrder; time: number; isBundled: boolean },
  ) {
    this.#linted = linted
    this.#component = component
    this.#when = when
  }

  findIn(file: string, read: Read, depth = 0): Finding | undefined {
    const declared = depth > limits.callDepth ? undefined : this.#evaluationOf(file)?.nameAt(read.name)
    if (!declared?.from) return declared && this.#findAt(file, declared, read.name, read.usage, depth)
    const { importer } = this.#linted
    const { specifier, imported, requiredAt } = declared.from
    const target = edgesFrom(importer, file).find((edge) => edge.specifier === specifier)?.target
    if (target === undefined || !this.#component.has(target) || target === file) return undefined
    const [name, usage] =
      imported === '*' && read.member ? [read.member.name, read.member.usage] : [imported, read.usage]
    if (requiredAt !== undefined && !outlineOf(importer.disk, target).isModule) {
      if (!this.#when) return { name, usage, declaredIn: target, state: 'undefined' }
      // A name is copied where it is required, while the exports object is shared.
      const time = imported === '*' ? this.#when.time : this.#when.order.timeOf(file, requiredAt)
      return this.#findInCommonJs(target, name, usage, time, read.name)
    }
    const origin = name === '*' || requiredAt !== undefined ? undefined : originOf(importer, target, name)
    if (typeof origin !== 'object' || origin.name === '*' || !this.#component.has(origin.file))
      return undefined
    const evaluation = this.#evaluationOf(origin.file)
    const local = evaluation?.localOf(origin.name)
    const binding = local === undefined ? undefined : evaluation?.nameAt(local)
    return binding && !binding.from
      ? this.#findAt(origin.file, binding, name === 'default' ? read.name : name, usage, depth)
      : undefined
  }

  #findAt(
    file: string,
    binding: TopLevelName,
    name: string,
    usage: Usage,
    depth: number,
  ): Finding | undefined {
    const { importer } = this.#linted
    if (usage === 'metadata' && !(binding.isClass && importer.compilerOptions.emitDecoratorMetadata))
      return undefined
    const runsInPlace = () =>
      importerOf(importer, file).staticKind === 'require' || !outlineOf(importer.disk, file).isModule
    const progress =
      file === this.#linted.file ? 'finished' : this.#when?.order.progressOf(file, this.#when.time)
    const isReady =
      binding.kind === 'hoisted' ||
      progress === 'finished' ||
      (typeof progress === 'number' && runsInPlace() && binding.readyAt <= progress)
    if (!isReady) {
      // Bundlers and tsc's CommonJS turn such a binding into a variable or a property.
      const throws = binding.kind === 'lexical' && !this.#when?.isBundled && !runsInPlace()
      return throws || !isHarmless(usage)
        ? { name, usage, declaredIn: file, state: throws ? 'throws' : 'undefined' }
        : undefined
    }
    if (usage !== (binding.isClass ? 'construct' : 'call') || this.#entered.has(binding)) return undefined
    this.#entered.add(binding)
    return firstOf(binding.reads, (read) => this.findIn(file, read, depth + 1))
  }

  #findInCommonJs(
    file: string,
    name: string,
    usage: Usage,
    time: number,
    local: string,
  ): Finding | undefined {
    const progress = this.#when?.order.progressOf(file, time)
    if (typeof progress !== 'number' || isHarmless(usage)) return undefined
    const assignedAt = this.#evaluationOf(file)?.assignedAt
    if (!assignedAt) return undefined
    const isAssigned = (key: string) => (assignedAt.get(key) ?? Infinity) <= progress
    if (isAssigned('*') || isAssigned(name) || !(assignedAt.has('*') || assignedAt.has(name)))
      return undefined
    if (name !== '*') return name in {} ? undefined : { name, usage, declaredIn: file, state: 'undefined' }
    return usage === 'member' ? undefined : { name: local, usage, declaredIn: file, state: 'empty' }
  }

  #evaluationOf(file: string): Evaluation | undefined {
    const { importer, evaluation } = this.#linted
    return file === this.#linted.file ? evaluation : importer.disk.parseSource(file, readEvaluation)
  }
}

/** Whether `undefined` would do. */
function isHarmless(usage: Usage): boolean {
  return usage === 'read' || usage === 'metadata'
}
