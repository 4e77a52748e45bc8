import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import resolute from '../../src/index.js'
import { checkout } from '../support/commands.js'
import { eslintFor } from '../support/lint.js'
import { createProject } from '../support/project.js'

const optionsInDocs = {
  'no-unused-modules': [{ unusedExports: true }],
  'no-restricted-paths': [{ zones: [{ target: './client', from: './server', transitive: true }] }],
}

/** A `text` block lists empty files. Any other starts with a comment that names its file. */
function filesIn(markdown) {
  return [...markdown.matchAll(/^```(\w+)\n([^]*?)^```/gm)].flatMap(([, language, body]) => {
    const [first, ...rest] = body.split('\n')
    return language === 'text'
      ? body
          .trim()
          .split('\n')
          .map((name) => [name, ''])
      : [[first.slice(3), rest.join('\n')]]
  })
}

describe.each(Object.keys(resolute.rules))('docs/rules/%s.md', (rule) => {
  const page = fs.readFileSync(path.join(checkout, 'docs/rules', `${rule}.md`), 'utf8')
  const [, given, wrong, right] = /^## Examples$([^]*?)^### Wrong$([^]*?)^### Right$([^]*?)^## /m.exec(page)

  async function reportedLines([name, text]) {
    const project = createProject({
      'package.json': { type: 'module' },
      ...Object.fromEntries(filesIn(given)),
      [name]: text,
    })
    const blocks = [
      resolute.configs.packageJson,
      { rules: { [`resolute/${rule}`]: ['error', ...(optionsInDocs[rule] ?? [])] } },
    ]
    const [{ messages }] = await eslintFor(project, blocks).lintFiles(name)
    expect(messages.filter(({ fatal }) => fatal)).toEqual([])
    return messages.filter(({ ruleId }) => ruleId === `resolute/${rule}`).map(({ line }) => line)
  }

  it.each(filesIn(wrong))(
    'reports the wrong %s, on the marked lines or else on every import',
    async (name, text) => {
      const lines = await reportedLines([name, text])
      const isExpected = text.includes('// reported') ? /\/\/ reported$/ : /\bimport[ (]/
      const expected = text.split('\n').flatMap((line, index) => (isExpected.test(line) ? index + 1 : []))
      expect(lines).not.toEqual([])
      expect(lines).toEqual(expect.arrayContaining(expected))
    },
  )

  it.each(filesIn(right))('accepts the right %s', async (name, text) => {
    expect(await reportedLines([name, text])).toEqual([])
  })
})
