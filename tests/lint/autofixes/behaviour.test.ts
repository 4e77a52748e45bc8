// Under `--fix`, a program that worked prints the same. One that did not prints what was meant, or is still reported.
import path from 'node:path'
import { ESLint } from 'eslint'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import resolute from '../../../src/index.js'
import { parsers } from '../../support/lint.js'
import { createProject } from '../../support/project.js'
import { eachPiece, filesOf, programs, run } from './programs.js'

const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1)
const numRuns = 20 * Number(process.env.DIFFERENTIAL_SCALE ?? 1)

const fixable = Object.keys(resolute.rules)
  .filter((name) => resolute.rules[name].meta.fixable)
  .map((name) => `resolute/${name}`)

/** These two make the same fix, so they take turns. */
const takingTurns = ['resolute/no-extraneous-dependencies', 'resolute/dependency-checks']

function lint(files, turn, fix = false) {
  const waiting = takingTurns[turn % takingTurns.length]
  const rules = Object.fromEntries(fixable.map((name) => [name, name === waiting ? 'off' : 'error']))
  const { recommended, packageJson } = resolute.configs
  const overrideConfig = [...parsers, { ...recommended, rules }, { ...packageJson, rules }]
  const eslint = new ESLint({ cwd: createProject(files).root, overrideConfigFile: true, overrideConfig, fix })
  return eslint.lintFiles(['main.*', 'package.json'])
}

const reportsOn = async (files, turn) => (await lint(files, turn)).flatMap(({ messages }) => messages)

async function fixed(files, turn) {
  const changed = (await lint(files, turn, true)).filter(({ output }) => output !== undefined)
  return {
    ...files,
    ...Object.fromEntries(changed.map(({ filePath, output }) => [path.basename(filePath), output])),
  }
}

const all = [...eachPiece, ...fc.sample(programs, { seed, numRuns, unbiased: true })]

test.for(all.map((program, turn) => [program.language, program.names.join(', '), program, turn]))(
  '%s: %s',
  async ([, , program, turn]) => {
    const written = filesOf(program, 'written')
    const after = await fixed(written, turn)
    const remaining = await reportsOn(after, turn)
    const [before, meant, printed] = await Promise.all([
      run(written),
      run(filesOf(program, 'meant'), { withCommonJsGlobals: true }),
      // A `require` that is still reported is supplied, so that it excuses no fault in the fixes around it.
      run(after, { withCommonJsGlobals: remaining.length > 0 }),
    ])
    expect(meant).toBeDefined()
    expect(remaining.filter(({ fatal }) => fatal)).toEqual([])
    const isStillReported = remaining.some(({ ruleId }) => ruleId !== 'resolute/valid-module-syntax')
    if (before !== undefined || !isStillReported)
      expect(printed, after['main.js'] ?? after['main.ts']).toBe(before ?? meant)
  },
)

test('every fixable rule has a piece that it fixes', async () => {
  const fixing = new Set()
  for (const turn of takingTurns.keys())
    for (const program of eachPiece)
      for (const { ruleId, fix } of await reportsOn(filesOf(program, 'written'), turn))
        if (fix) fixing.add(ruleId)
  expect(fixable.filter((name) => !fixing.has(name))).toEqual([])
})
