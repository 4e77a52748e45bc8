// What a bundler leaves external is Node's to resolve and link. tests/real-tools/builds runs such programs.
import { describe, expect, test } from 'vitest'
import { manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'
import { containing } from '../support/reports.js'

const opaque = installed('kit', {}, { 'index.js': 'module.exports = make()', 'deep.js': '' })
const importOnly = installed('kit', { type: 'module', exports: { import: './a.js' } }, { 'a.js': '' })

const lint = (build, code, files, fields) =>
  reports(
    createProject({
      ...manifest({ exports: './dist/index.js', scripts: { build }, dependencies: { kit: '1' }, ...fields }),
      ...tsconfig({ module: 'preserve', noEmit: true }),
      'src/index.ts': code,
      ...files,
    }),
    'src',
  )

const usesName = "import { pick } from 'kit'\nexport default pick()"

describe.each([
  ['tsup', 'tsup src/index.ts --format esm', {}],
  ['tsdown', 'tsdown', { 'tsdown.config.js': 'export default {}' }],
  ['esbuild', 'esbuild src/index.ts --bundle --format=esm --packages=external --outfile=dist/index.js', {}],
  ['Rollup', 'rollup src/index.ts --file dist/index.js', {}],
  ['Rolldown', 'rolldown src/index.ts --dir dist --external kit,kit/deep', {}],
  ['Vite', 'vite build --ssr src/index.ts', {}],
])('%s leaves a dependency to Node', (tool, build, config) => {
  test('which cannot see a computed CommonJS name', async () => {
    expect(await lint(build, usesName, { ...opaque, ...config })).toEqual(
      containing(`${tool} leaves "kit" external`),
    )
  })

  test('which adds no extension, unless the bundler has', async () => {
    expect(await lint(build, "import 'kit/deep'", { ...opaque, ...config })).toEqual(
      tool === 'Vite' ? [] : containing('Write "kit/deep.js"'),
    )
  })
})

test('what is inlined is linked by the bundler', async () => {
  const config = {
    'tsup.config.js': "export default { entry: ['src/index.ts'], format: 'esm', noExternal: ['kit'] }",
  }
  expect(await lint('tsup', usesName, { ...opaque, ...config })).toEqual([])
})

test('an output that only "module" names goes to bundlers', async () => {
  const fields = { exports: undefined, module: './dist/index.js' }
  expect(await lint('tsup src/index.ts --format esm', usesName, opaque, fields)).toEqual([])
})

test('a build that is not known proves nothing', async () => {
  expect(await lint('tsup src/index.ts --format esm && patch-output dist', usesName, opaque)).toEqual([])
})

test('the CommonJS output requires a package that offers only "import"', async () => {
  const build = 'tsup src/index.ts --format esm,cjs'
  const exports = { import: './dist/index.js', require: './dist/index.cjs' }
  expect(await lint(build, "import 'kit'", importOnly)).toEqual([])
  expect(await lint(build, "import 'kit'", importOnly, { exports })).toEqual(
    containing('only under "import"'),
  )
})

test.each([
  ['>=18', containing('allows Node versions')],
  ['^20.19 || >=22.12', []],
])('require of an ES module, with engines %s', async (node, expected) => {
  const files = installed('kit', { type: 'module', exports: './a.js' }, { 'a.js': 'export const a = 1' })
  const fields = { type: 'commonjs', engines: { node } }
  expect(await lint('tsup src/index.ts', "import 'kit'", files, fields)).toEqual(expected)
})

test('being external does not get a path past "exports"', async () => {
  const files = installed('kit', { exports: './a.js' }, { 'a.js': '', 'deep.js': '' })
  const build = 'rolldown src/index.ts --dir dist --external kit'
  expect(await lint(build, "import 'kit/deep.js'", files)).toEqual(containing('is private'))
})

test('CommonJS output takes a whole ES module for its missing default', async () => {
  const files = installed('kit', { type: 'module', exports: './a.js' }, { 'a.js': 'export const a = 1' })
  const code = "import kit from 'kit'\nexport default kit.a"
  expect(await lint('tsup src/index.ts', code, files, { type: 'commonjs' })).toEqual([])
  expect(await lint('tsup src/index.ts --format esm', code, files)).toEqual(
    containing('does not export "default"'),
  )
})

test.each([
  ['(id) => !/^[./]/.test(id)', 1],
  ["(id) => !id.startsWith('.') && !path.isAbsolute(id)", 1],
  ["(id) => ['kit'].some((name) => id === name || id.startsWith(name + '/'))", 1],
  ["(id) => id.startsWith('node:')", 0],
  ['(id) => decide(id)', 0],
])('externals that a function picks: %s', async (external, count) => {
  const config = `import path from 'node:path'
    export default { input: 'src/index.ts', output: { dir: 'dist' }, external: ${external} }`
  expect(await lint('rolldown -c', usesName, { ...opaque, 'rolldown.config.js': config })).toHaveLength(count)
})

test("webpack's function of externals makes an import a require", async () => {
  const files = installed('kit', { exports: { require: './a.js' } }, { 'a.js': '' })
  const config = (test) => ({
    'webpack.config.cjs': `module.exports = {
      entry: './src/index.ts',
      output: { filename: 'index.js' },
      externals: [({ request }, done) => (${test} ? done(null, 'commonjs ' + request) : done())],
    }`,
  })
  const lintWith = (test) =>
    lint('webpack', "import 'kit'", { ...files, ...config(test) }, { type: 'commonjs' })
  expect(await lintWith('/^[a-z]/.test(request)')).toEqual([])
  expect(await lintWith("request === 'other'")).toEqual(containing('only under "require"'))
})

test.each([
  ['a release that only publishes', { release: 'nr build && changelogen && npm publish && git push' }, 1],
  ['a release that changes the output', { release: 'npm run build && patch-output && npm publish' }, 0],
])('an entry without its extension, and %s', async (_, more, count) => {
  const files = { ...opaque, 'tsdown.config.js': "export default { entry: ['src/index'] }" }
  expect(await lint('', usesName, files, { scripts: { build: 'tsdown', ...more } })).toHaveLength(count)
})
