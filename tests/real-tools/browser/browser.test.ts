// Compares the reports on server code in the browser with the real builders, and confirms the values that the quick
// tests expect of the same apps.
//
// BUILDERS takes a regular expression. The two slowest run only where it names them, as `BUILDERS=.` does.
import { beforeAll, expect, test, vi } from 'vitest'
import { builders, refusalsIn } from '../../support/browser-apps.js'
import { failingApps, install } from './build.js'

// SvelteKit turns its guard off under Vitest's TEST.
const environment = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', TEST: '' }
beforeAll(() => {
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value)
  return () => vi.unstubAllEnvs()
})

const names = (apps) => apps.map(({ name }) => name).sort()

const chosen = new RegExp(process.env.BUILDERS ?? '^(?!Next with webpack|SvelteKit 2)')

test.runIf(process.platform === 'linux').each(Object.keys(builders).filter((name) => chosen.test(name)))(
  '%s refuses the apps that are reported, and builds the others',
  async (builder) => {
    const { apps } = builders[builder]
    const reported = []
    for (const app of apps) if ((await refusalsIn(install(builder, [app]))).length > 0) reported.push(app)
    const failing = names(failingApps(builder))
    expect(names(reported)).toEqual(failing)
    expect(names(apps.filter(({ failsIn }) => failsIn.includes(builder)))).toEqual(failing)
  },
  1_800_000,
)
