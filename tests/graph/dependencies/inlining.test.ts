import { describe, expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { expectPlantedFaults, ranges, stubs } from '../../support/planted.js'
import { createProject, installed, tsconfig } from '../../support/project.js'
import { containing, onManifests, packageJson } from '../../support/reports.js'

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
      containing(
        '"shared", which is not declared',
        '"small", which is not installed for the users of this package',
      ),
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
        exports: './dist/index.js',
        scripts: { build: 'tsup src/index.ts --format esm' },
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
