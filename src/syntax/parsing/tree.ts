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
