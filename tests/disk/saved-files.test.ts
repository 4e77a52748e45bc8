// Files as people and their tools save them give the same result as clean ones.
import { describe, expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { createProject, installed, link } from '../support/project.js'

const replacing = (from, to) => (text) => text.replace(from, to)
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const anyText = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: replacing(/\n/g, '\r\n'),
  'blank lines and trailing spaces': replacing(/\n/g, '  \n\n'),
}
const asUtf16 = { 'UTF-16': utf16, 'big-endian UTF-16': (text) => utf16(text).swap16() }

describe('tsconfig.json', () => {
  const clean = `{
  "compilerOptions": {
    "module": "nodenext",
    "jsx": "preserve",
    "paths": { "@/*": ["./src/*"] }
  }
}
`
  const adding = (text) => replacing('"module"', `${text} "module"`)
  const extending = replacing('{', '{ "extends": "./empty.json",')

  test.each(
    Object.entries({
      ...anyText,
      ...asUtf16,
      comments: adding('// one\n /* "two" */'),
      'a comment in a legacy code page': (text) => Buffer.from(`// café\n${text}`, 'latin1'),
      'trailing commas': replacing(/([\]}])(?=\s+\})/g, '$1,'),
      'no-break spaces': replacing(/ /g, '\u00a0'),
      'a duplicate key': adding('"module": "commonjs",'),
      'mistyped values': adding('"strict": "yes", "baseUrl": 1, "rootDirs": "src", "types": {},'),
      'any letter case': (text) => text.replace('nodenext', 'NodeNext').replace('preserve', 'Preserve'),
      backslashes: replacing('./src/*', '.\\\\src\\\\*'),
      'an empty base': extending,
    }),
  )('%s', async (_, save) => {
    const project = createProject({
      ...manifest(),
      ...empty('empty.json', 'src/b.tsx'),
      'tsconfig.json': save(clean),
      'a.ts': "import '@/b'",
    })
    expect(createResolver().resolve('@/b', project.path('a.ts')).path).toBe(project.path('src/b.tsx'))
    expect(await fix(project)).toEqual([])
    expect(project.read('a.ts')).toBe("import '@/b.jsx'")
  })
})

describe('package.json', () => {
  const clean = JSON.stringify(
    { name: 'app', imports: { '#b': './b.js' }, dependencies: { kit: '1' } },
    null,
    2,
  )
  const adding = (text) => replacing('{', `{ ${text},`)
  const projectWith = (content) =>
    createProject({
      ...installed('kit'),
      ...installed('stray'),
      'package.json': content,
      'b.js': '',
      'a.js': "import('#b'); import('kit'); import('stray'); require('./b')",
    })

  test.each(
    Object.entries({
      ...anyText,
      'duplicate keys, of which the last counts': adding('"dependencies": { "stray": "1" }, "imports": {}'),
      'null sections': adding(
        '"devDependencies": null, "exports": null, "workspaces": null, "scripts": null, "bin": null',
      ),
      'sections as empty lists': adding('"devDependencies": [], "peerDependencies": []'),
      'bundledDependencies: true': adding('"bundledDependencies": true'),
      'values that only JavaScript reads': adding('"description": "\\ud800", "size": 1e999'),
    }),
  )('%s', async (_, save) => {
    const project = projectWith(save(clean))
    expect(createResolver().resolve('#b', project.path('a.js')).found).toBe(true)
    expect(await reports(project)).toEqual([expect.stringContaining('"stray" is not declared')])
  })

  test.each([
    ['UTF-16', utf16, 'is saved as UTF-16'],
    ['a comment', replacing('{', '{ // why'), 'is not valid JSON (invalid comment token on line 1)'],
    ['a trailing comma', replacing('"1"', '"1",'), 'is not valid JSON ('],
  ])('%s, which Node rejects too, is named', async (_, save, reason) => {
    expect(await reports(projectWith(save(clean)))).toContainEqual(
      expect.stringContaining(`package.json ${reason}`),
    )
  })
})

describe('pnpm-workspace.yaml', () => {
  test.each(
    Object.entries({
      ...anyText,
      'comments and document markers': (text) => `# ours\n---\n${text}...\n`,
      'CR alone': replacing(/\n/g, '\r'),
      'a flow list': () => 'packages: ["packages/*"]',
      'a leading dot and a final slash': replacing('packages/*', './packages/*/'),
      'a duplicate key': (text) => `packages: []\n${text}`,
      'an exclusion': (text) => `${text}  - '!**/test/**'\n`,
    }),
  )('%s', async (_, save) => {
    const project = createProject({
      'pnpm-workspace.yaml': save("packages:\n  - 'packages/*'\n"),
      'packages/ui/package.json': { name: 'ui', exports: {} },
      'packages/ui/b.js': '',
      'packages/web/a.js': "import '../ui/b.js'",
    })
    expect(await reports(project)).toEqual([expect.stringContaining('bypasses the "exports" of "ui"')])
  })
})

describe('folder names', () => {
  const onPosix = process.platform === 'win32' ? [] : ['what?', 'a*b', 'say "hi"']
  test.each([
    'my app',
    'café',
    'cafe\u0301',
    '日本',
    'C#',
    '100%',
    'a%20b',
    '[id]',
    '(group)',
    '{a,b}',
    '!a',
    '+(a)',
    '$&',
    "it's",
    '.hidden',
    ...onPosix,
  ])('%s as the root and below it', async (name) => {
    const member = `packages/${name.replace(/^\./, '')}`
    const file = `${member}/src/a.test.ts`
    const project = createProject(
      {
        ...manifest({ workspaces: ['packages/*'] }),
        ...installed('kit', { exports: { './b': './lib/b.js' } }, empty('lib/b.js')),
        'base.json': { compilerOptions: { module: 'nodenext' } },
        'packages/ui/package.json': { name: 'ui', exports: './index.js' },
        'node_modules/ui': link('packages/ui'),
        [`${member}/package.json`]: { name: 'web', type: 'module', devDependencies: { kit: '1', ui: '1' } },
        [`${member}/tsconfig.json`]: {
          extends: '../../base.json',
          compilerOptions: { paths: { '@/*': ['./src/*'] } },
          include: ['src'],
        },
        ...empty('packages/ui/index.js', `${member}/src/b.ts`, `${member}/src/C.js`),
        [file]:
          "import '@/b'; import './c.js'; import 'kit/lib/b.js'; import '../../ui/index.js'; import C = require('./C'); C",
      },
      name,
    )
    expect(createResolver().resolve('@/b', project.path(file)).path).toBe(project.path(`${member}/src/b.ts`))
    const rules = {
      'resolute/no-extraneous-dependencies': ['error', { devDependencies: ['packages/*/src/*.test.ts'] }],
    }
    expect(await fix(project, file, [{ rules }])).toEqual([])
    expect(project.read(file)).toBe(
      "import '@/b.js'; import './C.js'; import 'kit/b'; import 'ui'; import C = require('./C'); C",
    )
  })
})
