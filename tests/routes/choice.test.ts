import { describe, expect, test } from 'vitest'
import { expectFaultsInApp, missing } from '../support/apps.js'
import { empty } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { expectPlantedFaults, ranges } from '../support/planted.js'
import { createProject, tsconfig } from '../support/project.js'

/** Only Node needs the extension of `./sibling`, so the report tells who is taken to load `file`. */
async function loaderOf(file, manifest, files = {}) {
  const project = createProject({
    'package.json': { name: 'app', type: 'module', ...manifest },
    [file]: "import './sibling'",
    [file.replace(/[^/]+$/, 'sibling.js')]: '',
    ...files,
  })
  const found = await reports(project, file)
  if (found.length === 0) return 'bundler'
  expect(found).toEqual([expect.stringMatching(/^require-js-extension/)])
  return 'node'
}

const rollup = { 'rollup.config.js': '' }
const vite = { devDependencies: ranges('vite') }
const workspace = { private: true, workspaces: ['packages/*'] }
const member = (name, manifest) => ({
  [`packages/${name}/package.json`]: { name, private: true, type: 'module', ...manifest },
})
const shared = member('shared', { exports: './src/a.js' })
const site = (...names) => member('site', { dependencies: ranges('next', ...names) })

test("JSX that no project compiles is not Node's", async () => {
  const project = createProject({
    'package.json': {},
    'jsconfig.json': { compilerOptions: { module: 'commonjs', moduleResolution: 'node' } },
    'a.jsx': "import './b'",
    'b.jsx': '',
  })
  expect(await reports(project)).toEqual([])
})

describe('Node loads', () => {
  test.each([
    [
      'a library that only has vitest',
      'src/a.js',
      { devDependencies: ranges('vitest'), scripts: { test: 'vitest run' } },
      { 'vitest.config.js': '' },
    ],
    [
      'a library that is a plugin for a bundler',
      'lib/a.js',
      { exports: './index.js', peerDependencies: ranges('vite') },
    ],
    [
      'sources published by exports, beside a rollup build',
      'src/deep/a.js',
      { exports: { import: './src/index.js', require: './dist/index.cjs' } },
      rollup,
    ],
    ['sources published by a pattern', 'src/a.js', { exports: { './*': './src/*.js' } }, rollup],
    ['sources published by main', 'src/a.js', { main: 'src/a.js' }, rollup],
    ['a command', 'cli/a.js', { bin: { app: 'cli/a.js' } }, rollup],
    ['a server beside an app', 'server/a.js', { ...vite, scripts: { start: 'node server/a.js' } }],
    [
      'a server started with options',
      'server/a.js',
      { ...vite, scripts: { start: 'node --env-file .env server/a.js' } },
    ],
    [
      'a server started by nodemon',
      'server/a.js',
      { ...vite, scripts: { dev: 'concurrently "vite" "nodemon server/a.js"' } },
    ],
    [
      'a server started as main',
      'server/a.js',
      { private: true, main: 'server/a.js', scripts: { dev: 'vite', start: 'node .' } },
    ],
    ['code outside the folder that has the config', 'server/a.js', {}, { 'client/vite.config.js': '' }],
    ["tests for Node's own runner", 'test/a.test.js', { scripts: { test: 'node --test' } }],
    [
      'a workspace package that nothing uses',
      'packages/shared/src/a.js',
      workspace,
      { ...shared, ...site() },
    ],
    [
      'a workspace package that is published',
      'packages/shared/src/a.js',
      workspace,
      { ...member('shared', { private: false }), ...site('shared') },
    ],
    [
      'a workspace package that a server uses too',
      'packages/shared/src/a.js',
      workspace,
      {
        ...shared,
        ...site('shared'),
        ...member('api', { dependencies: ranges('shared'), scripts: { start: 'node main.js' } }),
      },
    ],
  ])('%s', async (_, file, manifest, files?) => {
    expect(await loaderOf(file, manifest, files)).toBe('node')
  })
})

describe('a bundler loads', () => {
  test.each([
    ['an app that depends on one', 'src/a.js', vite],
    ['an app that only runs one', 'src/a.js', { scripts: { build: 'esbuild src/a.js --bundle' } }],
    [
      'an app of a framework',
      'lib/a.js',
      { dependencies: ranges('next'), scripts: { seed: 'node lib/seed.js' } },
    ],
    ['an app with the main that npm init wrote', 'a.js', { ...vite, main: 'a.js' }, { 'index.html': '' }],
    [
      'an app with a script among its components',
      'src/tools/a.js',
      { ...vite, scripts: { icons: 'node src/tools/icons.js' } },
      { 'src/App.vue': '' },
    ],
    [
      'an app whose server runs through a loader',
      'src/a.js',
      { ...vite, scripts: { start: 'node --import tsx src/a.js' } },
    ],
    ['CommonJS that Babel compiles', 'src/a.js', { type: undefined }, { '.babelrc': {} }],
    ['a library that publishes only its build', 'src/a.js', { exports: './dist/index.js' }, rollup],
    [
      'a library that offers its sources to bundlers',
      'src/a.js',
      { exports: { source: './src/a.js', default: './dist/a.js' } },
      rollup,
    ],
    ['a folder with a config of its own', 'client/src/a.js', {}, { 'client/vite.config.js': '' }],
    [
      "a workspace package under the root's config",
      'packages/shared/src/a.js',
      workspace,
      { ...shared, 'webpack.config.js': '' },
    ],
    [
      'a private workspace package that only apps use',
      'packages/shared/src/a.js',
      workspace,
      { ...shared, ...site('shared') },
    ],
    [
      'one that they use through a cycle of others',
      'packages/shared/src/a.js',
      workspace,
      {
        ...member('shared', { dependencies: ranges('ui') }),
        ...member('ui', { dependencies: ranges('shared') }),
        ...site('ui'),
      },
    ],
    ["Vitest's tests of a Node library", 'src/a.test.js', { devDependencies: ranges('vitest') }],
    ["Vite's config beside a server", 'vite.config.js', { ...vite, scripts: { start: 'node server.js' } }],
  ])('%s', async (_, file, manifest, files?) => {
    expect(await loaderOf(file, manifest, files)).toBe('bundler')
  })
})

test('a test and its subject are judged apart, though they share a folder', () =>
  expectPlantedFaults({
    'package.json': { name: 'lib', type: 'module', devDependencies: ranges('vitest') },
    'a.js': "import './b' // require-js-extension",
    'a.test.js': "import './b'",
    'b.js': '',
  }))

test('JavaScript outside the project', () =>
  expectFaultsInApp({
    ...tsconfig({ module: 'preserve' }, { include: ['src'] }),
    ...empty('src/b.ts', 'scripts/c.js'),
    'scripts/a.js': `${missing('../src/b.js')}\nimport './c' // require-js-extension`,
  }))
