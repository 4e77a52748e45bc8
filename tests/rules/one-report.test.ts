import { expect, test } from 'vitest'
import { empty, manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { createProject, installed, link } from '../support/project.js'

test('a path round exports that also lacks its extension gets one report', async () => {
  const project = createProject({
    'package.json': { workspaces: ['packages/*'] },
    'packages/kit/package.json': { name: 'kit', type: 'module', exports: './a.js' },
    'packages/kit/a.js': '',
    'packages/app/package.json': { type: 'module', dependencies: { kit: '*' } },
    'packages/app/main.js': "import '../kit/a'",
    'node_modules/kit': link('packages/kit'),
  })
  const rulesOf = async (blocks) =>
    (await reports(project, '.', blocks)).map((report) => report.split(':')[0])
  expect(await rulesOf([])).toEqual(['no-private-subpath'])
  expect(
    await rulesOf([{ rules: { 'resolute/no-private-subpath': ['error', { allow: ['kit'] }] } }]),
  ).toEqual(['require-js-extension'])
})

test('each mistake gets one report, from the rule that owns it', async () => {
  const project = createProject({
    ...manifest({ dependencies: { kit: '1' } }),
    ...installed('kit', { exports: './index.js' }, empty('index.js', 'secret.js')),
    ...installed('stray'),
    'b.js': '',
    'a.js': "import './b'; import 'gone'; import 'kit/secret.js'; import 'stray'",
  })
  expect((await reports(project)).map((report) => report.split(':')[0])).toEqual([
    'require-js-extension',
    'no-unresolved-exports',
    'no-private-subpath',
    'no-extraneous-dependencies',
  ])
})
