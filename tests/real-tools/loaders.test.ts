// Each specifier gets a file of its own. The tool says which of them load, and lint has to be silent on just those.
import { expect, test } from 'vitest'
import { empty } from '../support/cases.js'
import { eslintFor } from '../support/lint.js'
import { createProject, installed } from '../support/project.js'
import { bun, deno, judgePath, node24, requireJudge, run } from './tools.js'

const esm = 'export default 1'
const common = {
  'src/parts/wheel.js': esm,
  'src/parts/index.js': esm,
  'src/typed.ts': esm,
  'src/view.jsx': esm,
  'src/data.json': '{}',
  ...installed('config', {}, empty('index.js', 'extra.js')),
  ...installed(
    'edge',
    { exports: { './only': { custom: './a.js' }, './bun': { bun: './a.js' } } },
    empty('a.js'),
  ),
}
const paths = [
  './parts/wheel.js',
  './parts/wheel',
  './parts',
  './parts/gone.js',
  './typed.ts',
  'config',
  'absent',
]
const aliased = [
  '@/parts/wheel.js',
  '@/parts/gone.js',
  '~parts/wheel',
  '~parts/axle',
  'config/wheel.js',
  'config/extra.js',
]

async function expectAgreement({
  manifest,
  files,
  specifiers,
  name = (index) => `src/case${index}.js`,
  write,
  judge,
}) {
  const cases = specifiers.map((_, index) => name(index))
  const project = createProject({
    ...common,
    'package.json': { name: 'app', private: true, dependencies: { config: '1', edge: '1' }, ...manifest },
    ...Object.fromEntries(
      specifiers.map((specifier, index) => [cases[index], write?.(specifier) ?? `import '${specifier}'`]),
    ),
    ...files,
  })
  const bySpecifier = (answers) =>
    Object.fromEntries(specifiers.map((specifier, index) => [specifier, answers[index]]))
  const loads = await judge(project, cases)
  const results = await eslintFor(project).lintFiles(cases)
  const lints = cases.map(
    (file) => results.find(({ filePath }) => filePath === project.path(file)).messages.length === 0,
  )
  expect(new Set(loads)).toEqual(new Set([true, false]))
  expect(bySpecifier(lints)).toEqual(bySpecifier(loads))
}

const byRunning =
  (command, ...args) =>
  (project, cases) =>
    cases.map((file) => run(project, command, ...args, file).status === 0)

/** Runs a script that has `cases` and prints its answers. */
const byScript = (body) => (project, cases) => {
  project.write({ '../judge.cjs': `const cases = ${JSON.stringify(cases)}\n${body}` })
  const { stdout, stderr } = run(project, node24, '../judge.cjs')
  expect(stdout, stderr).toContain('[')
  return JSON.parse(stdout)
}

test('Vite', () =>
  expectAgreement({
    manifest: { type: 'module', scripts: { build: 'vite build' } },
    files: {
      'src/Card.vue': '',
      'vite.config.js': `
        import path from 'node:path'
        import { fileURLToPath } from 'node:url'
        const from = (folder) => path.resolve(import.meta.dirname, folder)
        export default () => ({
          server: { port: 1 },
          resolve: {
            conditions: ['custom'],
            alias: [
              { find: '@', replacement: fileURLToPath(new URL('./src', import.meta.url)) },
              { find: /^~parts\\/(.*)/, replacement: from('src/parts/$1') },
              { find: 'config', replacement: from('src/parts') },
            ],
          },
          build: { rollupOptions: { external: ['host'] } },
        })`,
    },
    specifiers: [
      ...paths,
      ...aliased,
      './view',
      './Card',
      'edge/only',
      'edge/bun',
      'host',
      'hosts',
      'server/env',
    ],
    judge: byScript(`
      const { build } = require(${JSON.stringify(requireJudge.resolve('vite'))})
      const builds = (input) => build({ logLevel: 'silent', build: { write: false, rollupOptions: { input } } })
      Promise.allSettled(cases.map(builds)).then((all) => console.log(JSON.stringify(all.map((one) => !one.reason))))`),
  }))

test.each(['commonjs', 'module'])('webpack, in a package of type %s', (type) =>
  expectAgreement({
    manifest: {
      type: type === 'module' ? type : undefined,
      scripts: { build: 'webpack' },
      browser: { native: false },
    },
    files: {
      'src/shared/tool.js': esm,
      'src/note.txt': '',
      'build/aliases.cjs': `
        const path = require('node:path')
        const resolve = (folder) => path.join(__dirname, '..', folder)
        module.exports = { '@': resolve('src'), '~parts': resolve('src/parts'), config: resolve('src/parts'), off: false }`,
      'webpack.config.cjs': `module.exports = {
        mode: 'none',
        externals: { host: 'Host' },
        resolve: {
          alias: { ...require('./build/aliases.cjs') },
          extensions: ['.txt', '...'],
          conditionNames: ['custom', '...'],
          modules: ['shared', 'node_modules'],
          fallback: { spare: false },
        },
      }`,
    },
    specifiers: [
      ...paths.filter((specifier) => !specifier.endsWith('.ts')),
      ...aliased,
      ...[
        './view',
        './note',
        'tool.js',
        'tools.js',
        'edge/only',
        'edge/bun',
        'host',
        'off',
        'spare',
        'native',
      ],
    ],
    judge: byScript(`
      const webpack = require(${JSON.stringify(judgePath('webpack'))})
      const config = require(process.cwd() + '/webpack.config.cjs')
      webpack(cases.map((file) => ({ ...config, entry: './' + file, output: { path: __dirname + '/out' } })), (_, { stats }) =>
        console.log(JSON.stringify(stats.map((one) => !one.hasErrors()))))`),
  }),
)

test('Jest', () =>
  expectAgreement({
    manifest: { scripts: { test: 'jest' } },
    files: {
      ...empty('src/parts/wheel.js', 'src/parts/index.js', 'src/typed.ts', 'src/view.jsx', 'src/a.css'),
      ...empty('stub.js', 'src/shared/tool.js', '__mocks__/scanner.js'),
      'jest.config.js': `module.exports = {
        transform: {},
        moduleDirectories: ['node_modules', 'shared'],
        moduleNameMapper: {
          '\\\\.css$': '<rootDir>/stub.js',
          '^@/(.*)$': '<rootDir>/src/$1',
          '^(?:~parts|config)/(.*)$': ['<rootDir>/gone/$1', '<rootDir>/src/parts/$1'],
        },
      }`,
    },
    name: (index) => `src/case${index}.test.js`,
    write: (specifier) =>
      `jest.mock('made', () => 1, { virtual: true })\nrequire('${specifier}')\ntest('a', () => {})`,
    specifiers: [
      ...paths,
      ...aliased,
      './view',
      './a.css',
      'theme/a.css',
      'tool',
      'tools',
      'scanner',
      'made',
    ],
    judge(project, cases) {
      const cache = `--cacheDirectory=${project.path('../cache')}`
      const { stdout } = run(
        project,
        node24,
        judgePath('jest/bin/jest.js'),
        '--json',
        '-i',
        '--no-watchman',
        cache,
      )
      const { testResults } = JSON.parse(stdout)
      return cases.map(
        (file) => testResults.find(({ name }) => name === project.path(file)).status === 'passed',
      )
    },
  }))

const runtimes = {
  node: byRunning(node24, '--conditions=custom'),
  tsx: byRunning(node24, judgePath('tsx/dist/cli.mjs'), '--conditions=custom'),
  bun: byRunning(bun, '--no-install', '--conditions=custom'),
}

test.each(Object.keys(runtimes))('TypeScript that a script hands to %s', (runtime) =>
  expectAgreement({
    manifest: { type: 'module', scripts: { start: `${runtime} --conditions=custom src/case0.ts` } },
    name: (index) => `src/case${index}.ts`,
    specifiers: [
      ...paths,
      './typed',
      './typed.js',
      './data.json',
      'edge/only',
      'edge/bun',
      'bun:sqlite',
      'bun:gone',
    ],
    judge: runtimes[runtime],
  }),
)

test('Deno', () =>
  expectAgreement({
    files: {
      'src/deno.jsonc': '// The map\n{ "imports": { "@/": "./", "wheel": "./parts/wheel.js" } }',
      'package.json': { type: 'module' },
    },
    name: (index) => `src/case${index}.ts`,
    specifiers: [
      ...paths.filter((specifier) => specifier !== 'config'),
      ...['./typed', './typed.js', '@/typed.ts', '@/typed', '@/gone.ts', 'wheel', 'wheel/more', 'node:path'],
    ],
    judge: byRunning(deno, 'run', '--no-remote', '--config=src/deno.jsonc'),
  }))

test("the forms of export that only Babel's parser has", async () => {
  const project = createProject({
    'package.json': { type: 'module' },
    'a.js': "export b from './b.js'\nexport c, { d } from './gone.js'\nexport * as e from './b.js'",
    'b.js': esm,
  })
  const plugins = [judgePath('@babel/plugin-proposal-export-default-from')]
  const parserOptions = { requireConfigFile: false, babelOptions: { plugins } }
  const block = {
    languageOptions: { parser: requireJudge('@babel/eslint-parser'), parserOptions },
    rules: { 'resolute/no-unused-modules': ['error', { unusedExports: true }] },
  }
  const { ESLint } = await import('eslint-9')
  const [{ messages }] = await eslintFor(project, [block], {}, ESLint).lintFiles('a.js')
  const others = messages.filter(({ ruleId }) => ruleId !== 'resolute/no-unused-modules')
  expect(others).toMatchObject([{ line: 2, ruleId: 'resolute/no-unresolved-exports' }])
  expect(messages).toHaveLength(5)
})
