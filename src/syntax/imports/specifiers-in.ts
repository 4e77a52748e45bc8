import type { FileText } from '../../disk/text.js'
import { parseFile } from '../parsing/parse.js'
import { collectReferences } from './references.js'

/** What a file imports or requires. Nothing where it does not parse. */
export function specifiersIn(content: FileText, file: string): string[] {
  const { tree } = parseFile(content, file)
  return tree ? collectReferences(tree).map(({ specifier }) => specifier) : []
}
