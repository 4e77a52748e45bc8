// What in a file's text works in only one of Node's two module formats.
import type { FileText } from '../../disk/text.js'
import { hasModuleSyntax } from '../exports/exports.js'
import { declarationOf, isReference } from '../imports/bindings.js'
import { parseFile } from '../parsing/parse.js'
import { walk } from '../parsing/tree.js'
import { timingOf } from './timing.js'

const commonJsGlobals = ['require', 'module', 'exports', '__dirname', '__filename']

/** Rules out most ES modules without parsing them. */
const mayUseCommonJs = /\b(?:require\s*[(.]|module\.exports\b|exports\s*[.,[)]|__dirname\b|__filename\b)/

/** The syntax that makes the file an ES module, as a message names it. */
export function moduleSyntaxIn(content: FileText, file: string): string | undefined {
  const { tree } = parseFile(content, file)
  if (!tree) return undefined
  if (hasModuleSyntax(tree.program)) return '"import" or "export"'
  let found: string | undefined
  walk(tree.program, tree.visitorKeys, (node) => {
    if (node.type === 'MetaProperty' && node.meta.name === 'import') found ??= '"import.meta"'
    return !found
  })
  return found
}

/** The first variable of CommonJS that the file is sure to read as it loads. */
export function commonJsGlobalIn(content: FileText, file: string): string | undefined {
  const tree = mayUseCommonJs.test(content.text ?? '') ? parseFile(content, file).tree : undefined
  if (!tree) return undefined
  let found: string | undefined
  walk(tree.program, tree.visitorKeys, (node) => {
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') return false
    const isFree =
      node.type === 'Identifier' &&
      commonJsGlobals.includes(node.name) &&
      isReference(node) &&
      !declarationOf(node.name, node)
    if (isFree && timingOf(node) === 'load') found ??= node.name
    return !found
  })
  return found
}

/** Whether the file may put a variable of CommonJS on the global object. */
export function maySupplyCommonJsGlobals({ text = '' }: FileText): boolean {
  return /\bglobal(?:This)?(?:\.|\[['"]|,\s*(?:['"]|\{[^}]{0,200}?))(?:require|module|exports|__dirname|__filename)\b(?:['"]\])?\s*(?:(?:\?\?|\|\|)?=(?!=)|['"],|[:,}])/.test(
    text,
  )
}
