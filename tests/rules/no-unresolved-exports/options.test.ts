import { empty, fixes } from '../../support/cases.js'
import { installed } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'
import { createResolver } from '../../../src/index.js'

const reported = (messageId) => ({ errors: [{ messageId }] })
const knows = (name) => ({
  interfaceVersion: 3,
  resolve: (specifier) => ({ found: specifier === name, path: null }),
})
const throws = {
  interfaceVersion: 3,
  resolve() {
    throw new Error('misconfigured')
  },
}
const resolvers = (...list) => ({ 'import-x/resolver-next': list })
const sourceOnly = { files: installed('kit', { exports: { source: './index.js' } }), code: "import 'kit'" }
const miscased = { files: empty('Button.js'), code: "import './button.js'" }

testRule('no-unresolved-exports', {
  valid: [
    {
      name: 'commonjs off',
      options: [{ commonjs: false }],
      code: "require('./gone'); require.resolve('./gone')",
    },
    {
      name: 'esmodule off',
      options: [{ esmodule: false }],
      code: "import './gone'; import('./gone'); export * from './gone'",
    },
    { name: 'amd is off by default', code: "define(['./gone'], () => {})" },
    {
      name: "AMD's own names",
      options: [{ amd: true }],
      files: empty('b.js'),
      code: "define(['require', 'exports', 'module', './b'], () => {})",
    },
    { name: 'ignore', options: [{ ignore: ['\\.svg$'] }], code: "import './gone.svg'" },
    { name: 'caseSensitive off', options: [{ caseSensitive: false }], ...miscased },
    {
      name: 'includeTypes off',
      file: 'a.ts',
      options: [{ includeTypes: false }],
      code: "import type { B } from './gone'; type C = import('./gone').C",
    },
    { name: 'settings.resolute', ...sourceOnly, settings: { resolute: { conditions: ['source'] } } },
    {
      name: 'another resolver',
      code: "import 'magic'",
      settings: resolvers(throws, createResolver(), knows('magic')),
    },
    {
      name: 'another resolver without a list',
      code: "import 'magic'",
      settings: { 'import-x/resolver-next': knows('magic') },
    },
    {
      name: 'core modules',
      code: "import 'electron'; import 'electron/main'",
      settings: { 'import-x/core-modules': ['electron'] },
    },
    { name: 'bun', code: "import 'bun:test'", settings: { resolute: { bun: true } } },
  ],
  invalid: [
    {
      name: 'commonjs off leaves imports',
      options: [{ commonjs: false }],
      code: "import './gone'",
      ...reported('noFile'),
    },
    {
      name: 'esmodule off leaves require',
      options: [{ esmodule: false }],
      code: "require('./gone')",
      ...reported('noFile'),
    },
    ...["define(['./gone'], f)", "define('name', ['./gone'], f)", "require(['./gone'], f)"].map((code) => ({
      options: [{ amd: true }],
      code,
      ...reported('noFile'),
    })),
    {
      name: 'what ignore does not match',
      options: [{ ignore: ['\\.svg$'] }],
      code: "import './gone.svg.js'",
      ...reported('noFile'),
    },
    {
      name: 'caseSensitive off leaves missing files',
      options: [{ caseSensitive: false }],
      code: "import './gone.js'",
      ...reported('noFile'),
    },
    {
      name: 'caseSensitiveStrict implies caseSensitive',
      options: [{ caseSensitive: false, caseSensitiveStrict: true }],
      ...miscased,
      output: "import './Button.js'",
      ...reported('wrongCase'),
    },
    {
      name: 'caseSensitiveStrict checks the folder of the project',
      options: [{ caseSensitiveStrict: true }],
      files: empty('b.js'),
      ...fixes('../Project/b.js', '../project/b.js', 'wrongCase'),
    },
    {
      name: 'types are checked by default',
      file: 'a.ts',
      code: "import type { B } from './gone'",
      ...reported('noFile'),
    },
    {
      name: 'includeTypes off leaves values',
      file: 'a.ts',
      options: [{ includeTypes: false }],
      code: "import { b } from './gone'; b()",
      ...reported('noFile'),
    },
    {
      name: 'no resolver knows it',
      code: "import 'other'",
      settings: resolvers(throws, knows('magic')),
      ...reported('notInstalled'),
    },
    {
      name: 'another resolver does not excuse wrong case',
      ...miscased,
      settings: resolvers(knows('./button.js')),
      output: "import './Button.js'",
      ...reported('wrongCase'),
    },
    {
      name: 'a name that starts like a core module',
      code: "import 'electron-log'",
      settings: { 'import-x/core-modules': ['electron'] },
      ...reported('notInstalled'),
    },
  ],
})
