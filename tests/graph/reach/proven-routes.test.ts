import { test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults } from '../../support/planted.js'

test('a stylesheet is reported only where Node is known to get it', () =>
  expectPlantedFaults({
    ...manifest({ exports: './ui/a.js', scripts: { start: 'node server/a.js' } }),
    'look.css': '',
    'ui/a.js': "import '../look.css'",
    'server/a.js': "import '../shared/b.js'",
    'shared/b.js': "import '../look.css' // no-unresolved-exports",
  }))
