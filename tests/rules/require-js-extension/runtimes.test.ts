import { expect, test } from 'vitest'
import { app } from '../../support/apps.js'
import { fix } from '../../support/lint.js'
import { createProject, tsconfig } from '../../support/project.js'

test.each([
  ['node src/a.ts', {}, './b.ts'],
  ['deno run src/a.ts', {}, './b.ts'],
  ['node dist/a.js', tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src' }), './b.js'],
  ['tsx src/a.ts', {}, './b'],
])('the fix for "%s"', async (start, files, fixed) => {
  const project = createProject({
    ...app({ scripts: { start } }),
    ...files,
    'src/a.ts': "import './b'",
    'src/b.ts': '',
  })
  expect(await fix(project)).toEqual([])
  expect(project.read('src/a.ts')).toBe(`import '${fixed}'`)
})
