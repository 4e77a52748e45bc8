import { empty, fixes, says } from '../../support/cases.js'
import { installed, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const inTypeScript = (options, files) => ({
  file: 'a.ts',
  files: { ...tsconfig({ module: 'nodenext', ...options }), ...files },
})
const bundled = (files) => inTypeScript({ module: 'preserve' }, files)
const noFile = { errors: [{ messageId: 'noFile' }] }

testRule('no-unresolved-exports', {
  valid: [
    { name: 'a file', files: empty('b.js'), code: "import './b.js'" },
    { name: 'a missing extension, which another rule fixes', files: empty('b.js'), code: "import './b'" },
    {
      name: 'what require adds',
      files: { 'b.json': {}, 'c/index.js': '' },
      code: "require('./b'); require('./c')",
    },
    { name: 'builtins', code: "import 'fs'; import 'node:test'; import 'node:sqlite'" },
    { name: 'URLs', code: "import 'data:text/javascript,'; import 'https://example.com/b.js'" },
    { name: 'a query under Node', files: empty('b.js'), code: "import './b.js?v=2'" },
    {
      name: 'bundler extras',
      ...bundled(empty('b.svg', 'public/c.png', 'src/d.ts')),
      code: "import './b.svg?url'; import '!raw!./b.svg'; import '/c.png'; import '/src/d.ts'",
    },
    {
      name: 'declarations for a type import',
      ...inTypeScript({}, empty('b.d.ts')),
      code: "import type { B } from './b.js'",
    },
    {
      name: 'declarations for an import that tsc erases',
      ...inTypeScript({}, empty('b.d.ts')),
      code: "import { B } from './b.js'; let b: B",
    },
    {
      name: 'declarations for a const enum',
      ...inTypeScript({}, { 'b.d.ts': 'export declare const enum B { c }' }),
      code: "import { B } from './b.js'; f(B.c)",
    },
    {
      name: 'an ambient module',
      ...bundled({ 'env.d.ts': "declare module 'virtual:*'" }),
      code: "import 'virtual:icons'",
    },
    {
      name: 'an ambient module from types',
      ...inTypeScript(
        { types: ['host'] },
        installed('@types/host', {}, { 'index.d.ts': "declare module 'host-api'" }),
      ),
      code: "import 'host-api'",
    },
  ],
  invalid: [
    {
      name: 'no such file',
      file: 'src/a.js',
      code: "import './missing.js'",
      ...says(
        'Cannot resolve "./missing.js": there is no file at src/missing.js. Correct the path or create the file.',
      ),
    },
    {
      name: 'a typo gets a suggestion',
      files: empty('helpers.js'),
      code: "import './helprs.js'",
      errors: [
        {
          message:
            'Cannot resolve "./helprs.js": there is no file at helprs.js. Did you mean "./helpers.js"?',
          suggestions: [{ desc: 'Write "./helpers.js".', output: "import './helpers.js'" }],
        },
      ],
    },
    {
      name: 'a typo in a folder',
      ...inTypeScript({}, empty('models/b.ts')),
      code: "import './modles/b.js'",
      errors: [
        { messageId: 'noFile', suggestions: [{ messageId: 'replace', output: "import './models/b.js'" }] },
      ],
    },
    { name: 'a query for require', files: empty('b.js'), code: "require('./b.js?v=2')", ...noFile },
    {
      name: 'a wildcard does not hide a missing file',
      ...bundled({ 'env.d.ts': "declare module '*.css'" }),
      code: "import './gone.css'",
      ...noFile,
    },
    {
      name: 'an alias that misses',
      ...inTypeScript({ paths: { '@/*': ['./src/*'] } }),
      code: "import '@/gone.js'",
      ...noFile,
    },
    {
      name: 'wrong case',
      files: empty('Button.js'),
      code: "import './button.js'",
      output: "import './Button.js'",
      errors: [
        {
          message:
            'Cannot resolve "./button.js": its letter case differs from Button.js. Write "./Button.js".',
        },
      ],
    },
    {
      name: 'wrong case twice',
      ...inTypeScript({}, empty('Ui/Button.ts')),
      ...fixes('./ui/button.js', './Ui/Button.js', 'wrongCase'),
    },
    {
      name: 'wrong case and no extension',
      files: empty('Button.js'),
      ...fixes('./button', './Button.js', 'wrongCase'),
    },
    {
      name: 'wrong case for require',
      files: empty('Button.js'),
      ...fixes('./button', './Button', 'wrongCase', "require('%')"),
    },
    {
      name: 'an extension that require does not add',
      files: empty('b.cjs'),
      code: "require('./b')",
      output: "require('./b.cjs')",
      errors: [
        {
          message:
            'Cannot resolve "./b": the file is b.cjs, and its full name is needed here. Write "./b.cjs".',
        },
      ],
    },
    {
      name: 'declarations for JavaScript',
      files: empty('b.d.ts'),
      code: "import './b.js'",
      ...says(
        'Cannot resolve "./b.js": there are only type declarations (b.d.ts), and this import is kept at run time. Add the JavaScript, or write `import type`.',
      ),
    },
    {
      name: 'declarations for an import that verbatimModuleSyntax keeps',
      ...inTypeScript({ verbatimModuleSyntax: true }, empty('b.d.ts')),
      code: "import { type B } from './b.js'",
      errors: [{ messageId: 'onlyTypes' }],
    },
    {
      name: 'a compiled name where nothing compiles',
      ...inTypeScript(
        { noEmit: true, allowImportingTsExtensions: true, erasableSyntaxOnly: true },
        empty('b.ts'),
      ),
      code: "import './b.js'",
      output: "import './b.ts'",
      errors: [
        {
          message:
            'Cannot resolve "./b.js": the file is b.ts, and Node looks only for the extension that is written. Write "./b.ts".',
        },
      ],
    },
    {
      name: 'an unknown builtin',
      code: "import 'node:files'",
      ...says('Cannot resolve "node:files": Node has no such builtin module. Check the name.'),
    },
    { name: 'an empty specifier', code: "import ''", ...says('Cannot resolve "": it is empty.') },
  ],
})
