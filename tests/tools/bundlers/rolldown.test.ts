import { test } from 'vitest'
import { expectAliasesAndExternals, toSource, withPath } from '../../support/apps.js'

test('the aliases and externals of Rolldown', () =>
  expectAliasesAndExternals({
    'rolldown.config.js': withPath(`export default [{ resolve: { alias: ${toSource} }, external: /^ho/ }]`),
  }))
