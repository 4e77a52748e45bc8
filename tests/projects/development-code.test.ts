// Tests, examples and fixtures, and the manifests among them.
import { describe, expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { createProject, installed, link, tsconfig } from '../support/project.js'
import { expectPlantedFaults, ranges, stubs } from './planted.js'

const { packageJson } = resolute.configs
const onManifests = (files) => reports(createProject(files), '**/package.json', [packageJson])
const containing = (...texts) => texts.map((text) => expect.stringContaining(text))

describe("a path to a sibling's private file", () => {
  const files = {
    ...manifest({ workspaces: ['kit', 'examples/*'], devDependencies: ranges('kit') }),
    'kit/package.json': { name: 'kit', type: 'module', exports: './index.js' },
    'node_modules/kit': link('kit'),
    ...empty('kit/index.js', 'kit/inner.js'),
    'examples/basic/package.json': { name: 'basic', private: true, type: 'module' },
    'examples/basic/main.js': "import '../../kit/inner.js'",
    'test/a.js': "import '../kit/inner.js'\nimport '../kit/index.js' // no-private-subpath",
    'main.js': "import './kit/inner.js' // no-private-subpath",
  }

  test('is left to tests and examples by recommended', () => expectPlantedFaults(files))

  test('is reported there by the rule alone', async () => {
    const rules = { 'resolute/no-private-subpath': ['error', {}] }
    expect(await reports(createProject(files), '.', [{ rules }])).toHaveLength(4)
  })
})

test('an import that a test expects to fail is not reported', () =>
  expectPlantedFaults({
    ...manifest(),
    'test/a.js': [
      "await expect(() => import('./missing.js')).rejects.toThrow()",
      "expect(() => import('./missing.js')).to.be.rejected",
      "expect(() => import('./missing.js')).not.toThrow() // no-unresolved-exports",
      "await assert.rejects(import('not-there'))",
      "await expect(import('./missing.js')).resolves.toBeDefined() // no-unresolved-exports",
    ].join('\n'),
  }))

test("Vitest's root mocks stand for packages that are not installed", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { test: 'vitest' } }),
    '__mocks__/editor.js': '',
    'a.test.js': "import 'editor'\nimport 'other' // no-unresolved-exports",
  }))

test("JavaScript that tsc includes and does not check keeps its runner's spelling", async () => {
  const files = (checkJs) => ({
    ...manifest({ scripts: { test: 'cypress run' } }),
    ...tsconfig({ module: 'nodenext', allowJs: true, checkJs }),
    'cypress/support.js': '',
    'cypress/a.cy.js': "import './support'",
  })
  expect(await reports(createProject(files(false)))).toEqual([])
  expect(await reports(createProject(files(true)))).toEqual(containing('Write "./support.js"'))
})

test('a package that only a test or a script misses is to be installed for development', async () => {
  const project = createProject({
    ...manifest(),
    'scripts/a.js': "import 'chalk'",
    'src/a.js': "import 'chalk'",
  })
  expect(await reports(project, 'scripts')).toEqual(containing('npm install -D chalk'))
  expect(await reports(project, 'src')).toEqual(containing('npm install chalk'))
})

test('the imports of a fixture need no declaration, unless a test imports the fixture', async () => {
  const files = {
    ...manifest(),
    ...stubs('sampled', 'loaded'),
    'test/a.js': "import './fixtures/server.js'",
    'test/fixtures/server.js': "import 'loaded'",
    'test/fixtures/input.js': "import 'sampled'",
  }
  expect(await onManifests(files)).toEqual(containing('"loaded", which is not declared'))
})

test.each([
  ['playgrounds/demo', 'devDependencies'],
  ['services/api', 'dependencies'],
])('what the start script of %s loads belongs in %s', async (folder, section) => {
  const project = createProject({
    ...manifest({ workspaces: [folder] }),
    ...stubs('small'),
    [`${folder}/package.json`]: {
      private: true,
      type: 'module',
      scripts: { start: 'node main.js' },
      devDependencies: ranges('small'),
    },
    [`${folder}/main.js`]: "import 'small'",
  })
  expect(await fix(project, '**/package.json', [packageJson])).toEqual([])
  expect(JSON.parse(project.read(`${folder}/package.json`))[section]).toEqual(ranges('small'))
})

test.each([
  ['forms', { name: 'app/forms', main: './index.js' }],
  ['src/api', { name: 'api', exports: './index.js' }],
])('the manifest of the part %s is never given dependencies', async (folder, fields) => {
  const project = createProject({
    ...manifest({ dependencies: ranges('small') }),
    ...stubs('small'),
    [`${folder}/package.json`]: fields,
    [`${folder}/index.js`]: "require('small')",
  })
  expect(await reports(project, folder, [packageJson])).toEqual([])
})

test('the main that npm init writes counts only where something loads it', async () => {
  const onMain = (fields) => onManifests(manifest({ main: 'index.js', ...fields }))
  expect(await onMain({ private: true })).toEqual([])
  expect(await onMain({ private: true, scripts: { start: 'node .' } })).toEqual(containing('is missing'))
  expect(await onMain({ private: false })).toEqual(containing('is missing'))
})

test('a development dependency that is loaded under an environment variable stays one', async () => {
  const project = createProject({
    ...manifest({ type: 'commonjs', main: 'index.js', devDependencies: ranges('reloader', 'small') }),
    ...stubs('reloader', 'small'),
    'index.js':
      "if (process.env.NODE_ENV !== 'production') require('reloader')\nif (isWide) require('small')",
  })
  expect(await reports(project, 'package.json', [packageJson])).toEqual(containing('loads "small"'))
})

test("what a start script runs before a tool's server is not production code", async () => {
  const files = (start) => ({
    ...manifest({ private: true, scripts: { start }, devDependencies: ranges('small') }),
    ...stubs('small'),
    'fetch.js': "import 'small'",
  })
  expect(await onManifests(files('node fetch.js && vite'))).toEqual([])
  expect(await onManifests(files('node fetch.js'))).toEqual(containing('Move it'))
})

test("one of Jest's projects does not map a name for the others", () =>
  expectPlantedFaults({
    ...manifest({
      dependencies: ranges('view'),
      jest: { projects: [{ moduleNameMapper: { '^view/(.*)$': 'view-old/$1' } }, {}] },
    }),
    ...installed('view', {}, empty('static.js')),
    ...installed('view-old', {}, empty('index.js')),
    'a.test.js': "import 'view/static.js'\nimport 'view/gone.js' // no-unresolved-exports",
  }))

test('the members of an inner workspace that is not installed have no mismatches', async () => {
  const files = {
    ...manifest(),
    ...installed('small', { version: '2.0.0' }),
    'checks/package.json': { private: true, workspaces: ['*'] },
    'checks/app/package.json': { name: 'app', private: true, devDependencies: { small: '^1.0.0' } },
  }
  expect(await onManifests(files)).toEqual([])
  expect(await onManifests({ ...files, 'checks/node_modules/.keep': '' })).toEqual(
    containing('installed at 2.0.0'),
  )
})

test('packages that are committed under a node_modules use what the root declares', async () => {
  const files = {
    ...manifest({ type: 'commonjs', dependencies: ranges('small', 'spare') }),
    ...stubs('small', 'spare'),
    '.gitignore': 'node_modules\n!packages/node_modules',
    'main.js': '',
    'packages/node_modules/@acme/core/package.json': { name: '@acme/core', dependencies: ranges('small') },
    'packages/node_modules/@acme/core/index.js': "require('small')",
  }
  expect(await onManifests(files)).toEqual(containing('Nothing uses "spare"'))
})

test("a test's own node_modules is never declared", async () => {
  const files = {
    ...manifest(),
    ...stubs('small'),
    'test/loading/package.json': { type: 'commonjs' },
    'test/loading/index.js': "require('probe')\nrequire('small')",
    'test/loading/node_modules/probe/package.json': { name: 'probe' },
    'test/loading/node_modules/probe/index.js': '',
  }
  expect(await onManifests(files)).toEqual(containing('"small", which is not declared'))
})

test('a module that only throws is one that a tool replaces, so its names are not known', () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('globals', 'opaque') }),
    ...installed('globals', {}, { 'index.js': "'use strict'\nthrow new Error('Only for tests')" }),
    ...installed('opaque', {}, { 'index.js': 'module.exports = make()' }),
    'a.js': "import { expect } from 'globals'\nimport { b } from 'opaque' // no-unresolved-names",
  }))

test("an example keeps its package's name, though only tsconfig maps it", () =>
  expectPlantedFaults({
    ...manifest({ name: 'kit', scripts: { clean: 'node scripts/clean.js' } }),
    ...tsconfig({ module: 'nodenext', paths: { kit: ['./index.js'], main: ['./index.js'] } }),
    ...empty('index.js', 'scripts/clean.js'),
    'scripts/example.js': "import 'kit'\nimport 'main' // no-unresolved-exports",
  }))
