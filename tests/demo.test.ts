import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'
import resolute from '../src/index.js'
import { checkout } from './support/commands.js'

it('shows a fault for every recommended rule, and ends with a project that runs', () => {
  const output = execFileSync(process.execPath, ['scripts/demo.js'], { cwd: checkout, encoding: 'utf8' })
  for (const rule of Object.keys(resolute.configs.recommended.rules)) expect(output).toContain(`(${rule})`)
  expect(output).toMatch(/^\$ node \S+\n\w*Error/)
  expect(output).toMatch(/No problems\.\s+\$ node \S+\nRoutes in miles\nMarathon +26\.2/)
})
