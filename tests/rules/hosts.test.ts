// What RuleTester cannot show: the rules together, settings that it would copy, and other kinds of file.
import svelteParser from 'svelte-eslint-parser'
import { expect, test } from 'vitest'
import vueParser from 'vue-eslint-parser'
import { createResolver } from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { createProject, installed } from '../support/project.js'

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

test.each([
  ['a.vue', vueParser],
  ['a.svelte', svelteParser],
])('fixes the script of %s', async (file, parser) => {
  const project = createProject({ 'Other.js': '', [file]: "<script>\nimport './other.js'\n</script>\n" })
  expect(await fix(project, file, [{ files: [file], languageOptions: { parser } }])).toEqual([])
  expect(project.read(file)).toBe("<script>\nimport './Other.js'\n</script>\n")
})

test("a processor's block resolves from the folder of its file", async () => {
  const project = createProject({
    ...manifest(),
    'docs/b.js': '',
    'docs/a.md': "import './b.js'; import './b'",
  })
  const processor = {
    preprocess: (text) => [{ text, filename: 'block.js' }],
    postprocess: (lists) => lists.flat(),
  }
  expect(await reports(project, 'docs/a.md', [{ files: ['**/*.md'], processor }])).toEqual([
    expect.stringContaining('Write "./b.js"'),
  ])
})
