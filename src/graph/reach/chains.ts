// The shortest chains of run-time imports that end in some set of files.
import { isComponent, isDeclaration, isScript } from '../../disk/extensions.js'
import type { Environment, Importer } from '../../resolver/importer.js'
import type { Verdict } from '../../resolver/verdict.js'
import type { Form } from '../../syntax/imports/references.js'
import { getOrCreate, unique } from '../../values.js'
import { isKept, sourceBehind } from '../modules/edges.js'
import { moduleAt, survivalOfEdge } from '../modules/modules.js'
import { filesBehind } from '../modules/targets.js'

export interface Destination {
  /** Of the files behind one import, the one at which a chain ends. */
  endAmong: (files: string[]) => string | undefined
  /** Whether a chain may lead through a file. */
  passes: (file: string) => boolean
  follows: (form: Form) => boolean
}

interface Step {
  to: string
  isEnd: boolean
  /** It may take a tree, so it is asked only of a step that leads to an end. */
  survives: () => boolean
}

/** What an import reaches: its sources under any condition, and the file that was found. */
export function filesReached(importer: Importer, specifier: string, verdict: Verdict): string[] {
  return unique([...filesBehind(importer, specifier, verdict), ...('file' in verdict ? [verdict.file] : [])])
}

/** The sources that run because of an import. */
export function sourcesRun(importer: Importer, specifier: string, verdict: Verdict): string[] {
  if (sourceBehind(importer, specifier, verdict) === undefined) return []
  const runs = (file: string) => (isScript(file) && !isDeclaration(file)) || isComponent(file)
  return filesBehind(importer, specifier, verdict).filter(runs)
}

/** Each file and each import is looked at once, however many chains lead through it. */
export class Chains {
  readonly #environment: Environment
  readonly #destination: Destination
  readonly #steps = new Map<string, Step[]>()
  /** The number of imports from a file to the nearest end, for those that have one. */
  readonly #distances = new Map<string, number>()

  constructor(environment: Environment, destination: Destination) {
    this.#environment = environment
    this.#destination = destination
  }

  /** The files from `start` to an end, both included. Of equally short chains, the one that is written first. */
  from(start: string): string[] | undefined {
    if (!this.#destination.passes(start)) return undefined
    if (!this.#steps.has(start)) this.#measure(this.#explore(start))
    const length = this.#distances.get(start)
    if (length === undefined) return undefined
    const chain = [start]
    for (let file = start, left = length - 1; left >= 0; left--) {
      const isNext = (step: Step) => this.#distanceAfter(step) === left && step.survives()
      file = this.#steps.get(file)?.find(isNext)?.to ?? file
      chain.push(file)
    }
    return chain
  }

  #distanceAfter({ to, isEnd }: Step): number | undefined {
    return isEnd ? 0 : this.#distances.get(to)
  }

  /** Reads the files below `start` that are not known yet. */
  #explore(start: string): Set<string> {
    const files = new Set([start])
    for (const file of files) {
      const steps = this.#stepsFrom(file)
      this.#steps.set(file, steps)
      for (const { to, isEnd } of steps) if (!isEnd && !this.#steps.has(to)) files.add(to)
    }
    return files
  }

  /** A breadth-first search backwards, from the ends and from the files that were measured before. */
  #measure(files: Set<string>): void {
    type Arrival = [importer: string, step: Step]
    const byDistance: Arrival[][] = []
    const waiting = new Map<string, Arrival[]>()
    for (const file of files) {
      for (const step of this.#steps.get(file) ?? []) {
        const distance = this.#distanceAfter(step)
        const arrivals =
          distance === undefined ? getOrCreate(waiting, step.to, () => []) : (byDistance[distance] ??= [])
        arrivals.push([file, step])
      }
    }
    for (let distance = 0; distance < byDistance.length; distance++) {
      for (const [file, step] of byDistance[distance] ?? []) {
        if (this.#distances.has(file) || !step.survives()) continue
        this.#distances.set(file, distance + 1)
        for (const arrival of waiting.get(file) ?? []) (byDistance[distance + 1] ??= []).push(arrival)
      }
    }
  }

  #stepsFrom(file: string): Step[] {
    const { endAmong, passes, follows } = this.#destination
    const module = moduleAt(this.#environment, file)
    return module.edges.flatMap((edge): Step[] => {
      const { specifier, verdict, form, isTypeOnly } = edge
      if (isTypeOnly || !follows(form)) return []
      const stepTo = (to: string, isEnd: boolean): Step => ({
        to,
        isEnd,
        survives: () => !isDeclaration(to) && isKept(survivalOfEdge(module, edge), to),
      })
      const end = endAmong(filesReached(module.importer, specifier, verdict))
      if (end !== undefined) return [stepTo(end, true)]
      return sourcesRun(module.importer, specifier, verdict)
        .filter(passes)
        .map((to) => stepTo(to, false))
    })
  }
}
