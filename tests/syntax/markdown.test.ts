import { expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { ranges, stubs } from '../support/planted.js'
import { createProject } from '../support/project.js'

test('a script block in Markdown is an importer, and a code sample is not', async () => {
  const block = (name) => `<script setup>\nimport { a } from './${name}.js'\nimport '${name}'\n</script>`
  const project = createProject({
    ...manifest({ dependencies: ranges('live', 'shown') }),
    ...stubs('live', 'shown'),
    'guide.md': `\`\`\`\`md\n\`\`\`\n${block('shown')}\n\`\`\`\`\n\n${block('live')}\n\nOr import 'shown'.`,
    'live.js': 'export const a = 1',
    'shown.js': 'export const b = 1',
  })
  const rules = { 'resolute/no-unused-modules': ['error', { unusedExports: true }] }
  expect(await reports(project, '.', [{ files: ['*.js'], rules }, resolute.configs.packageJson])).toEqual([
    expect.stringContaining('Nothing uses "shown"'),
    expect.stringContaining('Nothing imports the export "b"'),
  ])
})
