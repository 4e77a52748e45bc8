// Writes the same tokens with other comments and white space between them.
import { parseForESLint } from '@typescript-eslint/parser'
import fc from 'fast-check'

/** Each looks like code that decides some report. */
const decoys = [
  'module.exports = other',
  'exports.other = 1',
  "throw new Error('no')",
  'await ready',
  'return',
  'this.a = 1',
  'globalThis.__dirname = here',
  'Module._resolveFilename = mine',
  'module.parent',
  'process.env.NODE_ENV',
  'typeof window, commonjs',
  "import 'ambient'",
  "declare module './b.js' {}",
  "import('./unused.js')",
  "it's './unused.js'",
  'dirname fileURLToPath {',
  'virtual plugins fullySpecified',
]

const decoy = fc.constantFrom(...decoys)
const inline = fc.oneof(
  fc.constant(' '),
  decoy.map((text) => ` /* ${text} */ `),
)
const lineBreak = fc.oneof(
  fc.constantFrom('\n', '\n    ', '\r\n\t'),
  decoy.map((text) => ` // ${text}\n`),
  decoy.map((text) => `\n/*\n${text}\n*/\n`),
)

/** What to put between two tokens, for any number of them. */
export const layouts = fc.array(
  fc.record({ isChanged: fc.boolean(), inline, anywhere: fc.oneof(inline, lineBreak), lineBreak }),
  { minLength: 97, maxLength: 97 },
)

/** Every decoy in every gap, so that none is left to chance. */
export const crowded = [
  {
    isChanged: true,
    inline: ` /* ${decoys.join('; ')} */ `,
    anywhere: `\n/*\n${decoys.join('\n')}\n*/\n  `,
    lineBreak: `\n/*\n${decoys.join('\n')}\n*/\n  `,
  },
]

const mayEndLine = /^(?:[([{,;=.:]|&&|\|\|)$/

export function reformat(text, file, layout) {
  const { tokens } = parseForESLint(text, { filePath: file, range: true }).ast
  const starts = [...tokens.map(({ range }) => range[0]), text.length]
  return starts
    .map((start, index) => {
      const [previous, token] = [tokens[index - 1], tokens[index]]
      const gap = text.slice(previous?.range[1] ?? 0, start)
      const choice = layout[index % layout.length]
      const isFree = !previous || !token || mayEndLine.test(previous.value) || token.value === '.'
      const replacement = isFree ? choice.anywhere : gap.includes('\n') ? choice.lineBreak : choice.inline
      // A comment that is there already may be a directive.
      const written = choice.isChanged && gap.trim() === '' ? replacement : gap
      return written + text.slice(start, token?.range[1])
    })
    .join('')
}
