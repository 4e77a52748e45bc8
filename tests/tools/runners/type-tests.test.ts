import { test } from 'vitest'
import { expectFaultsInApp, using } from '../../support/apps.js'

test('type tests may import declarations', () =>
  expectFaultsInApp({
    ...using('tstyche'),
    'b.d.ts': 'export declare class B {}',
    'a.tst.ts': "import { B } from './b.js'\nnew B()",
    'a.ts': "import { B } from './b.js' // no-unresolved-exports\nnew B()",
  }))
