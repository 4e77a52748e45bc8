// The top-level names that a piece of code is sure to read when it runs.
import type { TSESTree } from '@typescript-eslint/utils'
import { declarationOf, isReference, topLevelDeclarations } from '../imports/bindings.js'
import { isFunction, keyOf, nodesIn, walk, type Node, type Tree } from '../parsing/tree.js'
import { decoratorsOfParameters, metadataKindOf, typesOfMember } from './metadata.js'
import { defers, mayPassOver } from './timing.js'
import { typeWrappers, usageOf, type Usage } from './usage.js'

export interface Read {
  name: string
  usage: Usage
  /** For `a.b`: the name `b`, and what is done with it. It matters where `a` is a whole module. */
  member?: { name: string; usage: Usage }
  /** For a read that only some compilers write. tsc works out the value of an enum's member itself. */
  emittedAs?: 'metadata' | 'nullable-metadata' | 'enum-member'
  range: [number, number]
}

const withCode = /^TS(?:Enum|ExportAssignment|ParameterProperty)/

/** It stops where the code may return, throw or wait, since what follows is then not sure to run at once. */
export function readsIn(statements: readonly Node[], tree: Tree): Read[] {
  const reads: Read[] = []
  let isSure = true
  const visit = (node: Node): boolean => {
    const { parent } = node
    if (
      !isSure ||
      node.type === 'ImportDeclaration' ||
      node.type === 'ExportSpecifier' ||
      node.type === 'ExportAllDeclaration'
    )
      return false
    if (node.type.startsWith('TS') && !typeWrappers.test(node.type) && !withCode.test(node.type)) return false
    if ('declare' in node && node.declare) return false
    if (parent && node !== current && (defers(parent, node) || mayPassOver(parent, node))) {
      if (node.type.endsWith('Statement') || node.type === 'SwitchCase')
        isSure = isFunction(parent) || !mayLeave(tree, node)
      return false
    }
    if (node.type === 'AwaitExpression') isSure = false
    if (parent?.type === 'ClassBody') reads.push(...metadataOf(node))
    if (node.type === 'MethodDefinition') reads.push(...readsIn(decoratorsOfParameters(node), tree))
    if (node.type === 'Identifier' && isRead(node) && isTopLevel(node)) reads.push(readOf(node))
    return true
  }
  let current: Node | undefined
  for (current of statements) {
    if (current.type === 'FunctionDeclaration' || current.type === 'ImportDeclaration') continue
    walk(current, tree.visitorKeys, visit)
    if (!isSure || current.type === 'ReturnStatement' || current.type === 'ThrowStatement') break
  }
  return reads
}

function mayLeave(tree: Tree, statement: Node): boolean {
  const leaves = (node: Node) =>
    ['ReturnStatement', 'ThrowStatement', 'AwaitExpression'].includes(node.type) ||
    (node.type === 'ForOfStatement' && node.await) ||
    (node.type === 'VariableDeclaration' && node.kind === 'await using') ||
    (node.type === 'Identifier' && node.name === 'exit')
  return nodesIn(tree, statement, leaves).length > 0
}

function isRead(node: TSESTree.Identifier): boolean {
  const { parent } = node
  const isTarget = parent.type === 'AssignmentExpression' && parent.left === node
  const isPattern =
    parent.type.endsWith('Pattern') ||
    parent.parent?.type === 'ObjectPattern' ||
    parent.type === 'RestElement'
  return isReference(node) && !isTarget && !isPattern && parent.type !== 'MetaProperty'
}

function isTopLevel(node: TSESTree.Identifier): boolean {
  const declared = declarationOf(node.name, node)
  if (!declared || declared.range[0] === node.range[0]) return false
  let program: Node = node
  while (program.parent) program = program.parent
  return program.type === 'Program' && topLevelDeclarations(program).get(node.name) === declared
}

function readOf(node: TSESTree.Identifier): Read {
  const { name, parent, range } = node
  const key = parent.type === 'MemberExpression' && parent.object === node ? keyOf(parent) : undefined
  const isAssigned = parent.parent?.type === 'AssignmentExpression' && parent.parent.left === parent
  const member = key === undefined || isAssigned ? undefined : { name: key, usage: usageOf(parent) }
  const emittedAs = isInEnum(node) ? 'enum-member' : undefined
  return { name, usage: usageOf(node), member, emittedAs, range: [range[0], range[1]] }
}

function isInEnum({ parent }: Node): boolean {
  if (parent?.type === 'TSEnumMember') return true
  return (
    !!parent &&
    /^(?:(?:Member|Binary|Unary)Expression|TemplateLiteral)$/.test(parent.type) &&
    isInEnum(parent)
  )
}

function metadataOf(classMember: Node): Read[] {
  return typesOfMember(classMember).flatMap((type): Read | [] => {
    const kind = metadataKindOf(type)
    const { typeName } = type
    const [name, key] = typeName.type === 'TSQualifiedName' ? [typeName.left, typeName.right] : [typeName]
    if (!kind || name.type !== 'Identifier' || !isTopLevel(name)) return []
    return {
      name: name.name,
      usage: 'read',
      member: key && { name: key.name, usage: 'read' },
      emittedAs: kind === 'always' ? 'metadata' : 'nullable-metadata',
      range: [name.range[0], name.range[1]],
    }
  })
}

export function constructorOf({
  body,
}: TSESTree.ClassDeclaration | TSESTree.ClassExpression): TSESTree.MethodDefinition | undefined {
  return body.body.find(
    (member): member is TSESTree.MethodDefinition =>
      member.type === 'MethodDefinition' && member.kind === 'constructor' && member.value.body !== null,
  )
}
