import { beforeAll, expect, test } from 'vitest'
import { binOf } from '../../support/commands.js'
import { configFile, findings, loaded, runNode } from '../../support/hosts.js'
import { tarball, yarn } from '../../support/package-managers.js'
import { createProject } from '../../support/project.js'

const underPnp = ['--require', './.pnp.cjs']
const typescript = `{ files: ['**/*.ts'], languageOptions: { parser: ${loaded('@typescript-eslint/parser')} } }`

let project, reported
const reportsOn = (file) => reported.filter((line) => line.startsWith(`${file} `))

beforeAll(() => {
  const exports = { '.': './index.js', './tools': './lib/tools.js' }
  const preset = { compilerOptions: { module: 'nodenext', paths: { '~/*': ['${configDir}/*'] } } }
  project = createProject({
    'package.json': {
      name: 'app',
      type: 'module',
      dependencies: {
        mapped: tarball('mapped', { exports }, { 'index.js': '', 'lib/tools.js': '', 'lib/secret.js': '' }),
        open: tarball('open', {}, { 'index.js': '', 'omit.js': '' }),
        // Yarn gives a package with peers a virtual path.
        addon: tarball('addon', { peerDependencies: { open: '*' } }, { 'index.js': '', 'extra.js': '' }),
      },
      devDependencies: {
        '@types/shapes': tarball('@types/shapes', {}, { 'index.d.ts': 'export interface Shape {}' }),
        '@types/assets': tarball('@types/assets', {}, { 'index.d.ts': "declare module 'virtual:assets'" }),
        preset: tarball('preset', {}, { 'base.json': preset }),
      },
    },
    'exports.js':
      "import 'mapped'\nimport 'mapped/tools'\nimport 'mapped/lib/secret.js'\nimport 'mapped/nope'\n",
    'extensions.js': "import 'open/omit'\nimport 'addon'\nimport 'addon/extra'\n",
    'typed/tsconfig.json': { compilerOptions: { module: 'nodenext' } },
    'typed/a.ts': "import type { Shape } from 'shapes'\nimport type { Color } from 'colors'\n",
    'ambient/tsconfig.json': { compilerOptions: { module: 'preserve', types: ['assets'] } },
    'ambient/a.ts': "import 'virtual:assets'\nimport 'virtual:other'\n",
    'extending/tsconfig.json': { extends: 'preset/base.json' },
    'extending/a.ts': "import '~/b.js'\nimport './b'\n",
    'extending/b.ts': '',
    ...configFile(typescript),
  })
  yarn(project, 'install')
  const eslint = [binOf('eslint'), '--format', 'json', '--ignore-pattern', '.pnp.*']
  reported = findings(project, JSON.parse(runNode(project, [...underPnp, ...eslint])))
})

test('exports are read from inside the archives', () => {
  expect(reportsOn('exports.js')).toEqual([
    "exports.js no-private-subpath 'mapped/lib/secret.js'",
    "exports.js no-unresolved-exports 'mapped/nope'",
  ])
})

test('a fixed subpath loads', () => {
  runNode(project, [...underPnp, binOf('eslint'), '--fix', 'extensions.js'])
  expect(project.read('extensions.js')).toBe(
    "import 'open/omit.js'\nimport 'addon'\nimport 'addon/extra.js'\n",
  )
  yarn(project, 'node', 'extensions.js')
})

test('@types packages serve type imports', () => {
  expect(reportsOn('typed/a.ts')).toEqual(["typed/a.ts no-unresolved-exports 'colors'"])
})

test('@types packages declare ambient modules', () => {
  expect(reportsOn('ambient/a.ts')).toEqual(["ambient/a.ts no-unresolved-exports 'virtual:other'"])
})

test('a tsconfig extends a package', () => {
  expect(reportsOn('extending/a.ts')).toEqual(["extending/a.ts require-js-extension './b'"])
})

test('the working directory may lie outside the project, as in an editor', () => {
  const eslint = [binOf('eslint'), '--format', 'json', '--config', project.path('eslint.config.mjs')]
  const args = ['--require', project.path('.pnp.cjs'), ...eslint, project.path('exports.js')]
  const results = JSON.parse(runNode({ root: project.path('..') }, args))
  expect(findings(project, results)).toEqual(reportsOn('exports.js'))
})

test('a long-lived process notices an install', () => {
  const manifest = { name: 'app', dependencies: { early: tarball('early') } }
  const later = { ...manifest, dependencies: { ...manifest.dependencies, late: tarball('late') } }
  const editor = createProject({
    'package.json': manifest,
    'later.json': later,
    'a.js': "import 'early'\nimport 'late'\n",
    'editor.mjs': `
      import { execSync } from 'node:child_process'
      import fs from 'node:fs'
      import { setTimeout } from 'node:timers/promises'
      const eslint = new (${loaded('eslint')}.ESLint)()
      const before = await eslint.lintFiles('a.js')
      fs.copyFileSync('later.json', 'package.json')
      execSync('yarn install', { stdio: 'pipe' })
      await setTimeout(1000)
      console.log(JSON.stringify([before, await eslint.lintFiles('a.js')]))`,
    ...configFile(),
  })
  yarn(editor, 'install')

  const [before, after] = JSON.parse(yarn(editor, 'node', 'editor.mjs'))
  expect(findings(editor, before)).toEqual(["a.js no-unresolved-exports 'late'"])
  expect(findings(editor, after)).toEqual([])
})
