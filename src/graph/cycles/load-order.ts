// The order in which the modules of one cycle run. It depends only on the module through which the cycle is entered.
import type { LoadEdge } from '../modules/edges.js'
import type { Cycles } from './cycles.js'

interface Visit {
  enteredAt: number
  finishedAt: number
  parent: string | undefined
  /** Its edges in the order they are followed, each with the time at which that starts and ends. */
  steps: { edge: LoadEdge; startsAt: number; endsAt: number }[]
  /** Whether it is loaded here under every condition. */
  isSure: boolean
}

export class LoadOrder {
  readonly #visits = new Map<string, Visit>()

  constructor(cycles: Cycles, gate: string) {
    const component = cycles.componentOf(gate)
    let clock = 0
    const enter = (file: string, parent: string | undefined, isSure: boolean) => {
      const edges = cycles.edgesInside(file).filter(({ target }) => component.has(target))
      const steps = edges.map((edge) => ({ edge, startsAt: 0, endsAt: 0 }))
      const visit = { enteredAt: clock++, finishedAt: Infinity, parent, steps, isSure }
      this.#visits.set(file, visit)
      return { file, visit, position: 0 }
    }
    const trail = [enter(gate, undefined, true)]
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const { steps, isSure } = top.visit
      const [previous, step] = [steps[top.position - 1], steps[top.position++]]
      if (previous) previous.endsAt = clock++
      if (!step) {
        top.visit.finishedAt = clock++
        trail.pop()
        continue
      }
      step.startsAt = clock++
      if (!this.#visits.has(step.edge.target))
        trail.push(enter(step.edge.target, top.file, isSure && step.edge.timing === 'load'))
    }
  }

  isSure(file: string): boolean {
    return this.#visits.get(file)?.isSure ?? false
  }

  /** When the code at an offset of a file runs. In an ES module, that is after all of its imports. */
  timeOf(file: string, offset: number): number {
    const visit = this.#visits.get(file)
    return visit?.steps.findLast(({ edge }) => edge.offset < offset)?.endsAt ?? visit?.enteredAt ?? 0
  }

  /** How far a file has got at some time: the offset of the import that it is waiting for. */
  progressOf(file: string, time: number): number | 'finished' | 'not started' {
    const visit = this.#visits.get(file)
    if (!visit || visit.finishedAt < time) return 'finished'
    if (visit.enteredAt > time) return 'not started'
    return visit.steps.findLast(({ startsAt }) => startsAt <= time)?.edge.offset ?? 0
  }

  /** The files that are loading while this one does, from the gate on. */
  trailTo(file: string): string[] {
    const trail = []
    for (let step: string | undefined = file; step !== undefined; step = this.#visits.get(step)?.parent)
      trail.push(step)
    return trail.reverse()
  }
}
