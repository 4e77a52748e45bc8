import { test } from 'vitest'
import { expectPlantedFaults, ranges, stubs } from '../support/planted.js'

test('an Nx monorepo with one package.json', () => {
  const member = (folder, compilerOptions) => ({
    [`${folder}/project.json`]: {},
    [`${folder}/tsconfig.json`]: {
      extends: '../../tsconfig.base.json',
      files: [],
      references: [{ path: './tsconfig.src.json' }],
    },
    [`${folder}/tsconfig.src.json`]: {
      extends: './tsconfig.json',
      compilerOptions,
      include: ['src'],
      exclude: ['**/*.spec.ts'],
    },
  })
  return expectPlantedFaults({
    'package.json': {
      name: '@shop/source',
      private: true,
      dependencies: ranges('tslib'),
      devDependencies: ranges('nx', '@nx/vite'),
    },
    'tsconfig.base.json': {
      compilerOptions: {
        module: 'esnext',
        moduleResolution: 'node',
        baseUrl: '.',
        paths: { '@shop/cart': ['libs/cart/src/index.ts'] },
      },
    },
    ...stubs('tslib', 'minimist'),
    ...member('libs/cart', { module: 'commonjs' }),
    'libs/cart/package.json': {
      name: '@shop/cart',
      type: 'commonjs',
      main: './src/index.js',
      dependencies: ranges('tslib'),
    },
    'libs/cart/src/index.ts': "export * from './lib/cart'",
    'libs/cart/src/lib/cart.ts': "import 'tslib'\nexport const cart = 1",
    'libs/cart/src/lib/cart.spec.ts': "import './cart'",
    ...member('apps/api', { module: 'commonjs' }),
    'apps/api/src/main.ts': "import '@shop/cart'\nimport 'minimist' // no-extraneous-dependencies",
    ...member('apps/web', { noEmit: true }),
    'apps/web/src/app/index.tsx': '',
    'apps/web/src/main.tsx':
      "import './app'\nimport '@shop/cart'\nimport '@shop/card' // no-unresolved-exports",
    'apps/admin/vite.config.js': "export default { resolve: { alias: { '@': './src' } } }",
    'apps/admin/src/main.js': "import './view'\nimport '@/view'",
    'apps/admin/src/view.js': '',
    'apps/blog/vite.config.js': "export default { resolve: { alias: { '~': './src' } } }",
    'apps/blog/src/main.js': "import '~/main'\nimport '@/main' // no-unresolved-exports",
  })
})
