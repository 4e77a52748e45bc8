import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { createProject, tsconfig } from '../../support/project.js'
import { containing } from '../../support/reports.js'

test("JavaScript that tsc includes and does not check keeps its runner's spelling", async () => {
  const files = (checkJs) => ({
    ...manifest({ scripts: { test: 'cypress run' } }),
    ...tsconfig({ module: 'nodenext', allowJs: true, checkJs }),
    'cypress/support.js': '',
    'cypress/a.cy.js': "import './support'",
  })
  expect(await reports(createProject(files(false)))).toEqual([])
  expect(await reports(createProject(files(true)))).toEqual(containing('Write "./support.js"'))
})
