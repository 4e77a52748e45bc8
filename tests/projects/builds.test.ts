// Libraries whose build is only partly known: what stands for their output, and what their bundles take in.
import { describe, expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { fix, parsers, reports } from '../support/lint.js'
import { createProject, installed, link, tsconfig } from '../support/project.js'
import { expectPlantedFaults, ranges, stubs } from './planted.js'

const { packageJson } = resolute.configs
const onManifests = (files) => reports(createProject(files), '**/package.json', [packageJson])
const containing = (...texts) => texts.map((text) => expect.stringContaining(text))

describe('output that is not built yet', () => {
  test.each([
    ['svelte-package', 'svelte-package', 'src/lib/forms/index.ts', './dist/forms/index.js'],
    ['svelte-package with folders', 'svelte-package -i parts -o out', 'parts/a.ts', './out/a.js'],
    ["Babel's command", 'babel browser-src --out-dir client', 'browser-src/a.js', './client/a.js'],
    ['a bundle named with the scope', 'make', 'src/index.ts', './dist/acme.kit.mjs'],
    ['a bundle named like its source', 'make', 'src/kit.ts', './dist/kit.core.mjs'],
    ["ng-packagr's bundle", 'ng-packagr', 'src/public-api.ts', './dist/fesm2022/acme-kit.mjs'],
    ['an ignored file in the root', 'make', 'src/forms.ts', './forms.js'],
    ['ignored variants', 'make', 'src/forms/text.ts', './node/development/forms/text.js'],
  ])('stands for its source: %s', (_, build, source, target) =>
    expectPlantedFaults({
      ...manifest({
        name: '@acme/kit',
        scripts: { build },
        exports: { '.': target, './gone': './dist/kit-extras.js' },
      }),
      '.gitignore': '/forms.*\n/node/',
      [source]: '',
      'test/a.js': "import { any } from '@acme/kit'\nimport '@acme/kit/gone' // no-unresolved-exports",
    }),
  )

  test('does not in the root, unless git ignores it', async () => {
    const files = { ...manifest({ exports: './forms.js', scripts: { build: 'make' } }), 'src/forms.ts': '' }
    expect(await onManifests(files)).toEqual(containing('"./forms.js", which is missing'))
  })

  test('is reported once for a package whose sources cannot be told', async () => {
    const files = {
      ...manifest({ workspaces: ['kit'], dependencies: ranges('kit') }),
      '.gitignore': 'dist',
      'kit/package.json': { name: 'kit', exports: { '.': './dist/all.js', './b': './dist/b.js' } },
      'node_modules/kit': link('kit'),
      'a.js': "import 'kit'\nimport 'kit/b'",
      'b.js': "import 'kit'",
    }
    expect(await reports(createProject(files))).toEqual(
      containing('which has not been built. Build that package'),
    )
    expect(await reports(createProject({ ...files, 'kit/dist/all.js': '' }))).toEqual(
      containing('kit/dist/b.js, which is missing'),
    )
  })
})

describe('a manifest that is copied into the output', () => {
  const files = (scripts, others = {}) => ({
    ...manifest({ version: '1.0.0', exports: './index.js', scripts }),
    'src/index.ts': '',
    ...others,
  })

  test.each([
    [{ build: 'tsc && cp package.json dist' }],
    [{ release: 'cd dist && npm publish' }],
    [{ release: 'npm publish ./dist' }],
    [{}, { 'gulpfile.js': "write('./build/package/package.json')" }],
  ])('names files from there: %j', async (scripts, others) => {
    expect(await onManifests(files(scripts, others))).toEqual([])
  })

  test('and any other from where it lies', async () => {
    const scripts = { build: 'tsc', release: 'npm publish --access public' }
    expect(await onManifests(files(scripts))).toEqual(containing('"./index.js", which is missing'))
  })
})

test('a path that tsc does not check may be written for the place of its output', () =>
  expectPlantedFaults({
    ...manifest({ type: 'commonjs' }),
    ...tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'build/main' }),
    'src/a.ts': [
      "require('../../package.json')",
      "require('../../../package.json') // no-unresolved-exports",
      "import '../../package.json' // no-unresolved-exports",
    ].join('\n'),
  }))

describe('what a bundle takes in', () => {
  const workspace = (root, kit, others = {}) => ({
    ...manifest({ private: true, workspaces: ['packages/*'], ...root }),
    ...stubs('small', 'shared'),
    'packages/kit/package.json': { name: 'kit', type: 'module', exports: './dist/kit.js', ...kit },
    'packages/kit/src/index.js': "import 'small'\nimport 'shared'",
    ...others,
  })
  const declared = [{ devDependencies: ranges('shared') }, { devDependencies: ranges('small') }]

  test("needs no place in dependencies, where the root's bundler builds the package", async () => {
    const project = createProject(workspace(...declared, { 'rollup.config.js': 'export default builds()' }))
    expect(await reports(project, '.', [packageJson])).toEqual([])
  })

  test('does without a bundler', async () => {
    expect(await onManifests(workspace(...declared))).toEqual(
      containing('"shared", which is not declared', '"small", which consumers will not get'),
    )
  })

  test('is not changed by a start script, which consumers do not run', async () => {
    const scripts = { build: 'tsdown', start: 'tsx src/index.js' }
    expect(await onManifests(workspace(declared[0], { ...declared[1], scripts }))).toEqual([])
  })

  test("brings along the imports of a sibling's sources", async () => {
    const kit = { scripts: { build: 'tsup' }, dependencies: ranges('small', 'shared') }
    const others = {
      'packages/kit/src/index.js': "import '../../core/index.js'",
      'packages/core/package.json': { name: 'core', dependencies: ranges('small') },
      'packages/core/index.js': "import './inner.js'",
      'packages/core/inner.js': "import 'small'",
    }
    expect(await onManifests(workspace({}, kit, others))).toEqual(containing('Nothing uses "shared"'))
  })

  test('is linked by the bundler, and a dependency by Node', () => {
    const opaque = { 'index.js': 'module.exports = make()' }
    return expectPlantedFaults({
      ...manifest({
        scripts: { build: 'tsup' },
        dependencies: ranges('kept'),
        devDependencies: ranges('copied'),
      }),
      ...tsconfig({ module: 'nodenext' }),
      ...installed('kept', {}, opaque),
      ...installed('copied', {}, opaque),
      'src/index.ts':
        "import { a } from 'copied'\nimport { b } from 'kept' // no-unresolved-names\nconsole.log(a, b)",
    })
  })
})

describe('"./*" in exports', () => {
  const kit = { name: 'kit', type: 'module', exports: { '.': './index.js', './*': './*' } }

  test('does not make every file shipped code', async () => {
    const project = createProject({
      'package.json': { ...kit, version: '1.0.0', devDependencies: ranges('small', 'shared') },
      ...stubs('small', 'shared'),
      'index.js': "import 'small'",
      'extras/shim.js': "import 'shared'",
    })
    expect(await fix(project, 'package.json', [packageJson])).toEqual([])
    expect(JSON.parse(project.read('package.json')).dependencies).toEqual(ranges('small'))
  })

  test('leaves nothing to go round', () =>
    expectPlantedFaults({
      ...manifest({ workspaces: ['kit', 'closed'] }),
      'kit/package.json': kit,
      'closed/package.json': { name: 'closed', exports: './index.js' },
      ...empty('kit/index.js', 'kit/inner.js', 'closed/index.js', 'closed/inner.js'),
      'a.js': "import './kit/inner.js'\nimport './closed/inner.js' // no-private-subpath",
    }))
})

test("a bundler's entry, and what its config imports, stay its own beside a script that Node runs", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { build: 'rollup -c scripts/rollup.config.js && node scripts/check.js' } }),
    'scripts/rollup.config.js':
      "import { output } from './shared'\nexport default { input: 'scripts/page.js', output }",
    'scripts/shared.js': "import './empty'\nexport const output = { file: 'dist/page.js' }",
    'scripts/page.js': "import './empty'",
    'scripts/empty.js': '',
    'scripts/check.js': "import './empty' // require-js-extension",
    'scripts/other.js': "import './empty' // require-js-extension",
  }))

test("a bundler's entry that a script also starts has to load under Node", () =>
  expectPlantedFaults({
    ...manifest({
      scripts: { build: 'esbuild src/main.js --bundle --outdir=dist', start: 'node src/main.js' },
    }),
    'src/main.js': "import './empty' // require-js-extension",
    'src/empty.js': '',
  }))

describe('JavaScript that is built', () => {
  const sources = {
    'src/a.js': "import './b'\nimport './gone' // no-unresolved-exports",
    'src/b.ts': '',
  }
  const inFolder = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]))

  test("is not Node's for a script that lies above the package", () =>
    expectPlantedFaults({
      ...manifest({ workspaces: ['kit'], devDependencies: ranges('esbuild') }),
      ...stubs('esbuild'),
      'make.js': "import esbuild from 'esbuild'",
      'kit/package.json': { name: 'kit', type: 'module', scripts: { build: 'node ../make.js' } },
      ...inFolder('kit', sources),
    }))

  test('is lax where an unknown program makes CommonJS entry points from it', () =>
    expectPlantedFaults({
      ...manifest({ type: 'commonjs', main: 'lib/a.js', scripts: { build: 'make' } }),
      ...sources,
    }))
})

test('Babel lets a module mix both systems, and drops what only Flow uses', async () => {
  const project = createProject({
    ...manifest({ type: 'commonjs' }),
    '.babelrc': {},
    'mixed.js': 'export const a = 1\nmodule.exports.b = 2',
    'plain.js': 'export const a = 1',
    'a.js': "import { b } from './mixed'\nimport { Shape, c } from './plain'\nexport const d: Shape = b + c",
  })
  const annotated = { files: ['a.js'], languageOptions: parsers[0].languageOptions }
  expect(await reports(project, 'a.js', [annotated])).toEqual(containing('does not export "c"'))
})

test("tsconfig's own condition may lead to sources that a package does not publish", () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('kit') }),
    ...tsconfig({ module: 'preserve', customConditions: ['own-source'] }),
    ...installed(
      'kit',
      {
        exports: {
          '.': { 'own-source': './src/a.ts', default: './a.js' },
          './b': { 'own-source': './b.ts' },
        },
      },
      empty('a.js'),
    ),
    'a.ts': "import 'kit'\nimport 'kit/b' // no-unresolved-exports",
  }))

test('a driver that is loaded on demand beside optional peers stays a development dependency', async () => {
  const files = (fields) => ({
    ...manifest({ type: 'commonjs', main: 'index.js', devDependencies: ranges('oracle'), ...fields }),
    ...stubs('oracle'),
    'index.js': "exports.connect = () => require('oracle')",
  })
  expect(await onManifests(files({ peerDependenciesMeta: { pg: { optional: true } } }))).toEqual([])
  expect(await onManifests(files({}))).toEqual(containing('Move it'))
})
