// The code that a bundler may remove before it follows the imports in it.
import type { TSESTree } from '@typescript-eslint/utils'
import { nameOf, nodesIn, type Node, type Tree } from '../parsing/tree.js'
import { declarationOf, declaredNames, isReference, type Uses } from './bindings.js'
import { importedName, roleOfUse } from './erasure.js'

export function directivesOf({ body }: TSESTree.Program): string[] {
  return body.flatMap((node) => (node.type === 'ExpressionStatement' && node.directive) || [])
}

/** Whether a test that may be settled at build time decides if a node runs. */
export function mayBeDeadBranch(node: Node, tree: Tree, replacesTypeof: boolean): boolean {
  const pending = new Set<Node>()
  for (let inner = node; inner.parent; inner = inner.parent)
    for (const test of testsOver(inner, inner.parent, tree)) pending.add(test)
  for (const test of pending) {
    for (const part of nodesIn(tree, test, () => true)) {
      if (part.type === 'MetaProperty') return true
      if (part.type === 'Literal' && (part === test || typeof part.value === 'boolean')) return true
      if (part.type !== 'Identifier' || !isReference(part)) continue
      const declaration = declarationOf(part.name, part)?.parent
      const isTypeof = part.parent.type === 'UnaryExpression' && part.parent.operator === 'typeof'
      if (
        !declaration &&
        (browserGlobal.test(part.name) ? isTypeof && replacesTypeof : part.name !== 'undefined')
      )
        return true
      const value = declaration && constantBehind(declaration, part.name)
      if (value?.type.startsWith('Import')) return true
      if (value) pending.add(value)
    }
  }
  return false
}

/** Any other global may be one that a config defines. */
const browserGlobal = /^(?:window|document|navigator|location|localStorage|sessionStorage)$/

/** What gives a name its value, unless it is a parameter. */
function constantBehind(declaration: Node, name: string): Node | undefined {
  if (declaration.type.startsWith('Import')) return declaration
  if (declaration.type === 'FunctionDeclaration')
    return declaration.id?.name === name ? declaration.body : undefined
  let holder: Node | undefined = declaration
  while (holder && /Pattern$|^Property$/.test(holder.type)) holder = holder.parent
  return (holder?.type === 'VariableDeclarator' && holder.init) || undefined
}

/** The test of the branch that holds `inner`, or those of the early exits before it. */
function testsOver(inner: Node, outer: Node, tree: Tree): Node[] {
  switch (outer.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return outer.test === inner ? [] : [outer.test]
    case 'LogicalExpression':
      return outer.left === inner ? [] : [outer.left]
    case 'SwitchStatement':
      return outer.discriminant === inner ? [] : [outer.discriminant]
    case 'BlockStatement':
      return outer.body
        .filter((statement) => statement.type === 'IfStatement')
        .filter(({ range }) => range[1] <= inner.range[0])
        .filter(
          (statement) => nodesIn(tree, statement, ({ type }) => /^(?:Return|Throw)/.test(type)).length > 0,
        )
        .map(({ test }) => test)
    default:
      return []
  }
}

/** A name that a file takes from another, and what in the file needs it. */
export interface Need {
  /** `*` for the module as a whole. */
  imported: string
  /** Nothing where a statement needs it that runs whichever exports are used. */
  exports: string[] | undefined
  /** The file does nothing with it but export it. */
  isPassedOn: boolean
}

export function needsOf(node: Node, uses: Uses): Need[] {
  const needOf = (imported: string, places: Node[]): Need => ({
    imported,
    exports: uses.hasTemplate ? undefined : exportsNeeding(places, uses),
    isPassedOn: places.every(({ parent }) => parent?.type === 'ExportSpecifier'),
  })
  if (node.type === 'ExportAllDeclaration')
    return [{ imported: '*', exports: [nameOf(node.exported) ?? '*'], isPassedOn: true }]
  if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration')
    return [needOf('*', [node])]
  return node.specifiers.map((part) =>
    needOf(importedName(part), part.type === 'ExportSpecifier' ? [part.local] : valueUses(part.local, uses)),
  )
}

function valueUses(name: TSESTree.Identifier, uses: Uses): Node[] {
  return uses.of(name).filter((use) => roleOfUse(use) !== 'type')
}

function exportsNeeding(places: Node[], uses: Uses): string[] | undefined {
  const pending = new Set(places)
  const names = new Set<string>()
  for (const use of pending) {
    let statement = use
    while (statement.parent && statement.parent.type !== 'Program') statement = statement.parent
    const declared = declaredNames(statement)
    if (use.parent?.type === 'ExportSpecifier') names.add(nameOf(use.parent.exported) ?? '')
    else if (statement.type === 'ExportDefaultDeclaration') names.add('default')
    else if (declared.length === 0) return undefined
    for (const name of declared) {
      if (statement.type === 'ExportNamedDeclaration') names.add(name.name)
      for (const next of valueUses(name, uses)) pending.add(next)
    }
  }
  return [...names]
}

/** Whether some of these exports need an import, and nothing else in the file does. */
export function servesOnly(node: Node, exported: string[], uses: Uses): boolean {
  const names = needsOf(node, uses).flatMap(({ exports = [''] }) => exports)
  return names.length > 0 && names.every((name) => exported.includes(name))
}
