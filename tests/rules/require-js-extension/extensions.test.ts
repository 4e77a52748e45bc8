import { empty, fixes } from '../../support/cases.js'
import { link, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const nodenext = (options) => tsconfig({ module: 'nodenext', ...options })
const inTypeScript = (options, ...names) => ({
  file: 'a.ts',
  files: { ...nodenext(options), ...empty(...names) },
})
const required = (from, to, statement) => fixes(from, to, 'required', statement)

testRule('require-js-extension', {
  valid: [
    { name: 'a complete specifier', files: empty('b.js'), code: "import './b.js'" },
    { name: 'the compiled name of a source', ...inTypeScript({}, 'b.ts'), code: "import './b.js'" },
    { name: 'a file that has no extension', files: empty('b', 'b.js'), code: "import './b'" },
    { name: 'a name that leads nowhere', code: "import './missing'" },
    { name: 'a folder without an index', files: empty('b/c.js'), code: "import './b'" },
    { name: 'wrong case, which another rule fixes', files: empty('B.js'), code: "import './b'" },
    { name: 'builtins', code: "import 'fs'; import 'node:fs/promises'" },
    { name: 'a URL', code: "import 'https://example.com/b'" },
    { name: 'an asset', files: empty('b.css', 'b.css.js'), code: "import './b.css'" },
  ],
  invalid: [
    {
      name: 'the message, on the string',
      files: empty('b.js'),
      code: "import './b'",
      output: "import './b.js'",
      errors: [
        {
          message: '"./b" does not resolve without the full file name. Write "./b.js".',
          column: 8,
          endColumn: 13,
        },
      ],
    },
    ...['.mjs', '.cjs', '.json'].map((extension) => ({
      name: `a ${extension} file`,
      files: empty(`b${extension}`),
      ...required('./b', `./b${extension}`),
    })),
    ...Object.entries({ '.ts': '.js', '.tsx': '.js', '.mts': '.mjs', '.cts': '.cjs' }).map(
      ([source, emitted]) => ({
        name: `${source} compiles to ${emitted}`,
        ...inTypeScript({ jsx: 'react-jsx' }, `b${source}`),
        ...required('./b', `./b${emitted}`),
      }),
    ),
    {
      name: '.jsx under jsx: preserve',
      ...inTypeScript({ jsx: 'preserve' }, 'b.tsx'),
      ...required('./b', './b.jsx'),
    },
    {
      name: '.js for .ts under jsx: preserve',
      ...inTypeScript({ jsx: 'preserve' }, 'b.ts'),
      ...required('./b', './b.js'),
    },
    {
      name: '.ts where the sources run as written',
      ...inTypeScript({ noEmit: true, allowImportingTsExtensions: true }, 'b.ts'),
      ...required('./b', './b.ts'),
    },
    {
      name: '.ts where tsc rewrites it',
      ...inTypeScript({ rewriteRelativeImportExtensions: true }, 'b.ts'),
      ...required('./b', './b.ts'),
    },
    {
      name: 'declarations',
      ...inTypeScript({}, 'b.d.ts'),
      ...required('./b', './b.js', "import type { B } from '%'"),
    },
    { name: 'a folder', files: empty('b/index.js'), ...required('./b', './b/index.js') },
    { name: 'a file before a folder', files: empty('b.js', 'b/index.js'), ...required('./b', './b.js') },
    {
      name: 'a final slash means the folder',
      files: empty('b.js', 'b/index.js'),
      ...required('./b/', './b/index.js'),
    },
    { name: 'a dot', files: empty('index.js'), ...required('.', './index.js') },
    {
      name: 'two dots',
      file: 'b/c/a.js',
      files: empty('b.js', 'b/index.js'),
      ...required('..', '../index.js'),
    },
    {
      name: 'a dot in the name',
      ...inTypeScript({}, 'user.service.ts'),
      ...required('./user.service', './user.service.js'),
    },
    {
      name: 'a folder named like a file',
      files: empty('chart.js/index.js'),
      ...required('./chart.js', './chart.js/index.js'),
    },
    { name: '.js before .json', files: empty('b.js', 'b.json'), ...required('./b', './b.js') },
    {
      name: 'a folder with a main',
      files: { 'b/package.json': { main: 'lib/start.js' }, ...empty('b/lib/start.js', 'b/index.js') },
      ...required('./b', './b/lib/start.js'),
    },
    {
      name: 'through a link',
      files: { ...empty('real/b.js'), via: link('real') },
      ...required('./via/b', './via/b.js'),
    },
    { name: 'a query stays', files: empty('b.js'), ...required('./b?v=1#top', './b.js?v=1#top') },
    { name: 'percent escapes stay', files: empty('b c.js'), ...required('./b%20c', './b%20c.js') },
    {
      name: 'string escapes stay',
      files: empty('bé.js'),
      ...required('./b\\u00e9', './b\\u00e9.js', 'import "%"'),
    },
    {
      name: 'attributes stay',
      files: empty('b.json'),
      ...required('./b', './b.json', "import b from '%' with { type: 'json' }"),
    },
  ],
})
