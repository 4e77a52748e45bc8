import { expect, test } from 'vitest'
import { fix, reports } from '../support/lint.js'
import { createProject, tsconfig } from '../support/project.js'

const fence = /(?<=^```(\w+)\n)[^]*?(?=^```$)/gm

/** Lints the fenced code of Markdown files, as the virtual files `guide.md/0_block.js` and so on. */
function markdown() {
  let blocks
  const moved = (fix, { index }) => fix && { ...fix, range: fix.range.map((offset) => offset + index) }
  const processor = {
    supportsAutofix: true,
    preprocess(text) {
      blocks = [...text.matchAll(fence)]
      return blocks.map(([code, language]) => ({ text: code, filename: `block.${language}` }))
    },
    postprocess: (lists) =>
      lists.flatMap((messages, at) =>
        messages.map((message) => ({ ...message, fix: moved(message.fix, blocks[at]) })),
      ),
  }
  return [{ files: ['**/*.md'], processor }]
}

const block = (language, code) => `# Title\n\n\`\`\`${language}\n${code}\n\`\`\`\n`
const manifest = { 'package.json': { name: 'app', type: 'module' } }

test('a block resolves from the folder of the real file', async () => {
  const project = createProject({
    ...manifest,
    'docs/near.js': '',
    'docs/guide.md': block('js', "import './near.js'\nimport '../near.js'"),
  })
  expect(await reports(project, 'docs/guide.md', markdown())).toEqual([
    expect.stringMatching(/^no-unresolved-exports: .*"\.\.\/near\.js"/),
  ])
})

test('each block is judged in its own language, and fixed in place', async () => {
  const guide = (extension) =>
    block('js', `import './near${extension}'`) + block('ts', `import type { A } from '~/types${extension}'`)
  const project = createProject({
    ...manifest,
    ...tsconfig({ module: 'nodenext', paths: { '~/*': ['./src/*'] } }),
    'src/types.d.ts': 'export interface A {}',
    'near.js': '',
    'guide.md': guide(''),
  })
  expect(await fix(project, 'guide.md', markdown())).toEqual([])
  expect(project.read('guide.md')).toBe(guide('.js'))
})

test("a processor's block resolves from the folder of its file", async () => {
  const project = createProject({
    ...manifest,
    'docs/b.js': '',
    'docs/a.md': "import './b.js'; import './b'",
  })
  const processor = {
    preprocess: (text) => [{ text, filename: 'block.js' }],
    postprocess: (lists) => lists.flat(),
  }
  expect(await reports(project, 'docs/a.md', [{ files: ['**/*.md'], processor }])).toEqual([
    expect.stringContaining('Write "./b.js"'),
  ])
})
