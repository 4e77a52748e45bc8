import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { expectPlantedFaults } from '../../support/planted.js'
import { createProject } from '../../support/project.js'
import { containing } from '../../support/reports.js'

const commonJs = (fields) => manifest({ type: 'commonjs', ...fields })

test("a program that hooks into Node's search may give its own modules bare names", () =>
  expectPlantedFaults({
    ...commonJs(),
    'js/aliases.js': "require('node:module')._resolveFilename = withAliases",
    'js/logger.js': '',
    'plugins/a.js': "require('logger')\nrequire('chalk') // no-unresolved-exports",
  }))

test('without a hook, the name of an own module is reported and never to be installed', async () => {
  const project = createProject({ ...commonJs(), 'js/logger.js': '', 'plugins/a.js': "require('logger')" })
  expect(await reports(project)).toEqual(containing('If it is an alias, configure it.'))
})
