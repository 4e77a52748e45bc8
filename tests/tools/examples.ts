// A small project for each tool that has no test file. Exactly the marked lines are reported with what `shownBy` adds,
// and others are without it, or with `otherwise` in its place.
import { source, toSource, withPath } from '../support/apps.js'
import { empty } from '../support/cases.js'
import { installed, tsconfig } from '../support/project.js'

const bad = (specifier) => `import '${specifier}' // reported`
const used = 'export default 1'
const unused = `${used} // reported`
const declared = (...packages) => ({ packages })
const script = (build) => ({ scripts: { build } })

/** Sources that leave out an extension, which Node does not add. */
const short = (file = 'src/a.js') => ({
  [file]: source('./b', bad('./gone')),
  [file.replace(/[^/]+$/, 'b.js')]: '',
})
const aliased = { 'src/a.js': source('@/b.js', bad('@/gone.js')), 'src/b.js': '' }
const paths = tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'dist', paths: { '@/*': ['./src/*'] } })
const compiled = (first) => ({ ...paths, 'src/a.ts': source(first, bad('./gone.js')), 'src/b.ts': '' })
const started = (build) => ({ scripts: { build, start: 'node dist/a.js' } })

/** Node gets the import of a dependency as it is written. */
const leavesDependencies = (shownBy) => ({
  shownBy,
  otherwise: script('vite build'),
  fields: { private: false, exports: './dist/index.js', dependencies: { kit: '*' } },
  files: {
    ...installed('kit', {}, empty('part.js')),
    'src/index.js': source('./b', bad('kit/part')),
    'src/b.js': '',
  },
})

/** A tool compiles the configs that it loads, unless it leaves them to Node. */
const loadedByNode = (config) => ({
  shownBy: { ...declared('vite'), 'index.html': '' },
  otherwise: { ...script(`tsx ${config}`) },
  files: { [config]: bad('./b'), 'b.js': '' },
})

export const examples = {
  tsx: { shownBy: script('tsx src/a.js'), files: short() },
  'Node with hooks': { shownBy: script('node --import hook src/a.js'), files: short() },
  Storybook: {
    shownBy: declared('storybook'),
    files: { ...short('src/a.stories.js'), 'src/c.js': bad('./b') },
  },
  Mocha: {
    shownBy: script('mocha --require @babel/register'),
    otherwise: script('mocha'),
    files: short('test/a.spec.js'),
  },
  Quasar: {
    shownBy: declared('@quasar/app-vite'),
    checksExports: true,
    files: {
      'src/boot/a.js': source('components/b', 'src/components/b', bad('components/gone'), used),
      'src/components/b.js': unused,
    },
  },
  'Laravel Mix': {
    shownBy: {
      ...declared('laravel-mix'),
      'webpack.mix.cjs': `const path = require('path')\nrequire('laravel-mix').alias(${toSource})`,
    },
    files: aliased,
  },
  Docusaurus: {
    shownBy: declared('@docusaurus/core'),
    checksExports: true,
    files: {
      'src/pages/a.js': source('@theme/Layout', '@site/src/b', bad('@site/src/gone'), used),
      'src/b.js': unused,
    },
  },
  Angular: { shownBy: { 'angular.json': {} }, files: short() },
  Astro: {
    shownBy: { 'astro.config.js': "export default { srcDir: './web' }" },
    checksExports: true,
    files: { 'web/pages/a.js': source('astro:content', bad('./gone'), used), 'web/b.js': unused },
  },
  Gatsby: {
    shownBy: declared('gatsby'),
    checksExports: true,
    files: { 'gatsby-node.js': used, 'src/pages/a.js': source('@reach/router', used), 'src/b.js': unused },
  },
  'Create React App': {
    shownBy: {
      ...declared('react-scripts'),
      'craco.config.js': withPath(`export default { webpack: { alias: ${toSource} } }`),
    },
    files: aliased,
  },
  Rsbuild: {
    shownBy: { 'rsbuild.config.js': "export default { resolve: { alias: { '@': './src' } } }" },
    files: aliased,
  },
  tsup: leavesDependencies(script('tsup src/index.js --format esm')),
  tsdown: leavesDependencies(script('tsdown src/index.js')),
  unbuild: leavesDependencies({
    ...script('unbuild'),
    'build.config.js': "export default { entries: ['src/index'] }",
  }),
  'svelte-package': { shownBy: script('svelte-package'), files: short('src/lib/a.js') },
  'Other bundlers': { shownBy: script('ncc build src/a.js'), files: short() },
  tsc: { shownBy: started('tsc'), otherwise: script('tsx src/a.ts'), files: compiled(bad('@/b.js')) },
  'tsc-alias': { shownBy: started('tsc && tsc-alias'), otherwise: started('tsc'), files: compiled('@/b.js') },
  SWC: {
    shownBy: {
      ...started('swc src -d dist --strip-leading-paths'),
      '.swcrc': { module: { type: 'es6' }, jsc: { baseUrl: '.', paths: { '@/*': ['./src/*'] } } },
    },
    otherwise: started('tsc'),
    files: compiled('@/b.js'),
  },
  'tsconfig-paths, esbuild-register and their like': {
    shownBy: { ...declared('esbuild-register'), ...script('node src/main.js') },
    otherwise: script('node src/main.js'),
    files: {
      ...installed('esbuild-register'),
      ...short(),
      'src/main.js': source('esbuild-register', "await import('./a.js')"),
    },
  },
  ESLint: loadedByNode('eslint.config.js'),
  'PostCSS, Prettier, Stylelint, lint-staged': loadedByNode('postcss.config.js'),
  'GraphQL Codegen, Knip, TypeDoc and their like': {
    shownBy: declared('@graphql-codegen/cli'),
    checksExports: true,
    files: { 'codegen.ts': used, 'src/codegen.ts': unused, 'knip.ts': unused },
  },
  'unplugin-icons, UnoCSS': {
    shownBy: declared('unplugin-icons'),
    files: { 'src/a.js': source('~icons/mdi/home', bad('~images/home')) },
  },
  'gulp, Grunt, Knex, Plop and their like': {
    shownBy: { 'gulpfile.js': "export * from './tasks.js'" },
    otherwise: { 'other.js': "export * from './tasks.js'" },
    checksExports: true,
    files: { 'tasks.js': source('export const build = 1', unused) },
  },
  'rimraf, cpy, Prettier and their like': {
    shownBy: started('rimraf dist && tsc && prettier --write dist'),
    otherwise: started('tsc && mend-imports dist'),
    files: compiled(bad('@/b.js')),
  },
}
