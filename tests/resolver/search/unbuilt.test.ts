import { expect, test } from 'vitest'
import { empty, manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { ranges } from '../../support/planted.js'
import { createProject, link } from '../../support/project.js'
import { containing } from '../../support/reports.js'

test('a link to output that is not built stands for the sources, and the rest is reported', async () => {
  const project = createProject({
    ...manifest({ dependencies: ranges('kit') }),
    '.gitignore': 'dist',
    'kit/package.json': { name: 'kit' },
    ...empty('kit/src/index.ts', 'kit/src/forms/index.ts'),
    'node_modules/kit': link('kit/dist'),
    'a.js': "import 'kit'\nimport 'kit/forms'",
    'b.js': "import 'kit/gone'",
  })
  expect(await reports(project)).toEqual(containing('"kit/gone": node_modules/kit is a symbolic link'))
})
