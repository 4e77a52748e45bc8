import { empty, manifest, says } from '../../support/cases.js'
import { installed, link, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const code = "import 'kit'"
const undeclared = { errors: [{ messageId: 'undeclared' }] }
const run = (command, name = 'kit', file = 'package.json') =>
  says(`"${name}" is not declared in ${file}. Run \`${command}\`.`)
const kit = (fields) => ({ ...installed('kit'), ...manifest(fields) })
const workspace = {
  ...manifest({ workspaces: ['packages/*'], dependencies: { kit: '1' } }),
  ...installed('kit'),
  'packages/web/package.json': { name: 'web' },
  'packages/ui/package.json': { name: 'ui' },
  'packages/ui/index.js': '',
  'node_modules/ui': link('packages/ui'),
  'node_modules/web': link('packages/web'),
}
const inWeb = (files) => ({ file: 'packages/web/a.js', files: { ...workspace, ...files } })

testRule('no-extraneous-dependencies', {
  valid: [
    {
      name: 'declared',
      files: kit({ dependencies: { kit: '1' } }),
      code: "import 'kit'; require('kit/index.js')",
    },
    { name: 'not installed, which another rule reports', code },
    {
      name: 'builtins, even where a package has the name',
      files: installed('events'),
      code: "import 'events'; import 'node:fs'",
    },
    { name: 'core modules', files: kit(), code, settings: { 'import-x/core-modules': ['kit'] } },
    { name: 'internal-regex', files: kit(), code, settings: { 'import-x/internal-regex': '^kit' } },
    {
      name: 'self-reference',
      files: { ...manifest({ exports: './b.js' }), ...empty('b.js') },
      code: "import 'app'",
    },
    { name: 'its own workspace link', ...inWeb(empty('packages/web/index.js')), code: "import 'web'" },
    { name: 'a sibling by path', ...inWeb(), code: "import '../ui/index.js'" },
    {
      name: 'an npm: alias',
      files: { ...installed('old', { name: 'kit' }), ...manifest({ dependencies: { old: 'npm:kit@1' } }) },
      code: "import 'old'",
    },
    {
      name: 'a tsconfig alias that looks like a package',
      file: 'a.ts',
      files: { ...kit(), ...tsconfig({ paths: { kit: ['./src/kit.ts'] } }), ...empty('src/kit.ts') },
      code,
    },
    {
      name: 'a # import of a declared package',
      files: kit({ imports: { '#kit': 'kit' }, dependencies: { kit: '1' } }),
      code: "import '#kit'",
    },
    {
      name: 'below a manifest that only marks the type',
      file: 'esm/a.js',
      files: { ...kit({ dependencies: { kit: '1' } }), 'esm/package.json': { type: 'module' } },
      code,
    },
  ],
  invalid: [
    { name: 'npm by default', files: kit(), code, ...run('npm install kit') },
    ...Object.entries({ 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun' }).map(
      ([lockfile, manager]) => ({
        name: lockfile,
        files: { ...kit(), ...empty(lockfile) },
        code,
        ...run(`${manager} add kit`),
      }),
    ),
    {
      name: 'packageManager before a lockfile',
      files: { ...kit({ packageManager: 'pnpm@10.0.0' }), ...empty('package-lock.json') },
      code,
      ...run('pnpm add kit'),
    },
    { name: 'a test file', file: 'a.test.js', files: kit(), code, ...run('npm install -D kit') },
    {
      name: 'the root of a pnpm workspace',
      files: { ...kit(), 'pnpm-workspace.yaml': 'packages: [a]' },
      code,
      ...run('pnpm add -w kit'),
    },
    {
      name: 'declared only at the root, under the strict reading',
      options: [{ enclosingPackages: false }],
      ...inWeb(),
      code,
      ...run('npm install kit', 'kit', 'packages/web/package.json'),
    },
    {
      name: 'a workspace link',
      ...inWeb(empty('pnpm-lock.yaml')),
      code: "import 'ui'",
      ...run('pnpm add "ui@workspace:*"', 'ui', 'packages/web/package.json'),
    },
    {
      name: 'an npm: alias is not its real name',
      files: { ...installed('old', { name: 'kit' }), ...manifest({ dependencies: { kit: '2' } }) },
      code: "import 'old'",
      ...run('npm install old@npm:kit', 'old'),
    },
    {
      name: 'a scoped subpath',
      files: installed('@acme/kit'),
      code: "import '@acme/kit/index.js'",
      ...run('npm install @acme/kit', '@acme/kit'),
    },
    {
      name: 'a # import of a package',
      files: kit({ imports: { '#kit': 'kit' } }),
      code: "import '#kit'",
      ...run('npm install kit'),
    },
    ...[
      "export * from 'kit'",
      "import('kit')",
      "require('kit')",
      "require.resolve('kit')",
      "import 'kit/index'",
      "import './node_modules/kit/index.js'",
    ].map((form) => ({ files: kit(), code: form, ...undeclared })),
  ],
})
