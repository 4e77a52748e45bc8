import { expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import { manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { createProject, installed } from '../support/project.js'

test('options come from settings.resolute, else from our resolver', async () => {
  const project = createProject({
    ...manifest({ imports: { '#b': { source: './b.js' } } }),
    'b.js': '',
    'a.js': "import '#b'",
  })
  const settings = { 'import-x/resolver-next': [createResolver({ conditions: ['source'] })] }
  expect(await reports(project, '.', [{ settings }])).toEqual([])
  expect(await reports(project, '.', [{ settings: { ...settings, resolute: {} } }])).toEqual([
    expect.stringContaining('only under "source"'),
  ])
})

test('a misspelt setting and a pattern that is no regular expression are named', async () => {
  const project = createProject({ 'a.js': '' })
  await expect(reports(project, '.', [{ settings: { resolute: { aliases: {} } } }])).rejects.toThrow(
    'Did you mean "alias"?',
  )
  const rules = { 'resolute/no-unresolved-exports': ['error', { ignore: ['*.svg'] }] }
  await expect(reports(project, '.', [{ rules }])).rejects.toThrow('"*.svg" is not one')
})

test('globs and packageDir start at the working directory', async () => {
  const project = createProject({
    ...manifest(),
    ...installed('kit'),
    'tools/package.json': { devDependencies: { kit: '1' } },
    'checks/a.js': "import 'kit'",
    'src/checks/a.js': "import 'kit'",
  })
  const rules = {
    'resolute/no-extraneous-dependencies': [
      'error',
      { packageDir: 'tools', devDependencies: ['./checks/**'] },
    ],
  }
  expect(await reports(project, 'checks', [{ rules }])).toEqual([])
  expect(await reports(project, 'src', [{ rules }])).toEqual([
    expect.stringContaining('only in devDependencies'),
  ])
})
