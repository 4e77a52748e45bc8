// Workspaces in which files share folders, causes and caches, and go different ways.
import fc from 'fast-check'
import { installed, link } from '../../support/project.js'

const places = ['src', 'src/parts', 'scripts', 'test', 'packages/kit/src']

const tools = [
  { scripts: { start: 'node src/m0.js' } },
  { scripts: { dev: 'tsx src/m1.ts' } },
  { scripts: { build: 'tsc', serve: 'node dist/m1.js' } },
  {
    scripts: { bundle: 'vite build' },
    'vite.config.js': "export default () => ({ resolve: { alias: { '@': '/src' } } })",
    'index.html': '<script type="module" src="/src/m0.js"></script>',
  },
  { scripts: { test: 'vitest' } },
  { scripts: { unit: 'jest' }, 'jest.config.json': { moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1' } } },
  // Working out this config takes a good part of the steps that one may use.
  {
    'playwright.config.js': `export default () => {\n${'use([1, 2, 3, 4, 5, 6, 7, 8]);'.repeat(800)}\nreturn { testDir: 'scripts' } }`,
  },
]

/** Imports that miss for a cause which several files have, or that need a declaration. */
const shared = [
  'absent',
  'declared',
  'stray',
  'kit',
  'kit/src/m4.js',
  '@/m0.js',
  '@/generated/api.js',
  '#gone',
]

const statement = fc.record({
  target: fc.nat(99),
  spelling: fc.constantFrom('full', 'full', 'short', 'upper', 'shared', 'shared'),
  form: fc.constantFrom('name', 'name', 'wrong', 'star', 'effect', 'dynamic'),
})

function sourceOf(file, index, statements, files) {
  const lines = statements.map(({ target, spelling, form }, line) => {
    const other = target % files.length
    const relative =
      `./${'../'.repeat(file.split('/').length - 1)}${files[other].replace(/\.ts$/, '.js')}`.replace(
        './../',
        '../',
      )
    const specifier = {
      full: relative,
      short: relative.replace(/\.js$/, ''),
      upper: relative.replace(/m(?=\d)/, 'M'),
      shared: shared[target % shared.length],
    }[spelling]
    return {
      name: `import { v${other} as a${line} } from '${specifier}'\nconsole.log(a${line})`,
      wrong: `import { nope as a${line} } from '${specifier}'\nconsole.log(a${line})`,
      star: `export * from '${specifier}'`,
      effect: `import '${specifier}'`,
      dynamic: `import('${specifier}')`,
    }[form]
  })
  return [...lines, `export const v${index} = 1`].join('\n')
}

export const projects = fc
  .record({
    chosen: fc.subarray(tools, { minLength: 2 }),
    modules: fc.array(fc.array(statement, { minLength: 1, maxLength: 4 }), { minLength: 12, maxLength: 16 }),
  })
  .map(({ chosen, modules }) => {
    const files = modules.map((_, index) => {
      const folder = index < 2 ? 'src' : places[index % places.length]
      return `${folder}/m${index}${folder === 'test' ? '.test' : ''}.${index % 2 ? 'ts' : 'js'}`
    })
    const configs = chosen.flatMap(Object.entries).filter(([key]) => key !== 'scripts')
    return {
      ...Object.fromEntries(configs),
      'package.json': {
        name: 'app',
        private: true,
        type: 'module',
        workspaces: ['packages/*'],
        scripts: Object.assign({}, ...chosen.map(({ scripts }) => scripts)),
        dependencies: { declared: '*' },
      },
      'tsconfig.json': {
        compilerOptions: {
          module: 'nodenext',
          rootDir: 'src',
          outDir: 'dist',
          paths: { '@/*': ['./src/*'] },
        },
        include: ['src'],
      },
      '.gitignore': 'generated\ndist',
      'packages/kit/package.json': {
        name: 'kit',
        version: '1.0.0',
        type: 'module',
        exports: './dist/index.js',
      },
      ...Object.fromEntries(files.map((file, index) => [file, sourceOf(file, index, modules[index], files)])),
      ...installed('stray'),
      'node_modules/kit': link('packages/kit'),
    }
  })
