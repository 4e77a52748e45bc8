import { test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults } from '../../support/planted.js'

test('names that Node has only behind a flag are accepted', () =>
  expectPlantedFaults({
    ...manifest(),
    'a.js':
      "import { SourceTextModule } from 'node:vm'\nimport { Scrip } from 'node:vm' // no-unresolved-names",
  }))
