import { installed, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const data = { 'data.json': {} }
const typescript = (options = { module: 'nodenext' }, file = 'a.ts') => ({
  files: { ...data, ...tsconfig(options) },
  file,
})
const fixes = (code, output, messageId = 'missing', rest = {}) => ({
  name: code,
  files: data,
  code,
  output,
  errors: [{ messageId }],
  ...rest,
})

testRule('require-json-attribute', {
  valid: [
    ...[
      "import d from './data.json' with { type: 'json' }",
      "import d from './data.json' with { 'type': \"json\" }",
      "await import('./data.json', { with: { type: 'json' } })",
      "await import('./data.json', options)",
      "await import('./data.json', { ...options })",
      "require('./data.json')",
      "import d from './gone.json'",
    ].map((code) => ({ name: code, files: data, code })),
    {
      name: 'a script with a JSON name',
      files: installed('kit', { exports: { './a.json': './index.js' } }),
      code: "import 'kit/a.json'",
    },
    { name: 'a bundler', ...typescript({ module: 'preserve' }), code: "import d from './data.json'\nuse(d)" },
    {
      name: 'CommonJS output',
      ...typescript({ module: 'commonjs', moduleResolution: 'node10' }),
      code: "await import('./data.json')",
    },
    {
      name: 'an erased import',
      ...typescript(),
      code: "import d from './data.json'\nexport type D = typeof d",
    },
  ],
  invalid: [
    fixes('import d from "./data.json";', 'import d from "./data.json" with { type: "json" };'),
    fixes("import './data.json'\nwith_()", "import './data.json' with { type: 'json' }\nwith_()"),
    fixes(
      "export { default } from './data.json'",
      "export { default } from './data.json' with { type: 'json' }",
    ),
    fixes("import d from './data.json' with {}", "import d from './data.json' with { type: 'json' }"),
    fixes("import d from './data.json' with { type: 'css' }", null),
    fixes('await import(`./data.json`)', "await import(`./data.json`, { with: { type: 'json' } })"),
    fixes("await import(('./data.json'),)", "await import(('./data.json'), { with: { type: 'json' } })"),
    fixes("await import('./data.json', {})", "await import('./data.json', { with: { type: 'json' } })"),
    fixes(
      "await import('./data.json', { assert: { type: 'json' } })",
      "await import('./data.json', { with: { type: 'json' } })",
      'assert',
    ),
    fixes(
      "import d from './data.json' assert { type: 'json' }\nuse(d)",
      "import d from './data.json' with { type: 'json' }\nuse(d)",
      'assert',
      typescript(),
    ),
    fixes(
      "import('./data.json')",
      "import('./data.json', { with: { type: 'json' } })",
      'missing',
      typescript(undefined, 'a.cts'),
    ),
    fixes("import d from 'kit'", "import d from 'kit' with { type: 'json' }", 'missing', {
      files: installed('kit', { main: 'a.json' }, { 'a.json': {} }),
    }),
    fixes(
      "import d from './data.json' // tsc refuses attributes under node16\nuse(d)",
      null,
      'missing',
      typescript({ module: 'node16' }),
    ),
  ],
})
