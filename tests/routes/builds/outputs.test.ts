import { describe, expect, test } from 'vitest'
import { empty, manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { expectPlantedFaults, ranges } from '../../support/planted.js'
import { createProject, installed, link, tsconfig } from '../../support/project.js'
import { containing, onManifests } from '../../support/reports.js'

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

test('an unbuilt bundle that is named after its package stands for the index', async () => {
  const exports = { '.': './dist/kit.esm-bundler.mjs', './other': './dist/other.mjs' }
  const project = createProject({
    'package.json': { name: 'kit', type: 'module', exports, scripts: { build: 'rollup -c' } },
    'src/index.ts': '',
    'test/a.js': "import 'kit'\nimport 'kit/other'",
  })
  expect(await reports(project, 'test')).toEqual(containing('"kit/other"'))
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

  test('is reported for a package whose sources cannot be told', async () => {
    const files = {
      ...manifest({ workspaces: ['kit'], dependencies: ranges('kit') }),
      '.gitignore': 'dist',
      'kit/package.json': { name: 'kit', exports: { '.': './dist/all.js', './b': './dist/b.js' } },
      'node_modules/kit': link('kit'),
      'a.js': "import 'kit'\nimport 'kit/b'",
      'b.js': "import 'kit'",
    }
    expect(await reports(createProject(files))).toEqual(
      containing(...Array(3).fill('which has not been built. Build that package')),
    )
    expect(await reports(createProject({ ...files, 'kit/dist/all.js': '' }))).toEqual(
      containing('kit/dist/b.js, which is missing'),
    )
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
