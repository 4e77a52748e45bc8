// JavaScript projects that Node runs as they are.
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
  oneOf,
  someFiles,
  subpathMap,
  mapTarget,
  weighted,
} from './arbitraries.js'
import { isRecentNode } from './node-judge.js'

const ifRecent = (...forms) => (isRecentNode ? forms : [])

const contents = merged(
  someFiles(combinations(['', 'lib/'], ['a.js', 'b.js', 'index.js']), 1).chain((files) =>
    fc.subarray(Object.entries(files), { minLength: 4 }).map(Object.fromEntries),
  ),
  someFiles(
    combinations(['', 'lib/'], ['a.mjs', 'a.cjs', 'a.json', 'index.json', 'a/index.js', 'a/b.js']),
    3,
  ),
  someFiles(
    [
      'lib.js',
      'b',
      'a b.js',
      'a%20b.js',
      'a#b.js',
      'a.js.js',
      'b.json',
      'lib/B.js',
      'b.css',
      'main/index.js',
    ],
    3,
  ),
)

const conditions = weighted(
  [30, oneOf('import', 'require', 'node', 'default', 'default')],
  [8, oneOf('browser', 'types', 'module', 'module-sync', 'node-addons', 'development')],
  [1, oneOf('0', './a')],
)
const files = mostly(
  ['./a.js', './b.js', './index.js', './lib/a.js', './lib/b.js', './a.mjs', './a.cjs', './a.json'],
  [
    './gone.js',
    './a',
    './lib',
    './lib/',
    'a.js',
    '../a.js',
    '/a.js',
    './lib/../a.js',
    './lib/./a.js',
    './lib//a.js',
    './node_modules/a.js',
    './a%20b.js',
    './a b.js',
    './a.js?q',
    './a#b.js',
    './lib%2fa.js',
    './%2e%2e/a.js',
    './lib\\a.js',
    './A.js',
    '',
    './',
    '.',
    './*.js',
  ],
)
const patterns = mostly(
  ['./*', './*.js', './lib/*', './lib/*.js'],
  ['./*/index.js', './*/*.js', './*.mjs', './lib/', './', '../*', './l*', './lib*'],
)
const exportsMap = subpathMap({
  keys: mostly(
    ['.', '.', './a', './a.js', './b', './*', './*', './*.js', './lib/*', './lib/*.js'],
    ['./lib/', './', './a*', './*/*', './*/b', './lib', './package.json', './a b', 'import'],
  ),
  files,
  patterns,
  conditions,
})
const exports = weighted(
  [12, exportsMap],
  [3, mapTarget(files, conditions).filter((map) => isRecentNode || (map !== false && map !== 7))],
)
const imports = subpathMap({
  keys: mostly(
    ['#a', '#b', '#a.js', '#*', '#*.js', '#lib/*', '#lib/*.js'],
    ['#', '#lib/', 'a', ...ifRecent('#/*')],
  ),
  files: weighted(
    [3, files],
    [
      1,
      oneOf(
        'one',
        'two',
        'one/a',
        'one/a.js',
        'two/lib',
        'app',
        'app/a',
        'lone',
        'gone',
        'fs',
        'node:fs',
        '#a',
      ),
    ],
  ),
  patterns: weighted([3, patterns], [1, oneOf('one/*', 'two/*.js', '@scope/three/lib/*', '*')]),
  conditions,
})
const main = mostly(
  ['a.js', './a', 'lib', './lib/a.js', 'main/'],
  [
    'gone.js',
    '',
    '.',
    './',
    'a.json',
    'a b.js',
    '../two/a.js',
    ...ifRecent('a%20b.js', 'a#b.js', 'lib\\a.js'),
    false,
    ['a.js'],
  ],
)
const type = maybe(oneOf('module', 'commonjs'))

const packageNamed = (name) =>
  merged(
    contents,
    weighted(
      [
        12,
        fc.record({
          'package.json': fc.record({
            name: mostly([name], ['other']),
            type,
            main: maybe(main),
            module: oneOf('b.js'),
            exports: maybe(exports),
            imports,
          }),
        }),
      ],
      [name === 'app' ? 0 : 1, oneOf({})],
    ),
    weighted(
      [3, oneOf({})],
      [1, fc.record({ 'lib/package.json': fc.record({ type, main: maybe(main), exports: maybe(files) }) })],
    ),
  )

const layout = merged(
  inFolder('app', packageNamed('app')),
  inFolder('node_modules/one', packageNamed('one')),
  inFolder('node_modules/two', packageNamed('two')),
  inFolder('node_modules/@scope/three', packageNamed('@scope/three')),
  inFolder('app/node_modules/one', maybe(packageNamed('one'))),
  inFolder('store/linked', packageNamed('linked')),
  inFolder('store/node_modules/two', maybe(packageNamed('two'))),
  someFiles(
    [
      'node_modules/lone.js',
      'node_modules/two.js',
      'app/node_modules/two/b.js',
      'node_modules/fs/a.js',
      'node_modules/lone/a.js',
    ],
    3,
  ),
  oneOf({ 'node_modules/linked': link('store/linked'), 'app/shortcut': link('store/linked') }),
)

const subpath = weighted(
  [12, joined(oneOf('', '', 'lib/'), oneOf('a', 'a', 'b', 'index'), oneOf('', '.js', '.js'))],
  [
    3,
    oneOf(
      'lib',
      'lib/',
      'a.mjs',
      'a.cjs',
      'a.json',
      'a/b',
      'a/b.js',
      'a/',
      'package.json',
      'b.css',
      'A.js',
      'LIB/a.js',
      'Lib/A',
      'lib/b',
    ),
  ],
  [
    2,
    oneOf(
      '',
      '.',
      'lib/.',
      'lib/..',
      'a.js/',
      'gone',
      'a b',
      'a b.js',
      'a%20b',
      'a%20b.js',
      '%61.js',
      'a%.js',
      'a#b',
      'a#b.js',
      'a%23b.js',
      'a.js?q',
      'a?q',
      'a.js#f',
      'lib?q',
      'lib%2Fa.js',
      'lib\\a.js',
      'lib//a.js',
      'lib/../a.js',
      'gone/../a',
      './a.js',
      '../two/a.js',
      '*',
      'a.js ',
    ),
  ],
)
const packageName = mostly(
  ['one', 'one', 'two', '@scope/three', 'linked', 'app'],
  ['lone', 'gone', 'other', 'One', '@scope', 'fs', 'node:fs'],
)
const specifier = weighted(
  [3, packageName],
  // Node takes `@scope/..` for a package name, and then skips every other node_modules folder.
  [8, joined(packageName, oneOf('/'), subpath).filter((text) => !text.startsWith('@scope/..'))],
  [
    4,
    joined(
      mostly(['./', './', '../'], ['./shortcut/', '../node_modules/one/', './/', '.\\', '../app/']),
      subpath,
    ),
  ],
  [4, joined(mostly(['#'], isRecentNode ? ['#/'] : ['#']), subpath)],
  [1, oneOf('.', '..', '#', 'node:gone', 'fs/promises', 'test', 'node:test', 'one?q', '.a', 'lone.js')],
)

const importers = [
  'app/main.mjs',
  'app/main.cjs',
  'app/lib/main.mjs',
  'app/lib/main.cjs',
  'store/linked/main.mjs',
  'store/linked/main.cjs',
]

/** Leaves out a known difference: newer Node finds the script beside a `main` that spells a folder, and fails to load it. */
function withoutScriptBesideMain(files) {
  const isBeside = ['', '.', './'].includes(files['node_modules/two/package.json']?.main)
  return Object.fromEntries(
    Object.entries(files).filter(([name]) => !isBeside || name !== 'node_modules/two.js'),
  )
}

export const nodeProject = fc
  .tuple(layout.map(withoutScriptBesideMain), listOf(listOf(specifier, 30), importers.length))
  .map(([files, lists]) => {
    const sources = importers.map((file, index) => ({
      file,
      kind: file.endsWith('.mjs') ? 'import' : 'require',
      specifiers: lists[index],
    }))
    const codeOf = ({ kind, specifiers }) =>
      specifiers.map((text) => `${kind}(${JSON.stringify(text)})\n`).join('')
    return {
      sources,
      files: { ...files, ...Object.fromEntries(sources.map((source) => [source.file, codeOf(source)])) },
    }
  })
