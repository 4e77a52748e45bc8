// Projects in which one fact about a source or a config decides a report. `reports` counts them.
import { empty, manifest } from '../support/cases.js'
import { installed, tsconfig } from '../support/project.js'

const started = (fields) => manifest({ private: true, scripts: { start: 'node main.js' }, ...fields })
const commonJs = (fields) => started({ type: 'commonjs', ...fields })
const bundled = { ...manifest({ private: true }), 'vite.config.js': 'export default {}' }
const compiled = { ...manifest(), ...tsconfig({ module: 'nodenext', outDir: 'dist' }) }
const takesName = (source) => ({ ...started(), 'main.js': "import { a } from './b.cjs'", 'b.cjs': source })
const callsDefault = (source) => ({
  ...started(),
  'main.js': "import b from './b.cjs'\nb()",
  'b.cjs': source,
})
const namesake = (source) => ({ ...commonJs(), 'main.js': `${source}\nrequire('db')`, 'lib/db.js': '' })

export const projects = [
  {
    name: 'a name that Node cannot see',
    reports: 1,
    files: takesName('exports.b = 1;\nif (f()) { throw new Error() }'),
  },
  {
    name: 'a module that only throws',
    reports: 0,
    files: takesName("throw new Error('replaced by a tool')"),
  },
  {
    name: 'a require in an object literal',
    reports: 0,
    files: { ...takesName("module.exports = { c, d: require('./d.cjs') }"), 'd.cjs': 'exports.a = 1' },
  },
  {
    name: 'a name that a getter redefines',
    reports: 0,
    files: takesName("exports.a = void 0;\nObject.defineProperty(exports, 'a', { get() { return f().a } })"),
  },
  { name: 'a plain exports object', reports: 1, files: callsDefault('module.exports = { a, b }') },
  {
    name: 'a function as exports',
    reports: 0,
    files: callsDefault('module.exports = f;\nmodule.exports.a = 1'),
  },
  {
    name: 'an ES module under a bundler',
    reports: 1,
    files: { ...bundled, 'main.js': "import { a } from './b.js'", 'b.js': 'export const b = f(1, 2);' },
  },
  {
    name: 'a module without exports under a bundler',
    reports: 1,
    files: { ...bundled, 'main.js': "import { a } from './b.js'", 'b.js': 'f(1, 2);' },
  },
  {
    name: 'both module systems under a bundler',
    reports: 0,
    files: {
      ...bundled,
      'main.js': "import { a } from './b.js'",
      'b.js': 'export const b = 1;\nmodule.exports.a = 1',
    },
  },
  {
    name: 'an unguarded global',
    reports: 1,
    files: { ...started({ engines: { node: '>=18' } }), 'main.js': 'if (f(1, 2)) { g(__dirname) }' },
  },
  {
    name: 'a guarded global',
    reports: 0,
    files: { ...started(), 'main.js': 'if (process.versions.bun) g(__dirname)' },
  },
  {
    name: 'a supplied global',
    reports: 0,
    files: { ...started(), 'main.js': 'f(__dirname)', 'setup.js': "globalThis.__dirname = '.'" },
  },
  { name: 'a hook on require', reports: 0, files: namesake('Module._resolveFilename = mine;') },
  { name: 'no hook on require', reports: 1, files: namesake('f(1, 2);') },
  {
    name: 'an ambient module',
    reports: 0,
    files: {
      ...compiled,
      'main.ts': "import type { A } from 'made'",
      'env.d.ts': "declare module 'made' { export type A = 1 }",
    },
  },
  ...[
    ['declarations that pull in others', 0, "import 'ambient';"],
    ['declarations that pull in nothing', 1, 'export type B = [1, 2];'],
  ].map(([name, reports, declarations]) => ({
    name,
    reports,
    files: {
      ...compiled,
      ...installed('ambient', {}, { 'index.d.ts': "declare module 'made' { export type A = 1 }" }),
      'main.ts': "import type { A } from 'made'",
      'env.d.ts': declarations,
    },
  })),
  {
    name: 'an import for its side effect',
    reports: 1,
    files: { ...compiled, 'main.ts': "import './b.js'", 'b.d.ts': '' },
  },
  {
    name: 'an early read in a cycle',
    reports: 1,
    files: {
      ...started(),
      'main.js': "import './b.js';\nexport const a = 1",
      'b.js': "import { a } from './main.js';\nif (f()) { g(1, 2) }\nconsole.log(a)",
    },
  },
  {
    name: 'an early read in a CommonJS cycle',
    reports: 1,
    files: {
      ...commonJs(),
      'main.js': "require('./b.js');\nmodule.exports.a = () => 1",
      'b.js': "const { a } = require('./main.js');\na()",
    },
  },
  {
    name: 'a required module that waits',
    reports: 1,
    files: {
      ...started({ type: undefined }),
      'main.js': "require('./b.js')",
      'b.js': 'const b = await f(1);',
    },
  },
  {
    name: 'a bundler without plugins',
    reports: 1,
    files: { ...bundled, 'vite.config.js': "export default { base: 'made' }", 'main.js': "import 'made'" },
  },
  {
    name: 'webpack in an ES module',
    reports: 1,
    files: {
      ...manifest({ private: true }),
      ...installed('webpack', { version: '5.0.0' }),
      'webpack.config.js': "export default { entry: './main.js' }",
      'main.js': "import './b'",
      ...empty('b.js'),
    },
  },
  {
    name: 'unused modules and exports',
    reports: 2,
    rules: { 'resolute/no-unused-modules': ['error', { unusedExports: true }] },
    files: {
      ...started(),
      'main.js': "import * as b from './b.js';\nf(b.used, 2)",
      'b.js': 'export const used = 1;\nexport const spare = 2',
      'unused.js': 'export const c = 1',
    },
  },
]
