import { relativePosix } from '../../disk/paths.js'
import { configNamed } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'

export const cypress: Tool = {
  name: 'Cypress',
  role: 'runner',
  summary: 'The files in `cypress`, and `.cy` tests',
  packages: ['cypress'],
  commands: ['cypress'],
  configs: configNamed('cypress'),
  tests: ({ directory }, file) => /(?:^|\/)cypress\/|\.cy\.\w+$/.test(relativePosix(directory, file)),
}
