import { test } from 'vitest'
import { app, expectFaultsInApp, missing, source } from '../../support/apps.js'

const withConfig = (config, ...lines) =>
  expectFaultsInApp({
    ...app({ type: 'commonjs', scripts: { build: 'swc src -d dist', start: 'node dist/main.js' } }),
    '.swcrc': config,
    'src/main.ts': source(...lines),
    'src/clock.ts': '',
  })

const jsc = { baseUrl: '.', paths: { '@/*': ['./src/*'] } }

test('SWC maps the aliases that its config names', () =>
  withConfig({ jsc, module: { type: 'commonjs' } }, '@/clock', missing('@/absent'), missing('~/clock')))

test.each([
  ['has plugins', { jsc: { ...jsc, experimental: { plugins: [['other', {}]] } } }],
  ['does not parse', '```{'],
])('a config of SWC that %s may define any alias', (_, config) =>
  withConfig(config, '@/clock', missing('./absent')),
)
