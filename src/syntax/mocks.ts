import type { TSESTree } from '@typescript-eslint/utils'
import { propertyOf } from './attributes.js'
import { constantString, keyOf, nameOf, walk, type Tree } from './tree.js'

/** Whether a call of `jest.mock` or `vi.mock` supplies the module itself, so that no file has to exist. */
export function isVirtualMock({ callee, arguments: [, factory, options] }: TSESTree.CallExpression): boolean {
  if (callee.type !== 'MemberExpression' || !/[mM]ock(?:Module)?$/.test(keyOf(callee) ?? '') || !factory)
    return false
  if (nameOf(callee.object) === 'vi') return factory.type !== 'ObjectExpression'
  return (
    options !== undefined &&
    (options.type !== 'ObjectExpression' || propertyOf(options, 'virtual') !== undefined)
  )
}

export function virtualMocks({ program, text, visitorKeys }: Tree): Set<string> {
  const specifiers = new Set<string>()
  if (!/[mM]ock/.test(text)) return specifiers
  walk(program, visitorKeys, (node) => {
    const specifier =
      node.type === 'CallExpression' && isVirtualMock(node) ? constantString(node.arguments[0]) : undefined
    if (specifier !== undefined) specifiers.add(specifier)
  })
  return specifiers
}
