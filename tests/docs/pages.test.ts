import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout } from '../support/commands.js'
import { pages, readPage, withoutCodeBlocks } from './markdown.js'

/** Not yet held to these tests. */
const exempt = ['no-cycle', 'no-unresolved-exports', 'no-unresolved-names', 'no-unsafe-cycle'].map(
  (rule) => `docs/rules/${rule}.md`,
)

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...withoutCodeBlocks(readPage(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

/** Our own terms, which mean nothing to a reader. Write "workspace package", "published" and so on. */
const privateWords =
  /\b(?:judg(?:e[sd]?|ing)|verdicts?|lax(?:er)?|stands?\s+for|shipped|(?<!-)members?|leans?\s+on|go(?:es)?\s+round)\b/gi

/** Rule headers, lists of rules and options, and the table of tools take their words from src. */
const withoutGenerated = (markdown) =>
  markdown
    .replace(/^[^]*<!-- end auto-generated rule header -->/, '')
    .replace(/<!-- begin auto-generated[^]*?<!-- end auto-generated/g, '')
    .replace(/^\| Tool [^]*/m, '')

describe.each(pages.filter((page) => !exempt.includes(page)))('%s', (page) => {
  const markdown = readPage(page)

  test('links to files and headings that exist', () => {
    const links = [...withoutCodeBlocks(markdown).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page
      if (!fs.existsSync(path.join(checkout, target))) return true
      return anchor !== undefined && !anchorsOf(target).includes(anchor)
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })

  test.skipIf(page === 'docs/performance.md')('uses no private words', () => {
    expect(withoutGenerated(markdown).match(privateWords)).toBeNull()
  })

  if (page.startsWith('docs/rules/')) {
    test('opens with what the user would see', () => {
      expect(withoutGenerated(markdown).trimStart()).toMatch(/^```text\n/)
    })
  }
})

test('the README links to every page', () => {
  const readme = readPage('README.md')
  expect(pages.filter((page) => page !== 'README.md' && !readme.includes(`](${page})`))).toEqual([])
})
