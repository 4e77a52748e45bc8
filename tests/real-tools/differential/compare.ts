// Runs generated projects past a judge, and counts. scripts/test-long.js lists the environment variables.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { expect } from 'vitest'
import { createProject } from '../../support/project.js'

const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1)
const scale = Number(process.env.DIFFERENTIAL_SCALE ?? 1)
const reportFolder = process.env.DIFFERENTIAL_REPORTS

/**
 * `check` gets each project on disk, and returns one `{ passes, fault, ...details }` per comparison.
 * `passes` is the judge's answer and `fault` says how ours differs. Projects are sampled and not shrunk: a
 * disagreement already names one import, and each step of shrinking would start a process.
 */
export async function compare({ name, unit, arbitrary, projects, atLeast, check }) {
  const tally = { name, unit, passing: 0, failing: 0, disagreements: [] }
  const samples = fc.sample(arbitrary, { seed, numRuns: Math.ceil(projects * scale), unbiased: true })
  for (const [index, sample] of samples.entries()) {
    const project = createProject(sample.files)
    const results = await check(project, sample)
    for (const { passes, ...result } of results) {
      tally[passes ? 'passing' : 'failing']++
      if (result.fault) tally.disagreements.push({ seed, project: index, ...result })
    }
    if (results.some(({ fault }) => fault)) save(`${name}.${index}.project.json`, sample.files)
    project.remove('.')
  }
  save(`${name}.tally.json`, tally)

  expect(tally.disagreements.slice(0, 10)).toEqual([])
  expect(tally.passing).toBeGreaterThanOrEqual(atLeast * scale)
  expect(tally.failing).toBeGreaterThanOrEqual(atLeast * scale)
}

function save(name, value) {
  if (reportFolder) fs.writeFileSync(path.join(reportFolder, name), JSON.stringify(value, null, 2))
}
