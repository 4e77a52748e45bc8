import { describe, expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import { installed, link, tsconfig } from '../support/project.js'
import { empty, resolverIn } from '../support/resolve-in.js'

const built = tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'dist' })
const kit = (manifest, ...names) => installed('kit', manifest, empty(...names))

// Each row: what it shows, the project, the specifier in src/main.ts, and the file.
test.each([
  [
    'paths, longest prefix first',
    {
      ...tsconfig({ paths: { '~/*': ['./src/*'], '~/ui/*': ['./ui/*'] } }),
      ...empty('src/ui/a.ts', 'ui/a.ts'),
    },
    '~/ui/a',
    'ui/a.ts',
  ],
  [
    'paths that leave the project',
    {
      'src/tsconfig.json': { compilerOptions: { paths: { tax: ['../shared/tax'] } } },
      ...empty('shared/tax.ts'),
    },
    'tax',
    'shared/tax.ts',
  ],
  [
    'paths that miss fall back to packages',
    { ...tsconfig({ paths: { '*': ['./gone/*'] } }), ...kit({}, 'index.js') },
    'kit',
    'node_modules/kit/index.js',
  ],
  ['baseUrl', { ...tsconfig({ baseUrl: 'src' }), ...empty('src/ui/index.tsx') }, 'ui', 'src/ui/index.tsx'],
  ['rootDirs', { ...tsconfig({ rootDirs: ['src', 'made'] }), ...empty('made/a.ts') }, './a', 'made/a.ts'],
  [
    'moduleSuffixes',
    { ...tsconfig({ moduleSuffixes: ['.tv', ''] }), ...empty('src/a.ts', 'src/a.tv.ts') },
    './a',
    'src/a.tv.ts',
  ],
  [
    'customConditions',
    {
      ...tsconfig({ customConditions: ['raw'] }),
      ...kit({ exports: { raw: './a.ts', default: './b.js' } }, 'a.ts', 'b.js'),
    },
    'kit',
    'node_modules/kit/a.ts',
  ],
  ['.js means .ts first', empty('src/a.ts', 'src/a.tsx', 'src/a.js'), './a.js', 'src/a.ts'],
  ['.js means .d.ts before itself', empty('src/a.d.ts', 'src/a.js'), './a.js', 'src/a.d.ts'],
  ['.jsx means .tsx first', empty('src/a.ts', 'src/a.tsx'), './a.jsx', 'src/a.tsx'],
  ['.mjs means .mts', empty('src/a.ts', 'src/a.mts'), './a.mjs', 'src/a.mts'],
  ['.cjs means .cts', empty('src/a.ts', 'src/a.cts'), './a.cjs', 'src/a.cts'],
  [
    'exports patterns',
    kit({ exports: { './x/*.js': './lib/*.js' } }, 'lib/a.js'),
    'kit/x/a.js',
    'node_modules/kit/lib/a.js',
  ],
  ['exports hide', kit({ exports: './a.js' }, 'a.js', 'b.js'), 'kit/b.js', false],
  ['exports targets get no extension', kit({ exports: { './*': './*' } }, 'a.js'), 'kit/a', false],
  [
    'imports',
    { 'package.json': { imports: { '#*': './src/*.js' } }, ...empty('src/a.ts') },
    '#a',
    'src/a.ts',
  ],
  [
    'self-reference',
    { 'package.json': { name: 'shop', exports: './src/a.js' }, ...empty('src/a.ts') },
    'shop',
    'src/a.ts',
  ],
  [
    'an unbuilt target of its own',
    { ...built, 'package.json': { imports: { '#a': './dist/a.js' } }, ...empty('src/a.ts') },
    '#a',
    'src/a.ts',
  ],
  [
    'an unbuilt workspace package',
    {
      'node_modules/kit': link('kit'),
      'kit/package.json': { main: 'dist/a.js' },
      'kit/tsconfig.json': built['tsconfig.json'],
      ...empty('kit/src/a.ts'),
    },
    'kit',
    'kit/src/a.ts',
  ],
  [
    '@types of a scoped package',
    { ...installed('@a/b'), ...installed('@types/a__b', {}, empty('index.d.ts')) },
    '@a/b',
    'node_modules/@types/a__b/index.d.ts',
  ],
  ['a package of types only', kit({ types: 'a.d.ts' }, 'a.d.ts'), 'kit', 'node_modules/kit/a.d.ts'],
  [
    'typesVersions',
    kit(
      { typesVersions: { '<3': { '*': ['old/*'] }, '>=3': { '*': ['new/*'] } } },
      'old/a.d.ts',
      'new/a.d.ts',
    ),
    'kit/a',
    'node_modules/kit/new/a.d.ts',
  ],
  ['a builtin, even if installed', installed('events'), 'events', null],
  ['a builtin with its prefix', {}, 'node:fs/promises', null],
  ['an invented builtin', {}, 'node:files', false],
  ['a link', { ...empty('real/a.ts'), 'src/via': link('real') }, './via/a', 'real/a.ts'],
  ['a query', empty('src/a.svg'), './a.svg?raw', 'src/a.svg'],
  ['loaders', empty('src/a.css'), 'style!css!./a.css', 'src/a.css'],
])('%s', (_, files, specifier, file) => {
  expect(resolverIn(files)(specifier)).toBe(file)
})

test('JavaScript outside a project gets the file that runs', () => {
  const resolve = resolverIn(
    kit(
      { types: 'index.d.ts', exports: { import: './a.mjs', require: './a.cjs' } },
      'a.mjs',
      'a.d.mts',
      'a.cjs',
    ),
  )
  expect([resolve('kit', 'main.mjs'), resolve('kit', 'main.cjs')]).toEqual([
    'node_modules/kit/a.mjs',
    'node_modules/kit/a.cjs',
  ])
})

test('a linked package finds the packages beside its real place', () => {
  const resolve = resolverIn({
    ...empty('store/node_modules/kit/index.js', 'store/node_modules/peer/index.js'),
    'node_modules/kit': link('store/node_modules/kit'),
  })
  expect(resolve('peer', 'node_modules/kit/index.js')).toBe('store/node_modules/peer/index.js')
})

describe('never throws', () => {
  test.each([
    ['an empty specifier', ''],
    ['a null character', './a\0'],
    ['a broken escape', './%'],
    ['a very long path', './a'.repeat(40_000)],
    ['no string', undefined],
  ])('on %s', (_, specifier) => {
    expect(resolverIn({})(specifier)).toBe(false)
  })

  test('without a file', () => {
    expect(createResolver().resolve('./a', undefined)).toEqual({ found: false })
  })

  test.each([
    { 'tsconfig.json': '{ "compilerOptions": ' },
    { 'tsconfig.json': { extends: './tsconfig.json' } },
    { 'tsconfig.json': { extends: 'gone', include: 1, compilerOptions: { paths: { a: 1 } } } },
    { 'package.json': '{,' },
  ])('and still finds a neighbour, with %j', (files) => {
    expect(resolverIn({ ...files, ...empty('src/a.ts') })('./a')).toBe('src/a.ts')
  })
})
