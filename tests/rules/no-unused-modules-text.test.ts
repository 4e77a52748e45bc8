// Most importers are read without a tree. Each case is a way in which their text could mislead.
import { expect, test } from 'vitest'
import { reports } from '../support/lint.js'
import { createProject } from '../support/project.js'

async function isUsedBy(code, name = 'user.ts', head = "import * as kit from './kit.js'\n") {
  const project = createProject({
    'package.json': { type: 'module' },
    'kit.ts': 'export const tool = 1\n',
    [name]: head + code,
  })
  const rules = { 'resolute/no-unused-modules': ['error', { unusedExports: true }] }
  return (await reports(project, 'kit.ts', [{ rules }])).length === 0
}

test.each([
  'kit.tool',
  'kit\n  .tool',
  'kit?.tool',
  "kit['tool']",
  'run(kit)',
  'run(...kit)',
  'export { kit }',
  'const { tool } = kit',
  'const other = kit\nconst a = 1\nconst b = other.tool',
  'type Tool = typeof kit.tool',
  'const text = `${kit.tool}`',
  'const text = `\n/**\n * ${kit.tool}\n */`',
  'const text = `\n// ${run(kit)}\n`',
  'const text = `a ${`b`} ${kit.tool}`',
  "const found = /'/.test(text) ? kit.tool : 'b'",
  'const found = /`/.test(text)\nconst a = kit.tool\nconst b = `c`',
  'const found = /[/*]/.test(text)\nconst a = kit.tool /* b */',
  'const product = 2\n  * kit.tool',
  '/** A comment. */ kit.tool',
  '@mark(kit)\nexport class A {}',
  'function a() {\nconst b = kit\nreturn b\n}',
  "declare module './kit.js' {}",
])('is used by %j', async (code) => {
  expect(await isUsedBy(code)).toBe(true)
})

test.each([
  'kit.other',
  'a.kit.tool',
  '/**\n * kit.tool, run(kit)\n */',
  '// kit.tool',
  'run() // kit.tool',
  '/*\nkit.tool\n*/',
  "const text = 'kit.tool'",
  'const text = `\nkit.tool\n`',
  'const a = (kit) => kit.tool',
  'const a = { kit: 1 }',
  'export const a: (kit: string) => void = kit.other',
])('is not used by %j', async (code) => {
  expect(await isUsedBy(code)).toBe(false)
})

test('a lone quote in JSX hides neither a read nor a later import', async () => {
  expect(await isUsedBy("const a = <p>It's {kit.tool}, isn't it</p>", 'user.tsx')).toBe(true)
  const late = "const a = <p>`</p>\nimport { tool } from './kit.js'\nconst b = <p>`{tool}</p>"
  expect(await isUsedBy(late, 'user.tsx', 'export {}\n')).toBe(true)
})

test.each([
  ["import { /* a, */ tool /* as b */ } from './kit.js'", true],
  ["import { other /* , tool */ } from './kit.js'", false],
  ["import { other as tool } from './kit.js'", false],
  ["import type { tool as other } from './kit.js'", true],
  ["import { type tool } from './kit.js'", true],
  ["import { 'tool' as other } from './kit.js'", true],
  ["import tool from './kit.js'", false],
])('%s', async (code, isUsed) => {
  expect(await isUsedBy(code, 'user.ts', '')).toBe(isUsed)
})
