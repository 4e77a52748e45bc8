import { installed, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const declarations = 'export declare function omit(): void\nexport interface Options {}'
const belt = installed(
  'belt',
  {},
  { 'index.js': 'exports.seen = 1\nObject.assign(exports, make())', 'index.d.ts': declarations },
)
const typescript = (options = {}, file = 'a.ts') => ({
  files: { ...belt, ...tsconfig({ module: 'nodenext', ...options }) },
  file,
})
const assigned = {
  files: {
    ...tsconfig({ module: 'nodenext' }),
    ...installed(
      'belt',
      {},
      {
        'index.js': 'module.exports = make()',
        'index.d.ts': '/// <reference path="./more.d.ts" />\nexport = belt\ndeclare const belt: belt.Static',
        'more.d.ts': 'declare namespace belt {\n  interface Static {\n    omit(): void\n  }\n}',
      },
    ),
  },
  file: 'a.ts',
}
const bundler = { 'vite.config.js': '' }
const cycle = {
  'b.js': "export * from './c.js'\nexport const ripe = 1",
  'c.js': "export * from './b.js'\nexport { x as deep }\nlet x\nexport default 1",
}

const destructures = (code, output, rest = {}) => ({
  name: code,
  files: belt,
  code,
  errors: [{ messageId: 'commonjs', suggestions: output && [{ messageId: 'destructure', output }] }],
  ...rest,
})

testRule('no-unresolved-names', {
  valid: [
    { name: 'a type behind export =', ...assigned, code: "export { Static } from 'belt'" },
    {
      name: 'an alias of a type',
      ...typescript({ isolatedModules: true }),
      code: "import { N } from 'belt'\nimport X = N.X",
    },
    {
      name: 'names that Node sees',
      files: belt,
      code: "import all, { seen, default as same } from 'belt'\nimport * as ns from 'belt'",
    },
    {
      name: 'a chain of CommonJS re-exports',
      files: { ...belt, 'b.cjs': "module.exports = { ...require('belt') }" },
      code: "import { seen } from './b.cjs'",
    },
    {
      name: 'export * of CommonJS',
      files: { ...belt, 'b.js': "export * from 'belt'" },
      code: "import { seen } from './b.js'",
    },
    { name: 'a cycle of export *', files: cycle, code: "import { ripe, deep } from './b.js'" },
    {
      name: 'ES syntax in a package without a type',
      files: installed('kit', {}, { 'index.js': 'export const a = 1' }),
      code: "import { a } from 'kit'",
    },
    {
      name: 'a name used only as a type',
      ...typescript(),
      code: "import { Options, omit } from 'belt'\nlet a: Options, b: typeof omit",
    },
    { name: 'a re-exported type', ...typescript(), code: "export { Options } from 'belt'" },
    {
      name: 'names marked as types',
      ...typescript({ verbatimModuleSyntax: true }),
      code: "import { type Options } from 'belt'\nexport { type omit } from 'belt'",
    },
    {
      name: 'a shadowed name',
      ...typescript(),
      code: "import { omit } from 'belt'\nexport const f = (omit) => omit()",
    },
    { name: 'CommonJS output', ...typescript({}, 'a.cts'), code: "import { omit } from 'belt'\nomit()" },
    {
      name: 'TypeScript modules are for tsc to check',
      files: { 'b.ts': 'export const b = 1' },
      file: 'a.ts',
      code: "import { gone } from './b.js'\ngone()",
    },
    { name: 'CommonJS under a bundler', files: { ...belt, ...bundler }, code: "import { omit } from 'belt'" },
    {
      name: 'JSON keys under a bundler',
      files: { ...bundler, 'b.json': { key: 1 } },
      code: "import { key } from './b.json'",
    },
    {
      name: 'a query under a bundler',
      files: { ...bundler, ...cycle },
      code: "import text from './b.js?raw'",
    },
    {
      name: 'a name of the server build',
      files: {
        ...bundler,
        ...installed(
          'kit',
          { type: 'module', exports: { browser: './web.js', node: './node.js' } },
          { 'web.js': '', 'node.js': 'export let a' },
        ),
      },
      code: "import { a } from 'kit'",
    },
    ...Object.entries({
      'a file that does not parse': 'export const = ',
      'export * of a builtin': "export * from 'node:fs'",
      'export * of a missing file': "export * from './gone.js'",
    }).map(([name, text]) => ({ name, files: { 'b.js': text }, code: "import { a } from './b.js'" })),
    { name: 'a component', files: { 'B.vue': '' }, code: "import B from './B.vue'" },
  ],
  invalid: [
    destructures(
      "export { omit } from 'belt';",
      "import belt from 'belt';\nexport const { omit } = belt;",
      assigned,
    ),
    destructures("import { Cog } from 'belt'\nconst cog: Cog = new Cog()", undefined, typescript()),
    destructures("omit()\nimport { omit } from 'belt'", undefined),
    destructures("import { omit /* why */ } from 'belt'", undefined),
    destructures("import { omit } from 'belt'", "import belt from 'belt'\nconst { omit } = belt"),
    destructures(
      "import all, { seen, omit as drop } from 'belt';\r\nimport 'x';\r\ndrop();",
      "import all, { seen } from 'belt';\r\nimport 'x';\r\nconst { omit: drop } = all;\r\ndrop();",
    ),
    destructures(
      "import { omit } from 'belt'\n[belt].map(omit)",
      "import beltModule from 'belt'\nconst { omit } = beltModule;\n[belt].map(omit)",
    ),
    destructures(
      "export { omit, seen } from 'belt'",
      "import belt from 'belt'\nexport { seen } from 'belt'\nexport const { omit } = belt",
    ),
    destructures("export { omit as default } from 'belt'", undefined),
    destructures(
      "import { omit, type Options } from 'belt'\nomit()",
      "import belt, { type Options } from 'belt'\nconst { omit } = belt\nomit()",
      typescript(),
    ),
    destructures(
      "export { omit } from 'belt'",
      "import belt from 'belt'\nexport const { omit } = belt",
      typescript(),
    ),
    {
      name: 'a typo',
      files: cycle,
      code: "import { rpie } from './b.js'",
      errors: [
        {
          messageId: 'module',
          data: { name: '"rpie"', specifier: '"./b.js"', hint: ' Did you mean "ripe"?', route: '' },
          column: 10,
          endColumn: 14,
          suggestions: [{ messageId: 'rename', output: "import { ripe as rpie } from './b.js'" }],
        },
      ],
    },
    {
      name: 'export * has no default',
      files: cycle,
      code: "export { default } from './b.js'",
      errors: [{ messageId: 'module' }],
    },
    {
      name: 'a type is not there at run time',
      files: { 'b.ts': 'export interface Shape {}' },
      code: "import { Shape } from './b.ts'",
      errors: [{ messageId: 'module' }],
    },
    {
      name: 'a name from two export *',
      files: {
        'b.js': "export * from './c.js'\nexport * from './d.js'",
        'c.js': 'export let twin',
        'd.js': 'export let twin',
      },
      code: "import { twin } from './b.js'",
      errors: [{ messageId: 'ambiguous' }],
    },
    {
      name: 'Node gives JSON only a default',
      files: { 'b.json': { key: 1 } },
      code: "import { key } from './b.json' with { type: 'json' }",
      errors: [
        {
          messageId: 'json',
          suggestions: [
            {
              messageId: 'destructure',
              output: "import b from './b.json' with { type: 'json' }\nconst { key } = b",
            },
          ],
        },
      ],
    },
  ],
})

testRule('no-unresolved-names', {
  valid: [],
  invalid: [
    {
      name: 'a type that is exported again',
      ...typescript({ verbatimModuleSyntax: true }),
      code: "import { Options, seen } from 'belt'\nexport { Options, Options as Settings, seen }",
      output:
        "import { type Options, seen } from 'belt'\nexport { type Options, type Options as Settings, seen }",
      errors: [{ messageId: 'type' }],
    },
    {
      name: 'a type that is the default export',
      ...typescript({ verbatimModuleSyntax: true }),
      code: "import { Options } from 'belt'\nexport default Options",
      errors: [{ messageId: 'type' }],
    },
  ],
})
