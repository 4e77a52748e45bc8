// Strongly connected components of any graph, found as they are asked for. Nothing recurses.

/** Tarjan's algorithm, which keeps what it has found from one starting point to the next. */
export class Components {
  readonly #next: (file: string) => readonly string[]
  readonly #found = new Map<string, ReadonlySet<string>>()

  constructor(next: (file: string) => readonly string[]) {
    this.#next = next
  }

  /** The files that `start` reaches and is reached by, itself included. */
  around(start: string): ReadonlySet<string> {
    if (!this.#found.has(start)) this.#search(start)
    return this.#found.get(start) ?? new Set([start])
  }

  /** Whether an earlier search has shown that no cycle passes through a file. */
  isKnownToStandAlone(file: string): boolean {
    return this.#found.get(file)?.size === 1
  }

  #search(start: string): void {
    const order = new Map<string, number>()
    const open: string[] = []
    const enter = (file: string) => {
      order.set(file, order.size)
      return { file, targets: this.#next(file), position: 0, low: order.size - 1, depth: open.push(file) - 1 }
    }
    const trail = [enter(start)]
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const target = step.targets[step.position++]
      if (target !== undefined) {
        if (this.#found.has(target)) continue
        const seen = order.get(target)
        if (seen === undefined) trail.push(enter(target))
        else step.low = Math.min(step.low, seen)
        continue
      }
      trail.pop()
      const parent = trail.at(-1)
      if (parent) parent.low = Math.min(parent.low, step.low)
      if (step.low !== order.get(step.file)) continue
      const members = new Set(open.splice(step.depth))
      for (const member of members) this.#found.set(member, members)
    }
  }
}
