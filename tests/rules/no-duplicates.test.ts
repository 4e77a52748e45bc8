import { expect, test } from 'vitest'
import { empty, manifest } from '../support/cases.js'
import { componentParsers } from '../support/components.js'
import { fix } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const files = empty('b.js', 'c.js')
const typed = (options = {}) => ({
  file: 'a.ts',
  files: {
    ...tsconfig({ module: 'nodenext', ...options }),
    'b.ts':
      'export interface T {}\nexport interface U {}\nexport const v = 1\nexport const enum E { A }\nexport default 1',
    'c.ts': '',
  },
})
const inline = { options: [{ 'prefer-inline': true }] }
/** `%` is the path of the module. */
const from = (code) => code.replaceAll('%', "from './b.js'")
const accepts = (code, rest) => ({ files, code: from(code), ...rest })
const merges = (code, output, rest, count = 1) => ({
  ...accepts(code, rest),
  output: output && from(output),
  errors: Array(count).fill({ messageId: 'duplicate' }),
})
const onlyReports = (code, rest) => merges(code, null, rest)

testRule('no-duplicates', {
  valid: [
    accepts('import * as all %\nimport { a } %'),
    accepts("import a from './b.js?a'\nimport b from './b.js?b'"),
    accepts("import a % with { type: 'text' }\nimport b %"),
    accepts('export { a } %\nexport { b } %'),
    accepts('import { a } %\nexport { b } %', { options: [{ considerReexports: true }] }),
    accepts("import a from 'raw-loader!./b.js'\nimport b %", {
      files: { ...files, ...manifest({ scripts: { build: 'webpack' }, devDependencies: { webpack: '5' } }) },
    }),
    accepts("import { a } from '#b'\nimport { b } %", {
      files: { ...files, ...manifest({ imports: { '#b': { browser: './c.js', default: './b.js' } } }) },
    }),
    accepts("import { a } from '#b'\nimport { b } %", {
      files: { ...files, ...manifest({ imports: { '#b': './b.js' } }) },
      options: [{ whitelist: [['#b', './b.js']], considerQueryString: true }],
    }),
    accepts("import { a } from 'kit'\nimport { b } from 'kit/node'", {
      files: installed(
        'kit',
        { exports: { '.': { browser: './b.js', default: './c.js' }, './node': './c.js' } },
        files,
      ),
    }),
    accepts("import type { A } from 'kit/b'\nimport type { B } from 'kit/c'", {
      file: 'a.ts',
      files: {
        ...tsconfig({ module: 'nodenext' }),
        ...installed(
          'kit',
          { exports: { './*': { types: './all.d.ts', default: './*.js' } } },
          empty('all.d.ts', 'b.js', 'c.js'),
        ),
      },
    }),
    accepts('import type { T } %\nimport { v } %\nv', typed()),
    accepts('import type D %\nimport type { T } %', typed()),
    accepts("import type { T } %\nimport './b.js'", { ...typed(), ...inline }),
    accepts("import { T } %\nimport './b.js'\nlet t: T", typed()),
    accepts("import { E } %\nimport './b.js'\nE.A", typed()),
    accepts("declare module 'x' { import { A } from 'z' }\ndeclare module 'y' { import { B } from 'z' }", {
      file: 'a.d.ts',
    }),
  ],
  invalid: [
    merges('import { a, } %\nimport { b as c } %\nrun()', 'import { a, b as c, } %\nrun()'),
    merges('import { a } %\r\nimport d, { b } %\r\n', 'import d, { a, b } %\r\n'),
    merges('import d %; import { b } %; run()', 'import d, { b } %; run()'),
    merges('import {} %\nimport { b } %', 'import { b } %'),
    merges("import './b.js'\nimport './c.js'\nimport d, { b } %", "import d, { b } %\nimport './c.js'"),
    merges("import { a } %\nimport './b.js'", 'import { a } %'),
    merges('import { a } %\nimport { b } %\nimport { c } %', 'import { a, b, c } %', {}, 2),
    merges('import {\n  a // first\n} %\nimport { b } %', 'import {\n  a, // first\n  b\n} %'),
    merges('import {\n  a,\n} % // first\nimport { b } %', 'import {\n  a,\n  b,\n} % // first'),
    merges('export { a } %\nexport { b } %', 'export { a, b } %', { options: [{ considerReexports: true }] }),
    merges('import { v } %\nimport { v, T } %', 'import { v, T } %', typed()),
    onlyReports('import a %\nimport b %'),
    onlyReports('import * as a %\nimport * as b %'),
    onlyReports('import { a } %\n// why\nimport { b } %'),
    onlyReports('import { a } %\nimport { b /* why */ } %'),
    onlyReports('import { a } %\nimport { b } % // why'),
    onlyReports('import { a } %\nrun()\nimport { b } %\n;[a].map(b)'),
    {
      files: { ...files, ...manifest({ imports: { '#b': './b.js' } }) },
      code: "import { a } from './b.js'\nimport { b } from '#b'",
      output: "import { a, b } from './b.js'",
      errors: [
        { messageId: 'spelledOtherwise', data: { specifier: '"#b"', first: '"./b.js"', line: 1 }, line: 2 },
      ],
    },
    {
      code: "import { a } from 'fs'\nimport { b } from 'node:fs'",
      errors: [{ messageId: 'spelledOtherwise' }],
    },
    merges('import type { T } %\nimport type { U } %', 'import type { T, U } %', typed()),
    merges('import type { T } %\nimport type { U } %', 'import type { T, U } %', { ...typed(), ...inline }),
    merges('import type { T } %\nimport d, { v } %\nv', 'import d, { type T, v } %\nv', {
      ...typed(),
      ...inline,
    }),
    merges(
      "import { v } %\nimport './c.js'\nimport type { T } %\nv",
      "import { v, type T } %\nimport './c.js'\nv",
      {
        ...typed(),
        ...inline,
      },
    ),
    onlyReports("import { T } %\nimport './c.js'\nimport { v } %\nlet t: T = v", typed()),
    onlyReports("import { E } %\nimport './c.js'\nimport { v } %\nE.A + v", typed()),
    onlyReports("import type { T } %\nimport './c.js'\nimport { v } %\nv", { ...typed(), ...inline }),
    merges(
      "import { type T } %\nimport './c.js'\nimport { v } %",
      "import { type T, v } %\nimport './c.js'",
      typed({ verbatimModuleSyntax: true }),
    ),
  ],
})

test.each([
  ['a.vue', '<script>', '<script setup>'],
  ['a.svelte', '<script module>', '<script>'],
])('merges within a script of %s, and not across two', async (name, first, second) => {
  const component = (code) => from(`${first}\nimport { a } %\n</script>\n${second}\n${code}\n</script>\n`)
  const project = createProject({
    ...manifest(),
    ...files,
    [name]: component('import { b } %\nimport { c } %'),
  })
  const rules = { 'resolute/no-duplicates': 'error', 'resolute/no-unresolved-names': 'off' }
  expect(await fix(project, name, [...componentParsers, { rules }])).toEqual([])
  expect(project.read(name)).toBe(component('import { b, c } %'))
})
