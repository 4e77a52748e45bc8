// When a piece of code runs, in relation to the loading of its file.
import { isFunction, keyOf, walk, type Node, type Tree } from '../parsing/tree.js'

/** `perhaps`: while the file loads, under some condition. */
export type Timing = 'load' | 'perhaps' | 'later'

export function timingOf(node: Node): Timing {
  let timing: Timing = 'load'
  for (let inner = node; inner.parent; inner = inner.parent) {
    if (defers(inner.parent, inner)) return 'later'
    if (mayPassOver(inner.parent, inner)) timing = 'perhaps'
  }
  return timing
}

/** Whether `outer` keeps `inner` for later, as a function does its body. */
export function defers(outer: Node, inner: Node): boolean {
  if (isFunction(outer)) return outer.async || outer.generator || !isCalledAtOnce(outer)
  return (
    (outer.type === 'PropertyDefinition' || outer.type === 'AccessorProperty') &&
    !outer.static &&
    outer.value === inner
  )
}

function isCalledAtOnce(node: Node): boolean {
  const { parent } = node
  if (parent?.type === 'MemberExpression' && keyOf(parent) === 'call') return isCalledAtOnce(parent)
  return parent?.type === 'CallExpression' && parent.callee === node
}

/** Whether `outer` can run without `inner` running, or survive its failure. */
export function mayPassOver(outer: Node, inner: Node): boolean {
  switch (outer.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
      return inner !== outer.test
    case 'LogicalExpression':
    case 'AssignmentPattern':
      return inner === outer.right
    case 'AssignmentExpression':
      return inner === outer.right && /[|&?]{2}/.test(outer.operator)
    case 'ForStatement':
      return inner === outer.body || inner === outer.update
    case 'ForInStatement':
    case 'ForOfStatement':
      return inner !== outer.right
    case 'TryStatement':
      return outer.handler !== null && inner !== outer.finalizer
    case 'CallExpression':
      return outer.parent.type === 'ChainExpression' && inner !== outer.callee
    case 'SwitchCase':
      return true
    default:
      return false
  }
}

/** The first `await` outside any function. */
export function topLevelAwaitIn({ program, text, visitorKeys }: Tree): Node | undefined {
  let found: Node | undefined
  if (!text.includes('await')) return undefined
  walk(program, visitorKeys, (node) => {
    const waits =
      node.type === 'AwaitExpression' ||
      (node.type === 'ForOfStatement' && node.await) ||
      (node.type === 'VariableDeclaration' && node.kind === 'await using')
    if (waits) found ??= node
    return !found && !isFunction(node)
  })
  return found
}

/** Whether the code asks if a value is there, and so copes without it. */
export function isTested(node: Node): boolean {
  const { parent } = node
  switch (parent?.type) {
    case 'UnaryExpression':
      return parent.operator === 'typeof' || parent.operator === '!'
    case 'LogicalExpression':
    case 'ChainExpression':
      return true
    case 'BinaryExpression':
      return (
        /^[!=]=|^in$/.test(parent.operator) &&
        (parent.operator === 'in' || [parent.left, parent.right].some(isNothing))
      )
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node
    case 'MemberExpression':
    case 'CallExpression':
      return parent.optional
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return isTested(parent)
    default:
      return false
  }
}

function isNothing(node: Node): boolean {
  return node.type === 'Identifier'
    ? node.name === 'undefined'
    : node.type === 'Literal' && node.raw === 'null'
}

/** Whether a `catch` of the same function would get what `node` throws. */
export function isInTry(node: Node): boolean {
  for (let inner = node; inner.parent && !isFunction(inner.parent); inner = inner.parent)
    if (inner.parent.type === 'TryStatement' && inner.parent.block === inner && inner.parent.handler)
      return true
  return false
}
