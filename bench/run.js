// Usage: npm run bench [-- scenario ...]. ROUNDS overrides the number of runs per subject.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { scenarios } from './scenarios.js'

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-bench-')))
const addedByScenario = new Map()

function measure(subject, work, { job, eslint = 'eslint', saves }) {
  const task = JSON.stringify({ subject, job, ...work, eslint, saves: subject === 'nothing' ? 0 : saves })
  const output = execFileSync(process.execPath, [path.join(import.meta.dirname, 'measure.js'), task], {
    cwd: work.root,
    encoding: 'utf8',
  })
  const figures = JSON.parse(output.trim().split('\n').at(-1))
  if (subject !== 'nothing' && !figures.caught)
    throw new Error(`${subject} did not report the planted fault.`)
  return figures
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

function runScenario(name) {
  const scenario = scenarios[name]
  if (!scenario)
    throw new Error(`Unknown scenario "${name}". There are: ${Object.keys(scenarios).join(', ')}.`)
  const work = scenario.work(scratch)
  const runs = new Map(['nothing', 'resolute', ...scenario.peers].map((subject) => [subject, []]))
  const rounds = Number(process.env.ROUNDS ?? scenario.rounds)
  // Subjects take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < rounds; round++) {
    for (const [subject, figures] of runs) figures.push(measure(subject, work, scenario))
  }

  const typical = (subject, figure) => median(runs.get(subject).flatMap((figures) => figures[figure] ?? []))
  const added = (subject) => typical(subject, 'ms') - typical('nothing', 'ms')
  const rowOf = (subject) => ({
    'added ms': Math.round(added(subject)),
    'of that, load': Math.round(typical(subject, 'loadMs')),
    ratio: Number((added(subject) / added('resolute')).toFixed(1)),
    'peak MB': Math.round(typical(subject, 'peakMb')),
    'other reports': typical(subject, 'otherReports'),
    ...(scenario.saves && subject !== 'nothing' && { 're-lint ms': Math.round(typical(subject, 'warmMs')) }),
  })
  console.log(`\n${name}: ${typical('nothing', 'files')} files, median of ${rounds}`)
  console.table(Object.fromEntries([...runs.keys()].map((subject) => [subject, rowOf(subject)])))

  const atOneTenth = addedByScenario.get(name.replace(/10k$/, '1k'))
  if (atOneTenth)
    console.log(`Ten times the files take ${(added('resolute') / atOneTenth).toFixed(1)} times as long.`)
  addedByScenario.set(name, added('resolute'))
}

try {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`)
  const wanted = process.argv.slice(2)
  for (const name of wanted.length > 0 ? wanted : Object.keys(scenarios)) runScenario(name)
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
