// The syntax helpers take ESTree from any source: ESLint's parsers, oxlint, or oxc-parser for unlinted files.
import type { TSESTree } from '@typescript-eslint/utils'

export type Node = TSESTree.Node
type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>

/** A parsed file. Every node has `parent` and `range`. */
export interface Tree {
  program: TSESTree.Program
  text: string
  visitorKeys: VisitorKeys
}

/** Visits nodes in source order, without recursion. Returning false from `enter` skips a node's children. */
export function walk(
  root: Node,
  visitorKeys: VisitorKeys,
  enter: (node: Node, parent?: Node) => unknown,
): void {
  const pending: Node[] = [root]
  const parents: (Node | undefined)[] = [undefined]
  const add = (node: Node | null | undefined, parent: Node) => {
    if (!node) return
    pending.push(node)
    parents.push(parent)
  }
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (enter(node, parents.pop()) === false) continue
    const keys = visitorKeys[node.type] ?? []
    for (let keyIndex = keys.length - 1; keyIndex >= 0; keyIndex--) {
      const value = Reflect.get(node, keys[keyIndex] ?? '') as Node | (Node | null)[] | null | undefined
      if (Array.isArray(value))
        for (let index = value.length - 1; index >= 0; index--) add(value[index], node)
      else add(value, node)
    }
  }
}

/** These hold all of their children within their range, in every parser. A class may not hold its decorators. */
const selfContained = new Set(['BlockStatement', 'ExpressionStatement', 'ObjectExpression', 'JSXElement'])

/** A test for the nodes that a search for `word` need not enter, as their text lacks it. `word` has the flag `g`. */
export function lacking(text: string, word: RegExp): (node: Node) => boolean {
  const offsets = Array.from(text.matchAll(word), ({ index }) => index)
  return ({ type, range }) => {
    if (!selfContained.has(type)) return false
    let low = 0
    let high = offsets.length
    while (low < high) {
      const middle = (low + high) >> 1
      if ((offsets[middle] ?? 0) < range[0]) low = middle + 1
      else high = middle
    }
    return (offsets[low] ?? Infinity) >= range[1]
  }
}

/** The value of a string literal, or of a template without placeholders. */
export function constantString(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** The name in `{ a }` or `{ 'a-b' }`. */
export function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'Identifier' || node?.type === 'JSXIdentifier' ? node.name : constantString(node)
}

/** The key of a member access or property, where it is fixed. */
export function keyOf(node: TSESTree.MemberExpression | TSESTree.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property
  return node.computed ? constantString(key) : nameOf(key)
}

/** The top-level statements. Svelte's parser keeps them inside script elements. */
export function statementsOf(program: TSESTree.Program): Node[] {
  const isScriptElement = (node: Node) => (node.type as string) === 'SvelteScriptElement'
  if (!program.body.some(isScriptElement)) return program.body
  return program.body.flatMap((node) =>
    isScriptElement(node) ? (Reflect.get(node, 'body') as Node[]) : node,
  )
}

export function propertyOf(object: Node | null | undefined, name: string): TSESTree.Property | undefined {
  if (object?.type !== 'ObjectExpression') return undefined
  return object.properties
    .filter((property) => property.type === 'Property')
    .find((property) => keyOf(property) === name)
}

export function isFunction(
  node: Node,
): node is TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression {
  return (
    node.type === 'FunctionDeclaration' ||
    node.type === 'FunctionExpression' ||
    node.type === 'ArrowFunctionExpression'
  )
}

/** The nodes below `root` that pass a test, in source order. */
export function nodesIn({ visitorKeys }: Tree, root: Node, test: (node: Node) => boolean): Node[] {
  const found: Node[] = []
  walk(root, visitorKeys, (node) => {
    if (test(node)) found.push(node)
  })
  return found
}

/** The expression inside `as`, `!` and their like. */
export function unwrapped(node: Node): Node {
  let inner = node
  while (/^(?:TS(?:As|Satisfies|NonNull)|Chain)Expression$|^TSTypeAssertion$/.test(inner.type))
    inner = Reflect.get(inner, 'expression') as Node
  return inner
}

/** `a.b.c` for a chain of fixed keys on a variable or on `import.meta`, however it is written. */
export function dottedName(node: Node): string | undefined {
  const keys: (string | undefined)[] = []
  let inner = unwrapped(node)
  for (; inner.type === 'MemberExpression'; inner = unwrapped(inner.object)) keys.push(keyOf(inner))
  if (inner.type === 'MetaProperty') keys.push(inner.property.name, inner.meta.name)
  else keys.push(inner.type === 'Identifier' ? inner.name : undefined)
  return keys.includes(undefined) ? undefined : keys.reverse().join('.')
}

/** Whether `root` holds a variable or a chain of keys whose dotted name matches. */
export function mentions(tree: Tree, root: Node, name: RegExp): boolean {
  return nodesIn(tree, root, (node) => name.test(dottedName(node) ?? '')).length > 0
}

/** Whether the code assigns to a variable or member here, updates it or deletes it. */
export function isWritten(node: Node): boolean {
  const { parent } = node
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'Property':
      return parent.value === node && parent.parent.type === 'ObjectPattern'
    default:
      return (
        parent !== undefined && parent !== null && unwrapped(parent) === unwrapped(node) && isWritten(parent)
      )
  }
}
