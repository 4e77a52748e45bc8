import { test } from 'vitest'
import { app, expectFaultsInApp } from '../../support/apps.js'
import { tsconfig } from '../../support/project.js'

test('ts-node needs extensions in ES modules', () =>
  expectFaultsInApp({
    ...app({ scripts: { start: 'ts-node --esm a.ts' } }),
    ...tsconfig({ module: 'nodenext' }),
    'b.ts': '',
    'a.ts': "import './b.js'\nimport './b' // require-js-extension",
  }))
