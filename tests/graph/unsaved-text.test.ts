import { expect, it } from 'vitest'
import { eslintFor } from '../support/lint.js'
import { createProject } from '../support/project.js'

const unused = [{ rules: { 'resolute/no-unused-modules': ['error', { unusedExports: true }] } }]

async function lintUnsaved(files, text, blocks) {
  const project = createProject({ 'package.json': { type: 'module' }, ...files })
  const [{ messages }] = await eslintFor(project, blocks).lintText(text, { filePath: 'a.js' })
  return messages.map(({ message }) => message)
}

it('checks the exports of the text being linted', async () => {
  const files = { 'a.js': 'export let saved', 'b.js': "import { typed } from './a.js'" }
  expect(await lintUnsaved(files, 'export let typed, spare', unused)).toEqual([
    expect.stringContaining('"spare"'),
  ])
})

it('does not count an import that only the saved file holds', async () => {
  const files = {
    'a.js': "import { a as b } from './barrel.js'\nexport let a",
    'barrel.js': "export * from './a.js'",
  }
  expect(await lintUnsaved(files, files['a.js'], unused)).toEqual([])
  expect(await lintUnsaved(files, 'export let a', unused)).toHaveLength(1)
})

it('finds an unsaved name that comes back through a barrel', async () => {
  const files = { 'a.js': '', 'barrel.js': "export * from './a.js'" }
  expect(await lintUnsaved(files, "import { typed as same } from './barrel.js'\nexport let typed")).toEqual(
    [],
  )
})
