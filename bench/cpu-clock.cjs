// For a busy Linux machine: the clocks count only the time that the main thread has spent on a processor.
const { openSync, readSync } = require('node:fs')

const schedule = openSync('/proc/thread-self/schedstat', 'r')
const buffer = Buffer.alloc(64)
const nanoseconds = () =>
  parseInt(buffer.toString('latin1', 0, readSync(schedule, buffer, 0, buffer.length, 0)))
const startedAt = Date.now()

// ESLint times rules with this.
process.hrtime = ([seconds, rest] = [0, 0]) => {
  const elapsed = nanoseconds() - seconds * 1e9 - rest
  return [Math.floor(elapsed / 1e9), elapsed % 1e9]
}
process.hrtime.bigint = () => BigInt(nanoseconds())
performance.now = () => nanoseconds() / 1e6
// Else the plugin would take each wait for a processor as the start of a new run, and check the disk again.
Date.now = () => startedAt + Math.floor(nanoseconds() / 1e6)
