import fs from 'node:fs'
import { quietly } from '../values.js'

/** Differs whenever a file or folder has changed. `NaN` equals nothing, and so forces a second look. */
export type Stamp = string | number

const absent: Stamp = 'absent'

export function statsOf(path: string): fs.Stats | undefined {
  return quietly(() => fs.statSync(path, { throwIfNoEntry: false }))
}

export function stampOf(path: string): Stamp {
  return stampFrom(statsOf(path))
}

export function stampFrom(stats: fs.Stats | undefined): Stamp {
  if (!stats) return absent
  const { ctimeMs, mtimeMs, size, ino } = stats
  return isWithinTick(ctimeMs) ? NaN : `${ctimeMs} ${mtimeMs} ${size} ${ino}`
}

/** A second change within the file system's clock tick would leave the times as they are. */
function isWithinTick(changedAt: number): boolean {
  return Math.abs(Date.now() - changedAt) < (changedAt % 1000 === 0 ? 2000 : 20)
}
