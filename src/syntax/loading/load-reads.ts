// The top-level names that a piece of code is sure to read when it runs.
import type { TSESTree } from '@typescript-eslint/utils'
import { declarationOf, isReference, topLevelDeclarations } from '../imports/bindings.js'
import { isInvoked } from '../imports/namespace-uses.js'
import { isFunction, keyOf, nodesIn, walk, type Node, type Tree } from '../parsing/tree.js'
import { defers, mayPassOver } from './timing.js'

/** `metadata` is a type in a decorated signature, which `emitDecoratorMetadata` turns into a read. */
export type Usage = 'read' | 'member' | 'call' | 'construct' | 'extends' | 'metadata'

export interface Read {
  name: string
  usage: Usage
  /** For `a.b`: the name `b`, and what is done with it. It matters where `a` is a whole module. */
  member?: { name: string; usage: Usage }
  range: [number, number]
}

const typeWrappers = /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/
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
    if ('decorators' in node && node.decorators?.length) reads.push(...metadataOf(node))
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

function usageOf(node: Node): Usage {
  const { parent } = node
  if (parent && typeWrappers.test(parent.type)) return usageOf(parent)
  if (parent?.type === 'MemberExpression' && parent.object === node && !parent.optional) return 'member'
  if (parent?.type === 'VariableDeclarator' && parent.id.type.endsWith('Pattern')) return 'member'
  if (parent?.type === 'Decorator') return 'call'
  if (!isInvoked(node) || (parent?.type === 'CallExpression' && parent.optional)) return 'read'
  return parent?.type === 'NewExpression'
    ? 'construct'
    : parent?.type.startsWith('Class')
      ? 'extends'
      : 'call'
}

function readOf(node: TSESTree.Identifier): Read {
  const { name, parent, range } = node
  const key = parent.type === 'MemberExpression' && parent.object === node ? keyOf(parent) : undefined
  const isAssigned = parent.parent?.type === 'AssignmentExpression' && parent.parent.left === parent
  const member = key === undefined || isAssigned ? undefined : { name: key, usage: usageOf(parent) }
  return { name, usage: usageOf(node), member, range: [range[0], range[1]] }
}

function metadataOf(decorated: Node): Read[] {
  const parametersOf = (member: Node | undefined) =>
    member?.type === 'MethodDefinition' ? member.value.params : []
  const isClass = decorated.type === 'ClassDeclaration' || decorated.type === 'ClassExpression'
  const typed = isClass ? parametersOf(constructorOf(decorated)) : [decorated, ...parametersOf(decorated)]
  return typed.flatMap((node): Read | [] => {
    const holder = node.type === 'TSParameterProperty' ? node.parameter : node
    const type = (Reflect.get(holder, 'typeAnnotation') as TSESTree.TSTypeAnnotation | null | undefined)
      ?.typeAnnotation
    const name =
      type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' ? type.typeName : undefined
    return name && isTopLevel(name)
      ? { name: name.name, usage: 'metadata', range: [name.range[0], name.range[1]] }
      : []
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
