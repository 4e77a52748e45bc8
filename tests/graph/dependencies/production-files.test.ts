import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { ranges, stubs } from '../../support/planted.js'
import { createProject } from '../../support/project.js'
import { containing, onManifests, packageJson } from '../../support/reports.js'

test('a driver that is loaded on demand beside optional peers stays a development dependency', async () => {
  const files = (fields) => ({
    ...manifest({ type: 'commonjs', main: 'index.js', devDependencies: ranges('oracle'), ...fields }),
    ...stubs('oracle'),
    'index.js': "exports.connect = () => require('oracle')",
  })
  expect(await onManifests(files({ peerDependenciesMeta: { pg: { optional: true } } }))).toEqual([])
  expect(await onManifests(files({}))).toEqual(containing('Move it'))
})

test('a development dependency that is loaded under an environment variable stays one', async () => {
  const project = createProject({
    ...manifest({ type: 'commonjs', main: 'index.js', devDependencies: ranges('reloader', 'small') }),
    ...stubs('reloader', 'small'),
    'index.js':
      "if (process.env.NODE_ENV !== 'production') require('reloader')\nif (isWide) require('small')",
  })
  expect(await reports(project, 'package.json', [packageJson])).toEqual(containing('loads "small"'))
})

test("what a start script runs before a tool's server is not production code", async () => {
  const files = (start) => ({
    ...manifest({ private: true, scripts: { start }, devDependencies: ranges('small') }),
    ...stubs('small'),
    'fetch.js': "import 'small'",
  })
  expect(await onManifests(files('node fetch.js && vite'))).toEqual([])
  expect(await onManifests(files('node fetch.js'))).toEqual(containing('Move it'))
})
