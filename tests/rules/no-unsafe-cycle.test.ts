import { empty, manifest } from '../support/cases.js'
import { tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const base = {
  'main.js': "import './base.js'",
  'base.js': "import './a.js'\nexport class Base {}\nexport const size = 1",
}
const importing = (code) => `import { Base, size } from './base.js'\n${code}`
const bundled = { ...base, ...empty('vite.config.js') }
const barrel = (first, second) => ({
  'main.js': "import './internal.js'",
  'internal.js': `export * from './${first}.js'\nexport * from './${second}.js'`,
  'base.js': "import './internal.js'\nexport class Base {}",
})
const throughBarrel = "import { Base } from './internal.js'\nexport class Cat extends Base {}"
const decorated = (options) => ({
  files: {
    ...tsconfig({ module: 'nodenext', outDir: 'dist', experimentalDecorators: true, ...options }),
    'main.ts': "import './base.js'",
    'base.ts': "import './a.js'\nexport class Base {}",
  },
  file: 'a.ts',
  code: "import { Base } from './base.js'\nconst field = () => {}\nexport class A { @field base: Base; make() { return new Base() } }",
})
const once = { errors: [{ messageId: 'notReady' }] }

testRule('no-unsafe-cycle', {
  valid: [
    ...[
      'export const later = () => size',
      'class A { a = size; static b() { return size } }',
      'if (globalThis.early) console.log(size)',
      'try { console.log(size) } catch {}',
      'function f(a) { if (!a) return; return size }\nf()',
      '((size) => size)(1)',
      'export { size }',
    ].map((code) => ({ files: base, code: importing(code) })),
    {
      name: 'entered from the other side',
      files: { ...base, 'main.js': "import './a.js'" },
      code: importing('class A extends Base {}'),
    },
    { name: 'ordered on purpose through one file', files: barrel('base', 'a'), code: throughBarrel },
    { name: 'a bundler leaves it undefined', files: bundled, code: importing('console.log(size)') },
    {
      name: 'a bundler may skip the barrel',
      files: { ...barrel('a', 'base'), ...empty('vite.config.js'), ...manifest({ sideEffects: false }) },
      code: throughBarrel,
    },
    { name: 'a type without metadata', ...decorated({}) },
  ],
  invalid: [
    {
      files: base,
      code: importing('class A extends Base {}\nnew Base()'),
      errors: [
        {
          message: `"Base" is used before base.js has defined it, when main.js loads base.js → a.js. That throws "ReferenceError: Cannot access 'Base' before initialization", so use it later or break the cycle.`,
          line: 2,
          column: 17,
        },
      ],
    },
    ...[
      'class A { static a = size }',
      'class A { static { size } }',
      'typeof size',
      'export default size',
      '(() => size)()',
      'function f() { return size }\nf()',
      'class A { a = size }\nnew A()',
    ].map((code) => ({ files: base, code: importing(code), ...once })),
    { name: 'ordered wrongly through one file', files: barrel('a', 'base'), code: throughBarrel, ...once },
    {
      name: 'what fails under a bundler too',
      files: bundled,
      code: importing('class A extends Base {}'),
      ...once,
    },
    { name: "a decorator's metadata", ...decorated({ emitDecoratorMetadata: true }), ...once },
    {
      name: 'CommonJS',
      files: {
        ...manifest({ type: 'commonjs', main: 'base.js' }),
        'base.js': "require('./a')\nmodule.exports = class {}",
      },
      code: "const Base = require('./base')\nclass A extends Base {}",
      errors: [
        {
          messageId: 'notReady',
          data: {
            name: '"Base"',
            owner: 'base.js',
            entry: 'base.js',
            path: 'a.js',
            route: '',
            error: 'TypeError: Class extends value #<Object> is not a constructor or null',
          },
        },
      ],
    },
  ],
})
