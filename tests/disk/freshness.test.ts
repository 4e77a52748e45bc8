import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import resolute, { createResolver } from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { reportsOfFreshPlugin } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'
import { changes } from './changes.js'

// The tests wait side by side. Each has its own caches, or one change would refresh them for all.
async function beforeAndAfter(observe, change) {
  // A file this new would be looked at again whether it had changed or not.
  await sleep(50)
  const before = await observe()
  change()
  await sleep(1000)
  return [before, await observe()]
}

test.concurrent.for(Object.keys(changes))('a second after %s', async (name, { expect }) => {
  const { specifier, file = 'a.ts', files, prepare, change, breaks = false } = changes[name]
  const project = createProject({ ...manifest(), ...files, [file]: `import '${specifier}'` })
  prepare?.(project)
  const [resolver, reports] = [createResolver(), await reportsOfFreshPlugin(project)]
  const observe = async () => ({
    resolves: resolver.resolve(specifier, project.path(file)).found,
    lints: (await reports(file)).length === 0,
  })
  expect(await beforeAndAfter(observe, () => change(project))).toEqual([
    { resolves: breaks, lints: breaks },
    { resolves: !breaks, lints: !breaks },
  ])
})

const declared = manifest({ dependencies: { kit: '1' } })
const sibling = {
  'ui/package.json': { name: 'ui', exports: {} },
  'ui/b.js': '',
  'a.ts': "import './ui/b.js'",
}

const options = {
  'no-restricted-paths': [{ zones: [{ target: './a.js', from: './server' }] }],
  'require-js-extension': [{ when: 'required' }],
  'no-unused-modules': [{ unusedExports: true }],
}

/** A rule, files on which it reports once, the files that settle the report, and the file to lint. */
const settled = [
  [
    'require-js-extension',
    { ...tsconfig({ module: 'nodenext' }), 'b.ts': '', 'a.ts': "import './b'" },
    tsconfig({ module: 'preserve' }),
  ],
  [
    'no-unresolved-exports',
    { 'env.d.ts': '', 'a.ts': "import 'virtual:b'" },
    { 'env.d.ts': "declare module 'virtual:b'" },
  ],
  [
    'no-private-subpath',
    { ...sibling, 'pnpm-workspace.yaml': 'packages: [ui]' },
    { 'pnpm-workspace.yaml': 'packages: [web]' },
  ],
  ['no-extraneous-dependencies', { ...installed('kit'), 'a.ts': "import 'kit'" }, declared],
  [
    'no-unresolved-names',
    {
      'b.js': 'export * from "./c.js"',
      'c.js': 'export const old = 1',
      'a.js': "import { now } from './b.js'",
    },
    { 'c.js': 'export const now = 1' },
    'a.js',
  ],
  [
    'no-unused-modules',
    { 'b.js': 'export const b = 1', 'c.js': '' },
    { 'c.js': "import { b } from './b.js'" },
    'b.js',
  ],
  [
    'no-unused-modules',
    { 'b.js': 'export const b = 1' },
    { 'new/c.js': "import { b } from '../b.js'" },
    'b.js',
  ],
  [
    'require-json-attribute',
    { ...tsconfig({ module: 'nodenext' }), 'b.json': {}, 'a.ts': "import './b.json'" },
    manifest({ type: 'commonjs' }),
  ],
  [
    'no-extraneous-dependencies',
    { ...installed('kit'), 'index.js': "import 'kit'" },
    empty('index.js'),
    'package.json',
  ],
  [
    'dependency-checks',
    { ...declared, ...installed('kit'), 'index.js': '' },
    { 'index.js': "import 'kit'" },
    'package.json',
  ],
  [
    'dependency-checks',
    { ...declared, ...installed('kit', { version: '2.0.0' }), 'index.js': "import 'kit'" },
    installed('kit'),
    'package.json',
  ],
  ['valid-module-syntax', { 'a.js': 'console.log(__dirname)' }, manifest({ type: 'commonjs' }), 'a.js'],
  ['no-cycle', { 'a.ts': "import './b.js'", 'b.js': "import './a.ts'" }, empty('b.js')],
  [
    'no-unsafe-cycle',
    {
      'main.js': "import './b.js'",
      'a.js': "import { b } from './b.js'\nb()",
      'b.js': "import './a.js'\nexport const b = () => 1",
    },
    { 'main.js': "import './a.js'" },
    'a.js',
  ],
  ['valid-package-exports', manifest({ exports: './b.js' }), empty('b.js'), 'package.json'],
  [
    'no-duplicates',
    { 'a.cts': "import './b'\nimport './b/index'", 'b/index.ts': '' },
    empty('b.ts'),
    'a.cts',
  ],
  [
    'no-named-as-default',
    { 'a.js': "import b from './b.js'", 'b.js': 'export const b = 1\nexport default 2' },
    { 'b.js': 'export default 2' },
    'a.js',
  ],
  [
    'no-named-as-default-member',
    { 'a.js': "import b from './b.js'\nb.c()", 'b.js': 'export const c = 1\nexport default {}' },
    { 'b.js': 'export const c = 1\nexport default { c }' },
    'a.js',
  ],
  [
    'consistent-import-paths',
    { 'x/a.js': "import '../x/b.js'", 'x/b.js': '' },
    { 'x/a.js': "import './b.js'" },
    'x/a.js',
  ],
  [
    'no-restricted-paths',
    {
      ...manifest({ imports: { '#b': './server/b.js' } }),
      'a.js': "import '#b'",
      ...empty('server/b.js', 'b.js'),
    },
    manifest({ imports: { '#b': './b.js' } }),
    'a.js',
  ],
]

test.concurrent.for(settled)(
  '%s follows a change',
  async ([rule, files, changed, file = 'a.ts'], { expect }) => {
    const project = createProject({ ...manifest(), ...files })
    const reports = await reportsOfFreshPlugin(project, {
      [`resolute/${rule}`]: ['error', ...(options[rule] ?? [])],
    })
    const [before, after] = await beforeAndAfter(
      () => reports(file),
      () => project.write(changed),
    )
    expect(before).toEqual([expect.stringContaining(`${rule}: `)])
    expect(after).toEqual([])
  },
)

test('every rule is among them', () => {
  expect(new Set(settled.map(([rule]) => rule))).toEqual(new Set(Object.keys(resolute.rules)))
})

test('a file in a folder made a moment ago is judged at once', () => {
  const project = createProject(empty('a.js'))
  const resolver = createResolver()
  expect(resolver.resolve('./x/b.js', project.path('a.js')).found).toBe(false)
  project.write(empty('x/b.js'))
  expect(resolver.resolve('./b.js', project.path('x/a.js')).found).toBe(true)
})
