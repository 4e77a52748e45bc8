// What code does with a whole module that it holds: a namespace, the result of `import()`, or that of `require`.
import { isTested } from '../loading/timing.js'
import { isFunction, keyOf, type Node } from '../parsing/tree.js'
import type { Uses } from './bindings.js'
import { roleOfUse } from './erasure.js'
import type { Reference } from './references.js'

export interface NamespaceRead {
  name: string
  /** Where the name is written. */
  node: Node
  /** The code asks whether it is there. */
  isTested: boolean
}

/** The expressions and patterns that hold the module of a reference, or one name of it. */
export function holdersOf(value: Node, uses: Uses): Node[] {
  const { parent } = value
  if (parent?.type !== 'VariableDeclarator' || parent.init !== value) return [value]
  return holdersOfPattern(parent.id, uses, parent.parent.kind === 'const')
}

function holdersOfPattern(pattern: Node, uses: Uses, isConstant: boolean): Node[] {
  if (pattern.type !== 'Identifier') return [pattern]
  const all = uses.of(pattern)
  const isAssigned = (use: Node) => use.parent?.type === 'AssignmentExpression' && use.parent.left === use
  return isConstant || !all.some(isAssigned) ? all : []
}

export function namespaceHolders({ node }: Reference, uses: () => Uses): Node[] {
  if (node.type === 'ImportDeclaration') {
    const namespace = node.specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier')
    return namespace ? uses().of(namespace.local) : []
  }
  if (node.type !== 'ImportExpression') return []
  const { parent } = node
  if (parent.type === 'AwaitExpression') return holdersOf(parent, uses())
  const isThen = parent.type === 'MemberExpression' && keyOf(parent) === 'then'
  const [callback] = isThen && parent.parent.type === 'CallExpression' ? parent.parent.arguments : []
  const [parameter] = callback && isFunction(callback) ? callback.params : []
  return parameter ? holdersOfPattern(parameter, uses(), false) : []
}

/** The fixed names that are read from a holder. `ns['a']` is how one tells tools to look away. */
export function readsFrom(holder: Node, uses: Uses): NamespaceRead[] {
  const { parent } = holder
  if (parent?.type === 'MemberExpression' && parent.object === holder && !parent.computed)
    return roleOfUse(holder) === 'value'
      ? [{ name: keyOf(parent) ?? '', node: parent.property, isTested: isTested(parent) }]
      : []
  const pattern = parent?.type === 'VariableDeclarator' && parent.init === holder ? parent.id : holder
  if (pattern.type !== 'ObjectPattern') return []
  return pattern.properties.flatMap((property) => {
    if (property.type !== 'Property' || property.computed) return []
    const { key, value } = property
    const hasFallback =
      value.type === 'AssignmentPattern' || (value.type === 'Identifier' && uses.of(value).some(isTested))
    return { name: keyOf(property) ?? '', node: key, isTested: hasFallback }
  })
}

/** Whether a value is called, constructed or extended. */
export function isInvoked(node: Node): boolean {
  const { parent } = node
  if (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') return parent.callee === node
  if (parent?.type === 'TaggedTemplateExpression') return parent.tag === node
  return (
    (parent?.type === 'ClassDeclaration' || parent?.type === 'ClassExpression') && parent.superClass === node
  )
}
