// Confirms with the real builders which apps fail. tests/rules/no-unresolved-exports/refused.test.ts lints the same apps.
//
// BUILDERS takes a regular expression. The two slowest run only where it names them, as `BUILDERS=.` does.
import { beforeAll, expect, test, vi } from 'vitest'
import { builders } from '../../support/browser-apps.js'
import { failingApps } from './build.js'

// SvelteKit turns its guard off under Vitest's TEST.
const environment = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', TEST: '' }
beforeAll(() => {
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value)
  return () => vi.unstubAllEnvs()
})

const names = (apps) => apps.map(({ name }) => name).sort()

const chosen = new RegExp(process.env.BUILDERS ?? '^(?!Next with webpack|SvelteKit 2)')

test.runIf(process.platform === 'linux').each(Object.keys(builders).filter((name) => chosen.test(name)))(
  '%s refuses the apps that are listed for it, and builds the others',
  (builder) => {
    const listed = builders[builder].apps.filter(({ failsIn }) => failsIn.includes(builder))
    expect(names(failingApps(builder))).toEqual(names(listed))
  },
  900_000,
)
