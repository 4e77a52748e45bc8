import { empty, manifest } from '../support/cases.js'
import { installed, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const commonJs = manifest({ type: 'commonjs' })
const typeless = (fields = {}) => manifest({ type: undefined, ...fields })
const old = manifest({ engines: { node: '>=18' } })
const compiled = tsconfig({ module: 'nodenext', outDir: 'dist' })
const modules = {
  'b.cjs': 'exports.seen = 1\nObject.assign(exports, { hidden: 1 })',
  'c.js': 'export const c = 1\nexport default 2',
  'd.json': '{}',
  'unconverted.js': 'module.exports = 1',
  ...installed('dual', { exports: { import: './a.mjs', require: './a.cjs' } }, empty('a.mjs', 'a.cjs')),
}
const createRequire =
  "import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)\n"

const fixes = (code, output, files = {}) => ({
  files: { ...modules, ...files },
  code,
  output,
  errors: [{ messageId: 'notDefined' }],
})
const suggests = (code) => ({
  files: modules,
  code,
  errors: [
    { messageId: 'notDefined', suggestions: [{ messageId: 'createRequire', output: createRequire + code }] },
  ],
})

testRule('valid-module-syntax', {
  valid: [
    { code: `${createRequire}require('node:os')` },
    { code: 'export default (module, exports) => module.exports === exports' },
    { code: "export const here = typeof __dirname === 'string' ? __dirname : import.meta.dirname" },
    { code: "const isCommonJs = typeof module === 'object'\nif (isCommonJs) module.exports = 1" },
    { code: "try { require('node:os') } catch {}" },
    { code: '#!/usr/bin/env zx\nconsole.log(__dirname)' },
    {
      name: 'another file supplies it',
      files: { 'setup.js': 'globalThis.__dirname = "."' },
      code: 'console.log(__dirname)',
    },
    { name: 'a bundler', files: empty('vite.config.js'), code: 'console.log(__dirname)' },
    {
      name: 'a test runner',
      files: empty('vitest.config.js'),
      file: 'a.test.js',
      code: 'console.log(__dirname)',
    },
    {
      name: 'an unknown build',
      files: manifest({ scripts: { build: 'make' } }),
      code: 'console.log(__dirname)',
    },
    { name: 'TypeScript that nothing is known to run', file: 'a.ts', code: 'console.log(__dirname)' },
    { name: 'a type', files: compiled, file: 'a.ts', code: 'export type Load = typeof require' },
    { name: 'syntax detection', files: typeless(), code: "import 'node:os'" },
    { name: 'CommonJS by default', files: typeless(), code: 'module.exports = __dirname' },
    {
      name: 'mixed, for the bundlers of others',
      files: typeless({ main: 'a.js' }),
      code: "import 'node:os'\nmodule.exports = 1",
    },
    {
      name: 'tsc compiles imports',
      files: { ...commonJs, ...compiled },
      file: 'a.ts',
      code: "import 'node:os'",
    },
    { name: 'await in a function', files: commonJs, code: "exports.a = async () => await import('node:os')" },
  ],
  invalid: [
    fixes('f(__dirname)', 'f(import.meta.dirname)'),
    fixes('f({ __filename })', 'f({ __filename: import.meta.filename })'),
    fixes(
      'import path from "path";\nf(__dirname);',
      'import path from "path";\nimport { fileURLToPath } from "node:url";\nconst __dirname = path.dirname(fileURLToPath(import.meta.url));\nf(__dirname);',
      old,
    ),
    fixes(
      '#!/usr/bin/env node\nconst fileURLToPath = f(__filename)',
      "#!/usr/bin/env node\nimport { fileURLToPath as urlFileURLToPath } from 'node:url'\nconst __filename = urlFileURLToPath(import.meta.url)\nconst fileURLToPath = f(__filename)",
      old,
    ),
    fixes(
      "f()\nconst { join, sep: slash } = require('path');",
      "f()\nimport { join, sep as slash } from 'path';",
    ),
    fixes("var b = require('./b.cjs')", "import b from './b.cjs'"),
    fixes("const { seen } = require('./b.cjs')", "import { seen } from './b.cjs'"),
    fixes("const c = require('./c')\nf(c.default)", "import * as c from './c.js'\nf(c.default)"),
    fixes('const d = require("./d")', 'import d from "./d.json" with { type: "json" }'),
    {
      name: 'the prelude comes after the imports that were calls of require',
      files: { ...modules, ...old },
      code: "require('./c')\nconst b = require('./b.cjs')\nf(__filename)",
      output:
        "import './c.js'\nimport b from './b.cjs'\nimport { fileURLToPath } from 'node:url'\nconst __filename = fileURLToPath(import.meta.url)\nf(__filename)",
      errors: [1, 2, 3].map((line) => ({ messageId: 'notDefined', line })),
    },
    fixes("require('./c')", "import './c.js'"),
    suggests("const { hidden } = require('./b.cjs')"),
    suggests("let b = require('./b.cjs')\nb = 1"),
    suggests("const c = require('./c.js')\nf(c.__esModule)"),
    suggests("const u = require('./unconverted.js')"),
    suggests("const dual = require('dual')"),
    suggests("const f = () => require('node:os')"),
    {
      code: 'module.exports = { a: 1 }',
      errors: [
        {
          messageId: 'notDefined',
          suggestions: [{ messageId: 'exportDefault', output: 'export default { a: 1 }' }],
        },
      ],
    },
    {
      name: 'a guard covers only its branch',
      code: 'if (typeof module) f()\nexports.a = 1',
      errors: [{ messageId: 'notDefined', line: 2 }],
    },
    {
      name: 'detected as a module',
      files: typeless(),
      code: 'export {}\nexports.a = 1',
      errors: [{ messageId: 'notDefined' }],
    },
    {
      name: 'one report for a whole file',
      files: commonJs,
      code: "import 'a'\nexport const b = import.meta.url",
      errors: [{ messageId: 'notInCommonJs', line: 1 }],
    },
    {
      name: 'what tsc cannot compile to CommonJS',
      files: { ...commonJs, ...compiled },
      file: 'a.ts',
      code: 'export const b = import.meta.url\nawait b',
      errors: [
        { messageId: 'notInCommonJs', line: 1 },
        { messageId: 'notInCommonJs', line: 2 },
      ],
    },
  ],
})

testRule('valid-module-syntax', {
  valid: [],
  invalid: [
    {
      name: 'a module that has just become `export default`',
      files: { 'run.js': 'export default () => 1' },
      code: "const run = require('./run')\nrun()",
      errors: [
        {
          messageId: 'notDefined',
          suggestions: [
            { messageId: 'importDefault', output: "import run from './run.js'\nrun()" },
            {
              messageId: 'createRequire',
              output:
                "import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)\nconst run = require('./run')\nrun()",
            },
          ],
        },
      ],
    },
  ],
})
