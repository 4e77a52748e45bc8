import { test } from 'vitest'
import { expectFaultsInApp, missing, source, using } from '../../support/apps.js'

test("Nuxt's aliases and virtual modules", () =>
  expectFaultsInApp({
    ...using('nuxt'),
    'nuxt.config.ts': "export default { hooks: { a(nitro) { nitro.virtual['#made'] = '' } } }",
    'app/b.ts': '',
    'app/a.ts': source('#imports', '#made', '~/b', '~~/app/b', missing('#improts'), missing('~/c')),
  }))
