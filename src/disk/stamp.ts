import fs from 'node:fs'

/** Differs whenever a file or folder has changed. `NaN` equals nothing, and so forces a second look. */
export type Stamp = number

const absent: Stamp = -1

export function stampOf(path: string): Stamp {
  const stats = quietly(() => fs.statSync(path, { throwIfNoEntry: false }))
  if (!stats) return absent
  const changedAt = Math.max(stats.ctimeMs, stats.mtimeMs)
  // A second change within the file system's clock tick would leave the times as they are.
  const tickMs = changedAt % 1000 === 0 ? 2000 : 20
  if (Math.abs(Date.now() - changedAt) < tickMs) return NaN
  return stats.ctimeMs + (stats.mtimeMs % 1e6) + (stats.size + (stats.ino % 1e6)) * 1e3
}

/** What cannot be read (no permission, a name too long, a loop) is not there as far as imports go. */
export function quietly<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
