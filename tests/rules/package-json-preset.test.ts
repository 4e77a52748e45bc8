import json from '@eslint/json'
import { expect, it } from 'vitest'
import resolute from '../../src/index.js'
import { eslintFor, fix, reports } from '../support/lint.js'
import { createProject, installed, link } from '../support/project.js'

const { packageJson } = resolute.configs
const packages = { ...installed('axle'), ...installed('belt'), ...installed('cog') }

it('reports each package once', async () => {
  const project = createProject({
    ...packages,
    'package.json': { main: 'a.js', dependencies: { axle: '^9.0.0' }, devDependencies: { cog: '^9.0.0' } },
    'a.js': "require('belt')\nrequire('cog')",
  })
  const names = (await reports(project, 'package.json', [packageJson])).map(
    (report) => /"(\w+)"/.exec(report)[1],
  )
  expect(names.sort()).toEqual(['axle', 'belt', 'cog'])
})

it('applies the fixes of all three rules to one file, and keeps its BOM, tabs and CRLF', async () => {
  const saved = (manifest) => `\uFEFF${JSON.stringify(manifest, null, '\t').replaceAll('\n', '\r\n')}`
  const project = createProject({
    ...packages,
    'package.json': saved({ exports: { '.': 'a.js', './b': './b' }, devDependencies: { cog: '1' } }),
    'a.js': "require('belt')\nrequire('cog')",
    'b.js': '',
    'a.test.js': "require('axle')",
  })
  expect(await fix(project, 'package.json', [packageJson])).toEqual([])
  expect(project.read('package.json')).toBe(
    saved({
      exports: { '.': './a.js', './b': './b.js' },
      dependencies: { belt: '^1.2.3', cog: '1' },
      devDependencies: { axle: '^1.2.3' },
    }),
  )
})

it('judges the text being linted, not the saved file', async () => {
  const project = createProject({ ...packages, 'package.json': {}, 'a.js': "require('belt')" })
  const lintText = async (manifest) =>
    (
      await eslintFor(project, [packageJson]).lintText(JSON.stringify(manifest), { filePath: 'package.json' })
    )[0].messages
  expect(await lintText({ dependencies: { belt: '1' } })).toEqual([])
  expect(await lintText({})).toHaveLength(1)
})

it.each(['before', 'after'])("works with a user's own @eslint/json block %s it", async (place) => {
  const project = createProject({
    ...packages,
    'package.json': '{ "name": "a", "name": "a" }',
    'a.js': "require('belt')",
  })
  const own = {
    files: ['**/*.json'],
    plugins: { json: { ...json } },
    language: 'json/json',
    rules: { 'json/no-duplicate-keys': 'error' },
  }
  const found = await reports(
    project,
    'package.json',
    place === 'before' ? [own, packageJson] : [packageJson, own],
  )
  expect(found.map((report) => report.split(':')[0]).sort()).toEqual([
    'json/no-duplicate-keys',
    'no-extraneous-dependencies',
  ])
})

it('writes a path for a sibling when dependency-checks asks for one', async () => {
  const project = createProject({
    'package.json': { workspaces: ['*'] },
    'app/package.json': { name: 'app' },
    'app/index.js': "require('kit')",
    'kit/package.json': { name: 'kit', version: '1.0.0' },
    'kit/index.js': '',
    'node_modules/kit': link('kit'),
  })
  const rules = { 'resolute/dependency-checks': ['error', { useLocalPathsForWorkspaceDependencies: true }] }
  await fix(project, 'app/package.json', [packageJson, { files: packageJson.files, rules }])
  expect(JSON.parse(project.read('app/package.json')).dependencies).toEqual({ kit: 'file:../kit' })
})
