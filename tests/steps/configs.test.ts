import { expect, test } from 'vitest'
import { app, expectFaultsInApp, missing, source, withPath } from '../support/apps.js'
import { empty, manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { expectPlantedFaults, ranges } from '../support/planted.js'
import { createProject, tsconfig } from '../support/project.js'

test("an alias that cannot be read may send a sibling's name elsewhere than paths do", () =>
  expectPlantedFaults({
    ...manifest({ workspaces: ['kit'], scripts: { dev: 'vite' } }),
    ...tsconfig({ module: 'preserve', paths: { '@acme/*': ['./*/src'], '@/*': ['./src/*'] } }),
    'kit/package.json': { name: '@acme/kit' },
    'vite.config.js': 'export default { resolve: { alias: listPackages() } }',
    'a.ts': "import '@acme/kit/menus'\nimport '@/menus' // no-unresolved-exports",
  }))

test('a config that cannot be read', () =>
  expectFaultsInApp({
    ...app({ dependencies: ranges('declared') }),
    'vite.config.js': 'export default shared()',
    'src/a.js': source('anything', missing('declared'), missing('./gone')),
  }))

test('an edit of a config, or of a folder that the search has read, is seen', async () => {
  const config = (folder) => ({
    'vite.config.js': withPath(`export default { resolve: { alias: { '@': path.resolve('${folder}') } } }`),
  })
  const project = createProject({ ...app(), ...config('one'), 'one/b/index.js': '', 'a.js': "import '@/b'" })
  const after = async (change) => {
    change()
    await new Promise((resolve) => setTimeout(resolve, 1000))
    return (await reports(project, 'a.js')).length
  }
  expect(await reports(project, 'a.js')).toEqual([])
  expect(await after(() => project.write(config('two')))).toBe(1)
  expect(await after(() => project.write(empty('two/b/index.ts')))).toBe(0)
  expect(await after(() => project.remove('two/b/index.ts'))).toBe(1)
})
