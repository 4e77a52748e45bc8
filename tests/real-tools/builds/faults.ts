// What may be wrong in a program. Many of these are fine after one build and fatal after another.
//
// A fault gives the text of src/feature.ts, which must export `value` as 'ok', and what else it needs:
// `files`, `manifest` fields, `compilerOptions` and `tools`. It may be a function of the pipeline.
import { installed } from '../../support/project.js'

const word = "export const word = 'ok'\n"
const commonJsWord = "exports.word = 'ok'\n"
const wordTypes = 'export declare const word: string\n'
const defaultTypes = 'export default function make(): string\n'

const importsWord = (specifier) => `import { word } from '${specifier}'\nexport const value = word\n`
const callsDefault = "import make from 'kit'\nexport const value = make()\n"
/** Throws for `undefined` too, which is what some builds leave of `import.meta`. */
const reads = (expression) => `export const value = ${expression}.length > 0 ? 'ok' : 'empty'\n`

const dependency = (manifest, files) => ({
  manifest: { dependencies: { kit: '^1.0.0' } },
  files: installed('kit', manifest, { 'index.d.ts': wordTypes, ...files }),
})
const plainPackage = dependency({ main: 'index.js' }, { 'index.js': commonJsWord })
const hiddenNames = "const api = {}\napi['word'] = 'ok'\nmodule.exports = api\n"
const deepFiles = { 'index.js': commonJsWord, 'deep.js': commonJsWord, 'deep.d.ts': wordTypes }
const json = { files: { 'src/data.json': { word: 'ok' } }, compilerOptions: { resolveJsonModule: true } }

const vitestAlias = {
  tools: ['vitest'],
  manifest: { scripts: { test: 'vitest run' } },
  files: {
    'vitest.config.mjs': `import { fileURLToPath } from 'node:url'
export default { resolve: { alias: { '~': fileURLToPath(new URL('./src', import.meta.url)) } } }\n`,
  },
}
const jestAlias = {
  tools: ['jest'],
  manifest: { scripts: { 'test:old': 'jest' } },
  files: { 'jest.config.cjs': "module.exports = { moduleNameMapper: { '^~/(.*)$': '<rootDir>/src/$1' } }\n" },
}

export const faults = {
  healthy: ({ extension }) => ({ code: importsWord(`./helper${extension}`) }),
  'healthy package': { code: importsWord('kit'), ...plainPackage },
  'healthy builtin': { code: `import { sep } from 'node:path'\n${reads('sep')}` },

  'no extension': { code: importsWord('./helper') },
  directory: { code: importsWord('./folder'), files: { 'src/folder/index.ts': word } },
  '.js for .ts': { code: importsWord('./helper.js') },
  '.ts written': { code: importsWord('./helper.ts') },
  'missing file': ({ extension }) => ({ code: importsWord(`./absent${extension}`) }),
  'letter case': ({ extension }) => ({ code: importsWord(`./Helper${extension}`) }),

  paths: ({ extension }) => ({
    code: importsWord(`@/helper${extension}`),
    compilerOptions: { paths: { '@/*': ['./src/*'] } },
  }),
  'paths, no extension': {
    code: importsWord('@/helper'),
    compilerOptions: { paths: { '@/*': ['./src/*'] } },
  },
  baseUrl: ({ extension }) => ({
    code: importsWord(`shared/words${extension}`),
    files: { 'src/shared/words.ts': word },
    compilerOptions: { baseUrl: './src', ignoreDeprecations: '6.0' },
  }),
  '# to source': { code: importsWord('#helper'), manifest: { imports: { '#helper': './src/helper.ts' } } },
  '# to output': { code: importsWord('#helper'), manifest: { imports: { '#helper': './dist/helper.js' } } },
  "another tool's alias": ({ extension, tools }) => ({
    code: importsWord(`~/helper${extension}`),
    ...(tools.includes('vitest') ? jestAlias : vitestAlias),
  }),

  'hidden name': { code: importsWord('kit'), ...dependency({}, { 'index.js': hiddenNames }) },
  'hidden name, dev': {
    code: importsWord('dev-kit'),
    manifest: { devDependencies: { 'dev-kit': '^1.0.0' } },
    files: installed('dev-kit', {}, { 'index.js': hiddenNames, 'index.d.ts': wordTypes }),
  },
  'no default': {
    code: "import kit from 'kit'\nexport const value = kit.word\n",
    ...dependency({ type: 'module', exports: './index.js' }, { 'index.js': word }),
  },
  '__esModule default': {
    code: callsDefault,
    ...dependency(
      { main: 'index.js' },
      {
        'index.js':
          "Object.defineProperty(exports, '__esModule', { value: true })\nexports.default = () => 'ok'\n",
        'index.d.ts': defaultTypes,
      },
    ),
  },
  'deep path': { code: importsWord('kit/deep'), ...dependency({ main: 'index.js' }, deepFiles) },
  'import condition': {
    code: importsWord('kit'),
    ...dependency(
      { type: 'module', exports: { types: './index.d.ts', import: './index.js' } },
      { 'index.js': word },
    ),
  },
  'require condition': {
    code: importsWord('kit'),
    ...dependency(
      { exports: { types: './index.d.ts', require: './index.js' } },
      { 'index.js': commonJsWord },
    ),
  },
  'hidden subpath': { code: importsWord('kit/deep.js'), ...dependency({ exports: './index.js' }, deepFiles) },
  'package awaits': {
    code: importsWord('kit'),
    ...dependency(
      { type: 'module', exports: './index.js' },
      { 'index.js': "export const word = await Promise.resolve('ok')\n" },
    ),
  },

  JSON: { code: "import data from './data.json'\nexport const value = data.word\n", ...json },
  'JSON attribute': {
    code: "import data from './data.json' with { type: 'json' }\nexport const value = data.word\n",
    ...json,
  },
  'JSON name': { code: importsWord('./data.json'), ...json },
  CSS: {
    code: "import './style.css'\nexport const value = 'ok'\n",
    files: { 'src/style.css': '.box { color: red }\n', 'src/styles.d.ts': "declare module '*.css'\n" },
  },

  __dirname: { code: reads('__dirname') },
  __filename: { code: reads('__filename') },
  'require builtin': { code: `const { sep } = require('node:path')\n${reads('sep')}` },
  'require package': {
    code: "const { word } = require('kit')\nexport const value = word\n",
    ...plainPackage,
  },
  'require file': ({ extension }) => ({
    code: `const { word } = require('./helper${extension}')\nexport const value = word\n`,
  }),
  'module.exports': { code: "module.exports = { value: 'ok' }\n" },
  'module.exports, export': { code: "export const value = 'ok'\nmodule.exports.extra = value\n" },
  'import.meta.url': { code: reads('import.meta.url') },
  'import.meta.dirname': { code: reads('import.meta.dirname') },
  'top-level await': { code: "export const value = await Promise.resolve('ok')\n" },

  'type re-export': ({ extension }) => ({
    code: `export { Shape } from './shapes${extension}'\nexport const value = 'ok'\n`,
    files: { 'src/shapes.ts': 'export interface Shape {\n  sides: number\n}\nexport const square = 4\n' },
  }),

  'cycle through a barrel': ({ extension }) => ({
    code: `import { Admin } from './models/index${extension}'\nexport const value = new Admin().word\n`,
    files: {
      'src/models/index.ts': `export * from './admin${extension}'\nexport * from './user${extension}'\n`,
      'src/models/admin.ts': `import { User } from './index${extension}'\nexport class Admin extends User {}\n`,
      'src/models/user.ts': "export class User {\n  word = 'ok'\n}\n",
    },
  }),
  'cycle that only reads': ({ extension }) => ({
    code: `import { recipe } from './recipe${extension}'
export const unit = { word: 'ok' }
export const value = Object.keys(recipe).length > 0 ? unit.word : 'empty'\n`,
    files: {
      'src/recipe.ts': `import { unit } from './feature${extension}'\nexport const recipe: object = { unit }\n`,
    },
  }),
  'misspelt name': ({ extension }) => ({
    code: `import { wrod } from './helper${extension}'\nexport const value = wrod.trim()\n`,
  }),
}
