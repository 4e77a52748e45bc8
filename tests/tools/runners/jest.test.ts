import { test } from 'vitest'
import { empty, manifest } from '../../support/cases.js'
import { expectPlantedFaults, ranges } from '../../support/planted.js'
import { installed } from '../../support/project.js'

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
