import { describe, expect, test } from 'vitest'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { expectPlantedFaults, ranges, stubs } from '../support/planted.js'
import { createProject, link, tsconfig } from '../support/project.js'
import { containing, onManifests, packageJson } from '../support/reports.js'

describe("a path to a sibling's private file", () => {
  const files = {
    ...manifest({ workspaces: ['kit', 'examples/*'], devDependencies: ranges('kit') }),
    'kit/package.json': { name: 'kit', type: 'module', exports: './index.js' },
    'node_modules/kit': link('kit'),
    ...empty('kit/index.js', 'kit/inner.js'),
    'examples/basic/package.json': { name: 'basic', private: true, type: 'module' },
    'examples/basic/main.js': "import '../../kit/inner.js'",
    'test/a.js': "import '../kit/inner.js'\nimport '../kit/index.js' // no-private-subpath",
    'main.js': "import './kit/inner.js' // no-private-subpath",
  }

  test('is left to tests and examples by recommended', () => expectPlantedFaults(files))

  test('is reported there by the rule alone', async () => {
    const rules = { 'resolute/no-private-subpath': ['error', {}] }
    expect(await reports(createProject(files), '.', [{ rules }])).toHaveLength(4)
  })
})

test('a package that only a test or a script misses is to be installed for development', async () => {
  const project = createProject({
    ...manifest(),
    'scripts/a.js': "import 'chalk'",
    'src/a.js': "import 'chalk'",
  })
  expect(await reports(project, 'scripts')).toEqual(containing('npm install -D chalk'))
  expect(await reports(project, 'src')).toEqual(containing('npm install chalk'))
})

test('the imports of a fixture need no declaration, unless a test imports the fixture', async () => {
  const files = {
    ...manifest(),
    ...stubs('sampled', 'loaded'),
    'test/a.js': "import './fixtures/server.js'",
    'test/fixtures/server.js': "import 'loaded'",
    'test/fixtures/input.js': "import 'sampled'",
  }
  expect(await onManifests(files)).toEqual(containing('"loaded", which is not declared'))
})

test.each([
  ['playgrounds/demo', 'devDependencies'],
  ['services/api', 'dependencies'],
])('what the start script of %s loads belongs in %s', async (folder, section) => {
  const project = createProject({
    ...manifest({ workspaces: [folder] }),
    ...stubs('small'),
    [`${folder}/package.json`]: {
      private: true,
      type: 'module',
      scripts: { start: 'node main.js' },
      devDependencies: ranges('small'),
    },
    [`${folder}/main.js`]: "import 'small'",
  })
  expect(await fix(project, '**/package.json', [packageJson])).toEqual([])
  expect(JSON.parse(project.read(`${folder}/package.json`))[section]).toEqual(ranges('small'))
})

test("an example keeps its package's name, though it is an alias from tsconfig", () =>
  expectPlantedFaults({
    ...manifest({ name: 'kit', scripts: { clean: 'node scripts/clean.js' } }),
    ...tsconfig({ module: 'nodenext', paths: { kit: ['./index.js'], main: ['./index.js'] } }),
    ...empty('index.js', 'scripts/clean.js'),
    'scripts/example.js': "import 'kit'\nimport 'main' // no-unresolved-exports",
  }))
