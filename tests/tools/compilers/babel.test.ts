import { expect, test } from 'vitest'
import { app, expectAliasesAndExternals } from '../../support/apps.js'
import { manifest } from '../../support/cases.js'
import { parsers, reports } from '../../support/lint.js'
import { createProject } from '../../support/project.js'
import { containing } from '../../support/reports.js'

test('Babel lets a module mix both systems, and drops what only Flow uses', async () => {
  const project = createProject({
    ...manifest({ type: 'commonjs' }),
    '.babelrc': {},
    'mixed.js': 'export const a = 1\nmodule.exports.b = 2',
    'plain.js': 'export const a = 1',
    'a.js': "import { b } from './mixed'\nimport { Shape, c } from './plain'\nexport const d: Shape = b + c",
  })
  const annotated = { files: ['a.js'], languageOptions: parsers[0].languageOptions }
  expect(await reports(project, 'a.js', [annotated])).toEqual(containing('does not export "c"'))
})

test('the aliases and externals of Babel', () =>
  expectAliasesAndExternals({
    ...app({ type: undefined }),
    '.babelrc': { plugins: [['module-resolver', { alias: { '^@/(.+)': './src/\\1', host: './src/b' } }]] },
  }))
