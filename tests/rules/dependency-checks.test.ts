import { installed, link, tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const belt = installed('belt')
const base = { name: 'app', type: 'module', exports: './index.js' }
const depending = (range = '^1.0.0', rest = {}) => ({ ...base, dependencies: { belt: range }, ...rest })
const usesBelt = { ...belt, 'index.js': "import 'belt'" }
const text = (manifest) => `${JSON.stringify(manifest, null, 2)}\n`

/** A case in which `belt` is declared and never imported by shipped code, and still in use. */
const isUsed = (name, files, rest = {}) => ({
  name,
  files: { ...belt, 'index.js': '', ...files },
  code: depending('^1.0.0', rest),
})

const mismatch = (range, replacement) => ({
  name: `outside ${range}`,
  files: usesBelt,
  code: depending(range),
  errors: [
    {
      messageId: 'mismatch',
      line: 6,
      column: 13,
      suggestions: [{ messageId: 'changeRange', output: text(depending(replacement)) }],
    },
  ],
})

const workspace = {
  ...belt,
  'package.json': { private: true, workspaces: ['packages/*'] },
  'packages/app/index.js': "import 'kit'",
  'packages/kit/package.json': {
    name: 'kit',
    version: '2.0.0',
    main: 'index.js',
    dependencies: { belt: '^1.0.0' },
  },
  'packages/kit/index.js': "require('belt')",
  'node_modules/kit': link('packages/kit'),
}

testRule('dependency-checks', {
  file: 'package.json',
  valid: [
    ...[
      '^1.0.0',
      '*',
      '',
      'latest',
      'npm:belt@1',
      'workspace:*',
      'file:../belt',
      'github:a/belt#v2',
      'git+https://example.com/belt.git#semver:^1',
    ].map((range) => ({
      name: `the range "${range}"`,
      files: usesBelt,
      code: depending(range),
    })),
    {
      name: 'an override decides the version',
      files: usesBelt,
      code: depending('^2.0.0', { overrides: { belt: '1.2.3' } }),
    },
    {
      name: 'a peer is delivered',
      files: usesBelt,
      code: { ...base, peerDependencies: { belt: '1' }, devDependencies: { belt: '1' } },
    },
    {
      name: 'tests may use a devDependency',
      files: { ...belt, 'index.js': '', 'a.test.js': "import 'belt'" },
      code: { ...base, devDependencies: { belt: '1' } },
    },
    {
      name: 'an erased import loads nothing',
      files: { ...belt, 'index.ts': "import { A } from 'belt'\nexport let a: A" },
      code: { ...base, devDependencies: { belt: '1' } },
    },
    {
      name: 'a bundled app may load a devDependency',
      files: { ...belt, 'vite.config.js': '', 'src/main.js': "import 'belt'" },
      code: { name: 'app', private: true, devDependencies: { belt: '1' } },
    },
    ...Object.entries({
      'a guarded require': [{ 'index.js': "try { require('belt') } catch {}" }],
      'a test inside the source': [{ 'index.js': "if (import.meta.vitest) await import('belt')" }],
      'an optional peer without a range': [usesBelt, { peerDependenciesMeta: { belt: { optional: true } } }],
      'a library that tsup bundles': [
        { 'src/index.ts': "import 'belt'" },
        { exports: './dist/index.js', scripts: { build: 'tsup src/index.ts' } },
      ],
      'a test that a pattern covers': [
        { 'src/a.ts': '', 'src/a.test.ts': "import 'belt'" },
        { exports: { './*': './dist/*.js' } },
      ],
      'the generator of a data package': [{ 'make.js': "import 'belt'" }, { exports: './data.json' }],
    }).map(([name, [files, rest]]) => ({
      name,
      files: { ...belt, ...files },
      code: { ...base, devDependencies: { belt: '1' }, ...rest },
    })),
    {
      name: 'a scoped package in JSDoc',
      files: { 'index.js': '/** @typedef {import("@acme/belt").A} A */' },
      code: { ...base, dependencies: { '@acme/belt': '1' } },
    },
    isUsed(
      'by a script without an extension',
      { 'bin/www': "#!/usr/bin/env node\nrequire('belt')" },
      { scripts: { start: 'node ./bin/www' } },
    ),
    isUsed('by the browser field', {}, { browser: { crypto: 'belt' } }),
    isUsed("by a component's styles", { 'A.vue': "<style>@import 'belt/a.css';</style>" }),
    isUsed('by a test', { 'a.test.js': "import 'belt'" }),
    isUsed('by JSDoc', { 'index.js': "/** @type {import('belt').A} */" }),
    isUsed('by a computed import', { 'index.js': 'await import(`belt/${name}.js`)' }),
    isUsed('by a stylesheet', { 'a.css': '@import "belt/reset.css";' }),
    isUsed('by a tool config', { 'tool.config.js': "export default { plugins: ['belt'] }" }),
    isUsed('by its binary', installed('belt', { bin: { buckle: 'index.js' } }), {
      scripts: { start: 'A=1 buckle --up' },
    }),
    isUsed('by a preload', {}, { scripts: { start: 'node -r belt/config index.js' } }),
    isUsed('as the JSX runtime', {
      ...tsconfig({ jsx: 'react-jsx', jsxImportSource: 'belt' }),
      'a.tsx': 'export default <a />',
    }),
    isUsed('perhaps, by a file that does not parse', { 'half.js': 'import { a } from' }),
    isUsed(
      'as the peer of a peer',
      {
        'index.js': "import 'cog'",
        ...installed('cog', { peerDependencies: { axle: '1' } }),
        ...installed('axle', { peerDependencies: { belt: '1' } }),
      },
      { peerDependencies: { cog: '1' } },
    ),
    {
      name: 'perhaps as a peer, before anything is installed',
      files: { 'index.js': "import 'cog'" },
      code: { ...base, dependencies: { belt: '1', cog: '1' } },
    },
    {
      name: 'tslib under importHelpers',
      files: { ...tsconfig({ importHelpers: true }), 'index.ts': '' },
      code: { ...base, dependencies: { tslib: '2' } },
    },
    {
      name: 'the types of a used package',
      files: usesBelt,
      code: { ...base, dependencies: { '@types/belt': '1', belt: '1' } },
    },
    {
      name: 'a polyfill of a builtin',
      files: { 'index.js': "import 'buffer'" },
      code: { ...base, dependencies: { buffer: '6' } },
    },
    {
      name: 'a root declares what its members import',
      files: {
        ...belt,
        'a.js': '',
        'packages/a/package.json': { name: 'a' },
        'packages/a/a.js': "import 'belt'",
      },
      code: { private: true, workspaces: ['packages/*'], dependencies: { belt: '1' } },
    },
    {
      ...isUsed('ignoredDependencies', {}),
      options: [{ ignoredDependencies: ['belt'], buildTargets: ['build'] }],
    },
    { ...isUsed('runtimeHelpers', {}), options: [{ runtimeHelpers: ['belt'] }] },
    { ...isUsed('checkObsoleteDependencies', {}), options: [{ checkObsoleteDependencies: false }] },
    {
      name: 'checkMissingDependencies',
      files: usesBelt,
      code: base,
      options: [{ checkMissingDependencies: false }],
    },
    {
      name: 'checkVersionMismatches',
      files: usesBelt,
      code: depending('2'),
      options: [{ checkVersionMismatches: false }],
    },
    ...['{projectRoot}/gen.js', '{workspaceRoot}/packages/app/gen.{js,ts}', '**/gen.js'].map((pattern) => ({
      name: `ignoredFiles ${pattern}`,
      files: {
        ...workspace,
        'packages/app/index.js': "import './gen.js'",
        'packages/app/gen.js': "import 'belt'",
      },
      file: 'packages/app/package.json',
      code: base,
      options: [{ ignoredFiles: [pattern] }],
    })),
  ],
  invalid: [
    {
      name: 'a Vite config that only Vitest reads',
      files: {
        ...belt,
        ...tsconfig({ rootDir: 'src', outDir: 'dist' }),
        'vite.config.ts': '',
        'src/index.ts': "import 'belt'",
      },
      code: { exports: './dist/index.js', devDependencies: { belt: '1' } },
      output: { exports: './dist/index.js', dependencies: { belt: '1' }, devDependencies: {} },
      errors: [{ messageId: 'misplaced' }],
    },
    {
      name: 'undeclared',
      files: usesBelt,
      code: base,
      output: depending('^1.2.3'),
      errors: [{ messageId: 'missing', data: { importer: 'index.js', name: '"belt"', range: '"^1.2.3"' } }],
    },
    {
      name: 'moved with its range',
      files: usesBelt,
      code: { ...base, devDependencies: { axle: '1', belt: '~1.2.0' } },
      output: { ...depending('~1.2.0'), devDependencies: { axle: '1' } },
      errors: [{ messageId: 'misplaced', line: 7, column: 5, endColumn: 11 }],
    },
    {
      name: 'a runtime helper is needed too',
      files: { ...belt, 'index.js': '' },
      code: base,
      options: [{ runtimeHelpers: ['belt'] }],
      output: depending('^1.2.3'),
      errors: [{ messageId: 'missing' }],
    },
    {
      name: 'transitive dependencies, and local paths',
      files: workspace,
      file: 'packages/app/package.json',
      code: base,
      options: [{ includeTransitiveDependencies: true, useLocalPathsForWorkspaceDependencies: true }],
      output: { ...base, dependencies: { belt: '^1.0.0', kit: 'file:../kit' } },
      errors: [{ messageId: 'missing' }, { messageId: 'missing' }],
    },
    ...Object.entries({
      'nothing uses it': {},
      'only a comment names it': { 'index.js': "// require('belt')" },
      'it is an optional peer': {
        'index.js': "import 'cog'",
        ...installed('cog', {
          peerDependencies: { belt: '1' },
          peerDependenciesMeta: { belt: { optional: true } },
        }),
      },
    }).map(([name, files]) => {
      const rest = { peerDependencies: { cog: '1' } }
      const output = text({ ...base, dependencies: {}, ...rest })
      return {
        ...isUsed(name, files, rest),
        errors: [
          {
            messageId: 'obsolete',
            line: 6,
            column: 5,
            endColumn: 11,
            suggestions: [{ messageId: 'remove', output }],
          },
        ],
      }
    }),
    mismatch('^2.0.0', '^1.2.3'),
    mismatch('~1.1.0', '~1.2.3'),
    mismatch('1.0.0', '1.2.3'),
    mismatch('npm:@real/belt@^2', 'npm:@real/belt@^1.2.3'),
    mismatch('workspace:^2.0.0', 'workspace:^1.2.3'),
    {
      name: 'a catalog is changed in its own file',
      files: { ...usesBelt, 'pnpm-workspace.yaml': 'catalog:\n  belt: ^2.0.0\n' },
      code: depending('catalog:'),
      errors: [{ messageId: 'mismatch', data: { name: '"belt"', version: '1.2.3', versions: '"^2.0.0"' } }],
    },
  ],
})
