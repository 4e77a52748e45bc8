import { expect, test } from 'vitest'
import { manifest } from '../support/cases.js'
import { fix } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'

test.each([
  [
    '`with` under TypeScript 5.2',
    { ...installed('typescript', { version: '5.2.2' }), 'src/b.json': '{}' },
    "import './b.json' assert { type: 'json' }",
  ],
  [
    'an extension for "imports" that lead to src',
    { ...manifest({ imports: { '#*': './src/*' } }), 'src/b.ts': '' },
    "import '#b'",
  ],
])('no fix writes %s', async (_, files, code) => {
  const project = createProject({
    ...manifest(),
    ...tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src' }),
    ...files,
    'src/a.ts': code,
  })
  expect(await fix(project, 'src/a.ts')).toHaveLength(1)
  expect(project.read('src/a.ts')).toBe(code)
})
