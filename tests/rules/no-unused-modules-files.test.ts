import { describe, expect, test } from 'vitest'
import { manifest } from '../support/cases.js'
import { eslintFor } from '../support/lint.js'
import { createProject } from '../support/project.js'

const library = {
  ...manifest({ exports: './src/index.ts' }),
  'src/index.ts': '',
  'src/job.ts': 'export const job = 1',
}

/** The reports of the rule, each as `file messageId`. */
async function lint(files, options) {
  const project = createProject(files)
  const rules = { 'resolute/no-unused-modules': ['error', options] }
  const results = await eslintFor(project, [{ rules }]).lintFiles('.')
  return results.flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId in rules)
      .map(
        ({ messageId }) => `${filePath.slice(project.root.length + 1).replaceAll('\\', '/')} ${messageId}`,
      ),
  )
}

describe('unusedFiles', () => {
  test('reports dead files that import each other, once each', async () => {
    const files = {
      ...library,
      'src/job.ts': "import './old'\nexport const a = 1, b = 2",
      'src/old.ts': "import './job'",
    }
    expect(await lint(files, { unusedFiles: true, unusedExports: true })).toEqual([
      'src/job.ts unusedFile',
      'src/old.ts unusedFile',
    ])
  })

  test.each(
    Object.entries({
      'an import of types': { 'src/index.ts': "import type {} from './job'" },
      'a computed import': { 'src/index.ts': 'import(`./${name}.js`)' },
      'a glob in a component': { 'src/A.vue': "<script>\nimport.meta.glob('./*.ts')\n</script>" },
      'a name in a part of a config': {
        'vite.config.ts': "import './config/pwa'",
        'config/pwa.ts': "export default { srcDir: 'src', filename: 'job.ts' }",
      },
      "tsconfig's files": { 'tsconfig.json': { files: ['src/job.ts'] } },
      'a served script': { 'public/worker.js': "import '../src/job.js'" },
      'a test': { 'src/a.test.ts': "import './job'" },
      'a script': manifest({ exports: './src/index.ts', scripts: { job: 'tsx src/job.ts' } }),
      'a config': { 'vite.config.ts': "import './src/job'" },
      'a page': { 'index.html': '<script type="module" src="/src/job.ts"></script>' },
      'a command': { 'src/job.ts': '#!/usr/bin/env node\nrun()' },
      'global declarations': { 'src/job.ts': 'export {}\ndeclare global { var a: 1 }' },
      'no known entry point': manifest({ scripts: { test: 'vitest' } }),
      'an entry whose source is unknown': manifest({
        exports: { '.': './src/index.ts', './b': './out/b.js' },
      }),
    }),
  )('is silent with %s', async (_, files) => {
    expect(await lint({ ...library, ...files }, { unusedFiles: true })).toEqual([])
  })

  test('starts from ignoreExports too', async () => {
    const files = { ...library, 'src/plugins/a.ts': "import '../job'" }
    expect(await lint(files, { unusedFiles: true, ignoreExports: ['src/plugins'] })).toEqual([])
  })
})

describe('unusedExports', () => {
  const unusedWith = (files) => lint({ ...library, ...files }, { unusedExports: true })

  test.each([
    "new Worker(\n  new URL(\n    './job.ts',\n    import.meta.url,\n  ),\n)",
    "run(new URL(/* here */ 'job.ts', import . meta . url))",
    "fork(path.join(\n  __dirname,\n  'job.js',\n))",
    "fork(path.resolve(import.meta.dirname, '..', 'src', 'job.js'))",
    "fork(join(dirname(fileURLToPath(import.meta.url)), 'job.js'))",
    'fork(`${__dirname}/job.js`)',
    "import(\n  // the chunk\n  './j' + name)",
    "import.meta.glob<Job>(['./other/*.ts', './j*.ts'])",
    "register(\n  './job.js',\n  import.meta.url,\n)",
    'const a = <Job>b\nrequire (`./${a}`)',
  ])('counts the path in %j', async (code) => {
    expect(await unusedWith({ 'src/index.ts': code })).toEqual([])
  })

  test.each([
    ['src/index.ts', '// import(`./${name}.js`)'],
    ['src/index.ts', "/* fork(join(__dirname, 'job.js')) */"],
    ['src/a.test.ts', "vi.mock(import('./job.js'), () => ({}))"],
    ['vite.config.ts', "export default { /* input: './src/job.ts' */ }"],
    ['index.html', '<!-- <script src="/src/job.ts"></script> -->'],
    ['tasks.yml', "# run: 'src/job.ts'"],
  ])('takes no name for used in %s with %j', async (name, code) => {
    expect(await unusedWith({ [name]: code })).toEqual(['src/job.ts unused'])
  })

  test('leaves a fixture project alone', async () => {
    const fixture = {
      'test/fixtures/a/package.json': { name: 'a' },
      'test/fixtures/a/b.js': 'export const b = 1',
    }
    expect(await unusedWith(fixture)).toEqual(['src/job.ts unused'])
  })
})

test.each([
  ['/*\nmodule.exports = 1\n*/', ['src/job.ts noExports']],
  ['run(); module\n  .exports = 1', []],
])('missingExports reads %j from the tree', async (code, expected) => {
  expect(await lint({ ...library, 'src/job.ts': code }, { missingExports: true })).toEqual(expected)
})
