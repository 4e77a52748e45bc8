import type { Reference } from './references.js'
import { keyOf, type Node, type Tree } from './tree.js'

/** `try`: the code copes without the module. `test`: it is loaded only by Vitest's tests inside a source file. */
export type Guard = 'try' | 'test'

export function guardOf({ node, form }: Reference, { text }: Tree): Guard | undefined {
  if (form !== 'dynamic' && form !== 'require' && form !== 'require-resolve') return undefined
  if (form === 'dynamic' && isCaught(node)) return 'try'
  // A `try` does not catch the rejection of a promise that it does not wait for.
  let isSameCall = form !== 'dynamic' || isAwaited(node)
  for (let inner: Node = node; inner.parent; inner = inner.parent) {
    const outer = inner.parent
    if (isSameCall && outer.type === 'TryStatement' && outer.block === inner && outer.handler) return 'try'
    const condition =
      outer.type === 'IfStatement' && outer.consequent === inner ? text.slice(...outer.test.range) : undefined
    if (condition === 'import.meta.vitest') return 'test'
    isSameCall &&= !outer.type.includes('Function')
  }
  return undefined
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
