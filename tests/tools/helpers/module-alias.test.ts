import { test } from 'vitest'
import { app, expectFaultsInApp } from '../../support/apps.js'

test('the aliases of module-alias', () =>
  expectFaultsInApp({
    ...app({ type: undefined, _moduleAliases: { '@db': 'db' } }),
    'db/user.js': '',
    'a.js': "require('@db/user')\nrequire('@db/post') // no-unresolved-exports",
  }))
