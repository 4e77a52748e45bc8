// Where lint has to stay silent although Node alone would crash, and the fixes. Node judges the rest in tests/real-tools.
import { expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { expectPlantedFaults, ranges } from '../projects/planted.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'

const scripts = { build: 'tsc', start: 'node dist/a.js' }
const aliased = (fields) => ({
  ...manifest({ private: true, scripts, ...fields }),
  ...tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src', paths: { '@/*': ['./src/*'] } }),
  'src/lib/b.ts': '',
  'src/a.ts': "import '@/lib/b.js'",
})

test.each([
  [{}, './lib/b.js'],
  [{ imports: { '#lib/*': './dist/lib/*.js' } }, '#lib/b'],
  [{ imports: { '#lib/*': './src/lib/*.ts' } }, './lib/b.js'],
  [{ scripts: { ...scripts, build: 'tsc && tsc-alias' } }, '@/lib/b.js'],
  [{ scripts: { ...scripts, build: 'tsc && node rewrite.js' } }, '@/lib/b.js'],
  [{ scripts: { ...scripts, start: 'node -r tsconfig-paths/register dist/a.js' } }, '@/lib/b.js'],
  [{ scripts: {} }, '@/lib/b.js'],
])('an alias that may reach Node, with %j', async (fields, fixed) => {
  const project = createProject(aliased(fields))
  expect(await fix(project, 'src')).toEqual([])
  expect(project.read('src/a.ts')).toBe(`import '${fixed}'`)
})

test('a stylesheet is reported only where Node is known to get it', () =>
  expectPlantedFaults({
    ...manifest({ exports: './ui/a.js', scripts: { start: 'node server/a.js' } }),
    'look.css': '',
    'ui/a.js': "import '../look.css'",
    'server/a.js': "import '../shared/b.js'",
    'shared/b.js': "import '../look.css' // no-unresolved-exports",
  }))

test('mocks, workers and JSDoc name files too', () =>
  expectPlantedFaults({
    ...manifest({ devDependencies: ranges('vitest') }),
    'b.js': '',
    'a.test.js': `
      vi.mock('./b'), vi.mock('made', () => ({})), vi.mock(import('./made.js'), () => ({}))
      vi.mock('./gone') // no-unresolved-exports
      jest.mock('./lost', () => ({})) // no-unresolved-exports
      jest.requireActual('./gone') // no-unresolved-exports`,
    'a.js': `
      new Worker(new URL('./b.js', import.meta.url)), new URL('./report.txt', import.meta.url), import.meta.resolve('./')
      import { Worker as Thread } from 'node:worker_threads'
      new Thread(new URL('./b', import.meta.url))
      new SharedWorker(new URL('./gone.js', import.meta.url)) // no-unresolved-exports
      navigator.serviceWorker.register(new URL('./b', import.meta.url)) // require-js-extension
      /** @type {import('./gone.js').A} */`,
    'checked.js': "// @ts-check\n/** @import { A } from './gone.js' */ // no-unresolved-exports",
  }))

test('extension fixes reach them', async () => {
  const code =
    "/** @import { A } from './b%' */\n/** @type {import(\"./b%\").A} */\nvi.mock('./b%')\nimport.meta.resolve('./b%')"
  const project = createProject({
    ...manifest({ devDependencies: ranges('vitest') }),
    'b.js': '',
    'a.test.js': code.replaceAll('%', ''),
  })
  await fix(project, 'a.test.js', [
    { rules: { 'resolute/require-js-extension': ['error', { when: 'always' }] } },
  ])
  expect(project.read('a.test.js')).toBe(code.replaceAll('%', '.js'))
})

test('code that looks before it reads or calls is left alone', () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('kit') }),
    ...installed('kit', {}, { 'index.js': 'exports.__esModule = true\nexports.default = () => 1' }),
    'b.js': 'export const b = 1',
    'a.js': `
      import * as ns from './b.js'
      import kit from 'kit'
      const { c = 1 } = await import('./b.js')
      console.log(ns.default ?? ns.b, ns.d?.(), ns['e'], typeof kit === 'function' ? kit() : kit.default())
      console.log(ns.f) // no-unresolved-names
      import('./b.js').then(({ g }) => g) // no-unresolved-names`,
  }))

test('`type` is added where Node strips types', async () => {
  const code =
    "import { %A, b } from './b.ts'\nimport %C from './b.ts'\nexport { %A as D } from './b.ts'\nlet a: A & C = b"
  const project = createProject({
    ...manifest({ scripts: { start: 'node a.ts' } }),
    'b.ts': 'export type A = 1\nexport const b = 1\nexport default interface C {}',
    'a.ts': code.replaceAll('%', ''),
  })
  expect(await fix(project, 'a.ts')).toEqual([])
  expect(project.read('a.ts')).toBe(code.replaceAll('%', 'type '))
})

const library = { version: '1.0.0', exports: './lib/a.js' }

test.each([
  [
    { files: ['lib'] },
    { 'lib/a.js': "import '../shared/b.js'\nimport '../shared/c.js'" },
    'lib/a.js loads "./shared/b.js", which "files" leaves out',
  ],
  [
    {},
    { '.npmignore': 'shared', 'lib/a.js': "await import('../shared/b.js')" },
    'which .npmignore leaves out',
  ],
  [{}, { '.gitignore': 'lib' }, 'points to "./lib/a.js", which .gitignore leaves out'],
  [
    { exports: './dist/a.js', files: ['dist/a.js'], scripts: { build: 'tsc' } },
    {
      ...tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src' }),
      'src/a.ts': "import './b.js'",
      'src/b.ts': '',
    },
    'src/a.ts loads "./dist/b.js"',
  ],
  [{ files: ['lib'] }, { 'lib/a.js': "try { await import('../shared/b.js') } catch {}" }],
  [{ files: ['lib'], private: true }, { 'lib/a.js': "import '../shared/b.js'" }],
  [{ publishConfig: { exports: './lib/gone.js' } }, {}, 'publishConfig["exports"] points to "./lib/gone.js"'],
  [
    { browser: { './lib/a.js': './lib/web.js', fs: false } },
    {},
    'browser["./lib/a.js"] points to "./lib/web.js"',
  ],
  [{ types: ['a.d.ts'] }, {}, 'types is a list, which is ignored'],
  [{ exports: { import: { require: './lib/a.js', default: './lib/a.js' } } }, {}, 'it lies inside "import"'],
  [
    { exports: { import: './lib/a.js', require: './lib/a.js', node: './lib/a.js', default: './lib/a.js' } },
    {},
    'exports["node"] is never chosen',
  ],
])('the published package: %j', async (fields, files, text?) => {
  const project = createProject({
    ...manifest({ ...library, ...fields }),
    ...empty('lib/a.js', 'shared/b.js', 'shared/c.js'),
    ...files,
  })
  const found = await reports(project, 'package.json', [resolute.configs.packageJson])
  expect(found).toEqual(text ? [expect.stringContaining(text)] : [])
})
