import type { Reference } from './references.js'
import type { Node, Tree } from './tree.js'

/** `try`: the code copes without the module. `test`: it is loaded only by Vitest's tests inside a source file. */
export type Guard = 'try' | 'test'

export function guardOf({ node, form }: Reference, { text }: Tree): Guard | undefined {
  if (form !== 'dynamic' && form !== 'require' && form !== 'require-resolve') return undefined
  let isSameCall = true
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
