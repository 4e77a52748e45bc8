// One example of each kind of disagreement that the differential tests have found.
import { describe, expect, test } from 'vitest'
import { fix, reports } from '../support/lint.js'
import { createProject, installed, link, tsconfig } from '../support/project.js'
import { empty, resolverIn } from '../support/resolve-in.js'

const resolutionOnly = [{ rules: { 'resolute/no-extraneous-dependencies': 'off' } }]
const built = (more) => tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'dist', ...more })
const reportsOn = (file, code, files) =>
  reports(createProject({ ...files, [file]: code }), file, resolutionOnly)

async function fixed(file, code, files) {
  const project = createProject({ ...files, [file]: code })
  await fix(project, file, resolutionOnly)
  return project.read(file)
}

describe('tsc', () => {
  test.each([
    ['reads a backslash as a separator', empty('src/ui/a.ts'), '.\\ui\\a', 'src/ui/a.ts'],
    [
      'takes only declarations from @types',
      installed('@types/kit', {}, empty('a.ts', 'a.d.ts')),
      'kit/a',
      'node_modules/@types/kit/a.d.ts',
    ],
    [
      'takes only declarations from typeRoots',
      { ...tsconfig({ typeRoots: ['types'] }), ...empty('types/a.ts', 'types/a.d.ts') },
      'a',
      'types/a.d.ts',
    ],
    [
      'reads a package name with a final slash as the package',
      installed('kit', { exports: './a.js' }, empty('a.d.ts')),
      'kit/',
      'node_modules/kit/a.d.ts',
    ],
    [
      'drops a final dot after an alias',
      { ...tsconfig({ baseUrl: 'src' }), ...empty('src/a.ts', 'src/a/index.ts') },
      'a/.',
      'src/a.ts',
    ],
    [
      'maps output to .tsx before .ts',
      { ...built(), 'package.json': { imports: { '#a': './dist/a.js' } }, ...empty('src/a.ts', 'src/a.tsx') },
      '#a',
      'src/a.tsx',
    ],
    [
      'maps output to JavaScript without allowJs',
      { ...built(), 'package.json': { imports: { '#a': './dist/a.js' } }, ...empty('src/a.js') },
      '#a',
      'src/a.js',
    ],
    [
      'passes over JSON unless asked',
      {
        ...tsconfig({ resolveJsonModule: false, paths: { '*': ['./a/*', './b/*'] } }),
        ...empty('a/x.json', 'b/x.json.ts'),
      },
      'x.json',
      'b/x.json.ts',
    ],
    [
      'prefers a pattern to a folder mapping with as long a prefix',
      installed('kit', { exports: { './a/': null, './a*': './all.js' } }, empty('all.d.ts')),
      'kit/a/b',
      'node_modules/kit/all.d.ts',
    ],
    [
      'finds no key of exports after a doubled slash',
      {
        ...installed('kit', { exports: { './*': './*.js' } }, empty('a.d.ts')),
        ...installed('@types/kit', {}, empty('a.d.ts')),
      },
      'kit//a',
      'node_modules/@types/kit/a.d.ts',
    ],
    [
      'looks in typeRoots for what is no package name',
      { ...tsconfig({ typeRoots: ['types'] }), ...empty('types/ui/a.d.ts') },
      'ui\\a',
      'types/ui/a.d.ts',
    ],
    [
      'names a source in package.json as written, despite moduleSuffixes',
      {
        ...tsconfig({ module: 'nodenext', moduleSuffixes: ['.ios', ''] }),
        'package.json': { imports: { '#a': './src/a.ts' } },
        ...empty('src/a.ts', 'src/a.ios.ts'),
      },
      '#a',
      'src/a.ts',
    ],
  ])('%s', (_, files, specifier, file) => {
    expect(resolverIn(files)(specifier)).toBe(file)
  })
})

describe('what loads is not reported', () => {
  test('".." in a subpath is applied before a link is followed', async () => {
    const files = { ...installed('b'), ...empty('store/a/index.js'), 'node_modules/a': link('store/a') }
    expect(await reportsOn('main.cjs', 'require("a/../b/index.js")', files)).toEqual([])
  })

  test.each(['a', 'a/.'])('and so is ".." in the main of %s', async (name) => {
    const files = {
      ...installed('b'),
      'store/a/package.json': { main: '../b' },
      'node_modules/a': link('store/a'),
    }
    expect(await reportsOn('main.cjs', `require("${name}")`, files)).toEqual([])
  })

  test('a list passes over a package whose own target is invalid', async () => {
    const files = {
      'package.json': { imports: { '#a': ['kit', './a.js'] } },
      ...installed('kit', { exports: 'index.js' }),
      ...empty('a.js'),
    }
    expect(await reportsOn('main.mjs', 'import "#a"', files)).toEqual([])
  })

  test('a .cts file gets the types for require, even under module: preserve', async () => {
    const files = {
      ...tsconfig({ module: 'preserve' }),
      ...installed('kit', { exports: { require: './a.js' } }, empty('a.d.ts')),
    }
    expect(await reportsOn('main.cts', 'import type { A } from "kit"', files)).toEqual([])
  })

  test('a rewritten .ts reaches any source of that .js', async () => {
    const files = { ...built({ rewriteRelativeImportExtensions: true }), ...empty('src/a.tsx') }
    expect(await reportsOn('src/main.ts', 'import "./a.ts"', files)).toEqual([])
  })

  test('a bundler still reads folder mappings', async () => {
    const files = { ...tsconfig({ module: 'preserve' }), ...installed('kit', { exports: { './': './' } }) }
    expect(await reportsOn('main.ts', 'import "kit/index.js"', files)).toEqual([])
  })

  test('a bundler compiles installed sources', async () => {
    const files = { ...tsconfig({ module: 'preserve' }), ...installed('kit', {}, empty('a.ts')) }
    expect(await reportsOn('main.ts', 'import "kit/a.js"', files)).toEqual([])
  })
})

describe('what fails is reported', () => {
  test('a key of a package map in the wrong case', async () => {
    const files = { 'package.json': { imports: { '#tax': './a.js' } }, ...empty('a.js') }
    expect(await fixed('main.mjs', 'import "#Tax"', files)).toBe('import "#tax"')
  })

  test('a folder whose main is missing, although an outer copy has it', async () => {
    const files = {
      'app/node_modules/kit/a/package.json': { main: 'gone.js' },
      ...empty('node_modules/kit/a.js'),
    }
    expect(await reportsOn('app/main.cjs', 'require("kit/a")', files)).toHaveLength(1)
  })

  test('a path that climbs out of a builtin', async () => {
    expect(await reportsOn('main.cjs', 'require("node:fs/../b/index.js")', installed('b'))).toHaveLength(1)
  })

  test('a package target that a pattern turns into a path', async () => {
    const files = { 'package.json': { imports: { '#*': '*' } }, ...empty('a.js') }
    expect(await reportsOn('main.mjs', 'import "#./a.js"', files)).toHaveLength(1)
  })
})

describe('a fix loads', () => {
  const manifest = { type: 'module', main: 'dist/a.js' }

  test('by the direct path within its own package', async () => {
    const files = { ...built(), 'package.json': manifest, ...empty('src/a.ts') }
    expect(await fixed('src/main.ts', 'import ".."', files)).toBe('import "./a.js"')
  })

  test('and never takes part of a required name for a fragment', async () => {
    const files = installed(
      'kit',
      { exports: { './public': './a.js', './lib/*': './*' } },
      empty('a.js', 'a#b.js'),
    )
    expect(await fixed('main.cjs', 'require("kit/a#b.js")', files)).toBe('require("kit/a#b.js")')
  })

  test("from another package's output, not its sources", async () => {
    const files = {
      'kit/tsconfig.json': built()['tsconfig.json'],
      'kit/package.json': manifest,
      ...empty('kit/src/a.ts'),
    }
    expect(await fixed('main.mjs', 'import "./kit"', files)).toBe('import "./kit/dist/a.js"')
  })

  test.each(['kit/a', 'kit/a#b'])(
    'and is withheld where %s means an outer copy of the package',
    async (name) => {
      const files = empty('node_modules/kit/a.js', 'app/node_modules/kit/a.mjs')
      expect(await fixed('app/main.mjs', `import "${name}"`, files)).toBe(`import "${name}"`)
    },
  )

  test.each([
    ['built', installed('kit', { exports: './dist/a.d.ts' }, empty('dist/a.d.ts')), 'kit/dist/a.d.ts'],
    [
      'unbuilt',
      { ...built(), 'package.json': { name: 'kit', exports: './dist/a.d.ts' }, ...empty('src/a.ts') },
      'kit/dist/a.js',
    ],
  ])('so it never leads code to %s declarations', async (_, files, specifier) => {
    expect(await fixed('src/main.ts', `import "${specifier}"`, files)).toBe(`import "${specifier}"`)
  })
})
