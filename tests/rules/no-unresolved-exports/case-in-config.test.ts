import { expect, test } from 'vitest'
import { app, withPath } from '../../support/apps.js'
import { reports } from '../../support/lint.js'
import { createProject, tsconfig } from '../../support/project.js'

const bundled = { module: 'esnext', moduleResolution: 'bundler', noEmit: true }
const paths = tsconfig({ ...bundled, paths: { '@/*': ['./Src/*'] } })
const lint = (files, specifier, blocks = []) =>
  reports(
    createProject({
      ...app(),
      'src/lib/a.ts': 'export {}',
      'src/main.ts': `import '${specifier}'`,
      ...files,
    }),
    'src/main.ts',
    blocks,
  )

test.each([
  ['paths', paths, '@/lib/a', 'Src/lib/a'],
  ['paths to one file', tsconfig({ ...bundled, paths: { one: ['./src/lib/A'] } }), 'one', 'src/lib/A'],
  ['baseUrl', tsconfig({ ...bundled, baseUrl: 'SRC' }), 'lib/a', 'SRC/lib/a'],
  [
    'imports',
    { ...tsconfig(bundled), ...app({ imports: { '#a': './src/Lib/a.ts' } }) },
    '#a',
    'src/Lib/a.ts',
  ],
  [
    'an alias',
    { 'vite.config.js': withPath("export default { resolve: { alias: { '@': path.resolve('Src') } } }") },
    '@/lib/a',
    'Src/lib/a',
  ],
])('wrong letter case in %s is named as that', async (_, files, specifier, written) => {
  expect(await lint(files, specifier)).toEqual([
    `no-unresolved-exports: Cannot resolve "${specifier}": a config maps it to ${written}, whose letter case differs from src/lib/a.ts. Correct the path in that config.`,
  ])
})

test('a file that is missing in any letter case is called missing', async () => {
  expect(await lint(paths, '@/lib/gone')).toEqual([expect.stringContaining('there is no file')])
})

test('caseSensitive turns it off', async () => {
  const rules = { 'resolute/no-unresolved-exports': ['error', { caseSensitive: false }] }
  expect(await lint(paths, '@/lib/a', [{ rules }])).toEqual([])
})
