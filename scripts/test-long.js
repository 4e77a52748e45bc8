// A long run of the differential tests, with totals. Arguments go to vitest, to pick tests.
//   DIFFERENTIAL_SCALE  multiplies the number of generated projects (1 in `npm test`, 20 here)
//   DIFFERENTIAL_SEED   picks other projects (default 1)
//   DIFFERENTIAL_NODE   the Node binary that serves as the judge (default: the one that runs the tests)
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'

const reports = fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-differential-'))
const vitest = path.join(createRequire(import.meta.url).resolve('vitest/package.json'), '../vitest.mjs')
const { status } = spawnSync(
  process.execPath,
  [
    vitest,
    'run',
    '--testTimeout=0',
    'tests/real-tools/differential/',
    'tests/real-tools/programs',
    ...process.argv.slice(2),
  ],
  { stdio: 'inherit', env: { DIFFERENTIAL_SCALE: '20', ...process.env, DIFFERENTIAL_REPORTS: reports } },
)

const tallies = fs
  .readdirSync(reports)
  .filter((name) => name.endsWith('.tally.json'))
  .map((name) => JSON.parse(fs.readFileSync(path.join(reports, name), 'utf8')))

function printTotal(label, counted) {
  const sum = (count) => counted.reduce((total, tally) => total + count(tally), 0)
  const compared = sum(({ passing, failing }) => passing + failing)
  console.log(`${label}: ${compared} compared, ${sum(({ disagreements }) => disagreements.length)} disagreed`)
}

for (const unit of ['imports', 'look-ups', 'fixes', 'programs']) {
  const ofUnit = tallies.filter((tally) => tally.unit === unit)
  printTotal(unit, ofUnit)
  for (const tally of ofUnit) printTotal(`  ${tally.name} (the judge accepted ${tally.passing})`, [tally])
}

if (status === 0) fs.rmSync(reports, { recursive: true })
else console.log(`Every disagreement, and the files of its project, are in ${reports}`)
process.exitCode = status ?? 1
