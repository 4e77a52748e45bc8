import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Disk } from '../../src/disk/disk.js'
import { readConfig } from '../../src/syntax/config/read-config.js'
import { Dict, Unknown } from '../../src/syntax/config/values.js'
import { objectsIn } from '../../src/steps/configs.js'
import { createProject } from '../support/project.js'

/** Unknown values as `?`, and paths from the project's root as `<root>`. */
function plain(value, root) {
  if (value instanceof Unknown) return '?'
  if (Array.isArray(value)) return value.map((item) => plain(item, root))
  if (typeof value === 'string') return value.replace(root, '<root>').replaceAll(path.sep, '/')
  if (!(value instanceof Dict)) return value
  const entries = [...value].map(([key, item]) => [key, plain(item, root)])
  return Object.fromEntries(value.isOpen ? [...entries, ['...', '?']] : entries)
}

function objectsOf(text, project = createProject()) {
  project.write({ 'build/config.ts': text })
  return objectsIn(readConfig(new Disk(), project.path('build/config.ts'), project.root).value)
}

const others = {
  'build/paths.js': "const { join } = require('path')\nexports.src = join(__dirname, '../src')",
  'build/more/index.ts': "export * from './list.js'\nexport default { b: 2 }",
  'build/more/list.ts': "export const list = ['x']",
  'build/self.js': "module.exports = { again: require('./self') }",
  'package.json': { name: 'app' },
}

test.each([
  ['export default { a: [1, `b`, null, /c/i] } satisfies X', { a: [1, 'b', null, /c/i] }],
  ["const a = { b: 1 }, k = 'c'\nexport default { ...a, [k + 'd']: `${k}e` }", { b: 1, cd: 'ce' }],
  [
    "import { defineConfig as d } from 'vite'\nexport default d(async ({ mode }) => ({ mode }))",
    { mode: '?' },
  ],
  [
    "import p from 'node:path'\nexport = { a: p.resolve('x'), b: p.join(__dirname, 'y') }",
    { a: '<root>/x', b: '<root>/build/y' },
  ],
  [
    "import { fileURLToPath as f } from 'url'\nexport default { a: f(new URL('../x', import.meta.url)) }",
    { a: '<root>/x' },
  ],
  [
    "export default { a: r('x') }\nfunction r(to) { return import.meta.dirname + '/' + to }",
    { a: '<root>/build/x' },
  ],
  [
    "import { src } from './paths'\nimport more, { list } from './more'\nexport default { src, more, list }",
    { src: '<root>/src', more: { b: 2 }, list: ['x'] },
  ],
  [
    "module.exports = { name: require('../package.json').name, ...require('./self') }",
    { name: 'app', again: '?' },
  ],
  [
    'const c = { a: [] }\nc.a.push(1)\nc.b = 2\nif (process.env.X) c.b = 3\nmodule.exports = c',
    { a: [1], b: '?' },
  ],
  ['export default process.env.X ? { a: 1, b: 1 } : { a: 1, b: 2, c: 3 }', { a: 1, b: '?', c: 3 }],
  ["export default Object.fromEntries(['a', 'b'].map((key) => ['@' + key, key]))", { '@a': 'a', '@b': 'b' }],
  ['const c = { a: 1 }\nfor (const key of keys()) c[key] = 1\nexport default c', { a: 1, '...': '?' }],
  ["import base from 'shared'\nexport default { ...base, a: path.join(dir, 'x') }", { a: '?', '...': '?' }],
  [
    "const { merge } = require('webpack-merge')\nmodule.exports = merge({ a: { b: 1 } }, { a: { c: 2 } })",
    { a: { b: 1, c: 2 } },
  ],
  ["const path = { resolve: other }\nexport default { a: path.resolve('x') }", { a: '?' }],
  ['export default {', { '...': '?' }],
])('%s', (text, expected) => {
  const project = createProject(others)
  expect(plain(objectsOf(text, project), project.root)).toEqual([expected])
})

test('nothing is run', () => {
  const project = createProject()
  objectsOf(
    `require('fs').writeFileSync(${JSON.stringify(project.path('ran'))}, '')\nprocess.exit(1)`,
    project,
  )
  expect(() => project.read('ran')).toThrow('ENOENT')
})

test.each([
  'const f = () => [f(), f()]\nexport default { a: f() }',
  `let a = [1]\n${'a = [...a, ...a]\n'.repeat(60)}export default { a }`,
  `let a = 'x'\n${'a = a + a\n'.repeat(60)}export default { a }`,
  'const a = {}, b = {}\na.a = a; a.b = a; b.a = b; b.b = b\nexport default { a: x ? a : b }',
])('growth without end is cut off: %#', (text) => {
  expect(objectsOf(text)).toHaveLength(1)
})

test('it never throws', () => {
  const atoms = [
    'a',
    'f',
    '1',
    "'./config'",
    "'%'",
    '/(/',
    '/x/g',
    'null',
    '__dirname',
    'import.meta.url',
    'module.exports',
  ]
  const callees = [
    'f',
    'require',
    'path.join',
    'new URL',
    'new RegExp',
    'Object.assign',
    'a.push',
    'a.map',
    'a.replace',
    'merge',
  ]
  const { expression } = fc.letrec((tie) => {
    const pair = fc.tuple(tie('expression'), tie('expression'))
    const shapes = [
      '[%, ...%]',
      '({ [%]: % })',
      '({ ...%, a: % })',
      '(x ? % : %)',
      '(% + %)',
      '(% ?? %)',
      '(%)[%]',
      '(a[%] = %)',
      '((a = %) => %)',
      '(%)(%)',
    ]
    const all = [...shapes, ...callees.map((callee) => `${callee}(%, %)`)]
    const composed = fc.tuple(fc.constantFrom(...all), pair).map(([shape, parts]) => {
      const [start, middle, end] = shape.split('%')
      return start + parts[0] + middle + parts[1] + end
    })
    return { expression: fc.oneof({ maxDepth: 4 }, fc.constantFrom(...atoms), composed, composed) }
  })
  const project = createProject()
  let known = 0
  fc.assert(
    fc.property(expression, expression, expression, (a, f, exported) => {
      const text = `const path = require('path')\nlet a = ${a}\nconst f = () => ${f}\nmodule.exports = { b: ${exported} }`
      const objects = objectsOf(text, project)
      if (objects.some((object) => !object.isOpen)) known++
      expect(objects.every((object) => object instanceof Dict)).toBe(true)
    }),
    { seed: 1, numRuns: 500 },
  )
  expect(known).toBeGreaterThan(100)
})
