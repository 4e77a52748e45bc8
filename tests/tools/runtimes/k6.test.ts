import { test } from 'vitest'
import { app, expectFaultsInApp, missing, source } from '../../support/apps.js'

test("k6's own modules", () =>
  expectFaultsInApp({
    ...app({ scripts: { load: 'k6 run load/a.js' } }),
    'load/a.js': source('k6', 'k6/http', missing('k6/htp')),
  }))
