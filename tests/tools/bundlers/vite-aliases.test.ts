import { describe, test } from 'vitest'
import { app, missing, source, withPath } from '../../support/apps.js'
import { expectPlantedFaults, ranges, stubs } from '../../support/planted.js'
import { installed } from '../../support/project.js'

const expectFaults = (config, lines, files = {}) =>
  expectPlantedFaults({
    ...app({
      type: 'module',
      scripts: { build: 'vite build' },
      devDependencies: ranges('vite'),
      dependencies: ranges('kit'),
    }),
    ...stubs('vite'),
    'index.html': '<script type="module" src="/src/main.js"></script>',
    'vite.config.js': withPath(`import { mergeConfig } from 'vite'
      const [src, ui] = [path.resolve('src'), path.resolve('ui')]
      export default ${config}`),
    'src/main.js': source(...lines, missing('./gone')),
    'src/cart.js': '',
    'ui/button.js': '',
    ...files,
  })

describe('Vite tries only the first alias that matches', () => {
  test.each([
    "{ '@': src, '@/ui': ui }",
    "[{ find: '@', replacement: src }, { find: /^@\\/ui/, replacement: ui }]",
  ])('%s', (alias) => expectFaults(`{ resolve: { alias: ${alias} } }`, ['@/cart', missing('@/ui/button')]))

  test.each([
    "{ resolve: { alias: { '@/ui': ui, '@': src } } }",
    "{ resolve: { alias: process.env.OLD ? { '@': src } : { '@/ui': ui } } }",
    "{ resolve: { alias: { ...(process.env.OLD && { '@': src }), '@/ui': ui } } }",
    "{ resolve: { alias: [...(process.env.OLD ? [{ find: '@', replacement: src }] : []), { find: '@/ui', replacement: ui }] } }",
    "mergeConfig({ resolve: { alias: [{ find: '@', replacement: src }] } }, { resolve: { alias: [{ find: '@/ui', replacement: ui }] } })",
  ])('but the other may come first in %s', (config) => expectFaults(config, ['@/cart', '@/ui/button']))
})

test('"*" and "$" in a key are plain characters', () =>
  expectFaults("{ resolve: { alias: { '@/*': src + '/*', cart$: src + '/cart.js' } } }", [
    missing('@/cart'),
    missing('cart'),
  ]))

test('"browser" and the mode are set together', () =>
  expectFaults(
    '{}',
    ['kit', missing('kit/native')],
    installed('kit', {
      exports: {
        '.': { browser: { development: './index.js', production: './index.js' } },
        './native': { 'react-native': './index.js' },
      },
    }),
  ))

test.each([
  'config: () => ({ resolve: { alias: { parts: src } } })',
  "config: { order: 'pre', handler: async () => ({ resolve: { alias: { parts: src } } }) }",
  'config(config) { config.resolve.alias.parts = src }',
  "configResolved({ resolve }) { resolve.alias.push({ find: 'parts', replacement: src }) }",
])("a plugin's hook adds an alias: %s", (hook) =>
  expectFaults(`{ plugins: [[{ name: 'own', ${hook} }]] }`, [
    'parts/cart',
    missing('parts/gone'),
    missing('absent'),
  ]),
)
