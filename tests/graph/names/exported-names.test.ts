import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { expectPlantedFaults, ranges } from '../../support/planted.js'
import { createProject, installed, tsconfig } from '../../support/project.js'

test('a file that `baseUrl` finds under the name of a declared package is not held to its names', async () => {
  const project = createProject({
    ...manifest({ dependencies: { kit: '^1.0.0' }, scripts: { dev: 'vite' } }),
    ...tsconfig({ baseUrl: '.', moduleResolution: 'bundler', module: 'esnext' }),
    ...installed('kit', { type: 'module' }, { 'index.js': 'export const tool = 1' }),
    'kit.js': "import { tool } from 'kit'\nexport default tool",
  })
  expect(await reports(project, 'kit.js')).toEqual([])
})

test('a module that only throws is one that a tool replaces, so its names are not known', () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('globals', 'opaque') }),
    ...installed('globals', {}, { 'index.js': "'use strict'\nthrow new Error('Only for tests')" }),
    ...installed('opaque', {}, { 'index.js': 'module.exports = make()' }),
    'a.js': "import { expect } from 'globals'\nimport { b } from 'opaque' // no-unresolved-names",
  }))
