import { test } from 'vitest'
import { expectFaultsInApp, missing, source, using } from '../../support/apps.js'

test("Ember's own modules and the app's name", () =>
  expectFaultsInApp({
    ...using('ember-source'),
    'app/b.gjs': '',
    'app/a.js': source('@ember/object', 'app/b', 'app/config/environment', missing('app/c')),
  }))
