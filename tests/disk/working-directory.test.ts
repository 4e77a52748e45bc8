// A terminal on Windows or macOS keeps the letter case that was typed after `cd`.
import fs from 'node:fs'
import path from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { manifest } from '../support/cases.js'
import { describeMessage, eslintFor } from '../support/lint.js'
import { createProject, installed } from '../support/project.js'
import { only, packageJson } from '../support/reports.js'

afterEach(() => vi.restoreAllMocks())

const files = {
  ...manifest({ version: '1.0.0', main: 'a.js', devDependencies: { kit: '*' } }),
  ...installed('kit'),
  ...installed('stray'),
  'a.js': "import './lib/b.js'\nimport './gone.js'\nimport 'stray'",
  'lib/b.js': "import 'kit'",
}

test.each([
  ['a.js', []],
  ['lib/b.js', only('no-extraneous-dependencies', { devDependencies: ['lib/**'] })],
  ['lib/b.js', only('no-extraneous-dependencies', { devDependencies: ['test/**'], packageDir: '.' })],
  ['package.json', [packageJson]],
  ['package.json', [{ ...packageJson, ...only('dependency-checks', { ignoredFiles: ['lib/**'] })[0] }]],
])('another letter case changes nothing for %s under %#', async (file, blocks) => {
  const project = createProject(files)
  const lintIn = async (root) => {
    const [{ messages }] = await eslintFor({ root }, blocks).lintText(project.read(file), { filePath: file })
    return messages.map(describeMessage)
  }
  const expected = await lintIn(project.root)
  // Not every system can lay this out, so its answer is stood in for.
  const typed = path.join(project.root, '..', 'PROJECT')
  const { existsSync } = fs
  vi.spyOn(fs, 'existsSync').mockImplementation((name) =>
    existsSync(String(name).replace(typed, project.root)),
  )
  expect(await lintIn(typed)).toEqual(expected)
})
