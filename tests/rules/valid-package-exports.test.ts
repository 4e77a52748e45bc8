import { tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const files = { 'index.js': '', 'index.d.ts': '', 'lib/a.js': '', 'lib/a.d.ts': '', 'lib/deep/index.js': '' }
const unbuilt = { ...tsconfig({ rootDir: 'src', outDir: 'emitted' }), 'src/a.ts': '', 'emitted/old.js': '' }
const json = (fields) => JSON.stringify(fields)

const passes = (name, fields, more = {}) => ({ name, files: { ...files, ...more }, code: json(fields) })

/** A case with one report, which underlines the text `underlined`. */
function fails(name, fields, messageId, underlined, { fixed, suggested, more } = {}) {
  const column = json(fields).lastIndexOf(json(underlined)) + 1
  const suggestions = suggested && [
    { messageId: messageId.match(/Late|Default/) ? 'reorder' : 'replace', output: json(suggested) },
  ]
  return {
    ...passes(name, fields, more),
    output: fixed ? json(fixed) : null,
    errors: [{ messageId, column, endColumn: column + json(underlined).length, suggestions }],
  }
}

testRule('valid-package-exports', {
  file: 'package.json',
  valid: [
    passes('a path that is no URL', { bin: '100%.js' }, { '100%.js': '' }),
    passes("an app's entry in a package", {
      private: true,
      main: 'router/entry',
      dependencies: { router: '1' },
    }),
    passes('every field', {
      main: 'lib/deep',
      module: 'lib/a',
      types: 'index',
      bin: { go: 'index.js' },
      exports: {
        '.': { types: './index.d.ts', default: './index.js' },
        './*': './lib/*.js',
        './deep/*': null,
      },
      imports: { '#fs': 'fs', '#belt': 'belt/x', '#a/*': './lib/*' },
    }),
    passes('fields that say nothing', { main: '', module: false, exports: null }),
    passes('a fallback after an entry that Node skips', { exports: ['std:a', './index.js'] }),
    passes('a default that may not match', {
      exports: { default: { browser: './index.js' }, node: './lib/a.js' },
    }),
    passes('types that tsc reaches although they come second', {
      exports: { import: './index.js', types: './index.d.ts' },
    }),
    passes(
      'an unbuilt target with a source',
      { main: 'emitted/a.js', exports: { '.': { types: './emitted/a.d.ts' }, './*': './emitted/a*' } },
      unbuilt,
    ),
    passes('an absent build folder', {
      main: 'dist/x.js',
      bin: 'build/x.js',
      exports: { './*': './dist/*.js' },
    }),
    passes('an absent folder that git ignores', { exports: './made/x.js' }, { '.gitignore': '/made\n' }),
    passes('what npm always packs', {
      files: ['lib'],
      main: 'index.js',
      exports: { '.': './index.js', './p': './package.json', './a': './lib/a.js' },
    }),
    passes('globs in files', {
      files: ['./lib/**/*.js', '*.d.ts'],
      types: 'index.d.ts',
      exports: { './*': './lib/*.js' },
    }),
    passes('a private package', { private: true, files: [], exports: './index.js' }),
    passes('a source condition need not be published', {
      files: ['lib'],
      exports: { source: './index.js', default: './lib/a.js' },
    }),
    passes('publishConfig replaces the field', {
      files: ['lib'],
      exports: './index.js',
      publishConfig: { exports: './lib/a.js' },
    }),
  ],
  invalid: [
    fails('a missing target', { exports: { './x': './nothing.js' } }, 'missingTarget', './nothing.js'),
    fails('a missing source folder', { exports: './scr/a.js' }, 'missingTarget', './scr/a.js'),
    fails('output without a source', { exports: './emitted/gone.js' }, 'missingTarget', './emitted/gone.js', {
      more: unbuilt,
    }),
    ...['main', 'module', 'types', 'bin'].map((field) =>
      fails(`a missing ${field}`, { [field]: 'nothing' }, 'missingTarget', 'nothing'),
    ),
    fails('a missing extension', { exports: './lib/a' }, 'missingTarget', './lib/a', {
      fixed: { exports: './lib/a.js' },
    }),
    fails('a missing index', { imports: { '#d': './lib/deep' } }, 'missingTarget', './lib/deep', {
      fixed: { imports: { '#d': './lib/deep/index.js' } },
    }),
    fails('a missing extension on types', { exports: { types: './lib/a' } }, 'missingTarget', './lib/a', {
      fixed: { exports: { types: './lib/a.d.ts' } },
    }),
    fails('a missing extension on unbuilt output', { bin: 'emitted/a' }, 'missingTarget', 'emitted/a', {
      fixed: { bin: 'emitted/a.js' },
      more: unbuilt,
    }),
    fails('two possible extensions', { exports: './lib/a' }, 'missingTarget', './lib/a', {
      more: { 'lib/a.mjs': '' },
      suggested: { exports: './lib/a.js' },
    }),
    fails('a typo', { exports: './indxe.js' }, 'missingTarget', './indxe.js', {
      suggested: { exports: './index.js' },
    }),
    fails('no "./"', { exports: 'lib/a' }, 'noDotSlash', 'lib/a', { fixed: { exports: './lib/a.js' } }),
    fails('no "./" in imports', { imports: { '#a': 'lib/a.js' } }, 'noDotSlash', 'lib/a.js', {
      fixed: { imports: { '#a': './lib/a.js' } },
    }),
    fails('a package in exports', { exports: 'belt' }, 'noDotSlash', 'belt', {
      suggested: { exports: './belt' },
    }),
    ...['../a.js', './lib/../index.js', './node_modules/a/a.js'].map((target) =>
      fails(target, { exports: target }, 'leavesPackage', target),
    ),
    fails('a URL', { imports: { '#fs': 'node:fs' } }, 'notAPath', 'node:fs'),
    fails('a boolean', { exports: { '.': true } }, 'notAPath', true),
    fails(
      'a pattern that matches nothing',
      { exports: { './*': './lib/*.mjs' } },
      'emptyPattern',
      './lib/*.mjs',
    ),
    fails('mixed keys', { exports: { '.': './index.js', import: './index.js' } }, 'mixedKeys', 'exports'),
    fails('a key without "#"', { imports: { a: './index.js' } }, 'invalidKey', 'a'),
    fails('two stars', { exports: { './*/*': './lib/*' } }, 'invalidKey', './*/*'),
    fails('a folder mapping', { exports: { './x/': './lib/' } }, 'folderMapping', './x/'),
    fails('a nested subpath', { exports: { import: { './x': './index.js' } } }, 'invalidCondition', './x'),
    fails(
      'after default',
      { exports: { default: './index.js', node: './lib/a.js' } },
      'afterDefault',
      'node',
      {
        suggested: { exports: { node: './lib/a.js', default: './index.js' } },
      },
    ),
    fails(
      'types too late',
      { exports: { import: './index.js', types: './lib/a.d.ts' } },
      'typesTooLate',
      'types',
      {
        suggested: { exports: { types: './lib/a.d.ts', import: './index.js' } },
      },
    ),
    fails('left out by files', { files: ['lib'], exports: './index.js' }, 'unpublished', './index.js'),
    fails(
      'left out by a negation',
      { files: ['lib', '!**/*.d.ts'], types: 'lib/a.d.ts' },
      'unpublished',
      'lib/a.d.ts',
    ),
    fails(
      'a pattern left out',
      { files: ['index.js'], exports: { './*': './lib/*.js' } },
      'unpublished',
      './lib/*.js',
    ),
    {
      ...passes('the message names the place', { exports: { './x': { import: ['./nothing.js'] } } }),
      errors: [
        {
          messageId: 'missingTarget',
          data: {
            at: 'exports["./x"]["import"][0]',
            target: '"./nothing.js"',
            remedy: 'Build it or correct the path.',
            state: 'missing',
          },
        },
      ],
    },
  ],
})
