import fs from 'node:fs'
import path from 'node:path'
import { checkout } from '../support/commands.js'

export const readPage = (name) => fs.readFileSync(path.join(checkout, name), 'utf8')

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(path.join(checkout, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(path.sep, '/')}`),
]

export function sectionOf(page, heading) {
  const section = readPage(page)
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${page} has no section "${heading}"`)
  return section
}

const fenced = /^ *```(\w*)\n([^]*?)^ *```/gm

export const codeBlocks = (markdown, language) =>
  [...markdown.matchAll(fenced)].flatMap(([, written, body]) => (written === language ? body : []))

export const withoutCodeBlocks = (markdown) => markdown.replace(fenced, '')
