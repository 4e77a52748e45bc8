// Comments and white space change no report.
import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { eslintFor } from '../support/lint.js'
import { createProject } from '../support/project.js'
import { projects } from './projects.js'
import { crowded, layouts, reformat } from './reformat.js'

const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1)
const numRuns = 8 * Number(process.env.DIFFERENTIAL_SCALE ?? 1)
const samples = [...fc.sample(layouts, { seed, numRuns, unbiased: true }), crowded]

async function reportsOn(files, rules = {}) {
  const results = await eslintFor(createProject(files), [{ rules }]).lintFiles('.')
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ message, fix }) => ({
      file: path.basename(filePath),
      message: message.replace(/(?<=line |:)\d+/g, ''),
      fix: fix?.text.trim().replaceAll('\r', ''),
    })),
  )
}

test.for(projects)('$name', async ({ files, rules, reports }) => {
  const expected = await reportsOn(files, rules)
  expect(expected).toHaveLength(reports)
  for (const layout of samples) {
    const sources = Object.entries(files).filter(([file]) => /\.[cm]?[jt]s$/.test(file))
    const changed = Object.fromEntries(sources.map(([file, text]) => [file, reformat(text, file, layout)]))
    expect(await reportsOn({ ...files, ...changed }, rules), JSON.stringify(changed)).toEqual(expected)
  }
})
