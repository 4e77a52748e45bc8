import { describe, test } from 'vitest'
import { expectPlantedFaults, ranges, stubs } from '../../support/planted.js'
import { installed } from '../../support/project.js'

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
