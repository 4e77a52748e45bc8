import fs from 'node:fs'
import { empty, manifest } from '../support/cases.js'
import { installed, link, tsconfig } from '../support/project.js'

const write = (files) => (project) => project.write(files)
const remove = (name) => (project) => project.remove(name)
const rename = (from, to) => (project) => fs.renameSync(project.path(from), project.path(to))
const both = (first, second) => (project) => [first(project), second(project)]
const aliasTo = (target) => ({ compilerOptions: { paths: { b: [target] } } })
const kit = (fields, ...names) => ({
  ...manifest({ dependencies: { kit: '1' } }),
  ...installed('kit', fields, empty(...names)),
})
const imports = JSON.stringify({ name: 'app', imports: { '#b': './b.js' } })

/** Everyday changes on disk. Each makes `specifier` resolve, or with `breaks` stops it from resolving. */
export const changes = {
  'a file is created': { specifier: './b.js', change: write(empty('b.js')) },
  'a file is created in a new folder': { specifier: './x/y/b.js', change: write(empty('x/y/b.js')) },
  'a file is created in an empty folder': {
    specifier: './x/b.js',
    prepare: ({ path }) => fs.mkdirSync(path('x')),
    change: write(empty('x/b.js')),
  },
  'a file is created for a name without extension': {
    specifier: './b',
    files: tsconfig({ module: 'preserve' }),
    change: write(empty('b.js')),
  },
  'a file is deleted': { specifier: './b.js', files: empty('b.js'), change: remove('b.js'), breaks: true },
  'a file is renamed': { specifier: './c.js', files: empty('b.js'), change: rename('b.js', 'c.js') },
  'a folder is renamed': {
    specifier: './x/b.js',
    files: empty('x/b.js'),
    change: rename('x', 'y'),
    breaks: true,
  },
  'a link is pointed elsewhere': {
    specifier: './via/b.js',
    files: { ...empty('x/c.js', 'y/b.js'), via: link('x') },
    change: both(({ path }) => fs.unlinkSync(path('via')), write({ via: link('y') })),
  },
  'the first package is installed': {
    specifier: 'kit',
    files: manifest({ dependencies: { kit: '1' } }),
    change: write(installed('kit')),
  },
  'a package is upgraded': {
    specifier: 'kit/b',
    files: kit({ exports: { './a': './b.js' } }, 'b.js'),
    change: write(installed('kit', { exports: { './b': './b.js' } }, {})),
  },
  'a package is removed': {
    specifier: 'kit',
    files: kit({}, 'index.js'),
    change: remove('node_modules/kit'),
    breaks: true,
  },
  'package.json is edited': {
    specifier: '#b',
    files: empty('b.js'),
    change: write({ 'package.json': imports }),
  },
  'package.json is saved again as UTF-8': {
    // From TypeScript the resolver follows tsc, which reads UTF-16.
    file: 'a.js',
    specifier: '#b',
    files: { 'b.js': '', 'package.json': Buffer.from(`\uFEFF${imports}`, 'utf16le') },
    change: write({ 'package.json': imports }),
  },
  'a tsconfig is created': {
    specifier: 'b',
    files: empty('b.ts'),
    change: write({ 'tsconfig.json': aliasTo('./b.ts') }),
  },
  'a tsconfig is saved atomically, at the same size': {
    specifier: 'b',
    files: { 'b.ts': '', 'tsconfig.json': aliasTo('./c.ts') },
    change: both(write({ saved: aliasTo('./b.ts') }), rename('saved', 'tsconfig.json')),
  },
  'an extended tsconfig is edited': {
    specifier: 'b',
    files: { 'b.ts': '', ...tsconfig({}, { extends: './base.json' }), 'base.json': aliasTo('./c.ts') },
    change: write({ 'base.json': aliasTo('./b.ts') }),
  },
  'a missing base is installed': {
    specifier: 'b',
    files: { 'b.ts': '', ...tsconfig({}, { extends: '@acme/base' }) },
    change: write(installed('@acme/base', {}, { 'tsconfig.json': aliasTo('${configDir}/b.ts') })),
  },
  'a branch is switched': {
    specifier: 'b',
    files: { 'old/b.ts': '', 'tsconfig.json': aliasTo('./old/c.ts') },
    change: both(remove('old'), write({ 'new/b.ts': '', 'tsconfig.json': aliasTo('./new/b.ts') })),
  },
}
