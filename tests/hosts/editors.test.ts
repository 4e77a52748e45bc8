import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { expect, test } from 'vitest'
import resolute, { createResolver } from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { describeMessage, eslintFor, reports } from '../support/lint.js'
import { createProject, installed, link, tsconfig } from '../support/project.js'

const aliased = (folder) => ({
  ...manifest(),
  ...tsconfig({ module: 'nodenext', paths: { '@/*': [`./${folder}/*`] } }),
  'src/b.ts': '',
  'src/a.ts': "import '@/b.js'",
})

async function lintBuffer(project, code, filePath) {
  const [{ messages }] = await eslintFor(project).lintText(code, { filePath })
  return messages.map(describeMessage)
}

test.each([
  ['an edited buffer', 'src/a.ts'],
  ['a file that was never saved', 'src/new.ts'],
  ['a file in a folder that was never made', 'src/new/deep/new.ts'],
])('%s is judged by its text and its project', async (_, file) => {
  expect(await lintBuffer(createProject(aliased('src')), "import '@/b'", file)).toEqual([
    expect.stringContaining('Write "@/b.js"'),
  ])
})

test('an untitled buffer resolves from the working directory', async () => {
  const project = createProject({ ...manifest(), ...empty('b.js') })
  const eslint = eslintFor(project, [
    { plugins: resolute.configs.recommended.plugins, rules: resolute.configs.recommended.rules },
  ])
  const [{ messages }] = await eslint.lintText("import './b.js'; import './b'")
  expect(messages.map(describeMessage)).toEqual([expect.stringContaining('Write "./b.js"')])
})

test('stdin, from a working directory below the root', () => {
  const project = createProject({
    ...manifest(),
    'node_modules/eslint-plugin-resolute': link(process.cwd()),
    'eslint.config.js':
      "import resolute from 'eslint-plugin-resolute'\nexport default [resolute.configs.recommended]",
    'b.js': '',
    'src/other.js': '',
  })
  const eslint = path.resolve('node_modules/eslint/bin/eslint.js')
  const args = [eslint, '--stdin', '--stdin-filename', 'a.js', '--fix-dry-run', '--format', 'json']
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: project.path('src'),
    input: "import '../b'",
    encoding: 'utf8',
  })
  expect(JSON.parse(stdout)).toMatchObject([{ output: "import '../b.js'", messages: [] }])
})

test('workspace folders that share a config and a resolver keep their own answers', async () => {
  const [good, bad] = [createProject(aliased('src')), createProject(aliased('lib'))]
  const resolver = createResolver()
  for (const project of [good, bad, good]) {
    expect(await reports(project)).toHaveLength(project === good ? 0 : 1)
    expect(resolver.resolve('@/b.js', project.path('src/a.ts')).found).toBe(project === good)
  }
})

test('an alias in shared settings starts at each workspace folder', async () => {
  const blocks = [{ settings: { resolute: { alias: { '~': './lib' } } } }]
  const [good, bad] = ['lib/b.js', 'b.js'].map((name) =>
    createProject({ [name]: '', 'a.js': "import '~/b.js'" }),
  )
  expect(await reports(good, '.', blocks)).toEqual([])
  expect(await reports(bad, '.', blocks)).toHaveLength(1)
})

test.each(['..', 'src', '../linked'])(
  'the reports are the same from the working directory %s',
  async (cwd) => {
    const project = createProject({
      ...aliased('src'),
      ...installed('kit'),
      'src/a.ts': "import '@/b'; import 'kit'; import './gone.js'",
      '../linked': link('.'),
    })
    const expected = await reports(project)
    expect(expected).toHaveLength(3)
    const pattern = cwd === '..' ? 'project' : '.'
    const typedThere = (report) =>
      cwd === '..' ? report.replace('install kit', 'install --prefix project kit') : report
    expect(await reports({ root: project.path(cwd) }, pattern)).toEqual(expected.map(typedThere))
  },
)
