/** Below the one second after which a change must be seen. */
const recheckAfterMs = 800

/** Stands in for the cost of a check until one has been timed. */
const streamMsPerPath = 8

/** A batch run moves from file to file faster than this. */
export const pauseMs = 250

/**
 * Decides when the disk is looked at again. It reads the clock when asked, and sets no timer.
 *
 * ESLint does not say where a run begins. A pause, or a file that comes round again, marks a new one, which has to
 * see what changed. An unbroken stream of new files is one run, which spends at most a hundredth of its time on checks.
 */
export class Schedule {
  readonly #lintLastsMs: number
  readonly #firstAskedAt = new Map<string, number>()
  #askedAt = Date.now()
  #checkedAt = this.#askedAt
  #costMs = 0

  /** For `lintLastsMs` after a file is first named, further questions about it belong to the same lint. */
  constructor(lintLastsMs: number) {
    this.#lintLastsMs = lintLastsMs
  }

  /** `watched` is the number of paths that a check would look at. */
  isDue(file: string, watched: number): boolean {
    const now = Date.now()
    // The clock may have been set back.
    const elapsed = now < this.#askedAt ? Infinity : now - this.#checkedAt
    const hasPaused = now - this.#askedAt > pauseMs
    this.#askedAt = now
    if (hasPaused) this.#firstAskedAt.clear()
    const firstAskedAt = this.#firstAskedAt.get(file)
    if (firstAskedAt === undefined) this.#firstAskedAt.set(file, now)

    // Where a check is cheap there is no reason to wait, as between `--fix` and the next run.
    const soonest = Math.min(recheckAfterMs, 20 * this.#costMs)
    if (hasPaused) return elapsed > soonest
    // Each pass of `--fix` comes round again, and on a slow disk must leave time for work.
    if (firstAskedAt !== undefined && now - firstAskedAt >= this.#lintLastsMs)
      return elapsed >= Math.max(soonest, 2 * this.#costMs)
    return elapsed > Math.max(recheckAfterMs, 100 * this.#costMs, streamMsPerPath * watched)
  }

  run(check: () => void): void {
    this.#checkedAt = Date.now()
    check()
    this.#askedAt = Date.now()
    this.#costMs = this.#askedAt - this.#checkedAt
  }
}
