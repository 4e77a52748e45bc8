// A file's reports do not depend on what else is linted, in which order, or on which thread.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { binOf, cleanEnvironment } from '../../support/commands.js'
import { createProject } from '../../support/project.js'
import { projects } from './projects.js'

const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1)
const numRuns = 3 * Number(process.env.DIFFERENTIAL_SCALE ?? 1)
const samples = fc.sample(projects, { seed, numRuns, unbiased: true })

function jsonFrom(project, args, input) {
  const options = { cwd: project.root, env: cleanEnvironment(), encoding: 'utf8', input, maxBuffer: 2 ** 26 }
  const { stdout, stderr } = spawnSync(process.execPath, args, options)
  expect(stdout, stderr).toContain('filePath')
  return JSON.parse(stdout)
}

const byFile = (results) => Object.fromEntries(results.map(({ filePath, messages }) => [filePath, messages]))

test.for(samples.map((_, index) => index))('project %i', (index) => {
  const project = createProject({
    ...samples[index],
    '../eslint.config.mjs': `import { configWith } from '${new URL('config.js', import.meta.url)}'
      export default await configWith(0)`,
  })
  const files = Object.keys(samples[index]).filter((file) =>
    /\/m\d|^(?!node_modules).*package\.json/.test(file),
  )
  const shuffled = fc.sample(fc.shuffledSubarray(files, { minLength: files.length }), { seed, numRuns: 2 })
  const orders = [files, files.toReversed(), ...shuffled]
  const program = path.join(import.meta.dirname, 'lint-in-orders.js')
  const runs = jsonFrom(project, [program], JSON.stringify([...orders, ...files.map((file) => [file])]))
  const concurrent = jsonFrom(project, [binOf('eslint'), '--concurrency=2', '--format=json', ...files])

  const fileByFile = byFile(runs.slice(orders.length).flat())
  expect(Object.values(fileByFile).flat().length).toBeGreaterThan(files.length)
  for (const [run, order] of orders.entries())
    expect.soft(byFile(runs[run]), order.join(' ')).toEqual(fileByFile)
  expect.soft(byFile(concurrent), 'with --concurrency').toEqual(fileByFile)
})
