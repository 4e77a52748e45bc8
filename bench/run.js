// Usage: npm run bench [-- scenario ...]. ROUNDS overrides the number of runs per subject.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { writeMonorepo } from './monorepo.js'

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-bench-')))
const fault = "import './planted.js'\nexport const planted = 1\n"

function three() {
  const root = path.join(scratch, 'three')
  const installed = path.join(import.meta.dirname, 'node_modules/three')
  for (const name of ['src', 'package.json'])
    fs.cpSync(path.join(installed, name), path.join(root, name), { recursive: true })
  return plant({ root, files: 'src/**/*.js', planted: path.join(root, 'src/fault.js') })
}

function monorepo(packages) {
  const root = path.join(scratch, `monorepo-${packages}`)
  if (!fs.existsSync(root)) writeMonorepo(root, packages)
  // import-x's no-unused-modules lists files through the old config system.
  fs.writeFileSync(path.join(root, '.eslintrc.json'), '{ "root": true }')
  return plant({
    root,
    files: 'packages/*/src/**/*.ts',
    project: 'packages/*/tsconfig.json',
    planted: path.join(root, 'packages/p0/src/fault.ts'),
  })
}

function plant(work) {
  fs.writeFileSync(work.planted, fault)
  return work
}

const peers = ['import-x + typescript', 'import-x + oxc', 'n', 'import-x + resolute']
const unusedAgainst = (peer) => ({ subjects: ['resolute unused', `${peer} unused`], eslint: 'eslint-9' })
// With 200 projects, the TypeScript resolver takes minutes a run, so it gets only one.
const scenarios = {
  three: { work: three, subjects: ['resolute', ...peers], rounds: 7 },
  'monorepo-1k': { work: () => monorepo(20), subjects: ['resolute', ...peers], rounds: 7 },
  'monorepo-10k': {
    work: () => monorepo(200),
    subjects: ['resolute', 'import-x + oxc'],
    rounds: 3,
  },
  'unused-1k': { work: () => monorepo(20), ...unusedAgainst('import-x + oxc'), rounds: 3 },
  'unused-10k': { work: () => monorepo(200), ...unusedAgainst('import-x + oxc'), rounds: 3 },
  'unused-10k-typescript': {
    work: () => monorepo(200),
    ...unusedAgainst('import-x + typescript'),
    rounds: 1,
  },
  'warm-10k': { work: () => monorepo(200), subjects: ['resolute all'], saves: 7, rounds: 1 },
}

function measure(subject, work, { eslint = 'eslint', saves }) {
  const task = JSON.stringify({ subject, ...work, eslint, saves: subject === 'nothing' ? 0 : saves })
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
  const work = scenario.work()
  const runs = new Map(['nothing', ...scenario.subjects].map((subject) => [subject, []]))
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
    ratio: Number((added(subject) / added(scenario.subjects[0])).toFixed(1)),
    'peak MB': Math.round(typical(subject, 'peakMb')),
    'other reports': typical(subject, 'otherReports'),
    ...(scenario.saves && { 're-lint ms': Math.round(typical(subject, 'warmMs')) }),
  })
  console.log(`\n${name}: ${typical('nothing', 'files')} files, median of ${rounds}`)
  console.table(Object.fromEntries(scenario.subjects.map((subject) => [subject, rowOf(subject)])))
}

try {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`)
  const wanted = process.argv.slice(2)
  for (const name of wanted.length > 0 ? wanted : Object.keys(scenarios)) runScenario(name)
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
