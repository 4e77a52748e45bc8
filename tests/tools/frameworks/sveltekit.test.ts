import { test } from 'vitest'
import { expectPlantedFaults, ranges } from '../../support/planted.js'
import { installed, tsconfig } from '../../support/project.js'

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

const withOptions = (range, options, page) =>
  expectPlantedFaults({
    'package.json': {
      name: 'site',
      private: true,
      type: 'module',
      devDependencies: { '@sveltejs/kit': range },
    },
    ...installed('@sveltejs/kit', { version: range.slice(1) }, { 'vite.js': 'module.exports = load()' }),
    'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'
      export default () => ({ plugins: [sveltekit(${options})] })`,
    '.svelte-kit/generated/root.js': '',
    'src/parts/cart.js': '',
    'src/lib/stock.js': '',
    'src/routes/+page.js': page,
  })

test('options that are given to the Vite plugin', () =>
  withOptions(
    '^2.70.0',
    "{ alias: { $parts: 'src/parts' } }",
    "import '$parts/cart.js'\nimport '$lib/stock.js'\nimport '$parts/gone.js' // no-unresolved-exports",
  ))

test('version 3 has no $lib', () =>
  withOptions('^3.0.0', '', "import '$lib/stock.js' // no-unresolved-exports"))

test('version 3 may be given $lib as an alias', () =>
  withOptions(
    '^3.0.0',
    "{ alias: { $lib: 'src/lib' } }",
    "import '$lib/stock.js'\nimport '$lib/gone.js' // no-unresolved-exports",
  ))
