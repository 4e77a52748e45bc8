// A message names the real cause, and no remedy that could do harm.
import { expect, test } from 'vitest'
import { app } from '../../support/apps.js'
import { empty } from '../../support/cases.js'
import { fix, reports } from '../../support/lint.js'
import { createProject, installed, tsconfig } from '../../support/project.js'
import { containing, packageJson } from '../../support/reports.js'

const reportsOn = (file, code, files, blocks) =>
  reports(createProject({ ...app(), ...files, [file]: code }), file, blocks)
const bundled = (options, rest) => tsconfig({ module: 'preserve', noEmit: true, ...options }, rest)

test.each([
  ["require('https://example.com/a.js')", 'it is a URL, and require cannot load one'],
  ["require('jsr:@std/path')", 'it is a URL, and require cannot load one'],
  ["require('file:///a.js')", 'Load it with import()'],
  ["import('made:thing')", 'Node does not know the scheme "made:"'],
  ["require('__internal/paths')", 'If it is an alias, configure it.'],
  ["require('node_modules/kit')", 'If it is an alias, configure it.'],
  [`require('${'a'.repeat(215)}')`, 'If it is an alias, configure it.'],
  ["require('left-pad')", 'run `npm install left-pad`'],
])('%s', async (code, text) => {
  expect(await reportsOn('a.cjs', code, {})).toEqual(containing(text))
})

test('a declared package names the command of the package manager in use', async () => {
  const files = { ...app({ dependencies: { kit: '*' } }), 'pnpm-lock.yaml': '' }
  expect(await reportsOn('a.js', "import 'kit'", files)).toEqual(containing('run `pnpm install`'))
})

test('a folder under baseUrl is no package', async () => {
  const files = { ...bundled({ baseUrl: 'src' }), 'src/views/table.ts': '' }
  expect(
    await reportsOn('src/a.ts', "import 'views/pie-chart'\nimport 'views'\nimport 'charts'", files),
  ).toEqual(containing('no file at src/views/pie-chart', 'src/views is a folder', 'the package "charts"'))
})

test.skipIf(process.platform === 'win32')('backslashes become slashes', async () => {
  const project = createProject({
    ...app(),
    ...empty('lib/b.js'),
    'a.cjs': String.raw`require('.\\lib\\b'); require('./lib\\b.js'); require('.\\lib\\gone')`,
    'a.js': String.raw`import '.\\lib\\b'`,
  })
  expect(await fix(project)).toEqual(containing('only on Windows. Write "/" in its place.'))
  expect(project.read('a.cjs')).toBe(
    String.raw`require('./lib/b'); require('./lib/b.js'); require('.\\lib\\gone')`,
  )
  expect(project.read('a.js')).toBe("import './lib/b.js'")
})

test('a generator is blamed only for what it can define', async () => {
  const files = (config) => ({
    ...app({ imports: { '#app/*': './app/*' }, devDependencies: { nuxt: '*' } }),
    ...bundled({}, config),
    'app/user.ts': '',
  })
  const code = "import '#ap/user.ts'\nimport '~made'"
  const typo = 'Did you mean "#app/user.ts"?'
  expect(await reportsOn('a.ts', code, files({ extends: './.nuxt/tsconfig.json' }))).toEqual(
    containing(typo, 'Run `nuxt prepare`'),
  )
  expect(await reportsOn('a.ts', code, files({ exclude: ['.nuxt/dist'] }))).toEqual(
    containing(typo, '"~made" is not installed'),
  )
})

test.each([
  [
    { 'gen:raw': 'node raw.js ./raw-tables', convert: 'node convert.js ./raw-tables ./src/tables' },
    '"convert"',
  ],
  [{ all: 'npm run make && tsc', make: 'tool --out=src/tables in.txt', wipe: 'rm -r src/tables' }, '"make"'],
  [{ 'gen:icons': 'node gen-icons.js', 'gen:tables': 'node gen-tables.js' }, '"gen:tables"'],
  [{ 'gen:db': 'prisma generate', 'gen:api': 'graphql-codegen' }, 'Generate it first.'],
])('the script that writes an ignored folder, of %j', async (scripts, text) => {
  const files = { ...app({ scripts }), '.gitignore': '/src/tables' }
  expect(await reportsOn('src/a.cjs', "require('./tables')", files)).toEqual(containing(text))
})

test('the build is not taken for a generator', async () => {
  const files = {
    ...app({ scripts: { build: 'tsc', generate: 'prisma generate' } }),
    '.gitignore': 'generated',
  }
  expect(await reportsOn('src/a.js', "import './generated/db.js'", files)).toEqual(containing('"generate"'))
})

test.each([
  ["if (process.versions.pnp) require('pnpapi')", 0],
  ["function api() { if (!process.versions.pnp) return; return require('pnpapi') }", 0],
  ["process.versions.bun && require('bun:sqlite')", 0],
  ["if (process.versions.node) require('pnpapi')", 1],
  ["log(process.versions.pnp); require('pnpapi')", 1],
  ["if (process.versions.pnp) require('pnp-tools')", 1],
])("a host's module in %s", async (code, count) => {
  expect(await reportsOn('a.cjs', code, {})).toHaveLength(count)
})

test('package.json is told the name that a file imports, beside that of its types', async () => {
  const files = {
    ...app(),
    ...installed('marker'),
    ...installed('@types/marker', {}, { 'index.d.ts': 'export default class Marker {}' }),
    'a.ts': "import type Marker from 'marker'",
  }
  const rules = { 'resolute/no-extraneous-dependencies': ['error', { includeTypes: true }] }
  expect(await reports(createProject(files), 'package.json', [{ ...packageJson, rules }])).toEqual(
    containing('a.ts imports "marker" with types from "@types/marker"'),
  )
})
