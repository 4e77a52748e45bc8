import { installed, link, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const belt = installed('belt')
const library = { name: 'app', type: 'module', exports: './src/index.js' }
const missing = (count = 1) => Array.from({ length: count }, () => ({ messageId: 'missing' }))

/** A case in which `belt` is added to a section of `manifest`. */
const adds = (name, section, files, manifest = library, rest = {}) => ({
  name,
  files: { ...belt, 'src/index.js': '', ...files },
  code: manifest,
  output: { ...manifest, [section]: { belt: '^1.2.3' } },
  errors: missing(),
  ...rest,
})

/** A case in which nothing proves who loads `belt`, so that both sections are suggested. */
const suggests = (name, files, manifest) => ({
  name,
  files: { ...belt, ...files },
  code: manifest,
  errors: [
    {
      messageId: 'unplaced',
      suggestions: ['dependencies', 'devDependencies'].map((section) => ({
        messageId: 'declare',
        output: `${JSON.stringify({ ...manifest, [section]: { belt: '^1.2.3' } }, null, 2)}\n`,
      })),
    },
  ],
})

/** A case in a workspace member that imports `imported`, and should declare it with `range`. */
const declaresAs = (name, imported, range, files) => ({
  name,
  files: { ...belt, 'packages/app/index.js': `import '${imported}'`, ...files },
  file: 'packages/app/package.json',
  code: { name: 'app' },
  output: { name: 'app', dependencies: { [imported]: range } },
  errors: missing(),
})
const npmRoot = { 'package.json': { private: true, workspaces: ['packages/*'] } }
const pnpmRoot = (rest = '') => ({ 'pnpm-workspace.yaml': `packages:\n  - packages/*\n${rest}` })
const sibling = {
  'packages/kit/package.json': { name: 'kit', version: '2.0.0' },
  'packages/kit/index.js': '',
  'node_modules/kit': link('packages/kit'),
}

const keepsLayout = (name, code, output) => ({
  name,
  files: { ...belt, 'index.js': "import 'belt'" },
  code,
  output,
  errors: missing(),
})
const many = Array.from({ length: 25 }, (_, index) => `p${String(index).padStart(2, '0')}`)

testRule('no-extraneous-dependencies', {
  file: 'package.json',
  valid: [
    {
      name: 'an installed copy of itself',
      files: { ...belt, 'a.js': "import 'belt'" },
      code: { name: 'belt' },
    },
    ...['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'].map((section) => ({
      name: `declared in ${section}`,
      files: { ...belt, 'a.js': "import 'belt'" },
      code: { name: 'app', [section]: { belt: '1' } },
    })),
    {
      name: 'builtins, its own name, aliases and what is not installed',
      files: {
        ...installed('events'),
        ...installed('kit'),
        ...tsconfig({ paths: { kit: ['./src/kit.js'] } }),
        'src/kit.js': '',
        'src/index.js': "import 'events'\nimport 'app'\nimport 'kit'\nimport 'blet'",
      },
      code: library,
    },
    {
      name: 'ignored files, build output and nested packages are not scanned',
      files: {
        ...belt,
        ...tsconfig({ outDir: 'emitted' }),
        '.gitignore': 'scratch/\n',
        'src/.gitignore': '*.gen.js\n',
        'src/index.js': '',
        ...Object.fromEntries(
          ['scratch/a.js', 'src/a.gen.js', 'dist/a.js', 'emitted/a.js', 'inner/a.js'].map((file) => [
            file,
            "import 'belt'",
          ]),
        ),
        'inner/package.json': { name: 'inner' },
      },
      code: library,
    },
    {
      name: 'a comment and a local require',
      files: { ...belt, 'a.js': "// import 'belt'\nconst f = (require) => require('belt')" },
      code: { name: 'app' },
    },
    {
      name: 'types, by default',
      files: { ...belt, 'a.ts': "import type { A } from 'belt'" },
      code: { name: 'app' },
    },
    {
      name: 'whitelist',
      files: { ...belt, 'a.js': "import 'belt'" },
      code: { name: 'app' },
      options: [{ whitelist: ['b*'] }],
    },
    {
      name: 'a metapackage',
      files: { ...belt, 'a.js': "import 'belt'" },
      code: { name: 'app', dependencies: { meta: '1' } },
      options: [{ transitiveDependencies: { meta: ['belt'] } }],
    },
    {
      name: 'packageDir',
      files: { ...belt, 'package.json': { dependencies: { belt: '1' } }, 'app/a.js': "import 'belt'" },
      file: 'app/package.json',
      code: { name: 'app' },
      options: (project) => [{ packageDir: project.root }],
    },
    {
      name: 'a format marker',
      files: { ...belt, 'esm/a.js': "import 'belt'" },
      file: 'esm/package.json',
      code: { type: 'module' },
    },
    {
      name: 'another JSON file',
      files: { ...belt, 'a.js': "import 'belt'" },
      file: 'data.json',
      code: { name: 'app' },
    },
  ],
  invalid: [
    adds(
      'what an entry point reaches',
      'dependencies',
      { 'src/index.js': "import './deep.js'", 'src/deep.js': "await import('belt')" },
      library,
      {
        errors: [
          {
            messageId: 'missing',
            data: { importer: 'src/deep.js', name: '"belt"', section: 'dependencies', range: '"^1.2.3"' },
          },
        ],
      },
    ),
    ...[
      "new Worker(new URL('./jobs/a.js', import.meta.url))",
      'await import(`./jobs/${name}.js`)',
      "fork(join(import.meta.dirname, 'jobs/a.js'))",
    ].map((text) => adds(text, 'dependencies', { 'src/index.js': text, 'src/jobs/a.js': "import 'belt'" })),
    adds(
      'an install script',
      'dependencies',
      { 'install.js': "import 'belt'" },
      { ...library, scripts: { postinstall: 'node install.js' } },
    ),
    adds('what no entry point reaches', 'devDependencies', { 'src/other.js': "import 'belt'" }),
    adds(
      'what only a type import reaches',
      'devDependencies',
      {
        ...tsconfig({ module: 'nodenext' }),
        'src/main.ts': "import type { A } from './a.js'",
        'src/a.ts': "import 'belt'",
      },
      { ...library, exports: './src/main.ts' },
    ),
    adds(
      'an unbuilt bin',
      'dependencies',
      { ...tsconfig({ rootDir: 'src', outDir: 'lib' }), 'src/cli.ts': "import 'belt'" },
      { name: 'app', bin: { go: 'lib/cli.js' } },
    ),
    adds(
      'a pattern',
      'dependencies',
      { 'src/parts/a.ts': "import 'belt'" },
      { name: 'app', exports: { './*': './dist/parts/*.mjs' } },
    ),
    suggests(
      'a private package that nothing runs',
      { 'a.js': "import 'belt'" },
      { private: true, main: 'a.js' },
    ),
    suggests(
      'a bundle whose sources cannot be told',
      { 'src/a.js': "import 'belt'" },
      { name: 'app', main: 'dist/app.umd.js' },
    ),
    adds(
      'any branch of a # import',
      'dependencies',
      { 'src/index.js': "import '#x'", 'src/web.js': "import 'belt'", 'src/node.js': '' },
      { ...library, imports: { '#x': { browser: './src/web.js', default: './src/node.js' } } },
    ),
    ...[
      'a.test.js',
      'test/a.js',
      'src/A.stories.js',
      'scripts/a.js',
      'vite.config.js',
      '.storybook/main.js',
    ].map((file) =>
      adds(`without entry points, ${file}`, 'devDependencies', { [file]: "import 'belt'" }, { name: 'app' }),
    ),
    ...Object.entries({
      'src/app.config.js': "import 'belt'",
      'A.vue':
        '<template><p/></template>\n<script setup lang="ts" generic="T extends Map<a, b>">\nimport { A } from \'belt\'\n</script>',
      'A.svelte': "<!-- <script>import 'gone'</script> -->\n<script>\n  import 'belt'\n</script>",
      'A.astro': "---\nimport 'belt'\nif (!a) return Astro.redirect('/')\n---\n<p/>",
      'a.cjs': "if (a) return\nrequire.resolve('belt')",
    }).map(([file, text]) => suggests(`without entry points, ${file}`, { [file]: text }, { name: 'app' })),
    ...["/** @type {import('belt').A} */", "/** @import { A } from 'belt' */"].map((text) =>
      adds(text, 'devDependencies', { 'src/index.js': text }, library, { options: [{ includeTypes: true }] }),
    ),
    {
      name: 'types that come from @types',
      files: {
        ...installed('@types/belt', {}, { 'index.d.ts': 'export interface A {}' }),
        'a.ts': "import { A } from 'belt'\nlet a: A",
      },
      code: { name: 'app' },
      options: [{ includeTypes: true }],
      output: { name: 'app', devDependencies: { '@types/belt': '^1.2.3' } },
      errors: missing(),
    },
    {
      name: 'an alias keeps the real name',
      files: { ...installed('old', { name: 'belt' }), 'index.js': "import 'old'" },
      code: { name: 'app' },
      output: { name: 'app', dependencies: { old: 'npm:belt@^1.2.3' } },
      errors: missing(),
    },
    {
      name: 'more packages than ESLint has passes',
      files: Object.assign(
        {
          'index.js': many
            .toReversed()
            .map((name) => `import '${name}'`)
            .join('\n'),
        },
        ...many.map((name) => installed(name)),
      ),
      code: { name: 'app' },
      output: { name: 'app', dependencies: Object.fromEntries(many.map((name) => [name, '^1.2.3'])) },
      errors: missing(many.length),
    },
    declaresAs('a sibling under pnpm', 'kit', 'workspace:*', { ...pnpmRoot(), ...sibling }),
    declaresAs('a sibling under Yarn', 'kit', 'workspace:*', { ...npmRoot, '.yarnrc.yml': '', ...sibling }),
    declaresAs('a sibling under npm', 'kit', '^2.0.0', { ...npmRoot, ...sibling }),
    declaresAs('a linked folder outside any workspace', 'kit', 'file:../kit', sibling),
    declaresAs('the range in use', 'belt', '~1.2.0', {
      ...npmRoot,
      'packages/b/package.json': { dependencies: { belt: '~1.2.0' } },
    }),
    declaresAs('not a range that the install fails', 'belt', '^1.2.3', {
      ...npmRoot,
      'packages/b/package.json': { dependencies: { belt: '^3.0.0' } },
    }),
    declaresAs('a path in use', 'belt', 'file:../../vendor/belt.tgz', {
      'package.json': { workspaces: ['packages/*'], dependencies: { belt: 'file:vendor/belt.tgz' } },
    }),
    declaresAs('the default catalog', 'belt', 'catalog:', pnpmRoot('catalog:\n  belt: ^1.0.0\n')),
    declaresAs(
      'a named catalog',
      'belt',
      'catalog:old',
      pnpmRoot('catalog:\n  belt: ^2.0.0\ncatalogs:\n  old:\n    belt: 1.2\n'),
    ),
    {
      name: 'no fix while the workspace file is broken',
      files: { ...belt, 'pnpm-workspace.yaml': 'packages: [\n', 'a.js': "import 'belt'" },
      code: { name: 'app' },
      errors: [{ messageId: 'unreadable' }],
    },
    keepsLayout('one line', '{"name":"app"}', '{"name":"app","dependencies":{"belt":"^1.2.3"}}'),
    keepsLayout(
      'a list on one line',
      '{\n  "dependencies": { "axle": "1", "cog": "1" }\n}',
      '{\n  "dependencies": { "axle": "1", "belt": "^1.2.3", "cog": "1" }\n}',
    ),
    keepsLayout(
      'four spaces and an empty list',
      '{\n    "dependencies": {}\n}\n',
      '{\n    "dependencies": {\n        "belt": "^1.2.3"\n    }\n}\n',
    ),
    keepsLayout(
      'a null list, tabs and CRLF',
      '{\r\n\t"dependencies": null\r\n}',
      '{\r\n\t"dependencies": {\r\n\t\t"belt": "^1.2.3"\r\n\t}\r\n}',
    ),
    keepsLayout(
      'the last of two lists',
      '{"dependencies":{"a":"1"},"dependencies":{"c":"1"}}',
      '{"dependencies":{"a":"1"},"dependencies":{"belt":"^1.2.3","c":"1"}}',
    ),
    keepsLayout(
      'before devDependencies',
      { name: 'app', devDependencies: {}, license: 'MIT' },
      { name: 'app', dependencies: { belt: '^1.2.3' }, devDependencies: {}, license: 'MIT' },
    ),
  ],
})
