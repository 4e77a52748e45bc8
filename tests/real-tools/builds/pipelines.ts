// Common ways to build and run a TypeScript program whose entry point is src/main.ts.
//
// A pipeline has the `tools` that it installs, the `extension` that its relative imports have, its `manifest`,
// `compilerOptions` and config `files`, and the commands that `run` it once its build script has passed.

const nodeNext = { module: 'nodenext' }
const bundler = { module: 'esnext', moduleResolution: 'bundler' }
const commonJs = { module: 'commonjs' }
const unchecked = { ...bundler, noEmit: true }

/** A private program, which `start` runs. */
const app = (type, scripts) => ({ manifest: { private: true, type, scripts }, run: [scripts.start] })

/** A published package, which its users load by each of its conditions. */
const library = (type, build, exports) => ({
  manifest: { type, files: ['dist'], exports, scripts: { build } },
  run: Object.values(exports).map((file) => `node ${file}`),
})

const start = 'node dist/main.js'
const esmOnly = { import: './dist/main.js' }
const dual = { import: './dist/main.js', require: './dist/main.cjs' }
const dualWithMjs = { import: './dist/main.mjs', require: './dist/main.cjs' }

const using =
  (tools, defaults = {}) =>
  (pipeline) => ({ tools, extension: '', compilerOptions: unchecked, ...defaults, ...pipeline })

const tsc = using(['typescript'], { extension: '.js', compilerOptions: nodeNext })
const tscAlias = using(['typescript', 'tsc-alias'], { compilerOptions: bundler })
const tsx = using(['tsx'])
const tsup = using(['tsup', 'typescript'])
const tsdown = using(['tsdown'])
const esbuild = using(['esbuild'])
const swc = using(['@swc/cli', '@swc/core'])
const babel = using([
  '@babel/cli',
  '@babel/core',
  '@babel/preset-env',
  '@babel/preset-typescript',
  'babel-plugin-module-resolver',
])

const bundle = 'esbuild src/main.ts --bundle --platform=node --outdir=dist'
const banner = `--banner:js="import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"`
const babelBuild = 'babel src --out-dir dist --extensions .ts'

const rollup = (plugins, rest) => ({
  tools: ['rollup', 'typescript', 'tslib', ...plugins.map((name) => `@rollup/plugin-${name}`)],
  extension: '',
  compilerOptions: bundler,
  ...library('module', 'rollup -c', rest.exports),
  files: {
    'rollup.config.js': `${plugins.map((name) => `import ${name.replace('node-', '')} from '@rollup/plugin-${name}'`).join('\n')}
export default {
  input: 'src/main.ts',
  output: ${rest.output},
  external: ${rest.external},
  plugins: [${plugins.map((name) => `${name.replace('node-', '')}()`).join(', ')}],
}\n`,
  },
})
const esmOutput = "{ file: 'dist/main.js', format: 'es' }"

const viteLibrary = (vite, optionsKey) =>
  using([vite])({
    ...library('module', 'vite build', dual),
    files: {
      'vite.config.js': `import { defineConfig } from 'vite'
export default defineConfig({
  build: {
    lib: { entry: 'src/main.ts', formats: ['es', 'cjs'], fileName: 'main' },
    ${optionsKey}: { external: ['kit', /^node:/] },
  },
})\n`,
    },
  })
const viteServer = (vite) => using([vite])(app('module', { build: 'vite build --ssr src/main.ts', start }))

const swcrc = (type) => ({
  '.swcrc': { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' }, module: { type } },
})
const babelPresets = ['@babel/preset-typescript', ['@babel/preset-env', { targets: { node: 'current' } }]]
const testOfMain = "import { value } from './main'\ntest('loads', () => expect(value).toBe('ok'))\n"

export const pipelines = {
  node: {
    tools: [],
    extension: '.ts',
    compilerOptions: { ...nodeNext, noEmit: true, allowImportingTsExtensions: true },
    ...app('module', { start: 'node src/main.ts' }),
  },

  'tsc esm': tsc(app('module', { build: 'tsc', start })),
  'tsc cjs': tsc({ ...app(undefined, { build: 'tsc', start }), extension: '', compilerOptions: commonJs }),
  'tsc -p': tsc({
    ...library('module', 'tsc -p tsconfig.build.json', esmOnly),
    compilerOptions: unchecked,
    files: { 'tsconfig.build.json': { extends: './tsconfig.json', compilerOptions: { noEmit: false } } },
  }),
  'tsc dual': tsc({
    ...library(
      'module',
      `tsc --outDir dist/esm && tsc -p tsconfig.cjs.json && echo '{"type":"commonjs"}' > dist/cjs/package.json`,
      { import: './dist/esm/main.js', require: './dist/cjs/main.js' },
    ),
    compilerOptions: bundler,
    files: {
      'tsconfig.cjs.json': {
        extends: './tsconfig.json',
        compilerOptions: { ...commonJs, outDir: 'dist/cjs' },
      },
    },
  }),
  'tsc bundler': tsc({ ...app('module', { build: 'tsc', start }), compilerOptions: bundler }),
  'tsc-alias': tscAlias({ ...app('module', { build: 'tsc && tsc-alias', start }), extension: '.js' }),
  'tsc-alias full': tscAlias(app('module', { build: 'tsc && tsc-alias --resolve-full-paths', start })),

  'tsx esm': tsx(app('module', { start: 'tsx src/main.ts' })),
  'tsx cjs': tsx(app(undefined, { start: 'tsx src/main.ts' })),
  'tsx watch, tsc': {
    tools: ['tsx', 'typescript'],
    extension: '.js',
    compilerOptions: bundler,
    ...app('module', { dev: 'tsx watch src/main.ts', build: 'tsc', start }),
    run: [start, 'tsx src/main.ts'],
  },
  'ts-node': using(['ts-node', 'typescript'])({
    ...app(undefined, { start: 'ts-node src/main.ts' }),
    compilerOptions: commonJs,
  }),
  'ts-node paths': using(['ts-node', 'typescript', 'tsconfig-paths'])({
    ...app(undefined, { start: 'ts-node --transpile-only -r tsconfig-paths/register src/main.ts' }),
    compilerOptions: commonJs,
  }),

  'tsup esm': tsup(library('module', 'tsup src/main.ts --format esm', esmOnly)),
  'tsup cjs': tsup(app(undefined, { build: 'tsup src/main.ts', start })),
  'tsup dual': tsup({
    ...library('module', 'tsup', dual),
    files: {
      'tsup.config.ts': `import { defineConfig } from 'tsup'
export default defineConfig({ entry: ['src/main.ts'], format: ['esm', 'cjs'] })\n`,
    },
  }),
  'tsup shims': tsup(library('module', 'tsup src/main.ts --format esm,cjs --shims', dual)),
  'tsdown esm': tsdown(library('module', 'tsdown src/main.ts', { import: './dist/main.mjs' })),
  'tsdown shims': tsdown({
    ...library('module', 'tsdown', dualWithMjs),
    files: {
      'tsdown.config.ts': "export default { entry: 'src/main.ts', format: ['esm', 'cjs'], shims: true }\n",
    },
  }),
  unbuild: using(['unbuild'])(library('module', 'unbuild', dualWithMjs)),

  'esbuild esm': esbuild(app('module', { build: `${bundle} --format=esm`, start })),
  'esbuild esm external': esbuild(
    app('module', { build: `${bundle} --format=esm --packages=external`, start }),
  ),
  'esbuild cjs external': esbuild(app(undefined, { build: `${bundle} --packages=external`, start })),
  'esbuild banner': esbuild(app('module', { build: `${bundle} --format=esm ${banner}`, start })),
  'esbuild no bundle': esbuild({
    ...app('module', { build: 'esbuild "src/**/*.ts" --outdir=dist --format=esm --platform=node', start }),
    extension: '.js',
  }),

  'rollup bare': rollup(['typescript'], { exports: esmOnly, output: esmOutput, external: '[]' }),
  'rollup plugins': rollup(['node-resolve', 'commonjs', 'typescript'], {
    exports: esmOnly,
    output: esmOutput,
    external: '[]',
  }),
  'rollup json dual': rollup(['node-resolve', 'commonjs', 'json', 'typescript'], {
    exports: dual,
    output: `[${esmOutput}, { file: 'dist/main.cjs', format: 'cjs' }]`,
    external: "['kit']",
  }),
  'rollup modules': rollup(['node-resolve', 'commonjs', 'typescript'], {
    exports: esmOnly,
    output: "{ dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src' }",
    external: "(id) => id === 'kit' || id.startsWith('kit/')",
  }),
  rolldown: using(['rolldown'])({
    ...app('module', { build: 'rolldown -c', start }),
    files: {
      'rolldown.config.js':
        "export default { input: 'src/main.ts', platform: 'node', external: [/^kit/], output: { dir: 'dist' } }\n",
    },
  }),
  'vite 8 library': viteLibrary('vite', 'rolldownOptions'),
  'vite 8 ssr': viteServer('vite'),
  'vite 7 library': viteLibrary('vite-7', 'rollupOptions'),
  'vite 7 ssr': viteServer('vite-7'),
  webpack: using(['webpack', 'webpack-cli', 'ts-loader', 'typescript'])({
    ...app(undefined, { build: 'webpack', start }),
    compilerOptions: bundler,
    files: {
      'webpack.config.js': `module.exports = {
  mode: 'none',
  target: 'node',
  entry: './src/main.ts',
  externals: { kit: 'commonjs kit' },
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }] },
}\n`,
    },
  }),

  'webpack production': using(['webpack', 'webpack-cli', 'ts-loader', 'typescript'])({
    ...app(undefined, { build: 'webpack', start }),
    compilerOptions: bundler,
    files: {
      'webpack.config.js': `module.exports = {
  mode: 'production',
  target: 'node',
  entry: './src/main.ts',
  externals: [({ request }, done) => (request.startsWith('kit') ? done(null, 'commonjs ' + request) : done())],
  resolve: { extensions: ['.ts', '.js'], extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }] },
}\n`,
    },
  }),

  'swc es6': swc({
    ...app('module', { build: 'swc src -d dist --strip-leading-paths --copy-files', start }),
    extension: '.js',
    files: swcrc('es6'),
  }),
  'swc commonjs': swc({
    ...app(undefined, { build: 'swc src -d dist --strip-leading-paths', start }),
    files: swcrc('commonjs'),
  }),
  'babel esm': babel({
    ...app('module', { build: babelBuild, start }),
    extension: '.js',
    files: { 'babel.config.json': { presets: ['@babel/preset-typescript'] } },
  }),
  'babel cjs alias': babel({
    ...app(undefined, { build: `${babelBuild} --copy-files`, start }),
    files: {
      'babel.config.json': {
        presets: babelPresets,
        plugins: [['module-resolver', { alias: { '@': './src' }, extensions: ['.ts', '.js'] }]],
      },
    },
  }),

  jest: using(['jest', '@babel/core', '@babel/preset-env', '@babel/preset-typescript'])({
    manifest: { private: true, scripts: { test: 'jest' } },
    run: ['jest'],
    files: {
      'babel.config.json': { presets: babelPresets },
      'jest.config.js': "module.exports = { testEnvironment: 'node' }\n",
      'src/main.test.ts': testOfMain,
    },
  }),
  vitest: using(['vitest'])({
    manifest: { private: true, type: 'module', scripts: { test: 'vitest run' } },
    run: ['vitest run'],
    files: { 'src/main.test.ts': `import { expect, test } from 'vitest'\n${testOfMain}` },
  }),
}
