import { test } from 'vitest'
import { app, expectFaultsInApp, missing, source } from '../../support/apps.js'
import { ranges } from '../../support/planted.js'
import { installed } from '../../support/project.js'

test("Wrangler's own modules and conditions", () =>
  expectFaultsInApp({
    ...app({ dependencies: ranges('kit') }),
    ...installed('kit', { exports: { workerd: './index.js' } }),
    'wrangler.toml': '',
    'a.js': source('cloudflare:workers', 'kit', missing('cloudflare:worker')),
  }))
