// A file that comes to run in more than one way.
import { expect, test } from 'vitest'
import { app } from '../support/apps.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { expectPlantedFaults } from '../support/planted.js'
import { createProject, tsconfig } from '../support/project.js'
import { containing } from '../support/reports.js'

const compiled = { module: 'esnext', moduleResolution: 'bundler', rootDir: 'src', outDir: 'dist' }
const aliased = tsconfig({ ...compiled, paths: { '@/*': ['./src/*'] } }, { include: ['src'] })

test('what works under tsx fails in the output of tsc, and the report says where', async () => {
  const project = createProject({
    ...app({ scripts: { dev: 'tsx watch src/main.ts', build: 'tsc', start: 'node dist/main.js' } }),
    ...aliased,
    'src/main.ts': "import './clock'\nimport '@/timer.js'",
    ...empty('src/clock.ts', 'src/timer.ts'),
  })
  expect(await reports(project)).toEqual(containing('tsc, then Node', 'it is an alias from tsconfig'))
  expect(await fix(project)).toEqual([])
  expect(project.read('src/main.ts')).toBe("import './clock.js'\nimport './timer.js'")
})

test.each([
  ['tsc && tsc-alias', '1.9.4', containing('Write "@/clock.js"', 'Write "./clock.js"')],
  ['tsc && tsc-alias', '1.9.5', containing('Write "./clock.js"')],
  ['tsc && tsc-alias --resolve-full-paths', '1.9.4', []],
])('after %s %s', async (build, version, expected) => {
  const project = createProject({
    ...app({ scripts: { build, start: 'node dist/main.js' }, devDependencies: { 'tsc-alias': version } }),
    ...aliased,
    'src/main.ts': "import '@/clock'\nimport './clock'",
    ...empty('src/clock.ts'),
  })
  expect(await reports(project)).toEqual(expected)
})

test('a file that Node starts and Vite might take gets the spelling that suits both', async () => {
  const project = createProject({
    ...app({ imports: { '#db/*': './db/*' }, scripts: { build: 'vite build', seed: 'node seed.ts' } }),
    ...tsconfig({ module: 'preserve', noEmit: true, allowImportingTsExtensions: true }),
    'seed.ts': "import './tasks/fill.ts'",
    'tasks/fill.ts': "import '#db/rows'",
    'ui/page.ts': "import './button'",
    ...empty('db/rows.ts', 'ui/button.ts', 'vite.config.ts'),
  })
  expect(await fix(project)).toEqual([])
  expect(project.read('tasks/fill.ts')).toBe("import '#db/rows.ts'")
  expect(project.read('ui/page.ts')).toBe("import './button'")
})

test('no fix writes import.meta into a source that is also built to CommonJS', async () => {
  const code = 'export const folder = __dirname'
  const project = createProject({
    ...manifest({
      exports: { import: './dist/index.js', require: './cjs/index.js' },
      scripts: {
        build: `tsc && tsc -m commonjs --outDir cjs && echo '{"type":"commonjs"}' > cjs/package.json`,
      },
    }),
    ...tsconfig(compiled, { include: ['src'] }),
    'src/index.ts': code,
  })
  expect(await fix(project)).toEqual(containing('`__dirname` is not defined'))
  expect(project.read('src/index.ts')).toBe(code)
})

test("a runner's alias serves its tests, and not the build", () =>
  expectPlantedFaults({
    ...app({ scripts: { build: 'tsc', start: 'node dist/main.js', test: 'vitest' } }),
    ...tsconfig({ ...compiled, module: 'commonjs' }, { include: ['src'] }),
    'vitest.config.js': "export default { resolve: { alias: { '~': import.meta.dirname + '/src' } } }",
    'src/main.ts': "import '~/clock' // no-unresolved-exports",
    'test/clock.test.ts': "import '~/clock'",
    ...empty('src/clock.ts'),
  }))

test('a file that only tests import is still held to the route of its neighbours', () =>
  expectPlantedFaults({
    ...app({ scripts: { test: 'vitest' } }),
    'sum.test.js': "import './sum'",
    'sum.js': "import './round' // require-js-extension",
    ...empty('round.js'),
  }))

test('Node loads the config of ESLint as written, whatever builds the sources', () =>
  expectPlantedFaults({
    ...app({ scripts: { build: 'vite build' } }),
    'vite.config.js': "import './shared'\nexport default { root: __dirname }",
    'eslint.config.js':
      "import './shared' // require-js-extension\nexport default [__dirname] // valid-module-syntax",
    ...empty('shared.js'),
  }))

test('JavaScript may name the output of a source that tsc compiles in place', async () => {
  const files = { ...manifest(), 'run.js': "import './src/clock.js'", ...empty('src/clock.ts') }
  const lint = (options) =>
    reports(createProject({ ...files, ...tsconfig({ module: 'nodenext', ...options }) }))
  expect(await lint({})).toEqual([])
  expect(await lint({ noEmit: true })).toEqual(containing('the file is src/clock.ts'))
})

test("Vite's aliases come too late for what its config imports", () =>
  expectPlantedFaults({
    ...app({ scripts: { build: 'vite build' } }),
    ...aliased,
    'vite.config.ts': "import './src/pages'\nexport default { resolve: { alias: { '@': '/src' } } }",
    'src/pages.ts': "import '@/titles' // no-unresolved-exports",
    'src/main.ts': "import '@/titles'",
    ...empty('src/titles.ts'),
  }))

test("Jest's mapper may take the extension of the output away", () =>
  expectPlantedFaults({
    ...app({ scripts: { test: 'jest' }, jest: { moduleNameMapper: { '^(\\./.*)\\.js$': '$1' } } }),
    'a.test.ts': "import './clock.js'\nimport './absent.js' // no-unresolved-exports",
    ...empty('clock.ts'),
  }))
