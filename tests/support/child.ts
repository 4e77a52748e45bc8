import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

/**
 * Runs a program from tests/reliability/programs against the build, and gives the JSON that it prints.
 * Rejects if it crashes, outgrows its heap, or does not exit by itself.
 */
export async function runCapped(program, ...args) {
  const file = fileURLToPath(new URL(`../reliability/programs/${program}.js`, import.meta.url))
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=512', '--expose-gc', file, ...args],
    {
      timeout: 120_000,
      killSignal: 'SIGKILL',
    },
  )
  return JSON.parse(stdout)
}
