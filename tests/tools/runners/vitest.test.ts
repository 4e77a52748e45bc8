import { test } from 'vitest'
import { app, expectFaultsInApp, missing, source, withPath } from '../../support/apps.js'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults } from '../../support/planted.js'

test("Vitest's root mocks stand for packages that are not installed", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { test: 'vitest' } }),
    '__mocks__/editor.js': '',
    'a.test.js': "import 'editor'\nimport 'other' // no-unresolved-exports",
  }))

test("a workspace package, with the root's Vitest", () =>
  expectFaultsInApp({
    ...app({ workspaces: ['libs/*'] }),
    'vitest.config.js': withPath("export default { test: { alias: { '@': path.resolve('libs') } } }"),
    'libs/a/package.json': { name: 'a', type: 'module' },
    'libs/a/a.js': '',
    'libs/a/a.test.js': source('@/a/a', missing('@/a/b')),
  }))
