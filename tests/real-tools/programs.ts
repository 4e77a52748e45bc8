// Whole small programs. Each piece uses what it loads, so that a missing name ends in a crash.
import fc from 'fast-check'
import { installed } from '../support/project.js'

const es = (name, text, more = {}) =>
  installed(name, { type: 'module', exports: './index.js' }, { 'index.js': text, ...more })
const commonJs = (name, text) => installed(name, {}, { 'index.js': text })

const packages = {
  ...es('es-function', 'export default function () {}\nexport const named = () => 1'),
  ...es('es-marked', "function f() {}\nexport { f as default, f as named, f as 'module.exports' }"),
  ...es('es-waits', "import './wait.js'\nexport const named = () => 1", {
    'wait.js': 'if (true) {\n  await 1\n}',
  }),
  ...es('es-later', 'export const named = async () => await 1'),
  ...es('es-twice', "export * from './a.js'\nexport * from './b.js'", {
    'a.js': 'export const named = () => 1',
    'b.js': "export { other as named } from './c.js'",
    'c.js': 'export const other = () => 2',
  }),
  ...es('es-diamond', "export * from './a.js'\nexport * from './b.js'", {
    'a.js': 'export const named = () => 1',
    'b.js': "import { named } from './a.js'\nexport { named }",
  }),
  ...es('es-promises', 'export const other = 1', { 'index.d.ts': 'export declare function named(): void' }),
  ...installed(
    'raw',
    { type: 'module', exports: './index.ts' },
    { 'index.ts': 'export const named = (): number => 1' },
  ),
  ...commonJs('cjs-function', 'module.exports = function () {}\nmodule.exports.named = () => 1'),
  ...commonJs('cjs-hidden', 'module.exports = (() => Object.assign(() => 1, { named() {} }))()'),
  ...commonJs(
    'cjs-transpiled',
    "Object.defineProperty(exports, '__esModule', { value: true })\nexports.default = () => 1\nexports.named = () => 1",
  ),
  ...commonJs(
    'cjs-getter',
    "exports.named = void 0\nObject.defineProperty(exports, 'named', { enumerable: true, get: function () { return [() => 1][0] } })",
  ),
}
const names = [...new Set(Object.keys(packages).map((file) => file.split('/')[1]))]
const callable = ['es-function', 'es-marked', 'cjs-function', 'cjs-transpiled']
const each = (list, ...forms) => list.flatMap((name) => forms.map((form) => form.replaceAll('%', name)))
const builtinNames = each(['readFile', 'readFileSync'], "import { % as $ } from 'node:fs/promises'\n$.call")

/** `$` stands for a name of the piece's own. */
const inEither = [
  'console.log(typeof require, typeof __dirname)',
  "if (typeof module !== 'undefined') module.exports.a = 1",
  'console.log(__dirname)',
  'console.log({ __filename })',
  'console.log(import.meta.url)',
  'await 1',
  "const $ = require('node:os')\n$.cpus()",
  "const { join: $ } = require('node:path')\n$('a')",
  "const $ = require('cjs-function')\n$()",
  "const $ = require('./good.json')\n$.a.toFixed()",
]
const required = [
  ...each(
    names.filter((name) => !['es-twice', 'es-promises', 'es-marked'].includes(name)),
    "const $ = require('%')\n$.named()",
  ),
  ...each(['es-function', 'es-marked', 'cjs-function'], "const $ = require('%')\n$()"),
  ...each(['bad.json', 'look.css', 'view.jsx'], "require('./%')"),
]
const imported = [
  ...each(
    names,
    "import { named as $ } from '%'\n$()",
    "import * as $ from '%'\n$.named()",
    "const { named: $ } = await import('%')\n$()",
  ),
  ...each(callable, "import $ from '%'\n$()", "import * as $ from '%'\n$()"),
  "import * as $ from 'cjs-hidden'\nif ($.named) $.named()",
  ...builtinNames,
  ...each(['good', 'bad'], "import $ from './%.json' with { type: 'json' }\nconsole.log($)"),
  "import { a as $ } from './good.json' with { type: 'json' }\nconsole.log($)",
  "import './look.css'",
  ...each(['es-later', 'absent'], "import.meta.resolve('%')"),
  "import.meta.resolve('./not/written/yet.txt')",
  ...each(
    ['part.js', 'part', 'prat.js'],
    "import { Worker as $ } from 'node:worker_threads'\nnew $(new URL('./%', import.meta.url))",
  ),
]
const typed = [
  ...each(
    ['./shape.#', '@/shape.#'],
    "import { Shape as $ } from '%'\nlet $1: $",
    "import type { Shape as $ } from '%'\nlet $1: $",
    "import { size as $ } from '%'\n$.toFixed()",
  ),
  "export { Shape as $ } from './shape.#'",
]
const nodeCompiles = [
  "import { named as $ } from 'es-waits'\n$()",
  "import { named as $ } from 'es-later'\n$()",
]

const modes = {
  module: { main: 'main.js', type: 'module', pieces: [...inEither, ...imported, "import './view.jsx'"] },
  commonjs: { main: 'main.js', type: 'commonjs', pieces: [...inEither, ...required, "import 'node:os'"] },
  stripped: {
    main: 'main.ts',
    type: 'module',
    extension: 'ts',
    pieces: [...inEither, ...imported, ...typed, ...typed],
  },
  compiled: {
    main: 'main.ts',
    type: 'module',
    extension: 'js',
    pieces: [...inEither, ...imported, ...typed, ...typed],
  },
  'compiled to CommonJS': {
    main: 'main.ts',
    type: 'commonjs',
    extension: 'js',
    pieces: [...inEither, ...required, ...typed, ...nodeCompiles],
  },
}

const assets = {
  'good.json': '{ "a": 1 }',
  'bad.json': '{ "a": 1, }',
  'look.css': 'a { b: c }',
  'view.jsx': 'console.log(<a />)',
  'part.js': '',
}

export const programs = fc.constantFrom(...Object.values(modes)).chain(({ main, type, extension, pieces }) =>
  fc
    .record({
      chosen: fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 2 }),
      node: fc.constantFrom('>=18', '>=22'),
    })
    .map(({ chosen, node }) => {
      const isCompiled = extension === 'js'
      const start = isCompiled ? 'dist/main.js' : `src/${main}`
      const code = chosen
        .map((piece, index) => piece.replaceAll('$', `v${index}`).replaceAll('#', extension))
        .join('\n')
      const copies = Object.entries(assets).flatMap(([name, text]) =>
        (isCompiled ? ['src', 'dist'] : ['src']).map((folder) => [`${folder}/${name}`, text]),
      )
      const output = isCompiled
        ? { outDir: 'dist', rootDir: 'src' }
        : { noEmit: true, allowImportingTsExtensions: true }
      const compilerOptions = {
        module: 'nodenext',
        target: 'es2022',
        types: [],
        resolveJsonModule: false,
        paths: { '@/*': ['./src/*'] },
        ...output,
      }
      const files = {
        ...packages,
        ...Object.fromEntries(copies),
        'package.json': {
          private: true,
          type,
          engines: { node },
          scripts: { build: 'tsc', start: `node ${start}` },
          dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
        },
        ...(extension && {
          'tsconfig.json': { compilerOptions, include: ['src'] },
          'src/shape.ts': 'export interface Shape {}\nexport const size = 1',
        }),
        [`src/${main}`]: `${code}\n`,
      }
      return { files, main: `src/${main}`, start, isCompiled, isSingle: chosen.length === 1 }
    }),
)
