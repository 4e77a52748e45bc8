import { empty, fixes, says } from '../../support/cases.js'
import { installed, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const kit = (exports, ...names) => installed('kit', { exports }, empty(...names))
const files = kit(
  { '.': './lib/index.js', './tools': './lib/tools.js', './package.json': './package.json' },
  'lib/index.js',
  'lib/tools.js',
  'lib/secret.js',
  'lib/secret.d.ts',
)
const hidden = { errors: [{ messageId: 'hidden' }] }
const code = "import 'kit/lib/secret.js'"

testRule('no-private-subpath', {
  valid: [
    { name: 'public subpaths', files, code: "import 'kit'; import 'kit/tools'" },
    { name: 'a package without exports', files: kit(undefined, 'lib/secret.js'), code },
    { name: 'exports: null', files: kit(null, 'lib/secret.js'), code },
    { name: 'a file that does not exist', files, code: "import 'kit/lib/gone.js'" },
    {
      name: 'a subpath for another condition',
      files: kit({ './b.js': { require: './b.js' } }, 'b.js'),
      code: "import 'kit/b.js'",
    },
    {
      name: 'types under node10, which ignores exports',
      file: 'a.ts',
      files: { ...files, ...tsconfig({ module: 'commonjs', moduleResolution: 'node10' }) },
      code: "import type { B } from 'kit/lib/secret'",
    },
    ...['kit', 'k*', 'kit/lib/secret.js', 'kit/lib/**'].map((allowed) => ({
      name: `allow ${allowed}`,
      files,
      code,
      options: [{ allow: [allowed] }],
    })),
  ],
  invalid: [
    {
      name: 'the nearest public subpaths',
      files,
      code,
      ...says(
        '"kit/lib/secret.js" is private: the "exports" of "kit" hide it. The nearest public subpaths are "kit/tools" and "kit".',
      ),
    },
    {
      name: 'the only public subpath',
      files: kit('./b.js', 'b.js'),
      code: "require('kit/package.json')",
      ...says(
        '"kit/package.json" is private: the "exports" of "kit" hide it. The nearest public subpath is "kit".',
      ),
    },
    {
      name: 'nothing public',
      files: kit({}, 'b.js'),
      code: "import 'kit/b.js'",
      ...says('"kit/b.js" is private: the "exports" of "kit" hide it. It exports nothing.'),
    },
    {
      name: 'the same file under its public name',
      files,
      code: "import 'kit/lib/tools.js'",
      output: "import 'kit/tools'",
      errors: [
        {
          message:
            '"kit/lib/tools.js" is private: the "exports" of "kit" hide it. Write "kit/tools", which is the same file.',
        },
      ],
    },
    { name: 'the root', files, ...fixes('kit/lib', 'kit', 'hidden', "require('%')") },
    {
      name: 'a query stays',
      files: kit({ './x/*': './lib/*' }, 'lib/b.js'),
      ...fixes('kit/lib/b.js?v=1', 'kit/x/b.js?v=1', 'hidden'),
    },
    {
      name: 'no fix where Node would read the query as part of the key',
      files,
      code: "import 'kit/lib/tools.js?v=1'",
      ...hidden,
    },
    {
      name: 'a pattern',
      files: kit({ './x/*': './lib/*.js' }, 'lib/b.js'),
      ...fixes('kit/lib/b.js', 'kit/x/b', 'hidden'),
    },
    {
      name: 'the name that it is installed as',
      files: installed('old-kit', { name: 'kit', exports: './b.js' }, empty('b.js')),
      ...fixes('old-kit/b.js', 'old-kit', 'hidden'),
    },
    {
      name: 'no fix to the build for another condition',
      files: kit({ import: './b.mjs', require: './b.cjs' }, 'b.mjs', 'b.cjs'),
      code: "import 'kit/b.cjs'",
      ...hidden,
    },
    {
      name: 'a null subpath',
      files: kit({ './*': './*', './b.js': null }, 'b.js'),
      code: "import 'kit/b.js'",
      ...hidden,
    },
    {
      name: 'a type import',
      file: 'a.ts',
      files,
      code: "import type { B } from 'kit/lib/secret.js'",
      ...hidden,
    },
    {
      name: 'declarations under their public name',
      file: 'a.ts',
      files: kit({ types: './b.d.ts', default: './b.js' }, 'b.d.ts', 'b.js'),
      ...fixes('kit/b.js', 'kit', 'hidden', "import type { B } from '%'"),
    },
    {
      name: 'values under node10, whose output Node runs',
      file: 'a.ts',
      files: { ...files, ...tsconfig({ module: 'commonjs', moduleResolution: 'node10' }) },
      code,
      ...hidden,
    },
    {
      name: 'what allow does not match',
      files,
      code,
      options: [{ allow: ['kit/dist/**', 'ki'] }],
      ...hidden,
    },
  ],
})
