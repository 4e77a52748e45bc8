import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { fix } from '../../support/lint.js'
import { createProject, tsconfig } from '../../support/project.js'

const scripts = { build: 'tsc', start: 'node dist/a.js' }
const aliased = (fields) => ({
  ...manifest({ private: true, scripts, ...fields }),
  ...tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src', paths: { '@/*': ['./src/*'] } }),
  'src/lib/b.ts': '',
  'src/a.ts': "import '@/lib/b.js'",
})

test.each([
  [{}, './lib/b.js'],
  [{ imports: { '#lib/*': './dist/lib/*.js' } }, '#lib/b'],
  [{ imports: { '#lib/*': './src/lib/*.ts' } }, './lib/b.js'],
  [{ scripts: { ...scripts, build: 'tsc && tsc-alias' } }, '@/lib/b.js'],
  [{ scripts: { ...scripts, build: 'tsc && node rewrite.js' } }, '@/lib/b.js'],
  [{ scripts: { ...scripts, start: 'node -r tsconfig-paths/register dist/a.js' } }, '@/lib/b.js'],
  [{ scripts: {} }, '@/lib/b.js'],
])('an alias that may reach Node, with %j', async (fields, fixed) => {
  const project = createProject(aliased(fields))
  expect(await fix(project, 'src')).toEqual([])
  expect(project.read('src/a.ts')).toBe(`import '${fixed}'`)
})
