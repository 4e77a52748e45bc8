import { test } from 'vitest'
import { expectAliasesAndExternals, toSource, withPath } from '../../support/apps.js'

test('the aliases and externals of Rspack', () =>
  expectAliasesAndExternals({
    'rspack.config.js': withPath(`export default { resolve: { alias: ${toSource} }, externals: ['host'] }`),
  }))
