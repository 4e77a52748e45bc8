import { expect, test } from 'vitest'
import { leadingComments, withoutComments } from '../../src/syntax/parsing/comments.js'
import { stringsIn } from '../../src/syntax/parsing/strings.js'
import { manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { createProject, tsconfig } from '../support/project.js'

const text = "f('src/*', /'/, `é${a}//`) /* 'one' */ // 'two'\nf('*/')"

test('what looks like a comment inside a literal stays', () => {
  expect(withoutComments(text, 'a.js')).toBe("f('src/*', /'/, `é${a}//`)    \nf('*/')")
})

test('a quote in a comment or a regular expression starts no string', () => {
  expect(stringsIn({ text }, 'a.js')).toEqual(['src/*', 'é', '//', '*/'])
})

test('leading comments end at the first token', () => {
  expect(leadingComments('#!/bin/x\n/* a\n// b */ // c\nf()\n// d')).toEqual(['/* a\n// b */', '// c'])
})

test.each([
  ['// @ts-ignore\n\n// why\n', 0],
  ['f() // @ts-ignore\n', 0],
  ['/* why\n * @ts-expect-error */\n', 0],
  ['/* a */ // @ts-nocheck\nf()\n', 0],
  ['f()\n// @ts-nocheck\n', 1],
  ['f(`\n// @ts-ignore`)\n', 1],
])("tsc's directives count where tsc reads them: %j", async (above, count) => {
  const files = { ...manifest(), ...tsconfig({}), 'a.ts': `${above}import type { A } from './gone.js'` }
  expect(await reports(createProject(files), 'a.ts')).toHaveLength(count)
})
