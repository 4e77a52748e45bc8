import { expect, test, vi } from 'vitest'
import { expectPlantedFaults, ranges, stubs } from '../projects/planted.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'

const missing = (specifier) => `import '${specifier}' // no-unresolved-exports`
const source = (...lines) => lines.map((line) => (line.includes(' ') ? line : `import '${line}'`)).join('\n')
const app = (fields) => manifest({ private: true, ...fields })
const using = (...names) => ({ ...app({ devDependencies: ranges(...names) }), ...stubs(...names) })
const toSource = "{ '@': path.resolve('src') }"
const withPath = (text) => `import path from 'node:path'\n${text}`
const behindAlias = { 'src/b.js': '', 'src/a.js': source('@/b', 'host', missing('@/c'), missing('absent')) }

test.each(
  Object.entries({
    Rspack: {
      'rspack.config.js': withPath(`export default { resolve: { alias: ${toSource} }, externals: ['host'] }`),
    },
    Rolldown: {
      'rolldown.config.js': withPath(`export default [{ resolve: { alias: ${toSource} }, external: /^ho/ }]`),
    },
    Rollup: {
      ...using('@rollup/plugin-alias'),
      'rollup.config.js': withPath(
        `import alias from '@rollup/plugin-alias'\nexport default { external: ['host'], plugins: [alias({ entries: ${toSource} })] }`,
      ),
    },
    'esbuild, in a script': {
      ...using('esbuild'),
      ...app({ devDependencies: ranges('esbuild'), scripts: { build: 'node scripts/make.js' } }),
      'scripts/make.js': withPath(
        `import esbuild from 'esbuild'\nawait esbuild.build({ alias: ${toSource}, external: ['host'] })`,
      ),
    },
    'esbuild, on the command line': app({
      scripts: { build: 'esbuild src/a.js --alias:@=./src --external:host' },
    }),
    Next: {
      'next.config.js': withPath(`export default withLocale({ webpack(config) {
        config.resolve.alias = { ...config.resolve.alias, ...${toSource} }
        config.externals.push('host')
        return config
      } })`),
    },
    'vue-cli': {
      'vue.config.js':
        "export default { chainWebpack: (config) => { config.resolve.alias.set('host', find()) } }",
    },
    Babel: {
      ...app({ type: undefined }),
      '.babelrc': { plugins: [['module-resolver', { alias: { '^@/(.+)': './src/\\1', host: './src/b' } }]] },
    },
    Parcel: app({ scripts: { build: 'parcel build' }, alias: { '@': './src', host: false } }),
  }),
)('the aliases and externals of %s', (_, files) =>
  expectPlantedFaults({ ...app(), ...behindAlias, ...files }),
)

test.each(
  Object.entries({
    Electron: {
      ...using('electron'),
      'a.js': source("import { app } from 'electron'", 'electron/main', 'original-fs', missing('electron/x')),
    },
    'VS Code': { ...app({ engines: { vscode: '1' } }), 'a.js': source('vscode', missing('vscode-x')) },
    k6: {
      ...app({ scripts: { load: 'k6 run load/a.js' } }),
      'load/a.js': source('k6', 'k6/http', missing('k6/htp')),
    },
    Wrangler: {
      ...app({ dependencies: ranges('kit') }),
      ...installed('kit', { exports: { workerd: './index.js' } }),
      'wrangler.toml': '',
      'a.js': source('cloudflare:workers', 'kit', missing('cloudflare:worker')),
    },
    Parcel: {
      ...app({ scripts: { build: 'parcel build' } }),
      'a.svg': '',
      'src/a.js': source('~/a.svg', 'url:../a.svg', './*.js', missing('url:./b.svg'), missing('~/b.svg')),
    },
    Meteor: {
      ...empty('.meteor/release', 'imports/b.js'),
      'a.js': source('meteor/mongo', '/imports/b', missing('/imports/c')),
    },
    Ember: {
      ...using('ember-source'),
      'app/b.gjs': '',
      'app/a.js': source('@ember/object', 'app/b', 'app/config/environment', missing('app/c')),
    },
    Nuxt: {
      ...using('nuxt'),
      'nuxt.config.ts': "export default { hooks: { a(nitro) { nitro.virtual['#made'] = '' } } }",
      'app/b.ts': '',
      'app/a.ts': source('#imports', '#made', '~/b', '~~/app/b', missing('#improts'), missing('~/c')),
    },
    Nitro: {
      'nitro.config.ts': 'export default {}',
      'routes/a.ts': source('#imports', '~/routes/a', missing('#other')),
    },
    'module-alias': {
      ...app({ type: undefined, _moduleAliases: { '@db': 'db' } }),
      'db/user.js': '',
      'a.js': "require('@db/user')\nrequire('@db/post') // no-unresolved-exports",
    },
    'Yarn Plug’n’Play': { ...using('@types/pnpapi'), 'a.js': source('pnpapi', missing('pnpapi/x')) },
    'Bun as the installer alone': {
      ...app({ scripts: { start: 'node a.js' } }),
      'bun.lock': '',
      'a.js': missing('bun'),
    },
    'bun test beside a library for Node': {
      ...app({ scripts: { test: 'bun test' } }),
      'a.test.js': source('bun:test', './a'),
      'a.js': missing('bun:test'),
    },
    Playwright: {
      'playwright.config.js': "export default { testDir: 'checks' }",
      'checks/b.js': '',
      'checks/a.js': source('./b'),
      'a.js': "import './checks/b' // require-js-extension",
    },
    'type tests': {
      ...using('tstyche'),
      'b.d.ts': 'export declare class B {}',
      'a.tst.ts': "import { B } from './b.js'\nnew B()",
      'a.ts': "import { B } from './b.js' // no-unresolved-exports\nnew B()",
    },
    'ts-node': {
      ...app({ scripts: { start: 'ts-node --esm a.ts' } }),
      ...tsconfig({ module: 'nodenext' }),
      'b.ts': '',
      'a.ts': "import './b.js'\nimport './b' // require-js-extension",
    },
    'tsc and Node, without moduleResolution': {
      ...app({ scripts: { build: 'tsc', start: 'npm run serve', serve: 'node dist/a.js' } }),
      ...tsconfig({ module: 'esnext', outDir: 'dist', rootDir: 'src' }),
      'src/b.ts': '',
      'src/a.ts': "import './b' // require-js-extension",
    },
    'JavaScript outside the project': {
      ...tsconfig({ module: 'preserve' }, { include: ['src'] }),
      ...empty('src/b.ts', 'scripts/c.js'),
      'scripts/a.js': `${missing('../src/b.js')}\nimport './c' // require-js-extension`,
    },
    'a config that cannot be read': {
      ...app({ dependencies: ranges('declared') }),
      'vite.config.js': 'export default shared()',
      'src/a.js': source('anything', missing('declared'), missing('./gone')),
    },
    "a member, with the root's Vitest": {
      ...app({ workspaces: ['libs/*'] }),
      'vitest.config.js': withPath("export default { test: { alias: { '@': path.resolve('libs') } } }"),
      'libs/a/package.json': { name: 'a', type: 'module' },
      'libs/a/a.js': '',
      'libs/a/a.test.js': source('@/a/a', missing('@/a/b')),
    },
  }),
)('%s', (_, files) => expectPlantedFaults({ ...app(), ...files }))

test.each([
  ['node src/a.ts', {}, './b.ts'],
  ['deno run src/a.ts', {}, './b.ts'],
  ['node dist/a.js', tsconfig({ module: 'nodenext', outDir: 'dist', rootDir: 'src' }), './b.js'],
  ['tsx src/a.ts', {}, './b'],
])('the fix for "%s"', async (start, files, fixed) => {
  const project = createProject({
    ...app({ scripts: { start } }),
    ...files,
    'src/a.ts': "import './b'",
    'src/b.ts': '',
  })
  expect(await fix(project)).toEqual([])
  expect(project.read('src/a.ts')).toBe(`import '${fixed}'`)
})

test("a runtime's own module is never to be installed", async () => {
  const project = createProject({ ...app({ scripts: { start: 'node a.js' } }), 'a.js': "import 'bun'" })
  expect(await reports(project)).toEqual([
    'no-unresolved-exports: Cannot resolve "bun": Bun provides it, and this file is loaded by Node, because the script "start" runs node.',
  ])
})

test('an edit of a config, or of a folder that the search has read, is seen', async () => {
  const config = (folder) => ({
    'vite.config.js': withPath(`export default { resolve: { alias: { '@': path.resolve('${folder}') } } }`),
  })
  const project = createProject({ ...app(), ...config('one'), 'one/b/index.js': '', 'a.js': "import '@/b'" })
  const after = async (change) => {
    change()
    await new Promise((resolve) => setTimeout(resolve, 1000))
    return (await reports(project, 'a.js')).length
  }
  expect(await reports(project, 'a.js')).toEqual([])
  expect(await after(() => project.write(config('two')))).toBe(1)
  expect(await after(() => project.write(empty('two/b/index.ts')))).toBe(0)
  expect(await after(() => project.remove('two/b/index.ts'))).toBe(1)
})

test('DEBUG=resolute prints the project, the loader and what was left unchecked', async () => {
  const project = createProject({
    ...app(),
    'vite.config.js': 'export default shared()',
    'a.js': "import 'any'",
  })
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  vi.stubEnv('DEBUG', 'other,resolute')
  await reports(project, 'a.js')
  const printed = write.mock.calls.join('')
  vi.unstubAllEnvs()
  write.mockRestore()
  expect(printed).toContain('project: none\n  loader: Vite, because there is a vite.config.js')
  expect(printed).toContain('unchecked: "any", left to vite.config.js, which could not be read in full')
})
