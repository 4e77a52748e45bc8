/** Below the one second after which a change must be seen. */
const recheckAfterMs = 800

/** While files follow one another without a pause, work lasts at least this many times as long as a check. */
const workPerCheck = 4

/** Decides when the disk is looked at again. It reads the clock when asked, and sets no timer. */
export class Schedule {
  #askedAt = performance.now()
  #dueAt = this.#askedAt + recheckAfterMs

  isDue(): boolean {
    const now = performance.now()
    const wasIdle = now - this.#askedAt > recheckAfterMs
    this.#askedAt = now
    return wasIdle || now > this.#dueAt
  }

  /** On a slow file system a check can outlast the interval, and would otherwise run for every file. */
  run(check: () => void): void {
    const start = performance.now()
    check()
    this.#askedAt = performance.now()
    this.#dueAt = start + Math.max(recheckAfterMs, (this.#askedAt - start) * (1 + workPerCheck))
  }
}
