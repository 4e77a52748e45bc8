import { test } from 'vitest'
import { expectFaultsInApp, missing, source } from '../../support/apps.js'
import { empty } from '../../support/cases.js'

test("Meteor's packages and root paths", () =>
  expectFaultsInApp({
    ...empty('.meteor/release', 'imports/b.js'),
    'a.js': source('meteor/mongo', '/imports/b', missing('/imports/c')),
  }))
