import { expect, test } from 'vitest'
import { manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { ranges, stubs } from '../support/planted.js'
import { createProject, installed } from '../support/project.js'
import { containing, onManifests, packageJson } from '../support/reports.js'

test("a nested project that is not installed is not held to the outer one's version", async () => {
  const project = createProject({
    ...manifest({ dependencies: { kit: '^1.0.0' } }),
    ...installed('kit', { type: 'module' }, { 'index.js': 'export const newer = 1' }),
    'a.js': "import { older } from 'kit'",
    'demo/package.json': { name: 'demo', type: 'module', dependencies: { kit: '^0.1.0' } },
    'demo/a.js': "import { older } from 'kit'",
  })
  expect(await reports(project, 'a.js')).toEqual(containing('does not export "older"'))
  expect(await reports(project, 'demo')).toEqual([])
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
