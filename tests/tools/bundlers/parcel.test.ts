import { test } from 'vitest'
import { app, expectAliasesAndExternals, expectFaultsInApp, missing, source } from '../../support/apps.js'

test('the aliases and externals of Parcel', () =>
  expectAliasesAndExternals(
    app({ scripts: { build: 'parcel build' }, alias: { '@': './src', host: false } }),
  ))

test("Parcel's tilde paths, schemes and globs", () =>
  expectFaultsInApp({
    ...app({ scripts: { build: 'parcel build' } }),
    'a.svg': '',
    'src/a.js': source('~/a.svg', 'url:../a.svg', './*.js', missing('url:./b.svg'), missing('~/b.svg')),
  }))
