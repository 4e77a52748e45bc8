import fs from 'node:fs'
import path from 'node:path'
import { format, resolveConfig } from 'prettier'
import { expect, test } from 'vitest'
import { tools } from '../../src/tools/registry.js'
import { checkout } from '../support/commands.js'

const page = path.join(checkout, 'docs/tools.md')

// `npm run docs` writes the table anew.
test('docs/tools.md lists every tool', async () => {
  const rows = tools.map(({ name, role, summary }) => `| ${name} | ${role} | ${summary} |`)
  const table = ['| Tool | Role | What is known |', '| - | - | - |', ...rows].join('\n')
  const [prose] = fs.readFileSync(page, 'utf8').split('| Tool ')
  const options = { ...(await resolveConfig(page)), parser: 'markdown' }
  await expect(await format(prose + table, options)).toMatchFileSnapshot(page)
})
