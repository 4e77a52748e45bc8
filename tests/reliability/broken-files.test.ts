import { expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reportsOfFreshPlugin } from '../support/lint.js'
import { createProject, installed, link, tsconfig } from '../support/project.js'

const conflict = (ours, theirs) => `{\n<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n}`
const extending = (base) => tsconfig({}, { extends: base })
const kitWith = (text) => installed('kit', {}, { 'package.json': text, 'index.js': '' })

test.each([
  [
    'a half-typed tsconfig',
    { 'tsconfig.json': '{\n"compilerOptions": { "paths": { "@/*": [' },
    '@/b.js',
    'tsconfig.json is not valid JSON (close bracket expected on line 2)',
  ],
  [
    'merge markers in a tsconfig',
    { 'tsconfig.json': conflict('"files": []', '"include": []') },
    '@/b.js',
    'tsconfig.json has a merge conflict marker on line 2',
  ],
  [
    'a missing base',
    extending('./gone.json'),
    '@/b.js',
    'tsconfig.json extends "./gone.json", which is missing',
  ],
  [
    'a base that is not installed',
    extending('@acme/base'),
    '@/b.js',
    'tsconfig.json extends "@acme/base", which is missing',
  ],
  [
    'a broken base',
    { ...extending('./base.json'), 'base.json': '{ "a" }' },
    '@/b.js',
    'base.json is not valid JSON',
  ],
  [
    'a circular base',
    { ...extending('./base.json'), 'base.json': { extends: './tsconfig.json' } },
    '@/b.js',
    'has a circular "extends"',
  ],
  [
    'merge markers in package.json',
    { 'package.json': conflict('"version": "1"', '"version": "2"') },
    '#b',
    'package.json has a merge conflict marker on line 2',
  ],
  [
    'a truncated manifest in node_modules',
    kitWith('{ "name": "ki'),
    'kit',
    'node_modules/kit/package.json is not valid JSON',
  ],
  [
    'an empty manifest in node_modules',
    kitWith(''),
    'kit',
    'node_modules/kit/package.json is not valid JSON',
  ],
  [
    'a loop of links',
    { x: link('y'), y: link('x') },
    './x/b.js',
    'x is a symbolic link that loops or leads nowhere',
  ],
  [
    'a dangling package link',
    { 'node_modules/kit': link('gone') },
    'kit',
    'node_modules/kit is a symbolic link that loops or leads nowhere',
  ],
])('%s is named, and other imports are still judged', async (_, files, specifier, problem) => {
  const code = `import '${specifier}'; import './b.js'; import './missing.js'`
  const project = createProject({ ...manifest(), ...files, 'b.js': '', 'a.ts': code })
  expect(await fix(project, 'a.ts')).toEqual([
    expect.stringContaining(problem),
    expect.stringContaining('there is no file at missing.js'),
  ])
  expect(project.read('a.ts')).toBe(code)
  const resolver = createResolver()
  expect([specifier, './b.js'].map((name) => resolver.resolve(name, project.path('a.js')).found)).toEqual([
    false,
    true,
  ])
})

test('no fix rests on what is left of a broken tsconfig', async () => {
  const code = "import '@/b'; import '@/c.js'"
  const project = createProject({
    ...manifest(),
    ...empty('b.ts', 'C.ts'),
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "paths": { "@/*": ["./*"] }',
    'a.ts': code,
  })
  expect(await fix(project, 'a.ts')).toHaveLength(2)
  expect(project.read('a.ts')).toBe(code)
})

test('a broken package.json is named once, and no package is called undeclared', async () => {
  const project = createProject({
    ...installed('kit'),
    ...installed('tool'),
    'package.json': '{ "dependencies": {',
    'a.js': "import 'kit'; import 'tool'",
  })
  expect(await fix(project, 'a.js')).toEqual([
    expect.stringContaining('Cannot tell whether "kit" is declared: package.json is not valid JSON'),
  ])
})

test.each([
  [
    'an endless workspace pattern',
    { ...manifest({ workspaces: ['a*'.repeat(40_000)] }), 'src/package.json': { name: 'member' } },
  ],

  ['folders named like configs', empty('tsconfig.json/x', 'src/package.json/x', 'pnpm-workspace.yaml/x')],
  [
    'a link back to the root',
    { 'src/root': link('.'), ...tsconfig({}), ...manifest({ workspaces: ['**'] }) },
  ],
  [
    'references in a circle',
    {
      ...tsconfig({}, { references: [{ path: './src' }] }),
      'src/tsconfig.json': { references: [{ path: '..' }] },
    },
  ],
])('%s changes no verdict', async (_, files) => {
  const project = createProject({
    ...manifest(),
    ...files,
    'src/b.js': '',
    'src/a.ts': "import './b.js'; import 'gone'",
  })
  expect(await fix(project, 'src/a.ts')).toEqual([expect.stringContaining('"gone" is not installed')])
})

test.each([
  ['pnpm-workspace.yaml', 'packages: [\n  - a: b: c', 'is not valid YAML'],
  ['pnpm-workspace.yaml', '['.repeat(20_000), 'is not valid YAML'],
  ['pnpm-workspace.yaml', Buffer.from('\uFEFFpackages: []', 'utf16le'), 'is saved as UTF-16'],
  ['package.json', '{\n<<<<<<< ours\n}', 'has a merge conflict marker on line 2'],
  ['package.json', Buffer.from('\uFEFF{}', 'utf16le'), 'is saved as UTF-16'],
  ['package.json', Buffer.from('{ "author": "Zoë" }', 'latin1'), 'is saved as another encoding'],
])(
  'a refused %s is named in each file, even one whose imports are all relative: %#',
  async (name, content, fault) => {
    const project = createProject({
      ...manifest(),
      [name]: content,
      'a.js': "import './b.js'",
      'b.js': "import './a.js'",
    })
    // A change in another test's folders would start a new run.
    const reportsOn = await reportsOfFreshPlugin(project)
    expect(await reportsOn('*.js')).toEqual(Array(2).fill(expect.stringContaining(`${name} ${fault}`)))
  },
)
