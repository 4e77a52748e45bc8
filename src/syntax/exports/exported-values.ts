// What a file shows of the values that it exports: which of them are one, and which members each can have.
import type { TSESTree } from '@typescript-eslint/utils'
import type { FileText } from '../../disk/text.js'
import { declarationOf, Uses } from '../imports/bindings.js'
import { roleOfUse } from '../imports/erasure.js'
import { parseFile } from '../parsing/parse.js'
import {
  dottedName,
  isWritten,
  keyOf,
  nameOf,
  nodesIn,
  unwrapped,
  type Node,
  type Tree,
} from '../parsing/tree.js'
import { collectExports, importOf, type Export } from './exports.js'

export interface ExportedValue {
  /** Equal for the exports of a file that are one value. */
  identity: string
  /** Where the value is only passed on. */
  from?: Export['from']
  /** All the members that this file gives it. Nothing where they cannot be listed. */
  members: string[] | undefined
}

/** By exported name. Empty where the file does not parse. */
export function exportedValuesIn(content: FileText, file: string): Map<string, ExportedValue> {
  const { tree } = parseFile(content, file)
  if (!tree) return new Map()
  const uses = new Uses(tree, false)
  const values = collectExports(tree.program).filter(({ nature }) => nature !== 'type')
  return new Map(values.map((each) => [each.name, valueOf(each, tree, uses)]))
}

function valueOf({ name, from, local, statement }: Export, tree: Tree, uses: Uses): ExportedValue {
  if (from) return { identity: name, from, members: [] }
  const written = local ?? (statement.type === 'ExportDefaultDeclaration' ? statement.declaration : statement)
  const chain = new Set<Node>([written])
  for (const node of chain) chain.add(sourceOfValue(node) ?? node)
  const steps = [...chain]
  const value = steps.at(-1) ?? written
  const imported = value.type === 'Identifier' ? importOf(value) : undefined
  const isExtended = steps.some((step) => step.type === 'CallExpression' && step.arguments.length > 1)
  const lists = [
    imported ? [] : membersOfLiteral(value, tree),
    ...steps
      .filter(isBinding)
      .map((binding) => (isMerged(binding, tree) ? undefined : membersAssigned(uses.of(binding)))),
  ]
  return {
    identity: dottedName(value) ?? String(value.range),
    from: imported,
    members: isExtended ? undefined : joined(lists),
  }
}

/** One step from an expression or a name to the value that it has. */
function sourceOfValue(node: Node): Node | undefined {
  if (unwrapped(node) !== node) return unwrapped(node)
  if (node.type === 'CallExpression')
    return /^Object\.(?:assign|freeze|seal)$/.test(dottedName(node.callee) ?? '')
      ? node.arguments[0]
      : undefined
  if (node.type !== 'Identifier') return undefined
  const { parent, name } = node
  if (!isBinding(node)) return declarationOf(name, node)
  if (parent.type === 'VariableDeclarator') return parent.init ?? undefined
  return parent.type === 'FunctionDeclaration' || parent.type === 'ClassDeclaration' ? parent : undefined
}

function isBinding(node: Node): node is TSESTree.Identifier {
  return (
    node.type === 'Identifier' && (Reflect.get(node.parent, 'id') === node || importOf(node) !== undefined)
  )
}

/** TypeScript adds the exports of a namespace to the function or class of its name. */
function isMerged({ name }: TSESTree.Identifier, { program }: Tree): boolean {
  return program.body.some((statement) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    return node?.type === 'TSModuleDeclaration' && nameOf(node.id) === name
  })
}

function membersOfLiteral(node: Node, tree: Tree): string[] | undefined {
  const keyOfPart = (part: Node) => {
    const key = Reflect.get(part, 'computed')
      ? undefined
      : nameOf(Reflect.get(part, 'key') as Node | undefined)
    return key === undefined || key === '__proto__' ? undefined : [key]
  }
  // Methods may add members through `this`.
  const membersOf = (parts: Node[]) => {
    const receivers = parts.flatMap((part) => nodesIn(tree, part, ({ type }) => type === 'ThisExpression'))
    return [...parts.map(keyOfPart), membersAssigned(receivers)]
  }
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return functionMembers
    case 'ObjectExpression':
      return joined([objectMembers, ...membersOf(node.properties)])
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const parts = node.body.body
      const isDecorated = [node, ...parts].some(
        (part) => (Reflect.get(part, 'decorators') as Node[] | undefined)?.length,
      )
      if (node.superClass || isDecorated) return undefined
      const statics = parts.filter((part) => part.type === 'StaticBlock' || part.static)
      return joined([functionMembers, ...membersOf(statics)])
    }
    default:
      return undefined
  }
}

const objectMembers = Object.getOwnPropertyNames(Object.prototype)
const functionMembers = [...objectMembers, ...Object.getOwnPropertyNames(Function.prototype), 'prototype']

/** The members that some uses of a value assign. Nothing where it is handed to code that may add others. */
export function membersAssigned(uses: Node[]): string[] | undefined {
  return joined(uses.map(assignedBy))
}

function assignedBy(use: Node): string[] | undefined {
  const { parent } = use
  if (!parent || roleOfUse(use) !== 'value') return []
  if (unwrapped(parent) !== parent) return assignedBy(parent)
  switch (parent.type) {
    case 'MemberExpression': {
      if (!isWritten(parent)) return []
      const key = keyOf(parent)
      return key === undefined || key === '__proto__' ? undefined : [key]
    }
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === use ? [] : undefined
    case 'VariableDeclarator':
      return parent.id.type === 'ObjectPattern' ? [] : undefined
    default:
      return harmlessHolders.has(parent.type) ? [] : undefined
  }
}

const harmlessHolders = new Set(
  'BinaryExpression UnaryExpression JSXOpeningElement JSXClosingElement JSXMemberExpression'.split(' '),
)

function joined(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined
}
