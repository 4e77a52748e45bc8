import { test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults } from '../../support/planted.js'
import { tsconfig } from '../../support/project.js'

test("a missing file is not put down to React Router's generator, though rootDirs repeats its path there", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'react-router dev' } }),
    ...tsconfig({ module: 'preserve', rootDirs: ['.', './.react-router/types'] }),
    'app/a.ts': "import './one.svg' // no-unresolved-exports\nimport './two.svg' // no-unresolved-exports",
  }))
