import { installed, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const esm = 'export const a = 1\n'
const cjs = 'exports.a = 1\n'
const shebang = '#!/usr/bin/env node\n'
const types = 'export declare const a: number\n'
const asModule = { type: 'module', exports: './dist/index.js' }
const oldNode = { engines: { node: '>=18' } }

const passes = (name, fields, files = {}) => ({
  name,
  files,
  code: { name: 'kit', version: '1.0.0', ...fields },
})
const fails = (messageId, ...rest) => ({ ...passes(...rest), errors: [{ messageId }] })
const inRelease = (test) => ({ ...test, name: `release: ${test.name}`, options: [{ release: true }] })

/** Faults that a checkout may have, and a release may not. */
const onlyInRelease = [
  fails('missingTarget', 'no build', asModule, { 'src/index.ts': esm, ...tsconfig({ outDir: 'dist' }) }),
  fails(
    'missingTarget',
    'no declarations',
    { types: 'dist/index.d.ts' },
    { 'src/index.ts': esm, ...tsconfig({ outDir: 'dist' }) },
  ),
  fails('emptyPattern', 'no build behind a pattern', { exports: { './*': './dist/*.js' } }),
  fails(
    'missingImport',
    'a wrapper without its build',
    { bin: 'cli.js' },
    { 'cli.js': `${shebang}require('./dist/cli')` },
  ),
  fails('missingImport', 'a stale build', asModule, {
    'dist/index.js': "import './new.js'",
    'src/new.ts': '',
    ...tsconfig({ rootDir: 'src', outDir: 'dist' }),
  }),
  fails(
    'missingImport',
    'a chunk of the build for bundlers',
    { module: 'dist/a.js' },
    { 'dist/a.js': "import './b'" },
  ),
  fails(
    'missingImport',
    'missing declarations',
    { types: 'dist/a.d.ts' },
    { 'dist/a.d.ts': "export * from './b.js'" },
  ),
  fails(
    'unpublishedImport',
    'declarations left out',
    { files: ['a.d.ts'], types: 'a.d.ts' },
    {
      'a.d.ts': "export type B = import('./types/b').B",
      'types/b.d.ts': 'export type B = 1',
    },
  ),
  fails('undeliveredImport', 'an undeclared package', asModule, { 'dist/index.js': "import 'belt'" }),
  fails('undeliveredImport', 'an alias left in the output', asModule, { 'dist/index.js': "import '@/util'" }),
  fails(
    'incompleteImport',
    'no extension, with peers',
    { ...asModule, peerDependencies: { host: '1' } },
    {
      'dist/index.js': "import './a'",
      'dist/a.js': '',
    },
  ),
  fails('windowsShebang', 'CRLF', { bin: 'cli.js' }, { 'cli.js': '#!/usr/bin/env node\r\n' }),
  fails('localDependency', 'a folder as a dependency', { dependencies: { belt: 'file:../belt' } }),
]

/** Packages that load as they are. */
const sound = [
  passes(
    'the peer of a dependency',
    { main: 'dist/a.js', dependencies: { devkit: '1' }, devDependencies: { host: '1' } },
    {
      'dist/a.js': "require('host')",
      ...installed('devkit', { peerDependencies: { host: '1' } }),
    },
  ),
  passes(
    'declarations beside each target',
    { types: 'a.d.ts', exports: { import: './a.mjs', require: './a.js' } },
    {
      'a.mjs': esm,
      'a.js': cjs,
      'a.d.ts': types,
      'a.d.mts': types,
    },
  ),
  passes(
    'a types condition',
    { types: 't.d.ts', exports: { types: './t.d.ts', default: './a.js' } },
    { 'a.js': cjs, 't.d.ts': types },
  ),
  passes(
    'a folder with its own type',
    { type: 'module', exports: { require: './dist/cjs/a.js' } },
    {
      'dist/cjs/a.js': cjs,
      'dist/cjs/package.json': { type: 'commonjs' },
    },
  ),
  passes(
    'ES syntax that Node detects',
    { exports: './dist/a.js', engines: { node: '>=22.7' } },
    { 'dist/a.js': esm },
  ),
  passes(
    'ES syntax for bundlers alone',
    { type: 'commonjs', module: 'dist/m.js', exports: { module: './dist/m.js', default: './dist/a.js' } },
    {
      'dist/m.js': "export * from './n'",
      'dist/n.js': esm,
      'dist/a.js': cjs,
    },
  ),
  passes(
    'a main that exports replaces',
    { ...asModule, main: 'dist/old.js' },
    { 'dist/index.js': esm, 'dist/old.js': cjs },
  ),
  passes(
    'import() in CommonJS',
    { type: 'commonjs', main: 'dist/a.js' },
    { 'dist/a.js': "import('node:fs') // export {}" },
  ),
  passes('UMD', asModule, {
    'dist/index.js': "(function () { if (typeof module === 'object') module.exports = 1 })()",
  }),
  passes('a require of its own', asModule, {
    'dist/index.js':
      "import { createRequire } from 'module'\nconst require = createRequire(import.meta.url)\nrequire('./a')",
    'dist/a.json': '1',
  }),
  passes('a require that a chunk supplies', asModule, {
    'dist/index.js': "import './shim.js'\nrequire('fs')",
    'dist/shim.js':
      "import { createRequire } from 'module'\nglobalThis.require ??= createRequire(import.meta.url)",
  }),
  passes(
    'require of an ES module on a recent Node',
    { exports: { require: './dist/a.mjs' } },
    { 'dist/a.mjs': esm },
  ),
  passes(
    'guarded loads',
    { main: 'dist/a.js', devDependencies: { belt: '1' } },
    {
      'dist/a.js':
        "try { require('./gone'); require('belt') } catch {}\nexports.later = () => require('belt')",
    },
  ),
  passes(
    'what consumers get',
    { ...asModule, dependencies: { a: '1' }, peerDependencies: { b: '1' }, devDependencies: { b: '1' } },
    {
      'dist/index.js': "import 'a/deep'\nimport 'b'\nimport 'fs'\nimport 'kit'",
    },
  ),
  passes(
    'a package that the host supplies',
    { ...asModule, devDependencies: { electron: '1' } },
    {
      'dist/index.js': "import 'electron'",
      ...installed('electron'),
    },
  ),
  passes(
    'a file that is written on install',
    { main: 'dist/a.js', scripts: { install: 'node get.js' } },
    { 'dist/a.js': "require('./addon.node')" },
  ),
  passes('output that needs a bundler anyway', asModule, {
    'dist/index.js': "import './a'\nimport './a.css'",
    'dist/a.js': '',
    'dist/a.css': '',
  }),
  passes('a file for each platform', asModule, { 'dist/index.js': "import './a'", 'dist/a.ios.js': '' }),
  passes(
    'commands',
    { bin: { a: 'a.js', b: 'b', c: 'c.ts' } },
    { 'a.js': shebang, b: 'echo replaced on install', 'c.ts': '#!/usr/bin/env bun\n' },
  ),
  passes('a private package', { private: true, bin: 'cli.js', main: 'dist/a.js' }, { 'cli.js': cjs }),
  passes('a package that is published from its output', {
    main: 'index.js',
    publishConfig: { directory: 'dist' },
  }),
  passes('a folder inside the package as a dependency', { dependencies: { belt: 'file:vendor/belt' } }),
]

const bundled = {
  'build.config.ts': "export default { entries: ['./src/index.ts', './src/extra.ts'] }",
  '.gitignore': 'dist',
  '.npmignore': 'src',
  'src/index.ts': esm,
  'src/extra.ts': esm,
}
const bundling = { scripts: { build: 'unbuild' }, devDependencies: { unbuild: '3' } }

testRule('valid-package-exports', {
  file: 'package.json',
  valid: [
    ...sound,
    ...sound.map(inRelease),
    ...onlyInRelease.map(({ name, files, code }) => ({ name, files, code })),
    passes('types, before the build', { types: 't.d.ts', exports: './dist/a.js' }, { 't.d.ts': types }),
    passes(
      'a source file has its own reports',
      { type: 'module', exports: './src/a.js' },
      { 'src/a.js': "import './gone.js'" },
    ),
    passes(
      'an app that is not marked private',
      { type: 'commonjs', main: 'a.js', scripts: { start: 'vite' } },
      { 'a.js': esm },
    ),
    passes(
      'a pattern over a named bundle',
      { ...bundling, files: ['dist'], exports: { '.': './dist/index.mjs', './*.js': './*.mjs' } },
      {
        ...bundled,
        'eslint.config.mjs': '',
      },
    ),
    passes(
      'a pattern over the entries of a bundler',
      { ...bundling, exports: { './*.js': './di*.mjs', '.': './dist/index.mjs' } },
      bundled,
    ),
    passes(
      'a pattern in a folder that is partly built',
      { ...bundling, exports: { './*': './dist/*.mjs' } },
      { ...bundled, 'dist/a.css': '' },
    ),
  ],
  invalid: [
    ...onlyInRelease.map(inRelease),
    fails(
      'emptyPattern',
      'a folder that no build writes',
      { ...bundling, exports: { './*': './dsit/*.mjs' } },
      bundled,
    ),
    fails(
      'hiddenTypes',
      'exports without types',
      { types: 't.d.ts', exports: './a.js' },
      { 'a.js': cjs, 't.d.ts': types },
    ),
    fails(
      'hiddenTypes',
      '.d.ts beside .mjs',
      { typings: 'a', exports: { import: './a.mjs', require: './a.js' } },
      {
        'a.mjs': esm,
        'a.js': cjs,
        'a.d.ts': types,
      },
    ),
    fails(
      'moduleAsCommonJs',
      'by type',
      { type: 'commonjs', exports: { import: './dist/a.js' } },
      {
        'dist/a.js': "export * from './b.js'",
        'dist/b.js': esm,
      },
    ),
    fails(
      'moduleAsCommonJs',
      'import.meta in a chunk',
      { main: 'dist/a.cjs' },
      { 'dist/a.cjs': "require('./b.cjs')", 'dist/b.cjs': 'import.meta.url' },
    ),
    fails(
      'moduleAsCommonJs',
      'behind a pattern',
      { exports: { './*': './dist/*.cjs' } },
      { 'dist/a.cjs': esm },
    ),
    fails('commonJsAsModule', 'by type', { type: 'module', main: 'dist/a' }, { 'dist/a.js': cjs }),
    fails('commonJsAsModule', '__dirname', asModule, { 'dist/index.js': 'export const here = __dirname' }),
    fails(
      'commonJsAsModule',
      "a folder's package.json is left out",
      { type: 'module', files: ['dist/**/*.js'], exports: './dist/cjs/a.js' },
      {
        'dist/cjs/a.js': cjs,
        'dist/cjs/package.json': { type: 'commonjs' },
      },
    ),
    fails(
      'commonJsAsModule',
      'in publishConfig',
      { type: 'module', exports: './src/a.ts', publishConfig: { exports: './dist/a.js' } },
      {
        'src/a.ts': esm,
        'dist/a.js': cjs,
      },
    ),
    fails(
      'undeclaredModule',
      'no type',
      { ...oldNode, exports: { import: './dist/a.js' } },
      { 'dist/a.js': esm },
    ),
    fails(
      'requiredModule',
      'under require',
      { ...oldNode, exports: { require: './dist/a.mjs' } },
      { 'dist/a.mjs': esm },
    ),
    fails('missingImport', 'a chunk', asModule, {
      'dist/index.js': "import './a.js'",
      'dist/a.js': "import './chunk-X1.js'",
    }),
    fails('missingImport', 'a lazy chunk', asModule, {
      'dist/index.js': "export const a = () => import('./chunk-X1.js')",
    }),
    fails(
      'missingImport',
      'behind imports',
      { ...asModule, imports: { '#a': './dist/a.js' } },
      { 'dist/index.js': "import '#a'", 'dist/a.js': "import './b.js'" },
    ),
    fails('incompleteImport', 'no extension or index', asModule, {
      'dist/index.js': "import './a'\nimport './b'",
      'dist/a.js': '',
      'dist/b/index.js': '',
    }),
    fails(
      'undeliveredImport',
      'a devDependency',
      { main: 'dist/a.js', devDependencies: { belt: '1' } },
      { 'dist/a.js': "require('belt/x')\nrequire('belt')" },
    ),
    fails('noShebang', 'two names for one script', { bin: { a: 'cli.js', b: 'cli.js' } }, { 'cli.js': cjs }),
    fails('noShebang', 'no extension', { bin: 'cli' }, { cli: "require('fs')" }),
    fails('typeScriptCommand', 'TypeScript for Node', { bin: 'cli.ts' }, { 'cli.ts': shebang }),
  ],
})
