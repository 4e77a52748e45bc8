import { expect, test } from 'vitest'
import { empty, manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { createProject, installed } from '../../support/project.js'
import { containing } from '../../support/reports.js'

test('a generated file is not taken for a typo of the file that imports it', async () => {
  const project = createProject({ ...manifest(), '.gitignore': 'kit.js', 'kit.mjs': "import './kit.js'" })
  expect(await reports(project, 'kit.mjs')).toEqual(containing('probably generated'))
})

test('a package that pnpm has for another is no typo', async () => {
  const files = { ...manifest(), ...installed('vite', {}, empty('index.js')), 'a.js': "import 'vitest'" }
  expect(await reports(createProject(files))).toEqual(containing('Did you mean "vite"?'))
  const stored = createProject({ ...files, 'node_modules/.pnpm/node_modules/vitest/index.js': '' })
  expect(await reports(stored)).toEqual(containing('npm install vitest'))
})

test.each([
  ['raect', 'react', true],
  ['lodsh', 'lodash', true],
  ['mosca', 'mocha', false],
  ['cypress', 'express', false],
])('%s is taken for a typo of %s: %s', async (written, name, isTypo) => {
  const files = { ...manifest(), ...installed(name, {}, empty('index.js')), 'a.js': `import '${written}'` }
  const [report] = await reports(createProject(files))
  expect(report.includes(`Did you mean "${name}"?`)).toBe(isTypo)
})
