import { describe, expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'
import { expectPlantedFaults, ranges, stubs } from './planted.js'

describe('Vite', () => {
  const app = (...names) => ({
    'package.json': {
      name: 'app',
      private: true,
      type: 'module',
      scripts: { dev: 'vite' },
      devDependencies: ranges('vite', ...names),
    },
    ...installed(
      'vite',
      { exports: { '.': './index.js', './client': { types: './client.d.ts' } } },
      { 'index.js': '', 'client.d.ts': "declare module '*.svg' {}\ndeclare module '*.css' {}" },
    ),
    ...stubs('postcss', ...names),
    'index.html': '',
    'public/icon.svg': '',
    'src/app.css': '',
    'src/assets/logo.svg': '',
  })
  const imports = `
    import 'vite/modulepreload-polyfill'
    import './app.css'
    import '/icon.svg'
    import './assets/logo.svg?url'
    import './store'
    import { name } from '../package.json'
    import './assets/gone.svg' // no-unresolved-exports
    import './Store' // no-unresolved-exports
    import 'postcss' // no-extraneous-dependencies
    console.log(name)
  `
  const solution = {
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
    },
    'tsconfig.app.json': {
      compilerOptions: {
        moduleResolution: 'bundler',
        module: 'esnext',
        noEmit: true,
        types: ['vite/client'],
      },
      include: ['src'],
    },
    'tsconfig.node.json': {
      compilerOptions: { module: 'nodenext', noEmit: true },
      include: ['vite.config.ts'],
    },
  }
  const sources = {
    react: (language) => ({ [`src/App.${language}x`]: `${imports}\nexport default () => <p />` }),
    vue: (language) => ({ 'src/App.vue': `<script setup lang="${language}">${imports}</script>` }),
    svelte: (language) => ({ 'src/App.svelte': `<script lang="${language}">${imports}</script>` }),
  }

  describe.each(Object.keys(sources))('with %s', (library) => {
    test.each(['js', 'ts'])('in %s', (language) =>
      expectPlantedFaults({
        ...app(library),
        ...(language === 'ts' ? solution : {}),
        ...sources[library](language),
        [`vite.config.${language}`]: "import 'vite'",
        [`src/main.${language}`]: `import '${library}'\n${imports}`,
        [`src/store/index.${language}`]: '',
      }),
    )
  })
})

describe('Next.js', () => {
  test.each([
    ['js', 'jsconfig.json', {}],
    ['tsx', 'tsconfig.json', { module: 'esnext', moduleResolution: 'bundler', noEmit: true, allowJs: true }],
  ])('with .%s pages', (extension, config, options) =>
    expectPlantedFaults({
      'package.json': { name: 'site', private: true, dependencies: ranges('next') },
      [config]: { compilerOptions: { ...options, paths: { '@/*': ['./*'] } } },
      ...installed('next', {}, { 'link.js': 'module.exports = load()', 'font/google/index.js': '' }),
      ...stubs('client-only', 'postcss'),
      'next.config.mjs': 'export default {}',
      'app/page.module.css': '',
      [`components/nav.${extension}`]: 'export default () => <nav />',
      [`app/(shop)/[id]/page.${extension}`]: `
        import 'server-only'
        import 'client-only'
        import Link from 'next/link'
        import { Inter } from 'next/font/google'
        import Nav from '@/components/nav'
        import styles from '../../page.module.css'
        import '@/components/footer' // no-unresolved-exports
        import 'next/lnk' // no-unresolved-exports
        import 'postcss' // no-extraneous-dependencies
        export default () => <Link font={Inter} style={styles}><Nav /></Link>`,
    }),
  )
})

describe('NestJS', () => {
  const server = (manifest, options, more = '') => ({
    'package.json': {
      name: 'api',
      private: true,
      ...manifest,
      dependencies: ranges('@nestjs/common'),
      devDependencies: ranges('@types/express'),
    },
    ...tsconfig({ ...options, outDir: 'dist', experimentalDecorators: true, emitDecoratorMetadata: true }),
    ...stubs('express', 'multer'),
    ...installed(
      '@nestjs/common',
      {},
      { 'index.js': 'exports.Controller = exports.Get = exports.Req = load()' },
    ),
    ...installed('@types/express', {}, { 'index.d.ts': 'export interface Request {}' }),
    'src/app.service.ts': 'export class AppService {}',
    'src/app.controller.ts': `
      import * as nest from '@nestjs/common'
      import { Request } from 'express'
      import './gone.service' // no-unresolved-exports
      import 'multer' // no-extraneous-dependencies
      import { AppService } from './app.service'${more}
      @nest.Controller()
      export class AppController {
        constructor(readonly service: AppService) {}
        @nest.Get() find(@nest.Req() request: Request) {}
      }`,
  })

  test('compiled to CommonJS', () =>
    expectPlantedFaults(server({}, { module: 'commonjs', moduleResolution: 'node' })))
  test('under nodenext without a type', () => expectPlantedFaults(server({}, { module: 'nodenext' })))
  test('as ES modules', () =>
    expectPlantedFaults(server({ type: 'module' }, { module: 'nodenext' }, ' // require-js-extension')))
})

describe('React Native', () => {
  const screen = `
    import './button'
    import './haptics'
    require('../assets/logo.png')
    require('../assets/gone.png') // no-unresolved-exports
    import './buton' // no-unresolved-exports
  `
  const files = {
    'src/button.ios.tsx': '',
    'src/button.android.tsx': '',
    'src/haptics.native.js': '',
    'assets/logo@2x.png': '',
  }

  test('Expo, with a tsconfig that extends it', () =>
    expectPlantedFaults({
      ...files,
      'package.json': { name: 'app', main: 'expo-router/entry', dependencies: ranges('expo') },
      ...installed(
        'expo',
        {},
        { 'tsconfig.base.json': { compilerOptions: { module: 'preserve', noEmit: true } } },
      ),
      ...tsconfig({ paths: { '@/*': ['./src/*'] } }, { extends: 'expo/tsconfig.base' }),
      'src/screen.tsx': `import '@/button'${screen}`,
    }))

  test("bare, with aliases in Babel's config", () =>
    expectPlantedFaults({
      ...files,
      'package.json': { name: 'app', dependencies: ranges('react-native') },
      ...installed('react-native', {}, { 'index.js': "// @flow\nimport typeof View from './View'" }),
      'babel.config.js': `module.exports = { plugins: [
        ['module-resolver', { root: ['./src'], alias: { '@assets': './assets' } }],
        ['module:react-native-dotenv', { moduleName: '@env' }],
      ] }`,
      'src/theme/index.js': '',
      'src/screen.js': `
        import { View } from 'react-native'
        import '@assets/logo.png'
        import '@env'
        import 'theme'
        import 'themes' // no-unresolved-exports${screen}`,
    }))
})

test('SvelteKit', () =>
  expectPlantedFaults({
    'package.json': { name: 'site', private: true, type: 'module', devDependencies: ranges('@sveltejs/kit') },
    ...installed(
      '@sveltejs/kit',
      { exports: { '.': { types: './types.d.ts', import: './index.js' } } },
      { 'index.js': '', 'types.d.ts': "declare module '@sveltejs/kit' {}\ndeclare module '$app/state' {}" },
    ),
    ...tsconfig({}, { extends: './.svelte-kit/tsconfig.json' }),
    '.svelte-kit/tsconfig.json': {
      compilerOptions: {
        module: 'preserve',
        noEmit: true,
        paths: { '$lib/*': ['../src/lib/*'] },
        rootDirs: ['..', './types'],
      },
      include: ['ambient.d.ts', './types/**/$types.d.ts', '../src/**/*.ts', '../src/**/*.svelte'],
    },
    '.svelte-kit/ambient.d.ts':
      '/// <reference types="@sveltejs/kit" />\ndeclare module "$env/static/public" {}',
    '.svelte-kit/types/src/routes/$types.d.ts': 'export interface PageData {}',
    'src/lib/counter.svelte.ts': '',
    'src/routes/+page.svelte': `<script lang="ts">
      import type { PageData } from './$types'
      import '$app/state'
      import '$env/static/public'
      import '$lib/counter.svelte'
      import '$app/stat' // no-unresolved-exports
      import '$lib/gone' // no-unresolved-exports
    </script>`,
  }))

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

test("a plugin's module in TypeScript may do without a declaration, as tsc is told to let it", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite' } }),
    'src/a.ts':
      "// @ts-expect-error\n// From a plugin.\nimport 'state:nav'\nimport 'state:other' // no-unresolved-exports",
  }))

test('VitePress brings its own Vue', () =>
  expectPlantedFaults({
    ...manifest(),
    '.vitepress/theme/index.js': "import 'vue'\nimport 'vuex' // no-unresolved-exports",
  }))

test("a missing file is not put down to React Router's generator, though rootDirs repeats its path there", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'react-router dev' } }),
    ...tsconfig({ module: 'preserve', rootDirs: ['.', './.react-router/types'] }),
    'app/a.ts': "import './one.svg' // no-unresolved-exports\nimport './two.svg' // no-unresolved-exports",
  }))

test('names that Node has only behind a flag are accepted', () =>
  expectPlantedFaults({
    ...manifest(),
    'a.js':
      "import { SourceTextModule } from 'node:vm'\nimport { Scrip } from 'node:vm' // no-unresolved-names",
  }))

test("Playwright's testDir may be the app's own folder, where it loads only its tests", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite', test: 'playwright test' }, dependencies: ranges('editor') }),
    ...installed('editor', { module: './esm/main.js' }, { 'esm/main.js': '' }),
    'playwright.config.js': "export default { testDir: './src' }",
    'src/app.js': "import 'editor'",
    'src/app.spec.js': "import 'editor' // no-unresolved-exports",
  }))

test("paths that lead to declarations alone declare a plugin's module", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite' } }),
    ...tsconfig({ module: 'preserve', paths: { '#virtual/*': ['./types/*'], '@/*': ['./types/*'] } }),
    'types/routes.d.ts': 'export const routes: string[]',
    'a.ts': "import '#virtual/routes'\nimport '@/routes' // no-unresolved-exports",
  }))

test("an alias that cannot be read may send a sibling's name elsewhere than paths do", () =>
  expectPlantedFaults({
    ...manifest({ workspaces: ['kit'], scripts: { dev: 'vite' } }),
    ...tsconfig({ module: 'preserve', paths: { '@acme/*': ['./*/src'], '@/*': ['./src/*'] } }),
    'kit/package.json': { name: '@acme/kit' },
    'vite.config.js': 'export default { resolve: { alias: listPackages() } }',
    'a.ts': "import '@acme/kit/menus'\nimport '@/menus' // no-unresolved-exports",
  }))

test("a subpath that a plugin's package offers only as types is the plugin's to answer", () => {
  const typesOnly = [{ exports: { './messages': { types: './messages.d.ts' } } }, { 'messages.d.ts': '' }]
  return expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite' }, dependencies: ranges('unplugin-words', 'words') }),
    ...installed('unplugin-words', ...typesOnly),
    ...installed('words', ...typesOnly),
    'a.js': "import 'unplugin-words/messages'\nimport 'words/messages' // no-unresolved-exports",
  })
})

test('a script block in Markdown is an importer, and a code sample is not', async () => {
  const block = (name) => `<script setup>\nimport { a } from './${name}.js'\nimport '${name}'\n</script>`
  const project = createProject({
    ...manifest({ dependencies: ranges('live', 'shown') }),
    ...stubs('live', 'shown'),
    'guide.md': `\`\`\`\`md\n\`\`\`\n${block('shown')}\n\`\`\`\`\n\n${block('live')}\n\nOr import 'shown'.`,
    'live.js': 'export const a = 1',
    'shown.js': 'export const b = 1',
  })
  const rules = { 'resolute/no-unused-modules': ['error', { unusedExports: true }] }
  expect(await reports(project, '.', [{ files: ['*.js'], rules }, resolute.configs.packageJson])).toEqual([
    expect.stringContaining('Nothing uses "shown"'),
    expect.stringContaining('Nothing imports the export "b"'),
  ])
})
