// Repositories as they are after a clone and an install: not built, and with declarations at the root.
import { describe, expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { createProject, installed, link, tsconfig } from '../support/project.js'
import { expectPlantedFaults, ranges, stubs } from './planted.js'

const { packageJson } = resolute.configs
const only = (rule, ...options) => [{ rules: { [`resolute/${rule}`]: ['error', ...options] } }]
const containing = (...texts) => texts.map((text) => expect.stringContaining(text))

describe('output that is not built yet stands for its source', () => {
  test.each(
    Object.entries({
      tsup: { 'tsup.config.ts': "export default { entry: { tool: 'src/cli/main.ts' } }" },
      tsdown: {
        'tsdown.config.ts': "export default [{ entry: { tool: './src/cli/main.ts' }, outDir: 'dist' }]",
      },
      Rollup: {
        'rollup.config.js': "export default { input: 'src/cli/main.ts', output: { file: 'dist/tool.js' } }",
      },
      Rolldown: {
        'rolldown.config.js':
          "export default { input: { tool: 'src/cli/main.ts' }, output: { dir: 'dist' } }",
      },
      Vite: {
        'vite.config.js': "export default { build: { lib: { entry: 'src/cli/main.ts', fileName: 'tool' } } }",
      },
      unbuild: { 'build.config.ts': "export default { entries: [{ input: 'src/cli/main', name: 'tool' }] }" },
      'a script of its own': { '.gitignore': 'dist', 'src/tool.ts': '' },
    }),
  )('%s', (_, files) =>
    expectPlantedFaults({
      ...manifest({ exports: { './tool': './dist/tool.js', './gone': './dist/gone.js' } }),
      ...files,
      'src/cli/main.ts': '',
      'test/a.js':
        "import { any } from 'app/tool'\nimport '../dist/tool.js'\nimport 'app/gone' // no-unresolved-exports",
    }),
  )

  test('but not without a build', () =>
    expectPlantedFaults({
      ...manifest(),
      'src/a.js': '',
      'b.js': "import './lib/a.js' // no-unresolved-exports",
    }))

  test("behind paths, and in pnpm's injected copy", () => {
    const ui = { name: 'ui', type: 'module', exports: { '.': './dist/index.js', './gone': './dist/gone.js' } }
    const copy = 'node_modules/.pnpm/ui@file+ui/node_modules/ui'
    return expectPlantedFaults({
      ...manifest({ dependencies: ranges('ui') }),
      ...tsconfig({ module: 'preserve', paths: { '~/*': ['./core/out/*'] } }, { include: ['a.ts'] }),
      'pnpm-workspace.yaml': 'packages: [ui]',
      'core/tsconfig.json': { compilerOptions: { outDir: 'out', rootDir: 'src' } },
      'ui/tsconfig.json': { compilerOptions: { outDir: 'dist', rootDir: 'src' } },
      ...empty('core/src/b.ts', 'ui/src/index.ts'),
      'ui/package.json': ui,
      [`${copy}/package.json`]: ui,
      'node_modules/ui': link(copy),
      'a.ts':
        "import 'ui'\nimport '~/b'\nimport 'ui/gone' // no-unresolved-exports\nimport '~/c' // no-unresolved-exports",
    })
  })
})

describe('what the root declares', () => {
  const repository = (fields) => ({
    ...manifest({ private: true, workspaces: ['libs/*'], devDependencies: ranges('kit') }),
    ...stubs('kit', 'other'),
    'libs/a/package.json': { name: 'a', type: 'module', main: 'index.js', ...fields },
    'libs/a/index.js': "import './inner.js'",
    'libs/a/inner.js': "import 'kit'",
    'libs/a/a.test.js': "import 'kit'\nimport 'other'",
    'libs/b/package.json': { name: 'b', dependencies: ranges('other') },
  })
  const undeclared = async (fields, blocks?) =>
    (await reports(createProject(repository(fields)), 'libs/a/*.js', blocks)).map(
      (report) => /"(\w+)"/.exec(report)[1],
    )

  test("counts, and a sibling's never does", async () => {
    expect(await undeclared({ private: true })).toEqual(['other'])
  })
  test('does not count for the shipped code of a published package', async () => {
    expect(await undeclared({})).toEqual(['other', 'kit'])
  })
  test('does not count under the strict reading', async () => {
    const strict = only('no-extraneous-dependencies', { enclosingPackages: false })
    expect(await undeclared({ private: true }, strict)).toEqual(['kit', 'other', 'kit'])
  })
  test.each([
    [{ 'package-lock.json': '' }, 'npm install -w a -D other'],
    [{ 'pnpm-lock.yaml': '' }, 'pnpm --filter a add -D other'],
    [{ 'yarn.lock': '' }, 'yarn workspace a add -D other'],
    [{ 'bun.lock': '' }, 'bun --cwd libs/a add -D other'],
  ])('the install command works from the root: %j', async (lock, command) => {
    const project = createProject({ ...repository({ private: true }), ...lock })
    expect(await reports(project, 'libs/a/a.test.js')).toEqual(containing(`\`${command}\``))
  })
})

describe('--fix leaves a manifest as it is', () => {
  const usesKit = "require('kit')"
  const development = { devDependencies: { kit: '1' } }
  test.each(
    Object.entries({
      'a site without entry points': [
        { private: true, scripts: { start: 'eleventy' }, ...development },
        { 'data.js': usesKit },
      ],
      'a helper script': [
        { scripts: { start: 'node server/a.js', seed: 'node extra/b.js' }, ...development },
        { 'server/a.js': '', 'extra/b.js': usesKit },
      ],
      'a start script that needs a development tool': [
        { private: true, scripts: { start: 'tsx a.ts' }, devDependencies: { kit: '1', tsx: '1' } },
        { 'a.ts': usesKit },
      ],
      'an extension that loads vscode': [
        { main: 'a.js', engines: { vscode: '1' }, devDependencies: { vscode: '1' } },
        { ...installed('vscode'), 'a.js': "require('vscode')" },
      ],
      'a package committed under node_modules': [
        { main: 'src/a.js' },
        {
          'src/a.js': "require('own')",
          'src/node_modules/own/package.json': { name: 'own' },
          'src/node_modules/own/index.js': '',
        },
      ],
      'a subpath stub': [
        { name: 'app/sub', main: '../a.js' },
        { 'a.js': usesKit, 'sub/b.test.js': usesKit },
        'sub',
      ],
      'a placeholder': [{ '//': 'x', version: '0.0.0' }, { 'types/b.test.js': usesKit }, 'types'],
      'a fixture': [
        { name: 'x', exports: 'index.js' },
        { 'test/fixtures/x/index.js': usesKit },
        'test/fixtures/x',
      ],
    }),
  )('%s', async (_, [fields, files, folder = '.']) => {
    const file = `${folder}/package.json`
    const project = createProject({
      'package.json': { name: 'app' },
      ...installed('kit'),
      ...files,
      [file]: fields,
    })
    const before = project.read(file)
    expect(await fix(project, file, [packageJson])).toEqual([])
    expect(project.read(file)).toBe(before)
  })
})

test.each([
  [
    "Yarn's catalog named default",
    ['libs/*'],
    { '.yarnrc.yml': 'catalogs:\n  default:\n    kit: ^1.0.0', ...installed('kit') },
    'catalog:default',
  ],
  ['a glob with backslashes', ['libs\\*'], { 'node_modules/kit': link('libs/kit') }, '^2.0.0'],
  [
    'a member taken back after a negation',
    ['libs/*', '!libs/k*', 'libs/kit'],
    { 'node_modules/kit': link('libs/kit') },
    '^2.0.0',
  ],
  [
    'a link to publishConfig.directory',
    ['libs/*'],
    {
      'pnpm-lock.yaml': '',
      'libs/kit/dist/package.json': { name: 'kit' },
      'libs/kit/dist/index.js': '',
      'node_modules/kit': link('libs/kit/dist'),
    },
    'workspace:*',
  ],
])('the range for %s', async (_, workspaces, files, range) => {
  const project = createProject({
    'package.json': { private: true, workspaces },
    'libs/a/package.json': { name: 'a', main: 'index.js' },
    'libs/a/index.js': "require('kit')",
    'libs/kit/package.json': { name: 'kit', version: '2.0.0' },
    'libs/kit/index.js': '',
    ...files,
  })
  await fix(project, 'libs/a/package.json', [packageJson])
  expect(JSON.parse(project.read('libs/a/package.json')).dependencies).toEqual({ kit: range })
})

test.each(
  Object.entries({
    'a string of source': ['transport', { 'a.js': "log({ target: 'transport' })" }],
    'generated code': ['shim', { 'a.js': 'export const code = `import "shim/min.js"`' }],
    'a page, with a query': [
      'reset.css',
      { 'index.html': "<p>It's</p><script>import 'reset.css?inline'</script>" },
    ],
    'a config in a subfolder': ['driver', { 'config/database.yml': 'client: driver' }],
    'a short name': ['babel-plugin-macros', { '.babelrc': { plugins: ['macros'] } }],
    'a glob': ['@fonts/serif', { 'tool.config.js': "export default ['@fonts/*']" }],
    'a preprocessor': ['sass', { 'vite.config.js': '', 'a.scss': '' }],
    'an icon set': ['@iconify-json/mdi', {}, ['unplugin-icons']],
    'a natively linked module': ['camera', { 'node_modules/camera/expo-module.config.json': {} }, ['expo']],
    'an optional peer that is loaded': [
      'driver',
      installed(
        'orm',
        { peerDependenciesMeta: { driver: { optional: true } } },
        { 'index.js': "require('driver')" },
      ),
      ['orm'],
    ],
  }),
)('a dependency is in use through %s', async (_, [name, files, tools = []]) => {
  const project = createProject({
    ...manifest({ dependencies: ranges(name, 'spare'), devDependencies: ranges(...tools) }),
    ...stubs(name, 'spare', ...tools),
    'a.js': "// 'spare'",
    ...files,
  })
  expect(await reports(project, 'package.json', [packageJson])).toEqual(containing('Nothing uses "spare"'))
})

test.each(
  Object.entries({
    'wrangler.toml': { 'wrangler.toml': 'main = "src/a.js"' },
    'a config': { 'tool.config.js': "export default { setup: './src/a' }" },
    'a script': manifest({ scripts: { make: 'tool --plugin=src/a.js' } }),
    'a stylesheet': { 'src/a.css': '@plugin "./a.js";' },
    'module.register': { 'src/c.js': "register('./a.js', import.meta.url)" },
    'an ignored importer that is loaded': {
      '.gitignore': 'gen.js',
      'src/gen.js': "import { a } from './a.js'",
      'src/c.js': "import './gen.js'",
    },
  }),
)('an export is in use through %s', async (_, files) => {
  const project = createProject({
    ...manifest(),
    'src/a.js': 'export const a = 1',
    'src/b.js': 'export const b = 1',
    ...files,
  })
  expect(await reports(project, 'src/[ab].js', only('no-unused-modules', { unusedExports: true }))).toEqual(
    containing('"b"'),
  )
})

test.each([
  [true, ['"Spare"']],
  [false, ['"Result"', '"Spare"']],
])('with declaration: %s, the types that a used export mentions', async (declaration, unused) => {
  const project = createProject({
    ...tsconfig({ module: 'preserve', declaration }),
    'a.ts': 'export interface Result {}\nexport interface Spare {}\nexport const make = (): Result => ({})',
    'b.ts': "import { make } from './a'\nmake()",
  })
  expect(await reports(project, 'a.ts', only('no-unused-modules', { unusedExports: true }))).toEqual(
    containing(...unused),
  )
})

test('ambient modules come from sources, their references, and declarations beside a .ts twin', () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('kit') }),
    ...tsconfig({ module: 'preserve', types: ['host'] }, { include: ['src'] }),
    ...installed('host', {}, { 'index.ts': 'export {}', 'index.d.ts': "declare module 'host:a' {}" }),
    ...installed(
      'kit',
      { exports: './index.js' },
      { 'index.js': '', 'index.d.ts': "declare module 'kit/inner' {}" },
    ),
    'types/b.d.ts': "declare module 'b' {}",
    'src/globals.ts': "/// <reference path='../types/b.d.ts' />\ndeclare module 'c' {}",
    'src/a.ts':
      "import 'host:a'\nimport 'b'\nimport 'c'\nimport type {} from 'kit/inner'\nimport 'd' // no-unresolved-exports",
  }))

test('a load whose failure is caught is optional, unless it is a near miss', () =>
  expectPlantedFaults({
    ...manifest({ type: undefined }),
    ...stubs('hoisted'),
    'settings.js': '',
    'a.js': `try {
      require('./build/addon.node'), require('absent'), require('hoisted')
      require('./setings.js') // no-unresolved-exports
      import('./not-awaited.js') // no-unresolved-exports
    } catch {}
    import('absent').catch(() => {})`,
  }))

test.each([
  ["import './parts'", empty('parts/b.js'), 'parts is a folder without an index file'],
  ["import './a#b.js'", empty('a#b.js'), 'Write "./a%23b.js"'],
  ["import './Card'", empty('vite.config.js', 'Card.vue'), 'Write "./Card.vue"'],
  ["import './orm/b.js'\nimport './orm/c.js'", { '.gitignore': 'orm' }, 'probably generated'],
  ["import 'shared/b.js'", {}, 'If it is an alias, configure it.'],
  ["import '@components/b'", {}, 'If it is an alias, configure it.'],
  ["import 'billing'", empty('src/billing/b.js'), 'If it is an alias, configure it.'],
])('the cause of %s is named', async (code, files, text) => {
  expect(await reports(createProject({ ...manifest(), ...files, 'a.js': code }), 'a.js')).toEqual(
    containing(text),
  )
})

test('a generator that has not run is reported once, and again when that file is linted again', async () => {
  const page = "import '$app/state'\nimport type {} from './$types'\nimport '$lib/b'"
  const project = createProject({
    ...manifest({ devDependencies: ranges('@sveltejs/kit') }),
    ...tsconfig({}, { extends: './.svelte-kit/tsconfig.json' }),
    'src/lib/b.ts': '',
    'src/routes/a/+page.ts': page,
    'src/routes/b/+page.ts': page,
  })
  expect(await reports(project)).toEqual(containing('Run `svelte-kit sync`'))
  expect(await reports(project)).toEqual(containing('Run `svelte-kit sync`'))
})

test.each([
  [
    '`with` under TypeScript 5.2',
    { ...installed('typescript', { version: '5.2.2' }), 'src/b.json': '{}' },
    "import './b.json' assert { type: 'json' }",
  ],
  [
    'an extension for "imports" that lead to src',
    { ...manifest({ imports: { '#*': './src/*' } }), 'src/b.ts': '' },
    "import '#b'",
  ],
])('no fix writes %s', async (_, files, code) => {
  const project = createProject({
    ...manifest(),
    ...tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src' }),
    ...files,
    'src/a.ts': code,
  })
  expect(await fix(project, 'src/a.ts')).toHaveLength(1)
  expect(project.read('src/a.ts')).toBe(code)
})

test('an unbuilt bundle that is named after its package stands for the index', async () => {
  const exports = { '.': './dist/kit.esm-bundler.mjs', './other': './dist/other.mjs' }
  const project = createProject({
    'package.json': { name: 'kit', type: 'module', exports, scripts: { build: 'rollup -c' } },
    'src/index.ts': '',
    'test/a.js': "import 'kit'\nimport 'kit/other'",
  })
  expect(await reports(project, 'test')).toEqual(containing('"kit/other"'))
})

test('a generated file is not taken for a typo of the file that imports it', async () => {
  const project = createProject({ ...manifest(), '.gitignore': 'kit.js', 'kit.mjs': "import './kit.js'" })
  expect(await reports(project, 'kit.mjs')).toEqual(containing('probably generated'))
})

test('`@ts-ignore` excuses an import of types, and not one that runs', async () => {
  const code = "// @ts-ignore\nexport type A = import('types').A\n// @ts-ignore\nimport 'code'"
  const project = createProject({ ...manifest(), ...tsconfig({ module: 'nodenext' }), 'a.ts': code })
  expect(await reports(project, 'a.ts')).toEqual(containing('"code"'))
})

test('an optional dependency that its package loads is in use', async () => {
  const project = createProject({
    ...manifest({ exports: './a.js', dependencies: { site: '^1.0.0', images: '^1.0.0', spare: '^1.0.0' } }),
    ...installed('site', { optionalDependencies: { images: '1' } }, { 'index.js': "require('images')" }),
    ...installed('images'),
    ...installed('spare'),
    'a.js': "import 'site'",
  })
  expect(await reports(project, 'package.json', [packageJson])).toEqual(containing('Nothing uses "spare"'))
})

test("the peer of a plugin's peer is not added to dependencies", async () => {
  const project = createProject({
    ...manifest({ name: 'plugin', exports: './a.js', peerDependencies: { theme: '^1.0.0' } }),
    ...installed('theme', { peerDependencies: { framework: '1' } }),
    ...installed('framework'),
    'a.js': "import 'framework'",
  })
  const before = project.read('package.json')
  expect(await fix(project, 'package.json', [packageJson])).toEqual(containing('belongs in peerDependencies'))
  expect(project.read('package.json')).toBe(before)
})

test("a part with a manifest of its own is built by the package's build script, from its `source`", async () => {
  const project = createProject({
    'package.json': {
      name: 'kit',
      exports: { './extra': './extra/dist/more.mjs' },
      scripts: { build: 'node build.mjs' },
      devDependencies: { rollup: '1' },
    },
    ...installed('rollup'),
    'build.mjs': "import { rollup } from 'rollup'",
    'extra/package.json': { name: 'kit-extra', private: true, main: 'dist/more.mjs', source: 'src/a.js' },
    'extra/src/a.js': "import './b'\nimport './gone'",
    'extra/src/b.js': '',
    'src/main.js': "import 'kit/extra'\nimport '../extra'",
  })
  expect(await reports(project, ['src', 'extra'])).toEqual(containing('"./gone"'))
})

test("JSX that no project compiles is not Node's", async () => {
  const project = createProject({
    'package.json': {},
    'jsconfig.json': { compilerOptions: { module: 'commonjs', moduleResolution: 'node' } },
    'a.jsx': "import './b'",
    'b.jsx': '',
  })
  expect(await reports(project)).toEqual([])
})

test("a nested project that is not installed is not held to the outer one's version", async () => {
  const project = createProject({
    ...manifest({ dependencies: { kit: '^1.0.0' } }),
    ...installed('kit', { type: 'module' }, { 'index.js': 'export const newer = 1' }),
    'a.js': "import { older } from 'kit'",
    'demo/package.json': { name: 'demo', type: 'module', dependencies: { kit: '^0.1.0' } },
    'demo/a.js': "import { older } from 'kit'",
  })
  expect(await reports(project, 'a.js')).toEqual(containing('does not export "older"'))
  expect(await reports(project, 'demo')).toEqual([])
})

test('a file that `baseUrl` finds under the name of a declared package is not held to its names', async () => {
  const project = createProject({
    ...manifest({ dependencies: { kit: '^1.0.0' }, scripts: { dev: 'vite' } }),
    ...tsconfig({ baseUrl: '.', moduleResolution: 'bundler', module: 'esnext' }),
    ...installed('kit', { type: 'module' }, { 'index.js': 'export const tool = 1' }),
    'kit.js': "import { tool } from 'kit'\nexport default tool",
  })
  expect(await reports(project, 'kit.js')).toEqual([])
})
