import { expect, test } from 'vitest'
import { empty, manifest } from '../support/cases.js'
import { eslintFor } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const files = {
  ...manifest({ imports: { '#keys': './cellar/keys.ts' } }),
  ...tsconfig({ module: 'preserve', noEmit: true }),
  ...empty('cellar/menu.ts', 'cellar/data.json', 'cellar-door/sign.ts', '(cellar)/a.ts'),
  'cellar/keys.ts': 'export const key = 1\nexport interface Key {}',
}
const given = (code, zone = {}, more = {}) => ({
  name: `${code} ${JSON.stringify([zone, more])}`,
  code,
  files: { ...files, ...more },
  options: (project) => [
    { basePath: project.root, zones: [{ target: './shop', from: './cellar', ...zone }] },
  ],
})
const restricted = (...args) => ({ ...given(...args), errors: [{ messageId: 'restricted' }] })
const through = (text, zone, more) =>
  given("import '../common/a'", { transitive: true, ...zone }, { 'common/a.ts': text, ...more })

testRule('no-restricted-paths', {
  file: 'shop/till.ts',
  valid: [
    given("import '../cellar-door/sign'"),
    given("import '../cellar/keys'", { target: './bar' }),
    given("import '../cellar/menu'", { except: ['./menu.ts'] }),
    given("import '../cellar/menu'", { from: './cellar/**', except: ['**/menu.*'] }),
    given("import '../cellar/menu'", { from: './cellar/**', except: ['!**/keys.*'] }),
    given("import { Key } from '#keys'\nlet a: Key", { allowTypeImports: true }),
    given("import('#keys')", { allowDynamicImports: true }),
    through("import '#keys'", { transitive: false }),
    through("import { Key } from '#keys'\nlet a: Key"),
    through("import('#keys')", { allowDynamicImports: true }),
    through("import '../cellar/menu'", { except: ['menu.ts'] }, { 'cellar/menu.ts': "import './keys'" }),
    through("import '#keys'", { except: ['../common/a.ts'] }),
    through("import '../shop/other'", {}, { 'shop/other.ts': "import '#keys'" }),
  ],
  invalid: [
    restricted("import '#keys'"),
    restricted("require('../cellar/data.json')"),
    restricted("let a: import('#keys').Key"),
    restricted("import '../(cellar)/a'", { from: './(cellar)' }),
    restricted("import '#keys'", { target: ['./!(cellar)/**/*'], from: ['./bar', './cellar/*.ts'] }),
    restricted("import 'kit'", { from: './node_modules/kit' }, installed('kit')),
    restricted("import { key } from '#keys'\nkey", { allowTypeImports: true, transitive: true }),
    ...["import('#keys')", "export * from '#keys'", "import '../cellar/data.json'"].map((text) => ({
      ...through(text),
      errors: [{ messageId: 'transitive' }],
    })),
  ],
})

test('shows the shortest chain among exponentially many, whichever file is linted first', async () => {
  const layers = Array.from({ length: 40 }, (_, index) =>
    ['a', 'b'].map((side) => [
      `common/${side}${index}.js`,
      `import './a${index + 1}.js'\nimport './b${index + 1}.js'`,
    ]),
  )
  const layout = {
    ...manifest(),
    ...Object.fromEntries(layers.flat()),
    'common/a40.js': "import './a0.js'",
    'common/b40.js': "import '../cellar/keys.js'",
    'cellar/keys.js': '',
    'shop/far.js': "import '../common/b0.js'",
    'shop/near.js': "import '../common/b38.js'",
  }
  const zones = [{ target: 'shop', from: 'cellar', transitive: true, message: 'Ask the keeper.' }]
  const blocks = [{ rules: { 'resolute/no-restricted-paths': ['error', { zones }] } }]
  async function lint(...order) {
    const eslint = eslintFor(createProject(layout), blocks)
    const said = {}
    for (const name of order)
      said[name] = (await eslint.lintFiles(`shop/${name}.js`))[0].messages.map(({ message }) => message)
    return said
  }
  const said = await lint('far', 'near')
  expect(said.near).toEqual([
    '"../common/b38.js" loads cellar/keys.js, which this file may not import: ' +
      'near.js → ../common/b38.js → ../common/a39.js → ../common/b40.js → ../cellar/keys.js. Ask the keeper.',
  ])
  expect(said.far).toHaveLength(1)
  expect(await lint('near', 'far')).toEqual(said)
})
