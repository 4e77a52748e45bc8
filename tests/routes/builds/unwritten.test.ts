// Files that the output needs, and that no step puts there. tests/real-tools/builds runs such programs.
import { expect, test } from 'vitest'
import { app } from '../../support/apps.js'
import { empty, manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { createProject, tsconfig } from '../../support/project.js'
import { containing } from '../../support/reports.js'

const start = 'node dist/main.js'
const project = tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'dist' })
const swcrc = (type) => ({ '.swcrc': { module: { type } } })

test.each([
  ['swc src -d dist', containing('SWC does not copy src/rates.json')],
  ['swc src -d dist --copy-files', []],
  ['swc src -d dist && cp src/rates.json dist', []],
  ['swc src -d dist && make-assets', []],
  ['tsc', []],
])('JSON after %s', async (build, expected) => {
  const files = {
    ...project,
    ...swcrc('commonjs'),
    'src/main.ts': "import './rates.json'",
    'src/rates.json': {},
  }
  expect(
    await reports(createProject({ ...app({ type: 'commonjs', scripts: { build, start } }), ...files })),
  ).toEqual(expected)
})

test('SWC removes the attribute that Node needs for JSON', async () => {
  const files = {
    ...app({ scripts: { build: 'swc src -d dist -D', start } }),
    ...swcrc('es6'),
    'src/main.ts': "import './rates.json' with { type: 'json' }",
    'src/rates.json': {},
  }
  expect(await reports(createProject(files))).toEqual(containing('SWC removes that'))
})

test.each([
  ['tsc', []],
  ['tsup src/main.ts --format esm', containing('dist/clock.js')],
  ['tsup src/main.ts src/clock.ts --format esm', []],
  ['make-it', []],
])('"imports" that lead to the output of %s', async (build, expected) => {
  const files = {
    ...app({ imports: { '#clock': './dist/clock.js' }, scripts: { build, start } }),
    ...project,
    'src/main.ts': "import '#clock'",
    ...empty('src/clock.ts'),
  }
  expect(await reports(createProject(files))).toEqual(expected)
})

test('"imports" that lead the consumers of built code to TypeScript', async () => {
  const files = {
    ...manifest({
      exports: './dist/main.js',
      imports: { '#clock': './src/clock.ts' },
      scripts: { build: 'tsc' },
    }),
    ...project,
    'src/main.ts': "import '#clock'",
    ...empty('src/clock.ts'),
  }
  expect(await reports(createProject(files))).toEqual(containing('does not strip types under node_modules'))
})
