import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { createProject, installed } from '../../support/project.js'
import { containing } from '../../support/reports.js'

const library = (fields) => ({
  ...manifest({ exports: './index.js', ...fields }),
  ...installed('kit'),
  'index.js': '',
})

test.each([
  ['index.js', '`npm install kit`'],
  ['warm-up.js', '`npm install -D kit`'],
])('the advice in %s names the section that the fix of package.json takes', async (file, advice) => {
  expect(await reports(createProject({ ...library(), [file]: "import 'kit'" }))).toEqual(containing(advice))
})

test("a peer's own peer is to be a peer", async () => {
  const project = createProject({
    ...library({ peerDependencies: { host: '1' } }),
    ...installed('host', { peerDependencies: { kit: '1' } }),
    'index.js': "import 'kit'",
  })
  expect(await reports(project)).toEqual(containing('Add it to peerDependencies'))
})
