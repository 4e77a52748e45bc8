import { empty, fixes } from '../../support/cases.js'
import { tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const project = (options, ...names) => ({ file: 'a.ts', files: { ...tsconfig(options), ...empty(...names) } })
const bundled = (...names) => project({ module: 'esnext', moduleResolution: 'bundler' }, ...names)
const commonJs = project({ module: 'commonjs', moduleResolution: 'node10' }, 'b.ts')
const options = [{ when: 'required' }]

testRule('require-js-extension', {
  valid: [
    { name: 'not required by a bundler', ...bundled('b.ts'), options, code: "import './b'" },
    { name: 'not required in CommonJS output', ...commonJs, options, code: "import './b'; import('./b')" },
    {
      name: 'not required in a .cts file',
      ...project({ module: 'nodenext' }, 'b.ts'),
      file: 'a.cts',
      options,
      code: "import './b'",
    },
    {
      name: 'never for require',
      files: empty('b.js'),
      file: 'a.cjs',
      code: "require('./b'); require.resolve('./b')",
    },
    { name: 'never for import = require', ...commonJs, code: "import b = require('./b')" },
    { name: 'never for AMD', files: empty('b.js'), code: "define(['./b'], () => {})" },
    { name: 'a module with platform variants', ...bundled('b.ts', 'b.ios.ts'), code: "import './b'" },
    {
      name: 'a module chosen by moduleSuffixes',
      ...project({ module: 'preserve', moduleSuffixes: ['.server', ''] }, 'b.server.ts'),
      code: "import './b'",
    },
    {
      name: 'ignore',
      files: empty('gen/b.js'),
      options: [{ ignore: ['^\\./gen/'] }],
      code: "import './gen/b'",
    },
  ],
  invalid: [
    {
      name: 'always is the default',
      ...bundled('b.ts'),
      code: "import './b'",
      output: "import './b.js'",
      errors: [{ message: `"./b" lacks the full file name, which Node's ES modules need. Write "./b.js".` }],
    },
    {
      name: 'always, in CommonJS output',
      ...commonJs,
      options: [{ when: 'always' }],
      ...fixes('./b', './b.js', 'ahead'),
    },
    {
      name: 'a loader prefix and a query stay',
      ...bundled('b.ts'),
      ...fixes('raw!./b?x', 'raw!./b.js?x', 'ahead'),
    },
    { name: 'required by Node', files: empty('b.js'), options, ...fixes('./b', './b.js', 'required') },
    {
      name: 'required for import() in a .cts file',
      ...project({ module: 'nodenext' }, 'b.ts'),
      file: 'a.cts',
      options,
      ...fixes('./b', './b.js', 'required', "import('%')"),
    },
    {
      name: 'required where node10 output runs on Node',
      ...project({ module: 'esnext', moduleResolution: 'node10' }, 'b.ts'),
      options,
      ...fixes('./b', './b.js', 'required'),
    },
    {
      name: 'required by the resolution in the settings',
      ...bundled('b.ts'),
      options,
      settings: { resolute: { resolution: 'node' } },
      ...fixes('./b', './b.js', 'required'),
    },
    {
      name: 'what ignore does not match',
      files: empty('b.js'),
      options: [{ ignore: ['^\\./gen/'] }],
      ...fixes('./b', './b.js', 'required'),
    },
  ],
})
