import { test } from 'vitest'
import { empty, manifest } from '../../support/cases.js'
import { expectPlantedFaults } from '../../support/planted.js'

const commonJs = (fields) => manifest({ type: 'commonjs', ...fields })

test('the folders that a script puts on NODE_PATH are searched', () =>
  expectPlantedFaults({
    ...commonJs({ scripts: { start: 'cross-env NODE_PATH=./lib:shared node main.js' } }),
    ...empty('lib/logger.js', 'shared/db/pool.js'),
    'main.js': "require('logger')\nrequire('db/pool')\nrequire('db/poll') // no-unresolved-exports",
  }))
