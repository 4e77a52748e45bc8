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
const numRuns = 28 * Number(process.env.DIFFERENTIAL_SCALE ?? 1)

const fixable = Object.keys(resolute.rules)
  .filter((name) => resolute.rules[name].meta.fixable)
  .map((name) => `resolute/${name}`)

/** These two make the same fix, so they take turns. */
const takingTurns = ['resolute/no-extraneous-dependencies', 'resolute/dependency-checks']

function lint(files, rules, fix) {
  const { recommended, packageJson } = resolute.configs
  const overrideConfig = [...parsers, { ...recommended, rules }, { ...packageJson, rules }]
  const eslint = new ESLint({ cwd: createProject(files).root, overrideConfigFile: true, overrideConfig, fix })
  return eslint.lintFiles(['main.*', 'package.json'])
}

async function fixed(files, turn, rulesThatFixed) {
  const waiting = takingTurns[turn % takingTurns.length]
  const rules = Object.fromEntries(fixable.map((name) => [name, name === waiting ? 'off' : 'error']))
  const after = { ...files }
  for (const { filePath, output } of await lint(files, rules, ({ ruleId }) =>
    Boolean(rulesThatFixed.add(ruleId)),
  ))
    if (output !== undefined) after[path.basename(filePath)] = output
  return { after, remaining: (await lint(after, rules, false)).flatMap(({ messages }) => messages) }
}

async function faultOf(program, turn, rulesThatFixed) {
  const written = filesOf(program, 'written')
  const { after, remaining } = await fixed(written, turn, rulesThatFixed)
  const [before, meant] = await Promise.all([
    run(written),
    run(filesOf(program, 'meant'), { withCommonJsGlobals: true }),
  ])
  expect(meant, `${program.names} runs as it is meant`).toBeDefined()
  expect(remaining.filter(({ fatal }) => fatal)).toEqual([])

  // A `require` that is still reported is supplied, so that it excuses no fault in the fixes around it.
  const isSupplied = ({ ruleId }) => ruleId === 'resolute/valid-module-syntax'
  if (before === undefined && !remaining.every(isSupplied)) return undefined
  const printed = await run(after, { withCommonJsGlobals: remaining.length > 0 })
  const expected = before ?? meant
  return printed === expected
    ? undefined
    : { ...program, code: after['main.js'] ?? after['main.ts'], printed, expected }
}

test('fixes keep order, values and side effects', async () => {
  const rulesThatFixed = new Set()
  const faults = []
  const all = [...eachPiece, ...fc.sample(programs, { seed, numRuns, unbiased: true })]
  for (const [turn, program] of all.entries()) faults.push(await faultOf(program, turn, rulesThatFixed))
  expect(faults.filter(Boolean)).toEqual([])
  expect(
    fixable.filter((name) => !rulesThatFixed.has(name)),
    'rules without a piece',
  ).toEqual([])
})
