import type { FileText } from '../../disk/text.js'
import { parseFile } from './parse.js'
import { constantString, nodesIn } from './tree.js'

const commentOrString =
  /\/\*[^]*?(?:\*\/|$)|(?<![:\\])\/\/.*|'((?:[^'\\\n]|\\.){0,2000})'|"((?:[^"\\\n]|\\.){0,2000})"|`([^`]*)`/g

/** What stands between quotes, outside comments. It goes by the text, so it serves any language with such quotes. */
export function quotedIn(text: string): string[] {
  return [...text.matchAll(commentOrString)].flatMap((match) => match[1] ?? match[2] ?? match[3] ?? [])
}

/** The values of a script's strings, and the fixed parts of its templates. By the text, where it does not parse. */
export function stringsIn(content: FileText, file: string): string[] {
  const { tree } = parseFile(content, file)
  if (!tree) return quotedIn(content.text ?? '')
  return nodesIn(tree, tree.program, ({ type }) => type === 'Literal' || type === 'TemplateElement').flatMap(
    (node) => (node.type === 'TemplateElement' ? node.value.cooked : constantString(node)) ?? [],
  )
}
