// Usage: npm run bench [-- [--against checkout] [--rounds n] [--cpu-time] (folder | scenario) ...]
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { figuresFrom, median } from './figures.js'
import { runFolders } from './folders.js'
import { scenarios } from './scenarios.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { against: { type: 'string' }, rounds: { type: 'string' }, 'cpu-time': { type: 'boolean' } },
})
// npm runs a script in the package's folder.
const fromCaller = (written) => path.resolve(process.env.INIT_CWD ?? '.', written)
const against = values.against && fromCaller(values.against)
const roundsAsked = values.rounds && Number(values.rounds)
const wanted = positionals.length > 0 ? positionals : Object.keys(scenarios)
const isScenario = (name) => Object.hasOwn(scenarios, name)
const folders = wanted.filter((name) => !isScenario(name)).map(fromCaller)

const missing = folders.find((folder) => !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
if (missing)
  throw new Error(`${missing} is neither a folder nor one of ${Object.keys(scenarios).join(', ')}.`)
if (against && !fs.existsSync(path.join(against, 'dist/index.js')))
  throw new Error(`--against takes a built checkout, and ${against} has no dist/index.js.`)
if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds))
  throw new Error('--rounds takes a whole number above 0.')

if (values['cpu-time'])
  process.env.NODE_OPTIONS = `--require ${JSON.stringify(path.join(import.meta.dirname, 'cpu-clock.cjs'))}`

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-bench-')))
const addedByScenario = new Map()

function measure(subject, work, { job, eslint = 'eslint', saves }) {
  const plugin = subject === 'other build' ? { subject: 'resolute', checkout: against } : { subject }
  const task = { ...plugin, job, ...work, eslint, saves: subject === 'nothing' ? 0 : saves }
  const figures = figuresFrom('measure.js', task, work.root)
  if (subject !== 'nothing' && !figures.caught)
    throw new Error(`${subject} did not report the planted fault.`)
  return figures
}

function runScenario(name) {
  const scenario = scenarios[name]
  const work = scenario.work(scratch)
  const builds = against ? ['resolute', 'other build'] : ['resolute']
  const runs = new Map(['nothing', ...builds, ...scenario.peers].map((subject) => [subject, []]))
  const rounds = roundsAsked ?? scenario.rounds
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
  if (folders.length > 0) runFolders(folders, { against, rounds: roundsAsked ?? 1 })
  for (const name of wanted.filter(isScenario)) runScenario(name)
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
