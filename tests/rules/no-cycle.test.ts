import { expect, test } from 'vitest'
import { manifest } from '../support/cases.js'
import { componentParsers } from '../support/components.js'
import { eslintFor, reports } from '../support/lint.js'
import { createProject, installed, link, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const back = { 'b.js': "import './a.js'" }
const longWay = { 'b.js': "import './deep/c.js'", 'deep/c.js': "import '../a.js'" }
const typed = { ...tsconfig({ module: 'nodenext' }), 'b.ts': "import './a.js'\nexport type B = 1" }
const workspace = {
  ...manifest({ workspaces: ['libs/*'] }),
  'libs/a/package.json': { name: 'a', type: 'module', exports: './a.js' },
  'libs/b/package.json': { name: 'b', type: 'module', exports: './b.js' },
  'libs/b/b.js': "import 'a'",
  'node_modules/a': link('libs/a'),
  'node_modules/b': link('libs/b'),
}

const once = { errors: [{ messageId: 'cycle' }] }

testRule('no-cycle', {
  valid: [
    {
      files: back,
      code: "export const load = () => [import('./b.js'), require('./b.js')]\nimport('./b.js')",
    },
    { code: "export * as Self from './a.js'" },
    {
      name: 'through an installed package',
      files: installed('kit', {}, { 'index.js': "require('../../a.js')" }),
      code: "import 'kit'",
    },
    { files: typed, file: 'a.ts', code: "import { type B } from './b.js'" },
    { files: longWay, code: "import './b.js'", options: [{ maxDepth: 1 }] },
    { files: back, code: "await import('./b.js')", options: [{ allowUnsafeDynamicCyclicDependency: true }] },
    { files: back, code: "require('./b.js')", options: [{ commonjs: false, disableScc: true }] },
    { files: back, code: "import './b.js'", options: [{ ignore: ['b'] }] },
    { files: workspace, file: 'libs/a/a.js', code: "import 'b'", options: [{ ignoreExternal: true }] },
  ],
  invalid: [
    {
      files: longWay,
      code: "import './b.js'",
      options: [{ maxDepth: 2 }],
      errors: [
        { messageId: 'cycle', data: { specifier: '"./b.js"', path: 'a.js → b.js → deep/c.js → a.js' } },
      ],
    },
    { code: "import './a.js'", ...once },
    { files: back, code: "await import('./b.js')", options: [{ maxDepth: '∞' }], ...once },
    { files: { 'b.cjs': "require('./a.cjs')" }, file: 'a.cjs', code: "if (a) require('./b.cjs')", ...once },
    { files: workspace, file: 'libs/a/a.js', code: "import 'b'", ...once },
    {
      files: typed,
      file: 'a.ts',
      code: "import type { B } from './b.js'",
      options: [{ includeTypes: true }],
      ...once,
    },
    {
      name: 'through a barrel',
      files: {
        'lib/index.js': "export * from './b.js'\nexport { c as d } from './c.js'\nexport * from '../a.js'",
        'lib/b.js': 'export const b = 1',
        'lib/c.js': 'export const c = 1',
      },
      code: 'import { b, d } from "./lib/index.js";',
      errors: [
        {
          messageId: 'cycle',
          suggestions: [
            {
              messageId: 'bypass',
              output: 'import { b } from "./lib/b.js";\nimport { c as d } from "./lib/c.js";',
            },
          ],
        },
      ],
    },
  ],
})

const rule = { rules: { 'resolute/no-cycle': 'error' } }

test('through components and an alias', async () => {
  const project = createProject({
    ...manifest(),
    'vite.config.js': "export default { resolve: { alias: { '@': import.meta.dirname } } }",
    'A.vue': '<script setup lang="ts">\nimport B from "@/B.svelte"\n</script>\n<template><B /></template>',
    'B.svelte': "<script>\nimport './c'\n</script>",
    'c.ts': "import A from '@/A.vue'\nconsole.log(A)",
  })
  const paths = (await reports(project, '.', [...componentParsers, rule])).map(
    (report) => report.split(': ').at(-1).split(' Move')[0],
  )
  expect(paths.sort()).toEqual([
    'A.vue → B.svelte → c.ts → A.vue.',
    'B.svelte → c.ts → A.vue → B.svelte.',
    'c.ts → A.vue → B.svelte → c.ts.',
  ])
})

test('an import that is not saved yet closes a cycle', async () => {
  const project = createProject({ ...manifest(), ...longWay, 'a.js': '' })
  const [{ messages }] = await eslintFor(project, [rule]).lintText("import './b.js'", { filePath: 'a.js' })
  expect(messages).toMatchObject([{ ruleId: 'resolute/no-cycle' }])
})

test('a ring of 10,000 files overflows no stack, under either rule', async () => {
  const length = 10_000
  const ring = Array.from({ length }, (_, index) => [`${index}.js`, `import './${(index + 1) % length}.js'`])
  const project = createProject({
    ...manifest({ main: '0.js' }),
    ...Object.fromEntries(ring),
    '0.js': "import './1.js'\nexport const first = 1",
    [`${length - 1}.js`]: "import { first } from './0.js'\nconsole.log(first)",
  })
  const found = await reports(project, `${length - 1}.js`, [rule])
  expect(found).toEqual([
    expect.stringContaining('through more than 100 others'),
    expect.stringContaining('1.js → 2.js → 3.js → … →'),
  ])
})

test('a far way round a large component is reported by a true bound on its length, and not searched to its end', async () => {
  // 30 layers of 20 files, each of which imports all of the next layer. The last leads back to the first.
  const names = (layer) => Array.from({ length: 20 }, (_, index) => `l${layer % 30}-${index}.js`)
  const importing = (layer) =>
    names(layer)
      .map((name) => `import './${name}'`)
      .join('\n')
  const layers = Array.from({ length: 30 }, (_, layer) =>
    names(layer).map((name) => [name, importing(layer + 1)]),
  )
  const project = createProject({ 'package.json': { type: 'module' }, ...Object.fromEntries(layers.flat()) })
  const lint = (...options) =>
    reports(project, 'l0-0.js', [{ rules: { 'resolute/no-cycle': ['error', ...options] } }])
  const bounds = (await lint()).map((report) => Number(/more than (\d+) others/.exec(report)[1]))
  expect(bounds).toHaveLength(20)
  expect(Math.max(...bounds)).toBeLessThan(29)
  expect((await lint({ maxDepth: 29 }))[0].split(' → ')).toHaveLength(31)
  expect(await lint({ maxDepth: 28 })).toEqual([])
})
