import { test } from 'vitest'
import { expectFaultsInApp, missing, source } from '../../support/apps.js'

test("Nitro's aliases and virtual modules", () =>
  expectFaultsInApp({
    'nitro.config.ts': 'export default {}',
    'routes/a.ts': source('#imports', '~/routes/a', missing('#other')),
  }))
