import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { createProject, tsconfig } from '../../support/project.js'
import { containing, only } from '../../support/reports.js'

test.each(
  Object.entries({
    'wrangler.toml': { 'wrangler.toml': 'main = "src/a.js"' },
    'a config': { 'tool.config.js': "export default { setup: './src/a' }" },
    'a script': manifest({ scripts: { make: 'tool --plugin=src/a.js' } }),
    'a stylesheet': { 'src/a.css': '@plugin "./a.js";' },
    'module.register': { 'src/c.js': "register('./a.js', import.meta.url)" },
    'an ignored importer that is loaded': {
      '.gitignore': 'gen.js',
      'src/gen.js': "import { a } from './a.js'",
      'src/c.js': "import './gen.js'",
    },
  }),
)('an export is in use through %s', async (_, files) => {
  const project = createProject({
    ...manifest(),
    'src/a.js': 'export const a = 1',
    'src/b.js': 'export const b = 1',
    ...files,
  })
  expect(await reports(project, 'src/[ab].js', only('no-unused-modules', { unusedExports: true }))).toEqual(
    containing('"b"'),
  )
})

test.each([
  [true, ['"Spare"']],
  [false, ['"Result"', '"Spare"']],
])('with declaration: %s, the types that a used export mentions', async (declaration, unused) => {
  const project = createProject({
    ...tsconfig({ module: 'preserve', declaration }),
    'a.ts': 'export interface Result {}\nexport interface Spare {}\nexport const make = (): Result => ({})',
    'b.ts': "import { make } from './a'\nmake()",
  })
  expect(await reports(project, 'a.ts', only('no-unused-modules', { unusedExports: true }))).toEqual(
    containing(...unused),
  )
})
