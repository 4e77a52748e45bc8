// What a file does with `module` and `exports`. Each question looks for a word before it builds a tree.
import type { FileText } from '../../disk/text.js'
import { quietly } from '../../values.js'
import { declarationOf, isReference } from '../imports/bindings.js'
import { timingOf } from '../loading/timing.js'
import { comment } from '../parsing/comments.js'
import { hasNode, parseFile } from '../parsing/parse.js'
import { constantString, dottedName, nameOf, nodesIn, type Node } from '../parsing/tree.js'

/** Whether it is `module.exports` or `exports`, and no variable of the file's own. */
export function isExportsObject(node: Node): boolean {
  if (node.type === 'Identifier')
    return node.name === 'exports' && isReference(node) && !declarationOf('exports', node)
  return isModuleExports(node) && !declarationOf('module', node)
}

function isModuleExports(node: Node): boolean {
  return node.type === 'MemberExpression' && dottedName(node) === 'module.exports'
}

/** The specifier of `require('x')`. */
export function requiredBy(node: Node | null | undefined): string | undefined {
  return node?.type === 'CallExpression' && nameOf(node.callee) === 'require'
    ? constantString(node.arguments[0])
    : undefined
}

/** Also through a parameter, as in a UMD wrapper, and with TypeScript's `export =`. */
export function mayExportAsCommonJs(content: FileText, file: string): boolean {
  return hasNode(
    content,
    file,
    /export/,
    (node) =>
      node.type === 'TSExportAssignment' ||
      isModuleExports(node) ||
      (node.type === 'MemberExpression' && nameOf(node.object) === 'exports'),
  )
}

export function usesModuleExports(content: FileText, file: string): boolean {
  const isUse = (node: Node) => isModuleExports(node) && isExportsObject(node) && timingOf(node) === 'load'
  return hasNode(content, file, /\bexports\b/, isUse)
}

/** Whether `module.exports` may become something else than a plain object. */
export function replacesExports(content: FileText, file: string): boolean {
  const isPlain = (value: Node) =>
    value.type === 'ObjectExpression' ||
    (value.type === 'CallExpression' && nameOf(value.callee) === '__toCommonJS')
  const mayReplace = (node: Node) => {
    if (node.type === 'AssignmentExpression') return isModuleExports(node.left) && !isPlain(node.right)
    if (node.type !== 'Identifier' || node.name !== 'module' || !isReference(node)) return false
    const { parent } = node
    return parent.type === 'MemberExpression'
      ? parent.computed
      : parent.type !== 'UnaryExpression' && parent.type !== 'BinaryExpression'
  }
  if (!content.text?.includes('module')) return false
  const { tree } = parseFile(content, file)
  return !tree || nodesIn(tree, tree.program, mayReplace).length > 0
}

/** `exports = {`, then `require` before the literal can have ended. Bundles have both, but far apart. */
const literalWithRequire = new RegExp(
  String.raw`exports(?:\s|${comment})*=(?:\s|${comment})*\{(?:[^}'"/]|${comment}|'[^']*'|"[^"]*")*?\brequire\b`,
)

/** The first `require` in `module.exports = { a, b: require('b') }`, if only variables come before it. */
export function requiredInLiteral(content: FileText, file: string): string[] {
  const { text = '' } = content
  // A regular expression may run out of stack on a huge literal.
  const mayHaveOne = quietly(() => literalWithRequire.test(text)) !== false
  const tree = mayHaveOne ? parseFile(content, file).tree : undefined
  return (tree ? nodesIn(tree, tree.program, isModuleExports) : []).flatMap(({ parent }) => {
    if (parent?.type !== 'AssignmentExpression' || parent.right.type !== 'ObjectExpression') return []
    const values = parent.right.properties.map((each) => (each.type === 'Property' ? each.value : each))
    let first: Node | undefined = values.find(({ type }) => type !== 'Identifier')
    while (first && requiredBy(first) === undefined)
      first =
        first.type === 'MemberExpression'
          ? first.object
          : first.type === 'CallExpression'
            ? first.callee
            : undefined
    return requiredBy(first) ?? []
  })
}

/** `module.parent` is undefined under `import`, which code takes for being run as a program. */
export function readsModuleParent(content: FileText, file: string): boolean {
  const takesParent = (node: Node) =>
    dottedName(node) === 'module.parent' ||
    (node.type === 'VariableDeclarator' && nameOf(node.init) === 'module')
  return hasNode(content, file, /\bparent\b/, takesParent)
}
