// Random input that is close enough to the real thing to get past the first check.
import fc from 'fast-check'

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''))

const pieces = [
  ...'./*#?%\\!@:[({$\'"` \0\n\ud800é😀',
  './',
  '../',
  '**',
  '%2f',
  '%zz',
  'b',
  'B',
  '.js',
  '.ts',
  'kit',
  'src',
  'node_modules',
  'file:',
  'node:',
  '__proto__',
  '${configDir}',
]

export const specifier = fc.oneof(
  fc.tuple(fc.constantFrom('', './', '#', 'kit/', '@/'), joined(pieces, 5)).map((parts) => parts.join('')),
  fc.constantFrom('.', 'kit', 'app', './b', './b.js', '#b', 'kit/b', '@/b', './*', './*.js', 'src'),
  fc.string({ unit: 'binary' }),
)

const key = fc.oneof(
  specifier,
  fc.constantFrom(
    '.',
    './*',
    '#*',
    '@/*',
    '*',
    'import',
    'default',
    'types',
    'types@>=5',
    '0',
    'path',
    'packages',
    'toString',
  ),
)

export const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    specifier,
    fc.constantFrom(null, true, false, 0, 1.5),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(key, tie('json'), { maxKeys: 3 }),
  ),
}))

const fields = (names, more) =>
  fc.record(
    { ...Object.fromEntries(names.split(' ').map((name) => [name, json])), ...more },
    { requiredKeys: [] },
  )

/** Mostly JSON, and sometimes cut short or of another type. */
const saved = (value) =>
  fc.oneof(
    { weight: 8, arbitrary: value.map((all) => JSON.stringify(all)) },
    fc.tuple(value, fc.nat(200)).map(([all, length]) => JSON.stringify(all).slice(0, length)),
    fc.json(),
  )

export const manifestText = saved(
  fields(
    'name version type main module browser types typesVersions exports imports bin files scripts workspaces catalog dependencies devDependencies peerDependencies peerDependenciesMeta bundledDependencies packageManager devEngines',
  ),
)

export const tsconfigText = saved(
  fields('extends files include exclude references', {
    compilerOptions: fields(
      'paths baseUrl rootDir rootDirs outDir types typeRoots moduleSuffixes customConditions jsx allowJs',
      {
        module: fc.constantFrom('nodenext', 'commonjs', 'preserve', 1),
      },
    ),
  }),
)

export const stringValue = joined(
  [...'ab0189/.$\'"`\\{}<\n\r\0\u2028é😀\ud83d', '\ude00', '${', '</script'],
  6,
)

/** The source of a string literal or constant template, with every kind of escape. */
export const stringSource = fc
  .tuple(
    fc.constantFrom(...'\'"`'),
    joined(
      [
        ...'ab01/.${é😀',
        '\\\\',
        "\\'",
        '\\"',
        '\\`',
        '\\$',
        '\\n',
        '\\0',
        '\\1',
        '\\x41',
        '\\u0041',
        '\\u{1F600}',
        '\\ud83d',
        '\\Uface',
        '\\Xab',
        '\\😀',
        '\\\n',
        '\\\r\n',
        '\r\n',
        '\r',
      ],
      6,
    ),
  )
  .map(([quote, body]) => quote + body + quote)
