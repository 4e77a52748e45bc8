import { testRule } from '../support/rule-tester.js'

const given = (text, use = 'jar.seal', more = {}) => ({
  name: `${text} with ${use}`,
  files: { 'b.ts': `export const seal = 1, name = 2\n${text}`, ...more },
  code: `import jar from './b.js'\n${use}`,
})
const reported = (...args) => ({ ...given(...args), errors: [{ messageId: 'absent', line: 2 }] })

testRule('no-named-as-default-member', {
  file: 'a.tsx',
  valid: [
    ...[
      'export default { seal }',
      "export default { 'seal'() {} }",
      'export default { ...rest }',
      'export default { [key]: 1 }',
      'export default { __proto__: base }',
      'export default { open() { this.seal = 1 } }',
      'export default make()',
      'export default Object.assign({}, more)',
      'export default class { static seal }',
      'export default class extends Base {}',
      'export default class { static { fill(this) } }',
      '@sealed class A {}\nexport default A',
      'const a = {}\n;(a as any).seal = 1\nexport default a',
      'const a = {}\na[key] = 1\nexport default a',
      'const a = {}\n;({ b: a.seal } = c)\nexport default a',
      'const a = {}\nfill(a)\nexport default a',
      'let a = {}\na = other\nexport { a as default }',
      'function a() {}\nnamespace a { export const seal = 1 }\nexport default a',
    ].map((text) => given(text)),
    given("import a from './c.js'\na.seal = 1\nexport default a", 'jar.seal', {
      'c.ts': 'export default {}',
    }),
    given('export default function () {}', 'jar.name'),
    given('export default {}', 'jar.other'),
    given('export default {}', 'const f = (jar) => jar.seal'),
    given('export default {}', 'jar.seal = 1\njar.seal'),
    given('export default {}', 'fill(jar)\njar.seal'),
    { files: { 'b.cjs': 'exports.seal = 1' }, code: "import jar from './b.cjs'\njar.seal" },
    {
      files: {
        'b.cts': 'export const seal = 1\nexport default {}',
        'tsconfig.json': { compilerOptions: { module: 'nodenext' } },
      },
      code: "import jar from './b.cjs'\njar.seal",
    },
  ],
  invalid: [
    reported('export default { open() {} }'),
    reported('export default Object.freeze({}) as Jar', "jar['seal']"),
    reported('export default class { seal() {} }', 'const { seal } = jar'),
    reported('export default function a() {}\na.other = a()', '<jar.seal></jar.seal>'),
    reported("export { default } from './c.js'", 'jar.seal', { 'c.ts': 'export default {}' }),
  ],
})
