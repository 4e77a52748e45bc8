import { empty, fixes } from '../../support/cases.js'
import { testRule } from '../../support/rule-tester.js'

const withCreateRequire = (code) => `import { createRequire } from 'node:module'; ${code}`

const forms = [
  "import '%'",
  "import b, * as c from '%'; f(b, c)",
  "export * from '%'",
  "export * as b from '%'",
  "export { b } from '%'",
  "export {} from '%'",
  "function f() { return import('%') }",
  'import(`%`)',
  "import /* why */ ('%')",
  "import(/* webpackChunkName: 'b' */ '%', { with: {} })",
  "class A { b = () => require('%') }",
  'require(`%`)',
  "require?.('%')",
  "require.resolve('%')",
  "require['resolve']('%')",
  "function f(require) {} require('%')",
  "{ let require } require('%')",
  withCreateRequire("const require = createRequire(import.meta.url); require('%')"),
  withCreateRequire("const load = createRequire(import.meta.filename); load.resolve('%')"),
  withCreateRequire("createRequire(import.meta.url)('%')"),
  "import { createRequire as make } from 'module'; const load = make(import.meta.url); load('%')",
  "import module from 'module'; const load = module.createRequire(import.meta.url); load('%')",
]
const typeScriptForms = [
  "import type { B } from '%'",
  "export type { B } from '%'",
  "export type * from '%'",
  "type B = import('%').B",
  "let b: typeof import('%')",
  "import b = require('%')",
  "import type B = require('%')",
  "export import b = require('%')",
  "export {}; declare module '%' {}",
  "declare const require: Function; require('%')",
]
const nearMisses = [
  'import(`./${name}.js`)',
  "import('./gone' + name)",
  "import(/* @vite-ignore */ './gone')",
  "import(/* webpackIgnore: true */ './gone')",
  'require(); require(1)',
  "loader.require('./gone')",
  "require.resolve('./gone', { paths })",
  "function f(require) { require('./gone') }",
  "function f({ require }) { require.resolve('./gone') }",
  "function require() {} require('./gone')",
  "const require = load; require('./gone')",
  "function f() { if (a) { var require = load } require('./gone') }",
  "try {} catch (require) { require('./gone') }",
  "define(function (require) { require('./gone') })",
  "// import './gone'\nf(\"require('./gone')\")",
  withCreateRequire("const require = createRequire(elsewhere); require('./gone')"),
  withCreateRequire(
    "let load = createRequire(import.meta.url); load = createRequire(elsewhere); load('./gone')",
  ),
]

const found = (file) => (form) => ({
  name: `${form} in ${file}`,
  file,
  files: empty('Other.js'),
  ...fixes('./other.js', './Other.js', 'wrongCase', form),
})
const ignored = (file) => (code) => ({ name: `${code} in ${file}`, file, code })

testRule('no-unresolved-exports', {
  valid: [
    ...nearMisses.map(ignored('a.js')),
    ...[...nearMisses, "declare module 'gone' {}"].map(ignored('a.ts')),
  ],
  invalid: [...forms.map(found('a.js')), ...[...forms, ...typeScriptForms].map(found('a.ts'))],
})
