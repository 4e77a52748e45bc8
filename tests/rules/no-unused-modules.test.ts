import { link, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const unusedExports = [{ unusedExports: true }]
const missingExports = [{ missingExports: true }]
const fruit = 'export const ripe = 1\nexport const rotten = 2'
const manifest = (fields) => ({ 'package.json': { name: 'app', type: 'module', ...fields } })
const importer = (text) => (typeof text === 'string' ? { 'src/main.ts': text } : text)

const usesBoth = (name, text) => ({ name, files: importer(text), code: fruit, options: unusedExports })
const usesOnlyRipe = (name, text, rest = {}) => ({
  ...usesBoth(name, text),
  errors: [
    {
      messageId: 'unused',
      data: { name: '"rotten"' },
      line: 2,
      column: 14,
      suggestions: [{ messageId: 'unexport', output: fruit.replace('export const rotten', 'const rotten') }],
    },
  ],
  ...rest,
})
const unexports = (code, output) => ({
  name: code,
  files: importer("import { kept } from './fruit.js'"),
  code,
  options: unusedExports,
  errors: [
    { messageId: 'unused', suggestions: output === undefined ? [] : [{ messageId: 'unexport', output }] },
  ],
})

testRule('no-unused-modules', {
  file: 'src/fruit.ts',
  valid: [
    { name: 'no check is on by default', code: fruit },
    usesBoth('named imports', "import { ripe, rotten as r } from './fruit'"),
    usesBoth('a namespace that escapes', "import * as all from './fruit.js'\nuse(all)"),
    usesBoth('a computed read', "import * as all from './fruit.js'\nall[key]"),
    usesBoth('a rest element', "const { ripe, ...rest } = await import('./fruit.js')"),
    usesBoth('a promise that escapes', "lazy(() => import('./fruit.js'))"),
    usesBoth('a computed path', 'await import(`./${name}.js`)'),
    usesBoth('a page', { 'src/a.mdx': "import { ripe } from './fruit'\n\n# Fruit" }),
    usesBoth("a test runner's import", "await vi.importActual('./fruit.js')"),
    usesBoth('another branch of a # import', {
      ...manifest({ imports: { '#f': { node: './src/node.ts', default: './src/fruit.ts' } } }),
      'src/node.ts': '',
      'src/main.ts': "import { ripe, rotten } from '#f'",
    }),
    usesBoth('another platform', {
      ...manifest({ dependencies: { 'react-native': '1' } }),
      'src/fruit.ios.ts': '',
      'src/main.ts': "import { ripe, rotten } from './fruit'",
    }),
    usesBoth('a glob import', "import.meta.glob('./*.ts')"),
    usesBoth('a file that does not parse', "import { from './fruit.js'"),
    usesBoth('a template', { 'src/A.vue': "<script setup>\nimport * as all from './fruit'\n</script>" }),
    usesBoth('an entry point that passes it on', {
      ...manifest({ exports: './src/main.ts' }),
      'src/main.ts': "export * from './fruit.js'",
    }),
    ...['main', 'browser', 'bin'].map((field) =>
      usesBoth(`the source of ${field}`, {
        ...manifest({ [field]: 'lib/fruit.js' }),
        ...tsconfig({ rootDir: 'src', outDir: 'lib' }),
      }),
    ),
    { name: 'a tool config', file: 'vite.config.ts', code: 'export default {}', options: unusedExports },
    {
      name: 'a route',
      files: manifest({ dependencies: { next: '1' } }),
      file: 'app/page.tsx',
      code: fruit,
      options: unusedExports,
    },
    {
      name: 'ignoreExports',
      code: fruit,
      options: (project) => [{ unusedExports: true, ignoreExports: [project.path('src')] }],
    },
    {
      name: 'outside src',
      code: fruit,
      options: (project) => [{ unusedExports: true, src: [project.path('lib/**')] }],
    },
    {
      name: 'ignoreUnusedTypeExports',
      code: 'export type A = 1\ninterface B {}\nexport { B }',
      options: [{ unusedExports: true, ignoreUnusedTypeExports: true }],
    },
    ...['export default 1', 'module.exports = 1', 'export = 1'].map((code) => ({
      name: `${code} is an export`,
      code,
      options: missingExports,
    })),
  ],
  invalid: [
    ...Object.entries({
      'a named import': "import { ripe } from './fruit.js'",
      'namespace reads':
        "import * as all from './fruit.js'\nall.ripe + all['ripe']\nconst { ripe } = all\nconst f = (all) => use(all)",
      'a namespace in a type': "import type * as all from './fruit.js'\nlet a: typeof all.ripe",
      'an awaited import': "(await import('./fruit.js')).ripe",
      then: "import('./fruit.js').then(({ ripe }) => ripe)",
      require: "const all = require('./fruit.js')\nall.ripe",
      'import equals': "import all = require('./fruit.js')\nall.ripe",
      'an import type': "let a: typeof import('./fruit.js').ripe",
      JSDoc: "/** @import { ripe } from './fruit.js' */",
    }).map(([name, text]) => usesOnlyRipe(name, text)),
    usesOnlyRipe('through renames and a cycle', {
      'src/a.ts': "export * from './fruit.js'\nexport * from './b.js'",
      'src/b.ts': "export * from './a.js'\nexport { ripe as sweet } from './a.js'",
      'src/main.ts': "import { sweet } from './b.js'",
    }),
    usesOnlyRipe('through export * as', {
      'src/a.ts': "export * as all from './fruit.js'",
      'src/main.ts': "import { all } from './a.js'\nall.ripe",
    }),
    usesOnlyRipe('a barrel that shadows the name', {
      'src/a.ts': "export * from './fruit.js'\nexport const rotten = 3",
      'src/main.ts': "import { ripe, rotten } from './a.js'",
    }),
    usesOnlyRipe('an ignored importer', {
      '.gitignore': 'old.ts',
      'old.ts': "import { rotten } from './src/fruit.js'",
      'main.ts': "import { ripe } from './src/fruit.js'",
    }),
    usesOnlyRipe(
      'a sibling workspace',
      {
        ...manifest({ workspaces: ['packages/*'] }),
        'packages/kit/package.json': { name: 'kit' },
        'packages/web/package.json': { name: 'web' },
        'packages/web/main.ts': "import { ripe } from 'kit/fruit.js'",
        'node_modules/kit': link('packages/kit'),
      },
      { file: 'packages/kit/fruit.ts' },
    ),
    usesOnlyRipe(
      'an importer outside src',
      {
        'src/main.ts': "import { ripe } from './fruit.js'",
        'test/a.ts': "import { rotten } from '../src/fruit.js'",
      },
      {
        options: (project) => [{ unusedExports: true, src: [project.path('src')] }],
      },
    ),
    usesOnlyRipe(
      'no suggestion that would break a re-export',
      {
        'src/a.ts': "export { ripe, rotten } from './fruit.js'",
        'src/main.ts': "import { ripe } from './a.js'",
      },
      {
        errors: [{ messageId: 'unused', line: 2 }],
      },
    ),
    {
      name: 'export * does not pass the default on',
      files: { ...manifest({ exports: './src/main.ts' }), 'src/main.ts': "export * from './fruit.js'" },
      code: 'export default 1',
      options: unusedExports,
      errors: [{ messageId: 'unused', column: 8, endColumn: 15 }],
    },
    {
      name: 'ignoreUsedInFile does not excuse recursion',
      code: 'export const a = 1\nexport function b() { return a + b() }',
      options: [{ unusedExports: true, ignoreUsedInFile: true }],
      errors: [
        {
          messageId: 'unused',
          line: 2,
          suggestions: [
            { messageId: 'unexport', output: 'export const a = 1\nfunction b() { return a + b() }' },
          ],
        },
      ],
    },
    unexports('export default async function go() {}', 'async function go() {}'),
    unexports('export function go(): void\nexport function go() {}', 'function go(): void\nfunction go() {}'),
    unexports('let a, kept\nexport { a, kept }', 'let a, kept\nexport { kept }'),
    unexports('let a, kept\nexport { kept, a }', 'let a, kept\nexport { kept }'),
    unexports('let a\nexport { a }', 'let a\n'),
    unexports('export let kept, a', undefined),
    {
      name: 'a file without exports',
      code: 'run()',
      options: missingExports,
      errors: [{ messageId: 'noExports' }],
    },
  ],
})
