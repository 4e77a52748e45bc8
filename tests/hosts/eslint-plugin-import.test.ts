import fs from 'node:fs'
import { expect, test } from 'vitest'
import { binOf, checkout } from '../support/commands.js'
import { configFile, findings, loaded, runNode } from '../support/hosts.js'
import { aliasedMonorepo } from './aliased-monorepo.js'

function lint(resolverOptions, code) {
  const project = aliasedMonorepo({
    'app/src/a.ts': code,
    ...configFile(`{
      files: ['**/*.ts'],
      languageOptions: { parser: ${loaded('@typescript-eslint/parser')} },
      plugins: { import: ${loaded('eslint-plugin-import')} },
      settings: {
        'import/resolver': { 'eslint-plugin-resolute/resolver': ${JSON.stringify(resolverOptions)} },
        'import/extensions': ['.ts', '.js'],
      },
      rules: { 'import/no-unresolved': ['error', { commonjs: true }], 'import/named': 'error' },
    }`),
  })
  // eslint-plugin-import looks for a resolver by name, from the linted file.
  fs.symlinkSync(checkout, project.path('node_modules/eslint-plugin-resolute'), 'junction')
  const results = JSON.parse(runNode(project, [binOf('eslint-9', 'eslint'), '--format', 'json', 'app']))
  return findings(project, results).filter((finding) => finding.includes(' import/'))
}

test('interface 2 serves its rules on ESLint 9', () => {
  const code = `import { cart, kart } from '@app/cart.js'
    import { price } from '@shop/lib'
    import '@app/nope.js'
    require('external')`
  expect(lint(true, code)).toEqual([
    'app/src/a.ts import/named kart',
    "app/src/a.ts import/no-unresolved '@app/nope.js'",
  ])
})

test('interface 2 takes options', () => {
  expect(lint({ alias: { '~': './app/src' } }, "import '~/cart.js'\nimport '~/nope.js'")).toEqual([
    "app/src/a.ts import/no-unresolved '~/nope.js'",
  ])
})
