import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { publint } from 'publint'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { binOf } from '../support/commands.js'
import { findings, runNode } from '../support/hosts.js'
import { yarn, yarnOnline } from '../support/package-managers.js'
import { createProject } from '../support/project.js'
import { configs, consumerOf, expectNoTypeScript, expectToFix, manifest, pack } from './consumer.js'

let archive, consumer

beforeAll(() => {
  archive = pack()
  consumer = consumerOf(archive)
})

test.each(configs)('it fixes a project through %s', (config) => expectToFix(consumer, config))

test('it brings in no TypeScript', () => expectNoTypeScript(consumer))

describe('the libraries that it loads late', () => {
  const files = {
    'all.config.mjs': `import resolute from 'eslint-plugin-resolute'
      export default [resolute.configs.recommended, resolute.configs.packageJson]`,
    'late/package.json': {
      name: 'late',
      type: 'module',
      exports: './gone.js',
      dependencies: { eslint: '^1.0.0' },
    },
    'late/jsconfig.json': { compilerOptions: { module: 'nodenext' } },
    'late/legacy.cjs': 'module.exports = Object.freeze({ a: 1 })\n',
    'late/modern.js': 'export const b = 1\n',
    'late/index.js':
      "import { a } from './legacy.cjs'\nimport { c } from './modern.js'\nimport './modern'\nimport 'eslint'\n",
  }
  const args = ['--config', 'all.config.mjs', '--quiet', '--format', 'json', 'late']
  const expected = expect.arrayContaining([
    'late/index.js no-unresolved-names a',
    'late/index.js no-unresolved-names c',
    "late/index.js require-js-extension './modern'",
    'late/package.json valid-package-exports "./gone.js"',
  ])

  test('are installed too', () => {
    consumer.write(files)
    const output = runNode(consumer, ['node_modules/eslint/bin/eslint.js', ...args])
    expect(findings(consumer, JSON.parse(output))).toEqual(expected)
  })

  test("load from Yarn's archives under Plug'n'Play", () => {
    const project = createProject({ ...files, 'package.json': { name: 'app' }, 'yarn.lock': '' })
    yarnOnline(project, 'add', '--dev', 'eslint', `${manifest.name}@file:${archive}`)
    const eslint = yarn(project, 'bin', 'eslint').trim()
    const underPnp = ['--require', './.pnp.cjs', '--loader', './.pnp.loader.mjs']
    expect(findings(project, JSON.parse(runNode(project, [...underPnp, eslint, ...args])))).toEqual(expected)
  })
})

test("the plugin's meta has the name and version of the package", () => {
  const meta = runNode(consumer, ['--print', "JSON.stringify(require('eslint-plugin-resolute').meta)"])
  expect(JSON.parse(meta)).toMatchObject({ name: manifest.name, version: manifest.version })
})

test('every rule links to its page in the installed package', () => {
  const script =
    "JSON.stringify(Object.entries(require('eslint-plugin-resolute').rules).map(([name, { meta }]) => [name, meta.docs.url]))"
  const links = JSON.parse(runNode(consumer, ['--print', script]))
  expect(links).not.toEqual([])
  for (const [name, url] of links) {
    expect(fileURLToPath(url)).toBe(consumer.path(`node_modules/${manifest.name}/docs/rules/${name}.md`))
    expect(fs.readFileSync(new URL(url), 'utf8')).toContain(`# ${name}\n`)
  }
})

describe('beside the presets of ESLint and typescript-eslint', () => {
  const load = (name) => `(await import(${JSON.stringify(import.meta.resolve(name))})).default`
  const ours = 'resolute.configs.recommended, resolute.configs.strict, resolute.configs.packageJson'
  const theirs = 'js.configs.recommended, tseslint.configs.recommended'
  const ownJson = "{ files: ['**/*.json'], plugins: { json }, rules: { 'json/no-duplicate-keys': 'error' } }"

  test.each([
    ['after', `${theirs}, ${ours}, ${ownJson}`],
    ['before', `${ownJson}, ${ours}, ${theirs}`],
  ])('its presets work %s them', (_, blocks) => {
    consumer.write({
      'mixed.config.mjs': `import { defineConfig } from 'eslint/config'
        import resolute from 'eslint-plugin-resolute'
        const js = ${load('@eslint/js')}
        const json = ${load('@eslint/json')}
        const tseslint = ${load('typescript-eslint')}
        export default defineConfig(${blocks})`,
      'mixed/package.json':
        '{ "name": "a", "name": "mixed", "description": "a\u00a0b", "exports": "./gone.js" }',
      'mixed/a.js': "import './gone.js'\ndebugger\n",
      'mixed/b.ts': 'export let b: any\n',
    })
    const args = ['--config', 'mixed.config.mjs', '--cache', '--format', 'json', 'mixed']
    const results = JSON.parse(runNode(consumer, ['node_modules/eslint/bin/eslint.js', ...args]))
    expect(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)).sort()).toEqual([
      '@typescript-eslint/no-explicit-any',
      'json/no-duplicate-keys',
      'no-debugger',
      'resolute/no-unresolved-exports',
      'resolute/valid-package-exports',
    ])
  })
})

describe('its types', () => {
  test.each(['nodenext', 'preserve'])('work in defineConfig without a cast, with module %s', (module) => {
    consumer.write({
      'tsconfig.json': {
        compilerOptions: { module, strict: true, noEmit: true, lib: ['es2023'] },
        files: ['typed.ts'],
      },
      'typed.ts': `
        import resolute, { createResolver, type Plugin, type Resolver, type ResolverOptions } from 'eslint-plugin-resolute'
        import { createResolver as createAlone } from 'eslint-plugin-resolute/resolver'
        import { defineConfig } from 'eslint/config'

        export const plugin: Plugin = resolute
        export const resolver: Resolver = createResolver()
        const options: ResolverOptions = { resolution: 'bundler' }
        // @ts-expect-error -- shows that the types are not any
        createAlone({ resolution: 'classic' })
        // @ts-expect-error -- likewise
        resolute.configs.nope

        export default defineConfig(resolute.configs.recommended, {
          plugins: { resolute },
          extends: [resolute.configs.packageJson],
          settings: { 'import-x/resolver-next': [createResolver(options)] },
        })`,
    })
    expect(runNode(consumer, [binOf('typescript', 'tsc'), '--pretty', 'false'])).toBe('')
  })

  test('cover what require() returns', () => {
    consumer.write({
      'tsconfig.json': {
        compilerOptions: { module: 'nodenext', strict: true, noEmit: true, checkJs: true, lib: ['es2023'] },
        files: ['typed.cts', 'typed.cjs'],
      },
      'typed.cts': `
        import resolute = require('eslint-plugin-resolute')
        export const name: string = resolute.createResolver().name
        // @ts-expect-error -- shows that the types are not any
        resolute.createResolver({ resolution: 'classic' })`,
      'typed.cjs': `
        // @ts-expect-error -- likewise
        require('eslint-plugin-resolute').createResolver({ resolution: 'classic' })
        require('eslint-plugin-resolute').createResolver().resolve('./a.js', 'b.js')`,
    })
    expect(runNode(consumer, [binOf('typescript', 'tsc'), '--pretty', 'false'])).toBe('')
  })

  test('refer to no package but ESLint', () => {
    const folder = consumer.path(`node_modules/${manifest.name}/dist`)
    const packages = fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.d.ts'))
      .map((name) => ts.preProcessFile(fs.readFileSync(path.join(folder, name), 'utf8')))
      .flatMap(({ importedFiles, typeReferenceDirectives }) => [...importedFiles, ...typeReferenceDirectives])
      .map(({ fileName }) => fileName)
      .filter((specifier) => !specifier.startsWith('.'))
    expect(new Set(packages)).toEqual(new Set(['eslint']))
  })
})

test('publint finds nothing', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(fs.readFileSync(archive)).buffer } })
  expect(messages).toEqual([])
})

test('attw finds nothing', () => {
  const args = [archive, '--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii']
  // It tells of a problem by its exit status, which makes this throw.
  const output = execFileSync(process.execPath, [binOf('@arethetypeswrong/cli', 'attw'), ...args], {
    encoding: 'utf8',
  })
  expect(output).toContain('eslint-plugin-resolute/resolver')
})
