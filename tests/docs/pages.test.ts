import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { checkout } from '../support/commands.js'
import { pages, readPage, withoutCodeBlocks } from './markdown.js'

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

const belowHeader = (markdown) => markdown.replace(/^[^]*<!-- end auto-generated rule header -->/, '')

describe.each(pages)('%s', (page) => {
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

  test('uses no private words', () => {
    expect(markdown.match(privateWords)).toBeNull()
  })

  if (page.startsWith('docs/rules/')) {
    test('opens with what the user would see', () => {
      expect(belowHeader(markdown).trimStart()).toMatch(/^```text\n/)
    })
  }
})

test('the README links to every page', () => {
  const readme = readPage('README.md')
  expect(pages.filter((page) => page !== 'README.md' && !readme.includes(`](${page})`))).toEqual([])
})

test('no message uses a private word', () => {
  const messages = Object.values(resolute.rules).flatMap(({ meta }) => Object.values(meta.messages))
  expect(messages.join('\n').match(privateWords)).toBeNull()
})
