import { describe, expect, test } from 'vitest'
import { empty, manifest } from '../support/cases.js'
import { fix } from '../support/lint.js'
import { expectPlantedFaults, ranges, stubs } from '../support/planted.js'
import { createProject } from '../support/project.js'
import { containing, onManifests, packageJson } from '../support/reports.js'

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

test('the main that npm init writes counts only where something loads it', async () => {
  const onMain = (fields) => onManifests(manifest({ main: 'index.js', ...fields }))
  expect(await onMain({ private: true })).toEqual([])
  expect(await onMain({ private: true, scripts: { start: 'node .' } })).toEqual(containing('is missing'))
  expect(await onMain({ private: false })).toEqual(containing('is missing'))
})
