import { test } from 'vitest'
import { expectFaultsInApp, source } from '../../support/apps.js'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults, ranges } from '../../support/planted.js'
import { installed } from '../../support/project.js'

test("Playwright's testDir may be the app's own folder, where it loads only its tests", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite', test: 'playwright test' }, dependencies: ranges('editor') }),
    ...installed('editor', { module: './esm/main.js' }, { 'esm/main.js': '' }),
    'playwright.config.js': "export default { testDir: './src' }",
    'src/app.js': "import 'editor'",
    'src/app.spec.js': "import 'editor' // no-unresolved-exports",
  }))

test('Playwright loads what lies in testDir', () =>
  expectFaultsInApp({
    'playwright.config.js': "export default { testDir: 'checks' }",
    'checks/b.js': '',
    'checks/a.js': source('./b'),
    'a.js': "import './checks/b' // require-js-extension",
  }))
