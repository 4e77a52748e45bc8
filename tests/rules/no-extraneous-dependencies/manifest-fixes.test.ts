import { describe, expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { fix } from '../../support/lint.js'
import { createProject, installed } from '../../support/project.js'
import { containing, packageJson } from '../../support/reports.js'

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

test("the peer of a plugin's peer is not added to dependencies", async () => {
  const project = createProject({
    ...manifest({ name: 'plugin', exports: './a.js', peerDependencies: { theme: '^1.0.0' } }),
    ...installed('theme', { peerDependencies: { framework: '1' } }),
    ...installed('framework'),
    'a.js': "import 'framework'",
  })
  const before = project.read('package.json')
  expect(await fix(project, 'package.json', [packageJson])).toEqual(containing('Add it to peerDependencies'))
  expect(project.read('package.json')).toBe(before)
})
