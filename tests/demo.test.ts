import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { checkout } from './support/commands.js'

it('repairs a monorepo and moves an app to ES modules, and both run afterwards', () => {
  const output = execFileSync(process.execPath, ['scripts/demo.js'], { cwd: checkout, encoding: 'utf8' })
  const [, monorepo, move] = output.split(/^## .*\n\n/m)
  expect(monorepo).toMatch(/^\$ node \S+\n\w*Error/)
  expect(monorepo).toMatch(/No problems\.\s+\$ node \S+\nRoutes in miles\nMarathon +26\.2/)
  expect(move).toMatch(/^\$ node \S+\nIn stock\n[^]*ReferenceError: require is not defined/)
  expect(move).toMatch(/No problems\.[^]*import describe from[^]*\$ node \S+\nIn stock\n2 × tent/)
})
