import { expect, test } from 'vitest'
import { app, expectFaultsInApp, missing, source } from '../../support/apps.js'
import { reports } from '../../support/lint.js'
import { createProject } from '../../support/project.js'

test('Bun as the installer alone', () =>
  expectFaultsInApp({
    ...app({ scripts: { start: 'node a.js' } }),
    'bun.lock': '',
    'a.js': missing('bun'),
  }))

test('bun test beside a library for Node', () =>
  expectFaultsInApp({
    ...app({ scripts: { test: 'bun test' } }),
    'a.test.js': source('bun:test', './a'),
    'a.js': missing('bun:test'),
  }))

test("a runtime's own module is never to be installed", async () => {
  const project = createProject({ ...app({ scripts: { start: 'node a.js' } }), 'a.js': "import 'bun'" })
  expect(await reports(project)).toEqual([
    'no-unresolved-exports: Cannot resolve "bun": only Bun has this module, and this file is loaded by Node because the script "start" runs node. Run the file with Bun, or remove the import.',
  ])
})
