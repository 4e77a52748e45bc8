import { test } from 'vitest'
import { app, expectAliasesAndExternals, toSource, using, withPath } from '../../support/apps.js'
import { ranges } from '../../support/planted.js'

test('the aliases and externals of esbuild, in a script', () =>
  expectAliasesAndExternals({
    ...using('esbuild'),
    ...app({ devDependencies: ranges('esbuild'), scripts: { build: 'node scripts/make.js' } }),
    'scripts/make.js': withPath(
      `import esbuild from 'esbuild'\nawait esbuild.build({ alias: ${toSource}, external: ['host'] })`,
    ),
  }))

test('the aliases and externals of esbuild, on the command line', () =>
  expectAliasesAndExternals(
    app({
      scripts: { build: 'esbuild src/a.js --bundle --alias:@=./src --external:host' },
    }),
  ))
