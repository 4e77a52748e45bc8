import { expect, test } from 'vitest'
import resolute from '../../../src/index.js'
import { empty, manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { createProject, tsconfig } from '../../support/project.js'

const library = { version: '1.0.0', exports: './lib/a.js' }

test.each([
  [
    { files: ['lib'] },
    { 'lib/a.js': "import '../shared/b.js'\nimport '../shared/c.js'" },
    'lib/a.js loads "./shared/b.js", which "files" leaves out',
  ],
  [
    {},
    { '.npmignore': 'shared', 'lib/a.js': "await import('../shared/b.js')" },
    'which .npmignore leaves out',
  ],
  [{}, { '.gitignore': 'lib' }, 'points to "./lib/a.js", which .gitignore leaves out'],
  [
    { exports: './dist/a.js', files: ['dist/a.js'], scripts: { build: 'tsc' } },
    {
      ...tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src' }),
      'src/a.ts': "import './b.js'",
      'src/b.ts': '',
    },
    'src/a.ts loads "./dist/b.js"',
  ],
  [{ files: ['lib'] }, { 'lib/a.js': "try { await import('../shared/b.js') } catch {}" }],
  [{ files: ['lib'], private: true }, { 'lib/a.js': "import '../shared/b.js'" }],
  [{ publishConfig: { exports: './lib/gone.js' } }, {}, 'publishConfig["exports"] points to "./lib/gone.js"'],
  [
    { browser: { './lib/a.js': './lib/web.js', fs: false } },
    {},
    'browser["./lib/a.js"] points to "./lib/web.js"',
  ],
  [{ types: ['a.d.ts'] }, {}, 'types is a list, which is ignored'],
  [{ exports: { import: { require: './lib/a.js', default: './lib/a.js' } } }, {}, 'it lies inside "import"'],
  [
    { exports: { import: './lib/a.js', require: './lib/a.js', node: './lib/a.js', default: './lib/a.js' } },
    {},
    'exports["node"] is never chosen',
  ],
])('the published package: %j', async (fields, files, text?) => {
  const project = createProject({
    ...manifest({ ...library, ...fields }),
    ...empty('lib/a.js', 'shared/b.js', 'shared/c.js'),
    ...files,
  })
  const found = await reports(project, 'package.json', [resolute.configs.packageJson])
  expect(found).toEqual(text ? [expect.stringContaining(text)] : [])
})
