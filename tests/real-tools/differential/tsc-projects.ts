// TypeScript monorepos: an app, a linked library and installed packages.
import fc from 'fast-check'
import { link } from '../../support/project.js'
import {
  combinations,
  inFolder,
  joined,
  listOf,
  maybe,
  merged,
  mostly,
  objectOf,
  oneOf,
  someFiles,
  subpathMap,
  weighted,
} from './arbitraries.js'
import { isRecentNode } from './node-judge.js'

const stems = ['a', 'b', 'index', 'a/index', 'sub/a', 'sub/index']
const competingFiles = merged(
  someFiles(combinations(stems, ['.ts', '.js', '.d.ts']), 3),
  someFiles(
    combinations(
      ['a', 'index'],
      [
        '.tsx',
        '.jsx',
        '.mts',
        '.mjs',
        '.d.mts',
        '.cts',
        '.d.cts',
        '.json',
        '.ios.ts',
        '.ios.js',
        '.d.css.ts',
        '.d.json.ts',
      ],
    ),
    5,
  ),
)
const publishedFiles = merged(
  someFiles(combinations(['', 'dist/'], stems, ['.js', '.d.ts']), 2),
  someFiles(
    combinations(['', 'dist/'], ['a', 'index'], ['.ts', '.mjs', '.d.mts', '.cjs', '.d.cts', '.json']),
    6,
  ),
  someFiles(combinations(['types/'], stems, ['.d.ts']), 2),
)

const conditions = mostly(
  ['types', 'import', 'require', 'node', 'default', 'default', 'source'],
  ['browser', 'types@>=5', 'types@<4', 'module-sync'],
)

function packageMaps(folders) {
  const folder = oneOf(...folders)
  const extension = mostly(
    ['.js', '.js', '.d.ts', '.ts'],
    ['', '.mjs', '.d.mts', '.cjs', '.json', '.jsx', '.tsx'],
  )
  const files = weighted(
    [12, joined(folder, oneOf('a', 'b', 'index', 'sub/a'), extension)],
    [1, oneOf('a.js', '../a.js', './dist/../a.js', './dist//a.js')],
  )
  const patterns = joined(
    folder,
    weighted([5, joined(oneOf('*'), extension)], [3, oneOf('*')], [1, oneOf('', '*/index.js')]),
  )
  return {
    exports: weighted(
      [
        8,
        subpathMap({
          keys: mostly(
            ['.', '.', './a', './a.js', './*', './*', './*.js', './sub/*'],
            ['./', './sub/', './a*', './sub*', 'import'],
          ),
          files,
          patterns,
          conditions,
        }),
      ],
      [1, files],
      [1, objectOf(fc.tuple(conditions, files), 3)],
    ),
    imports: subpathMap({
      keys: mostly(['#a', '#b', '#*', '#*.js', '#sub/*'], ['#/*', '#sub/', '#a*']),
      files: weighted([4, files], [1, oneOf('one', 'lib', 'two/a', 'one/a.js', '@/a')]),
      patterns: weighted([4, patterns], [1, oneOf('one/*', 'lib/*.js')]),
      conditions,
    }),
  }
}

const type = oneOf('module', 'module', 'commonjs', undefined)
const entry = (...folders) =>
  maybe(
    joined(
      oneOf(...folders),
      mostly(
        ['a.js', 'index.js', 'a.d.ts', 'index.d.ts', 'a'],
        ['sub', 'sub/', 'a.ts', 'a.mjs', 'gone.js', ''],
      ),
    ),
  )
const typesVersions = objectOf(
  fc.tuple(
    oneOf('*', '>=4', '<4', '>=4.2 <99'),
    objectOf(
      fc.tuple(
        oneOf('*', '*', 'a', 'sub/*', 'index', 'dist/*'),
        fc.array(oneOf('types/*', 'types/*.d.ts', 'dist/*', 'types/a.d.ts', 'types/sub', 'gone/*'), {
          minLength: 1,
          maxLength: 2,
        }),
      ),
      2,
    ),
  ),
  2,
)
const rarely = (arbitrary) => weighted([3, oneOf(undefined)], [1, arbitrary])

function manifest(name, folders) {
  const { exports, imports } = packageMaps(folders)
  return fc.record({
    name: oneOf(name),
    type,
    main: entry(...folders),
    types: entry(...folders),
    typings: rarely(entry(...folders)),
    typesVersions: rarely(typesVersions),
    exports: maybe(exports),
    imports,
  })
}

const published = (name) =>
  merged(
    publishedFiles,
    fc.record({ 'package.json': manifest(name, ['./', './dist/']) }),
    rarely(
      fc.record({
        'sub/package.json': fc.record({ main: entry('./', '../'), types: entry('./', '../types/') }),
      }),
    ),
  )

const installedPackages = merged(
  inFolder('node_modules/one', published('one')),
  inFolder('node_modules/@scope/two', published('@scope/two')),
  inFolder('node_modules/@types/one', maybe(published('@types/one'))),
  inFolder('node_modules/@types/scope__two', rarely(published('@types/scope__two'))),
  inFolder('app/node_modules/one', rarely(published('one'))),
  someFiles(
    [
      'node_modules/two.d.ts',
      'node_modules/two/a.js',
      'node_modules/two/index.d.ts',
      'node_modules/@types/two/index.d.ts',
    ],
    2,
  ),
  oneOf({ 'node_modules/lib': link('lib') }),
)

const nodeNext = { module: 'nodenext' }
const node10 = { module: 'commonjs', moduleResolution: 'node10' }
const bundler = { module: 'esnext', moduleResolution: 'bundler' }
const moduleOptions = mostly(
  [nodeNext, bundler, node10],
  [
    {},
    { module: 'node16' },
    { module: 'preserve' },
    { module: 'commonjs' },
    { module: 'esnext', moduleResolution: 'node' },
  ],
)

/** Options whose paths start at `app`, however the config that holds them refers to that folder. */
function resolutionOptions(app) {
  const inApp = (...paths) => oneOf(...paths.map((to) => `${app}/${to}`))
  const targets = fc.array(
    inApp(
      'src/*',
      'src/*',
      'generated/*',
      'src/*.js',
      'src/*.ts',
      'src/a',
      'src/a.js',
      'src/sub/',
      '../lib/src/*',
      'gone/*',
    ),
    { minLength: 1, maxLength: 2 },
  )
  return fc.record({
    paths: maybe(
      objectOf(
        fc.tuple(mostly(['@/*', '@/*', '@/sub/*', '@/a'], ['*', 'lib/*', 'one', '#*', '@/*.js']), targets),
        3,
      ),
    ),
    baseUrl: rarely(oneOf('.', `${app}/src`)),
    rootDirs: rarely(fc.uniqueArray(inApp('src', 'generated', 'src/sub'), { minLength: 2 })),
    moduleSuffixes: rarely(oneOf(['.ios', ''], ['', '.ios'], ['.ios'])),
    customConditions: rarely(oneOf(['source'])),
    typeRoots: rarely(fc.tuple(inApp('generated', '../node_modules/@types'))),
    outDir: maybe(inApp('dist')),
    declarationDir: rarely(inApp('dist', 'types')),
    rootDir: maybe(inApp('src', '.')),
    allowJs: maybe(fc.boolean()),
    resolveJsonModule: rarely(fc.boolean()),
    resolvePackageJsonExports: rarely(fc.boolean()),
    resolvePackageJsonImports: rarely(fc.boolean()),
  })
}

const optionsFrom = (app) => merged(moduleOptions, resolutionOptions(app))
const importers = ['app/src/main.ts', 'app/src/sub/main.tsx', 'app/src/main.mts', 'app/src/sub/main.cts']
const ownedBy = (config) => importers.map(() => config)

/** The config files, and the one that owns each importer. */
const configs = fc.oneof(
  optionsFrom('.').map((compilerOptions) => ({
    files: { 'app/tsconfig.json': { compilerOptions } },
    owners: ownedBy('app/tsconfig.json'),
  })),
  fc
    .tuple(oneOf('./app', '${configDir}').chain(optionsFrom), maybe(resolutionOptions('.')))
    .map(([base, own]) => ({
      files: {
        'tsconfig.base.json': { compilerOptions: base },
        'app/tsconfig.json': { extends: '../tsconfig.base', compilerOptions: own, include: ['src'] },
      },
      owners: ownedBy('app/tsconfig.json'),
    })),
  fc.tuple(optionsFrom('.'), optionsFrom('.')).map(([outer, inner]) => ({
    files: {
      'app/tsconfig.json': {
        files: [],
        references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.sub.json' }],
      },
      'app/tsconfig.app.json': { compilerOptions: outer, include: ['src'], exclude: ['src/sub'] },
      'app/tsconfig.sub.json': { compilerOptions: inner, include: ['src/sub'] },
    },
    owners: importers.map((file) => `app/tsconfig.${file.includes('sub') ? 'sub' : 'app'}.json`),
  })),
)

const subpath = weighted(
  [
    10,
    joined(
      oneOf('a', 'a', 'b', 'index', 'sub/a'),
      mostly(['', '.js'], ['.ts', '.tsx', '.jsx', '.mjs', '.cjs', '.json', '.css', '.d.ts', '.mts']),
    ),
  ],
  [2, oneOf('sub', 'sub/', 'a/', 'a/.', '', 'dist/a', 'dist/a.js', 'gone', 'sub\\a', 'sub/../a', 'A')],
)
const packageName = oneOf('one', 'one', '@scope/two', 'two', 'lib', 'app')
const specifier = weighted(
  [2, packageName],
  [5, joined(packageName, oneOf('/'), subpath)],
  [
    9,
    joined(
      mostly(['./', './', '../', '@/', '#'], ['', isRecentNode ? '#/' : '#', '.\\', '../../lib/src/']),
      subpath,
    ).filter(Boolean),
  ],
  [1, oneOf('.', '..')],
)
const specifierLists = listOf(listOf(specifier, 40), importers.length)

const library = merged(
  inFolder('src', competingFiles),
  fc.record({
    'package.json': manifest('lib', ['./src/', './dist/']),
    'tsconfig.json': oneOf({ compilerOptions: { ...nodeNext, rootDir: 'src', outDir: 'dist' } }),
  }),
)

function withImporters({ files, owners, lists, statement }) {
  const sources = importers.map((file, index) => ({ file, config: owners[index], specifiers: lists[index] }))
  const codeOf = ({ specifiers }) =>
    specifiers.map((text, line) => `${statement(JSON.stringify(text), line)}\n`).join('')
  return {
    sources,
    files: { ...files, ...Object.fromEntries(sources.map((source) => [source.file, codeOf(source)])) },
  }
}

const appManifest = (...folders) => fc.record({ 'app/package.json': manifest('app', folders) })

/** Any mix of options. Its imports are of types only, so tsc alone decides whether they are right. */
export const monorepo = fc
  .tuple(
    merged(
      appManifest('./src/', './dist/', './dist/', './dist/src/'),
      inFolder('app/src', competingFiles),
      inFolder('app/generated', competingFiles),
      inFolder('app/dist', rarely(publishedFiles)),
      rarely(
        fc.record({
          'app/src/a/package.json': fc.record({ main: entry('./', '../'), types: entry('./', '../'), type }),
        }),
      ),
      inFolder('lib', library),
      installedPackages,
    ),
    configs,
    specifierLists,
  )
  .map(([files, { files: configFiles, owners }, lists]) =>
    withImporters({
      files: { ...files, ...configFiles },
      owners,
      lists,
      statement: (text, line) => `import type * as m${line} from ${text}`,
    }),
  )

// One source for each output, as tsc refuses to build two into the same file.
const buildableFiles = merged(
  ...stems.map((stem) =>
    oneOf('.ts', '.ts', '.tsx', '.js', '.d.ts')
      .map((extension) => ({ [stem + extension]: '' }))
      .chain((file) => oneOf(file, file, {})),
  ),
  someFiles(['a.mts', 'b.cts', 'sub/index.mts'], 3),
)

// The rules take it that a linked package's sources get built, and this one has no build.
const withoutSources = (files) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !/(?<!\.d)\.ts$/.test(name)))

/** Projects whose output runs as tsc writes it: no option that only a bundler would honour. */
const buildableMonorepo = (modules) =>
  fc
    .tuple(
      merged(
        appManifest('./dist/'),
        inFolder('app/src', buildableFiles),
        inFolder('lib', published('lib').map(withoutSources)),
        installedPackages,
      ),
      modules,
      fc.record({
        jsx: oneOf('react-jsx', 'preserve'),
        rewriteRelativeImportExtensions: rarely(oneOf(true)),
      }),
      specifierLists,
    )
    .map(([files, module, options, lists]) => {
      // Preserved JSX ends in .jsx. The rules, like tsc, still let it stand in for a target that ends in .js.
      const own = files['app/package.json']
      const compilerOptions = { ...module, ...options, rootDir: 'src', outDir: 'dist', allowJs: true }
      return withImporters({
        files: {
          ...files,
          'app/package.json': options.jsx === 'preserve' ? { type: own.type } : own,
          'app/tsconfig.json': { compilerOptions, include: ['src'] },
        },
        owners: ownedBy('app/tsconfig.json'),
        lists,
        statement: (text) => `import ${text}`,
      })
    })

export const monorepoForNode = buildableMonorepo(oneOf(nodeNext, nodeNext, node10))
export const monorepoForBundler = buildableMonorepo(oneOf(bundler))
