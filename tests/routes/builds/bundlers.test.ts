import { describe, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults, ranges, stubs } from '../../support/planted.js'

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
