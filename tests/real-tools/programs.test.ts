import { test } from 'vitest'
import { builtinNames } from '../../src/graph/names/builtin-names.js'
import { compare } from './differential/compare.js'
import { build } from './differential/tsc-judge.js'
import { describeMessage, eslintFor, fix } from '../support/lint.js'
import { createProject } from '../support/project.js'
import { programs } from './programs.js'
import { node24, run } from './tools.js'

test('lint is silent exactly when a program loads, and so it is after --fix', () =>
  compare({
    name: 'programs',
    unit: 'programs',
    arbitrary: programs,
    projects: 150,
    atLeast: 30,
    async check(project, { main, start, isCompiled, isSingle }) {
      const crash = () => {
        if (isCompiled) build(project.path('tsconfig.json'))
        const { status, stderr } = run(project, node24, start)
        return status === 0 ? undefined : (/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr)
      }
      const code = project.read(main)
      const [{ messages }] = await eslintFor(project).lintFiles(main)
      const before = crash()
      const disagrees = (reports, error) => reports.length > 0 !== (error !== undefined)
      const remaining = await fix(project, main)
      const fixed = project.read(main)
      const after = fixed === code ? before : crash()
      const fault =
        (disagrees(messages, before) && 'differs') ||
        (disagrees(remaining, after) && 'differs after --fix') ||
        (isSingle && fixed !== code && after !== undefined && 'the fix does not load')
      const { type, scripts } = JSON.parse(project.read('package.json'))
      return [
        {
          passes: before === undefined,
          fault,
          type,
          ...scripts,
          code,
          before,
          reports: messages.map(describeMessage),
          fixed,
          after,
        },
      ]
    },
  }))

test("the table of builtins' names has all that Node 24 exports", ({ expect }) => {
  const program = `const names = {}
    for (const id of ${JSON.stringify(Object.keys(builtinNames))})
      await import('node:' + id).then((module) => (names[id] = Object.keys(module)), () => {})
    console.log(JSON.stringify(names))`
  const actual = JSON.parse(run(createProject(), node24, '--input-type=module', '-e', program).stdout)
  expect(Object.keys(actual).length).toBeGreaterThan(50)
  for (const [id, names] of Object.entries(actual))
    expect(builtinNames[id].split(' ')).toEqual(expect.arrayContaining(names))
})
