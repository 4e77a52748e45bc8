// The names on the exports of a CommonJS module, where its text shows all of them.
import type { FileText } from '../../disk/text.js'
import { declarationOf, isReference, Uses } from '../imports/bindings.js'
import { isInvoked } from '../imports/namespace-uses.js'
import { parseFile } from '../parsing/parse.js'
import {
  constantString,
  dottedName,
  isFunction,
  isWritten,
  keyOf,
  nodesIn,
  type Node,
} from '../parsing/tree.js'
import { isExportsObject } from './commonjs.js'
import { hasModuleSyntax } from './exports.js'

const assignedKey = /(?:\.|defineProperty\([\w$.]+,\s*['"])([\w$]+)(?:\s*=(?![=>])|['"],)/g
const literalKey = /(?:[{,]|\*\/|\/\/.*\n)\s*(?:async\s+)?([\w$]+)\s*(?=[,:(}]|\/[/*])/g
const exportsWhatRuns = /^module\.exports\s*=\s*(?:new\b|class\b|(?!function\b|async\b)[\w$.]+\()/m

/** The words that look like exports, to spare a tree for them. Nothing where any name may be one. */
export function likelyAssignedNames({ text = '' }: FileText): Set<string> | undefined {
  if (exportsWhatRuns.test(text)) return undefined
  const holder = /^module\.exports\s*=\s*(\w+)/m.exec(text)?.[1] ?? 'exports'
  const literal = new RegExp(String.raw`\b${holder}\s*=\s*\{`).exec(text)
  const keys = literal ? text.slice(literal.index).matchAll(literalKey) : []
  return new Set([...text.matchAll(assignedKey), ...keys].map(([, name = '']) => name))
}

/** Nothing where a name may be computed, inherited, or added by code that is handed the object. */
export function readAssignedNames(content: FileText, file: string): Set<string> | undefined {
  const { tree } = parseFile(content, file)
  if (!tree || hasModuleSyntax(tree.program)) return undefined
  const names = new Set<string>()
  const uses = new Uses(tree, false)
  const followed = new Set<Node>()

  const addKey = (key: string | undefined) => {
    if (key !== undefined) names.add(key)
    return key !== undefined && key !== '__proto__'
  }
  const isPlainValue = (value: Node | null): boolean => {
    if (!value) return false
    if (value.type === 'ObjectExpression')
      return value.properties.every((property) => property.type === 'Property' && addKey(keyOf(property)))
    if (value.type === 'AssignmentExpression') return isExportsObject(value.left)
    if (value.type !== 'Identifier') return isFunction(value)
    const declared = declarationOf(value.name, value)
    if (!declared) return isExportsObject(value)
    if (followed.has(declared)) return true
    followed.add(declared)
    const { parent } = declared
    const isPlain =
      parent.type === 'VariableDeclarator'
        ? isPlainValue(parent.init)
        : parent.type === 'FunctionDeclaration' && parent.id === declared
    return isPlain && uses.of(declared).every(isPlainUse)
  }
  const isPlainUse = (holder: Node): boolean => {
    const { parent } = holder
    if (parent?.type === 'MemberExpression' && parent.object === holder)
      return !isWritten(parent) || addKey(keyOf(parent))
    if (parent?.type === 'CallExpression' && dottedName(parent.callee) === 'Object.defineProperty')
      return parent.parent.type === 'ExpressionStatement' && addKey(constantString(parent.arguments[1]))
    // tsc's helpers start with `this && this.__helper`.
    if (parent?.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === holder
    if (parent?.type !== 'AssignmentExpression')
      return isInvoked(holder) || parent?.type === 'UnaryExpression'
    const outer = parent.parent
    const isKept =
      outer.type === 'ExpressionStatement' ||
      (outer.type === 'AssignmentExpression' && isExportsObject(outer.left))
    if (!isKept) return false
    if (parent.left === holder) return isExportsObject(holder) && isPlainValue(parent.right)
    // `module.exports.default = main` gives it a second name, by which nothing here reaches it.
    const { left } = parent
    return isExportsObject(left) || (left.type === 'MemberExpression' && isExportsObject(left.object))
  }
  const mayAddNames = (node: Node): boolean => {
    if (node.type === 'ThisExpression') return mayBeExports(node) && !isPlainUse(node)
    if (isExportsObject(node)) return !isPlainUse(node)
    if (node.type !== 'Identifier' || !isReference(node)) return false
    if (node.name === 'eval' || node.name === 'exports') return true
    if (node.name !== 'module') return false
    const isField = node.parent.type === 'MemberExpression' && dottedName(node.parent) !== undefined
    return (
      declarationOf('module', node) !== undefined || !(isField || node.parent.type === 'BinaryExpression')
    )
  }
  // An empty object is there for other files to fill.
  return nodesIn(tree, tree.program, mayAddNames).length === 0 && names.size > 0 ? names : undefined
}

/** `this` is the exports object at the top level, and in a function that is called on it. */
function mayBeExports(node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) if (outer.type === 'ClassBody') return false
  return true
}

/** Whether a file may put a name on an object that is not its own. */
export function mayAssignName(text: string, name: string): boolean {
  return text.includes(name) && [...text.matchAll(assignedKey)].some(([, key]) => key === name)
}
