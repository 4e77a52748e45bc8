import { test } from 'vitest'
import { expectFaultsInApp, missing, source, using } from '../../support/apps.js'

test('Yarn Plug’n’Play provides "pnpapi"', () =>
  expectFaultsInApp({ ...using('@types/pnpapi'), 'a.js': source('pnpapi', missing('pnpapi/x')) }))
