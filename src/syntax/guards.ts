import type { Form, Reference } from './references.js'
import { isInTry, timingOf, type Timing } from './timing.js'
import { keyOf, nameOf, type Node, type Tree } from './tree.js'

/** `try`: the code copes without the module. `test`: it is loaded only by Vitest's tests inside a source file. */
export type Guard = 'try' | 'test'

const callForms: Form[] = ['dynamic', 'require', 'require-resolve', 'meta-resolve', 'actual']

export function guardOf({ node, form }: Reference, { text }: Tree): Guard | undefined {
  if (!callForms.includes(form)) return undefined
  // A `try` does not catch the rejection of a promise that it does not wait for.
  if (form === 'dynamic' ? isCaught(node) || (isAwaited(node) && isInTry(node)) : isInTry(node)) return 'try'
  for (let inner: Node = node; inner.parent; inner = inner.parent) {
    const outer = inner.parent
    if (expectsFailure(outer, inner)) return 'try'
    const isBranch = outer.type === 'IfStatement' && outer.consequent === inner
    if (isBranch && text.slice(...outer.test.range) === 'import.meta.vitest') return 'test'
  }
  return undefined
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
  const member = nameOf(call.callee) === 'expect' ? call.parent : call.callee
  return member?.type === 'MemberExpression' && /^(?:rejects|throws|toThrow)/.test(keyOf(member) ?? '')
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
