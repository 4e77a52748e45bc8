import { expect, test, vi } from 'vitest'
import { app } from '../support/apps.js'
import { reports } from '../support/lint.js'
import { createProject } from '../support/project.js'

test('DEBUG=resolute prints the project, the routes and what was left unchecked', async () => {
  const project = createProject({
    ...app(),
    'vite.config.js': 'export default shared()',
    'a.js': "import 'any'",
  })
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  vi.stubEnv('DEBUG', 'other,resolute')
  await reports(project, 'a.js')
  const printed = write.mock.calls.join('')
  vi.unstubAllEnvs()
  write.mockRestore()
  expect(printed).toContain('project: none\n  route: Vite, because there is a vite.config.js')
  expect(printed).toContain('unchecked: "any", left to vite.config.js, which could not be read in full')
})
