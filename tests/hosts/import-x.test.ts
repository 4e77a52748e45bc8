import tsParser from '@typescript-eslint/parser'
import { ESLint } from 'eslint'
import importX from 'eslint-plugin-import-x'
import { describe, expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import { findings } from '../support/hosts.js'
import { eslintFor } from '../support/lint.js'
import { aliasedMonorepo } from './aliased-monorepo.js'

const resolving = () => ({ settings: { 'import-x/resolver-next': [createResolver()] } })

describe("import-x's rules see aliases and workspaces", () => {
  async function lint(rule, files, options = []) {
    const project = aliasedMonorepo(files)
    const config = {
      files: ['**/*.ts'],
      languageOptions: { parser: tsParser },
      plugins: { 'import-x': importX },
      settings: { ...resolving().settings, 'import-x/extensions': ['.ts', '.js'] },
      rules: { [`import-x/${rule}`]: ['error', ...options] },
    }
    const eslint = new ESLint({ cwd: project.root, overrideConfigFile: true, overrideConfig: config })
    const [{ messages }] = await eslint.lintFiles('app/src/a.ts')
    return messages.map(({ message }) => message)
  }

  test('no-unresolved', async () => {
    const code =
      "import '@app/cart.js'\nimport '@shop/lib'\nimport 'node:fs'\nimport '@app/nope.js'\nimport '@shop/lib/src/index.js'"
    expect(await lint('no-unresolved', { 'app/src/a.ts': code })).toEqual([
      "Unable to resolve path to module '@app/nope.js'.",
      "Unable to resolve path to module '@shop/lib/src/index.js'.",
    ])
  })

  test('named', async () => {
    const code = "import { cart, kart } from '@app/cart.js'\nimport { price, prize } from '@shop/lib'"
    expect(await lint('named', { 'app/src/a.ts': code })).toEqual([
      "kart not found in '@app/cart.js'",
      "prize not found in '@shop/lib'",
    ])
  })

  test('no-cycle', async () => {
    const files = {
      'app/src/a.ts':
        "import { b } from '@app/b.js'\nimport { cart } from '@app/cart.js'\nexport const a = b + cart",
      'app/src/b.ts': "import { a } from '@app/a.js'\nexport const b = () => a",
    }
    expect(await lint('no-cycle', files)).toEqual(['Dependency cycle detected'])
  })

  test('order', async () => {
    const code = "import { cart } from '@app/cart.js'\nimport external from 'external'"
    const groups = ['builtin', 'external', 'internal']
    expect(await lint('order', { 'app/src/a.ts': code }, [{ groups }])).toEqual([
      '`external` import should occur before import of `@app/cart.js`',
    ])
  })

  test('no-duplicates', async () => {
    const code = "import { cart } from '@app/cart.js'\nimport { total } from './cart.js'"
    const duplicate = expect.stringMatching(/cart\.ts' imported multiple times/)
    expect(await lint('no-duplicates', { 'app/src/a.ts': code })).toEqual([duplicate, duplicate])
  })
})

describe('beside our rules', () => {
  test("import-x's TypeScript preset needs no other resolver", async () => {
    const project = aliasedMonorepo({
      'app/src/a.ts':
        "import { cart } from '@app/cart.js'\nimport { price } from '@shop/lib'\nimport './nope.js'\nexport default cart + price",
    })
    const blocks = [importX.flatConfigs.recommended, importX.flatConfigs.typescript, resolving()]
    expect(findings(project, await eslintFor(project, blocks).lintFiles('app'))).toEqual([
      "app/src/a.ts import-x/no-unresolved './nope.js'",
      "app/src/a.ts no-unresolved-exports './nope.js'",
    ])
  })

  test('consistent-type-specifier-style fixes the same line', async () => {
    const project = aliasedMonorepo({
      'app/src/a.ts': "import { type Cart } from './cart'\nexport type A = Cart\n",
    })
    const rules = { 'import-x/consistent-type-specifier-style': ['error', 'prefer-top-level'] }
    const blocks = [resolving(), { plugins: { 'import-x': importX }, rules }]
    const [{ output, messages }] = await eslintFor(project, blocks, { fix: true }).lintFiles('app/src/a.ts')
    expect(output).toMatch(/^import type \{ ?Cart ?\} from '.\/cart.js'/)
    expect(messages).toEqual([])
  })

  test('no-import-module-exports reports on the same import', async () => {
    const project = aliasedMonorepo({ 'app/a.js': "import './b'\nmodule.exports = 1\n", 'app/b.js': '' })
    const blocks = [
      resolving(),
      { plugins: { 'import-x': importX }, rules: { 'import-x/no-import-module-exports': 'error' } },
    ]
    expect(findings(project, await eslintFor(project, blocks).lintFiles('app/a.js'))).toEqual([
      "app/a.js import-x/no-import-module-exports import './b'",
      "app/a.js require-js-extension './b'",
      'app/a.js valid-module-syntax module',
    ])
  })
})
