import { empty, fixes, manifest } from '../support/cases.js'
import { installed, link, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const sources = empty(
  'src/salt.ts',
  'src/tea/pot.ts',
  'src/herb/mint.ts',
  'src/herb/index.ts',
  'src/logo.svg',
)
const paths = { '@/*': ['./src/*'], '~herb/*': ['./src/herb/*'] }
const bundled = (compilerOptions = { paths }, fields = {}) => ({
  ...sources,
  ...manifest({
    private: true,
    scripts: { build: 'esbuild src/tea/a.ts --bundle' },
    devDependencies: { esbuild: '1' },
    ...fields,
  }),
  ...tsconfig({ module: 'esnext', moduleResolution: 'bundler', noEmit: true, ...compilerOptions }),
})
const compiled = (compilerOptions = {}, fields = {}) => ({
  ...sources,
  ...manifest({ scripts: { build: 'tsc', start: 'node dist/tea/a.js' }, ...fields }),
  ...tsconfig(
    { module: 'nodenext', rootDir: 'src', outDir: 'dist', ...compilerOptions },
    { include: ['src'] },
  ),
})
const withVite = (alias) => ({
  ...sources,
  ...empty('src/sugar.js'),
  ...manifest({ private: true, scripts: { build: 'vite build' }, devDependencies: { vite: '7' } }),
  'vite.config.js': `import path from 'node:path'\nconst src = path.resolve('src')\nexport default { resolve: { alias: ${alias} } }`,
})
const toOutput = { imports: { '#src/*': './dist/*.js' } }
const [parents, always, never] = ['parents', 'always', 'never'].map((alias) => [{ alias }])
const short = [{ extensions: 'never' }]

const stays = (specifier, files, options = []) => ({ code: `import '${specifier}'`, files, options })
const becomes =
  (messageId) =>
  (from, to, files, options = [], rest = {}) => ({
    ...fixes(from, to, messageId, rest.statement),
    files,
    options,
    ...(rest.file && { file: rest.file }),
  })
const [shortens, aliases, unaliases, drops] = [
  'uselessSegments',
  'useAlias',
  'useRelative',
  'needlessEnding',
].map(becomes)
const inJavaScript = { file: 'src/tea/a.js' }

testRule('consistent-import-paths', {
  file: 'src/tea/a.ts',
  valid: [
    stays('../salt', bundled()),
    stays('./../gone', bundled()),
    stays('../', { ...bundled(), ...empty('src/index.ts') }),
    stays('../tea', { ...bundled(), ...empty('src/tea.ts', 'src/tea/index.ts') }),
    stays('../herb/', { ...bundled(), ...empty('src/herb.ts') }),
    // The output, in dist, reads the file that stays in src.
    stays('../../src/tea/data.cjs', { ...compiled(), ...empty('src/tea/data.cjs') }),

    stays('./pot', bundled(), parents),
    stays('../salt.js', compiled({ paths }), parents),
    { ...stays('', compiled({ paths }), parents), code: "import type { A } from '../salt.js'" },
    // Nothing shows that what runs the output applies `paths`.
    ...[
      {},
      { build: 'tsc' },
      { dev: 'tsx src/tea/a.ts', build: 'tsc' },
      { build: 'tsc && node copy.js' },
    ].map((scripts) => stays('../salt.js', compiled({ paths }, { scripts }), parents)),
    stays('../salt.js', compiled({ paths }, { scripts: {}, exports: './dist/tea/a.js' }), parents),
    stays(
      '../salt.js',
      compiled({ paths }, { scripts: { start: 'node --import ./hook.js src/tea/a.ts' } }),
      parents,
    ),
    {
      ...stays('', compiled({ paths }, { scripts: {} }), parents),
      code: "import type { A } from '@/tea/pot.js'\nimport '../salt.js'",
    },
    stays(
      '../salt',
      {
        ...bundled({ paths }, { scripts: { build: 'vite build' }, devDependencies: {} }),
        'vite.config.js': "export { default } from 'shared'",
      },
      parents,
    ),
    {
      ...stays('../salt', bundled({ paths }, { scripts: { test: 'vitest' }, devDependencies: {} }), parents),
      file: 'src/tea/a.test.ts',
    },
    // Vite loads its config without aliases.
    {
      ...stays(
        '../sugar',
        {
          ...withVite(),
          'src/tea/a.js': "import '../sugar'",
          'vite.config.js': `import './src/tea/a.js'\n${withVite("{ '@': src }")['vite.config.js']}`,
        },
        parents,
      ),
      ...inJavaScript,
    },
    stays('../salt', bundled({ paths: { '*': ['./src/*'] } }), parents),
    stays('../salt', bundled({ paths: { app: ['./src/salt.ts'] } }), parents),
    stays(
      '../salt',
      { ...bundled({ paths: { '@/*': ['./other/*', './src/*'] } }), ...empty('other/salt.ts') },
      parents,
    ),
    // tsc does not read Vite's aliases.
    stays(
      '../salt',
      { ...withVite("{ '@': src }"), ...tsconfig({ moduleResolution: 'bundler', noEmit: true }) },
      parents,
    ),
    stays(
      '../salt.ts',
      bundled({}, { imports: { '#salt': { browser: './src/herb/mint.ts', default: './src/salt.ts' } } }),
      parents,
    ),
    stays(
      '#salt',
      bundled({}, { imports: { '#salt': { worker: './src/herb/mint.ts', default: './src/salt.ts' } } }),
      never,
    ),
    stays('@/.tool/made', { ...bundled(), ...empty('src/.tool/made.ts') }, never),
    stays('#kit', { ...bundled({}, { imports: { '#kit': 'kit' } }), ...installed('kit') }, never),
    stays(
      '@/kit',
      {
        ...bundled(),
        'src/kit/package.json': { name: 'kit', dependencies: { a: '1' } },
        'src/kit/index.ts': '',
        'node_modules/kit': link('src/kit'),
      },
      never,
    ),
    { ...stays('', bundled(), parents), code: "new Worker(new URL('../salt.ts', import.meta.url))" },

    stays('../salt.js', compiled(), short),
    stays(
      '../salt.js',
      compiled({ module: 'preserve' }, { scripts: { dev: 'tsx src/tea/a.ts', build: 'tsc' } }),
      short,
    ),
    ...[{ build: 'node build.js' }, { start: 'node --import ./hook.js src/tea/a.js' }].map((scripts) => ({
      ...stays(
        './b.js',
        { ...manifest({ main: 'dist/tea/a.js', scripts }), ...empty('src/tea/b.js') },
        short,
      ),
      ...inJavaScript,
    })),
    stays('../logo.svg', bundled(), short),
    stays('../salt.js', { ...bundled(), ...empty('src/salt.tsx') }, short),
    stays('kit/index.js', { ...bundled(), ...installed('kit') }, short),
  ],
  invalid: [
    shortens('./../salt', '../salt', bundled()),
    shortens('../tea/pot.js', './pot.js', compiled()),
    shortens('../herb/../logo.svg?url', '../logo.svg?url', bundled()),
    shortens('../herb/', '../herb', bundled()),
    shortens('..//herb/', '../herb/', { ...bundled(), ...empty('src/herb.ts') }),
    shortens('./../tea', '../tea', { ...bundled(), ...empty('src/tea.ts', 'src/tea/index.ts') }),
    shortens('../tea/', './', { ...bundled(), ...empty('src/tea.ts', 'src/tea/index.ts') }),
    shortens('././b', './b', empty('b.js'), [], { file: 'a.cjs', statement: 'require("%")' }),

    aliases('../salt', '@/salt', bundled(), parents),
    aliases('../herb/mint.js', '~herb/mint.js', bundled(), parents),
    aliases(
      '../salt.js',
      '@/salt.js',
      compiled({ paths }, { scripts: { build: 'tsc && tsc-alias', start: 'node dist/tea/a.js' } }),
      parents,
    ),
    aliases('../salt.js', '@/salt.js', compiled({ paths }, { scripts: {} }), parents, {
      statement: "import '@/tea/pot.js'\nimport '%'",
    }),
    aliases('../logo.svg', '@/logo.svg', bundled(), parents),
    aliases('./pot', '@/tea/pot', bundled(), always),
    aliases('../herb', '@herb', bundled({ paths: { ...paths, '@herb': ['./src/herb/index.ts'] } }), parents),
    aliases('../salt.js', '#src/salt', compiled({}, toOutput), parents),
    aliases('../salt.js', '#src/salt', { ...compiled({}, toOutput), ...empty('dist/salt.js') }, parents),
    aliases('../sugar', '@/sugar', withVite("{ '@': src }"), parents, inJavaScript),
    aliases(
      '../sugar',
      '~/sugar',
      withVite("[{ find: /^~\\/(.*)/, replacement: src + '/$1' }]"),
      parents,
      inJavaScript,
    ),
    shortens('../tea/pot', './pot', bundled(), parents),

    unaliases('@/salt', '../salt', bundled(), never),
    unaliases('@/herb', '../herb', bundled(), never),
    unaliases('@/tea/pot.js', './pot.js', bundled(), never),
    unaliases('@/logo.svg?url', '../logo.svg?url', bundled(), never),
    unaliases('salt', '../salt', bundled({ baseUrl: 'src' }), never),
    unaliases('#src/salt', '../salt.js', compiled({}, toOutput), never),

    drops('../salt.js', '../salt', bundled(), short),
    drops('../salt.js', '../salt', compiled({ module: 'commonjs' }, { type: 'commonjs' }), short),
    drops(
      '../salt.js',
      '../salt',
      compiled(
        { module: 'preserve' },
        { scripts: { build: 'tsc && tsc-alias -f', start: 'node dist/tea/a.js' } },
      ),
      short,
    ),
    drops('../herb/index', '../herb', bundled(), short),
    drops('@/herb/index.js', '@/herb', bundled(), short),
    drops('../herb/index.js', '../herb/index', { ...bundled(), ...empty('src/herb.ts') }, short),
    drops('./b.js', './b', empty('b.js'), short, { file: 'a.cjs', statement: 'require("%")' }),
    shortens('./../herb/index.js', '@/herb', bundled({ paths: { '@/*': ['./src/*'] } }), [
      { alias: 'parents', extensions: 'never' },
    ]),
  ],
})
