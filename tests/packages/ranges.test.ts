import { expect, test } from 'vitest'
import { fix } from '../support/lint.js'
import { createProject, installed, link } from '../support/project.js'
import { packageJson } from '../support/reports.js'

test.each([
  [
    "Yarn's catalog named default",
    ['libs/*'],
    { '.yarnrc.yml': 'catalogs:\n  default:\n    kit: ^1.0.0', ...installed('kit') },
    'catalog:default',
  ],
  ['a glob with backslashes', ['libs\\*'], { 'node_modules/kit': link('libs/kit') }, '^2.0.0'],
  [
    'a member taken back after a negation',
    ['libs/*', '!libs/k*', 'libs/kit'],
    { 'node_modules/kit': link('libs/kit') },
    '^2.0.0',
  ],
  [
    'a link to publishConfig.directory',
    ['libs/*'],
    {
      'pnpm-lock.yaml': '',
      'libs/kit/dist/package.json': { name: 'kit' },
      'libs/kit/dist/index.js': '',
      'node_modules/kit': link('libs/kit/dist'),
    },
    'workspace:*',
  ],
])('the range for %s', async (_, workspaces, files, range) => {
  const project = createProject({
    'package.json': { private: true, workspaces },
    'libs/a/package.json': { name: 'a', main: 'index.js' },
    'libs/a/index.js': "require('kit')",
    'libs/kit/package.json': { name: 'kit', version: '2.0.0' },
    'libs/kit/index.js': '',
    ...files,
  })
  await fix(project, 'libs/a/package.json', [packageJson])
  expect(JSON.parse(project.read('libs/a/package.json')).dependencies).toEqual({ kit: range })
})
