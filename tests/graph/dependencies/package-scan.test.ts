import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { ranges, stubs } from '../../support/planted.js'
import { containing, onManifests } from '../../support/reports.js'

const lint = (code, name = 'a.test.js') =>
  onManifests({
    ...manifest({ main: 'index.js', devDependencies: ranges('kit') }),
    ...stubs('kit', 'stray'),
    'index.js': '',
    [name]: `require('kit');\n${code}`,
  })

test.for([
  "require('stray')",
  'require( `stray` )',
  "require ('stray')",
  "require(/* why */ 'stray')",
  "require(('stray'))",
  "(require)('stray')",
  "require?.('stray')",
  "require('\\x73tray')",
  "require.resolve('stray')",
  "require['resolve']('stray')",
  "require\n  .resolve('stray')",
  "import(/* why */ 'stray')",
  "import.meta.resolve('stray')",
  "jest.requireActual('stray')",
  "const load = module.createRequire(__filename)\nload('stray')",
])('a test needs the package in %j', async (code) => {
  expect(await lint(code)).toEqual(containing('"stray"'))
})

test.for(["// require('stray')", 'const code = "require(\'stray\')"', "other.require('stray')"])(
  'and not in %j',
  async (code) => expect(await lint(code)).toEqual([]),
)

test("an element's text is no import, and hides none", async () => {
  expect(await lint("export default <pre>\nimport a from 'stray'\n</pre>", 'a.test.jsx')).toEqual([])
  const hidden = "export const a = <b>it's</b>; import 'stray'; export const b = <i>it's</i>"
  expect(await lint(hidden, 'a.test.jsx')).toEqual(containing('"stray"'))
})
