import { execFileSync } from 'node:child_process'
import path from 'node:path'

export const sum = (values) => values.reduce((total, value) => total + value, 0)

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** The time spent in rules, from ESLint's `stats`. */
export function ruleMs(results) {
  const passes = results.flatMap(({ stats }) => stats.times.passes)
  return sum(passes.flatMap((pass) => Object.values(pass.rules ?? {})).map(({ total }) => total))
}

/** Runs a script of this folder in a fresh process, and gives the figures that it prints last. */
export function figuresFrom(script, task, cwd) {
  const command = [path.join(import.meta.dirname, script), JSON.stringify(task)]
  const output = execFileSync(process.execPath, command, { cwd, encoding: 'utf8' })
  return JSON.parse(output.trim().split('\n').at(-1))
}
