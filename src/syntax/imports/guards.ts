import { isInTry, timingOf, type Timing } from '../loading/timing.js'
import { dottedName, keyOf, mentions, nameOf, type Node, type Tree } from '../parsing/tree.js'
import type { Form, Reference } from './references.js'

/**
 * `try`: the code copes without the module. `test`: it is loaded only by Vitest's tests inside a source file.
 * `environment`: it is loaded only under some value of an environment variable.
 */
export type Guard = 'try' | 'test' | 'environment'

const callForms: Form[] = ['dynamic', 'require', 'require-resolve', 'meta-resolve', 'actual']

export function guardOf({ node, form }: Reference, tree: Tree): Guard | undefined {
  if (!callForms.includes(form)) return undefined
  // A `try` does not catch the rejection of a promise that it does not wait for.
  if (form === 'dynamic' ? isCaught(node) || (isAwaited(node) && isInTry(node)) : isInTry(node)) return 'try'
  let guard: Guard | undefined
  for (let inner: Node = node; inner.parent; inner = inner.parent) {
    const outer = inner.parent
    if (expectsFailure(outer, inner)) return 'try'
    const isChoice = outer.type === 'IfStatement' || outer.type === 'ConditionalExpression'
    if (!isChoice || outer.test === inner) continue
    if (outer.consequent === inner && dottedName(outer.test) === 'import.meta.vitest') return 'test'
    if (mentions(tree, outer.test, /\b(?:process|meta)\.env$|^__DEV__$|^isDev/)) guard = 'environment'
  }
  return guard
}

/** When the module that a reference names is loaded, in relation to the file that holds it. */
export function timingOfLoad({ node, form }: Reference): Timing {
  if (form === 'dynamic') return isAwaited(node) ? timingOf(node) : 'later'
  if (form === 'require') return timingOf(node)
  return form === 'import' || form === 'export' || form === 'import-equals' ? 'load' : 'later'
}

/** `expect(…).rejects`, `expect(…).toThrow()`, `assert.throws(…)` and their like. */
function expectsFailure(call: Node, argument: Node): boolean {
  if (call.type !== 'CallExpression' || call.arguments[0] !== argument) return false
  const chain = nameOf(call.callee) === 'expect' ? keysReadFrom(call) : []
  const keys = call.callee.type === 'MemberExpression' ? [keyOf(call.callee) ?? ''] : chain
  return !keys.includes('not') && keys.some((key) => /^(?:reject(?:s|ed)|throws?$|toThrow)/.test(key))
}

function keysReadFrom({ parent }: Node): string[] {
  return parent?.type === 'MemberExpression' ? [keyOf(parent) ?? '', ...keysReadFrom(parent)] : []
}

/** `import('x').catch(…)`, also further down the chain. */
function isCaught(promise: Node): boolean {
  const member = promise.parent
  const call = member?.parent
  if (member?.type !== 'MemberExpression' || call?.type !== 'CallExpression') return false
  return (
    keyOf(member) === 'catch' || (keyOf(member) === 'then' && call.arguments.length > 1) || isCaught(call)
  )
}

function isAwaited({ parent }: Node): boolean {
  if (!parent || parent.type.endsWith('Statement')) return false
  return parent.type === 'AwaitExpression' || isAwaited(parent)
}
