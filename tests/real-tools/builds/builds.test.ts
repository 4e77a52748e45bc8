// Crosses ways to build a program with faults in it, and compares `recommended` with the real tools.
//
// PIPELINES and FAULTS take a regular expression each, to run a part. COMMAND_LINES=1 starts every tool by its
// command line, which is slower and checks tool-worker.js.
import os from 'node:os'
import { beforeAll, describe, expect, test } from 'vitest'
import { fix, reports } from '../../support/lint.js'
import { faults } from './faults.js'
import { createRunner } from './outcome.js'
import { pipelines } from './pipelines.js'
import { install, programOf } from './program.js'

const chosen = (table, pattern = '') => Object.keys(table).filter((name) => new RegExp(pattern).test(name))

/** Each program is linted before it is built, as in a fresh checkout. */
async function compare(program, { outcomeOf }) {
  const outcome = await outcomeOf(program)
  if (outcome.result === 'stopped') return { outcome, reports: [] }
  const project = install(program)
  const found = await reports(project)
  if (found.length === 0) return { outcome, reports: found }

  const remaining = await fix(project)
  const changes = Object.entries(program.files)
    .filter(([name, content]) => typeof content === 'string' && project.read(name) !== content)
    .map(([name]) => [name, project.read(name)])
  if (changes.length === 0) return { outcome, reports: found }
  const fixed = await outcomeOf({ ...program, files: { ...program.files, ...Object.fromEntries(changes) } })
  return {
    outcome,
    reports: found,
    fix: { outcome: fixed, remaining, code: changes.map(([, code]) => code).join('') },
  }
}

async function compareAll() {
  const waiting = chosen(pipelines, process.env.PIPELINES)
  const cells = []
  async function work() {
    while (waiting.length > 0) {
      const pipeline = waiting.shift()
      const runner = createRunner()
      try {
        for (const fault of chosen(faults, process.env.FAULTS))
          cells.push({
            pipeline,
            fault,
            ...(await compare(programOf(pipelines[pipeline], faults[fault]), runner)),
          })
      } finally {
        runner.stop()
      }
    }
  }
  await Promise.all(Array.from({ length: os.availableParallelism() }, work))
  return cells.sort((a, b) => a.pipeline.localeCompare(b.pipeline))
}

const works = ({ outcome }) => outcome.result === 'works'
const fails = ({ outcome }) => outcome.result === 'fails'
const isMiss = (cell) => fails(cell) && cell.reports.length === 0
const isFalseAlarm = (cell) => works(cell) && cell.reports.length > 0
const isBadFix = ({ fix, ...cell }) =>
  fix !== undefined && (works(cell) ? !works(fix) : fails(fix) && fix.remaining.length === 0)

const errorOf = ({ outcome }) => `${outcome.command.split(' ').slice(0, 2).join(' ')}: ${outcome.error}`
const table = (cells, explain) =>
  cells.map((cell) => `${cell.pipeline.padEnd(21)} ${cell.fault.padEnd(23)} ${explain(cell)}\n`).join('')

// The scripts are a POSIX shell's, and a wrong letter case must fail.
describe.runIf(process.platform === 'linux')('programs that the real tools build and run', () => {
  let cells

  beforeAll(async () => {
    cells = await compareAll()
    const count = (predicate) => cells.filter(predicate).length
    console.log(
      [
        `Misses\n${table(cells.filter(isMiss), errorOf)}`,
        `False alarms\n${table(cells.filter(isFalseAlarm), (cell) => cell.reports[0])}`,
        `Bad fixes\n${table(cells.filter(isBadFix), ({ fix }) => `${JSON.stringify(fix.code)} ${errorOf(fix)}`)}`,
        `Of ${cells.length} programs, ${count(works)} work, ${count(fails)} fail, and tsc stops the rest.`,
        `${count(isMiss)} misses, ${count(isFalseAlarm)} false alarms, ${count(isBadFix)} bad fixes.`,
      ].join('\n'),
    )
  }, 3_600_000)

  test('every pipeline runs the healthy program, and none runs one that lacks a file', () => {
    const isWrong = (cell) => (works(cell) ? cell.fault === 'missing file' : cell.fault.startsWith('healthy'))
    expect(cells.length).toBeGreaterThan(0)
    expect(cells.filter(isWrong)).toEqual([])
  })

  test('no program that works is reported', () => {
    expect(cells.filter(isFalseAlarm).length).toBe(0)
  })

  test('at least 95% of the failures are reported', () => {
    expect(cells.filter(isMiss).length).toBeLessThanOrEqual(0.05 * cells.filter(fails).length)
  })

  test('no fix breaks a program or hides its failure', () => {
    expect(cells.filter(isBadFix).length).toBe(0)
  })
})
