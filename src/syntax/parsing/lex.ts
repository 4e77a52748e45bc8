import { esLexer } from '../../libraries.js'
import { quietly } from '../../values.js'

export type Lexed = ReturnType<ReturnType<typeof esLexer>['parse']>

const tagEnd = /<\/[\w$.:-]*>|(?<=[\s\w}"'])\/>/g

/** A script's imports and exports. Nothing where es-module-lexer gives up, and only a tree can tell. */
export function lexModule(text: string, file: string): Lexed | undefined {
  const lex = (code: string) => quietly(() => esLexer().parse(code))
  if (!mayHoldJsx(file, text)) return lex(text)
  // The lexer takes the slash that ends a tag for the start of a regular expression.
  const withoutSlashes = () => text.replace(tagEnd, (end) => '>'.padStart(end.length))
  return lex(text) ?? (mayImportAfterTag(text) ? undefined : lex(withoutSlashes()))
}

export function mayHoldJsx(file: string, text: string): boolean {
  return !/\.[cm]?ts$/.test(file) && (text.includes('</') || text.includes('/>'))
}

/** The text of an element may look like an import, or hold a quote that hides one. */
function mayImportAfterTag(text: string): boolean {
  return /\bimport\s*[('"/]|\bfrom\s*['"/]/.test(text.slice(text.indexOf('<')))
}
