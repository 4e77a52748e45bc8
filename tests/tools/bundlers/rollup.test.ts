import { test } from 'vitest'
import { expectAliasesAndExternals, toSource, using, withPath } from '../../support/apps.js'

test('the aliases and externals of Rollup', () =>
  expectAliasesAndExternals({
    ...using('@rollup/plugin-alias'),
    'rollup.config.js': withPath(
      `import alias from '@rollup/plugin-alias'\nexport default { external: ['host'], plugins: [alias({ entries: ${toSource} })] }`,
    ),
  }))
