import type { TSESTree } from '@typescript-eslint/utils'
import { constantString, keyOf, nameOf, propertyOf, walk, type Tree } from '../parsing/tree.js'
import { declarationOf } from './bindings.js'

const replacing = /^(?:mock|doMock|unstable_mockModule|setMock)$/
const naming = /^(?:unmock|doUnmock|dontMock|requireMock|importMock|createMockFromModule)$/

/** The method of a call on Jest's or Vitest's object, such as `vi.mock`. */
function methodOf({ callee }: TSESTree.CallExpression): { owner: string; method: string } | undefined {
  if (callee.type !== 'MemberExpression') return undefined
  const owner = nameOf(callee.object)
  if (owner !== 'jest' && owner !== 'vi') return undefined
  const declared = declarationOf(owner, callee)
  return !declared || declared.parent.type === 'ImportSpecifier'
    ? { owner, method: keyOf(callee) ?? '' }
    : undefined
}

/** Whether the call supplies the module itself, so that no file has to exist. */
function isVirtualMock(call: TSESTree.CallExpression): boolean {
  const [, factory, options] = call.arguments
  const called = factory && methodOf(call)
  if (!called || !replacing.test(called.method)) return false
  if (called.owner === 'vi') return factory.type !== 'ObjectExpression'
  return (
    options !== undefined &&
    (options.type !== 'ObjectExpression' || propertyOf(options, 'virtual') !== undefined)
  )
}

/** How a call names a module that has to exist, if it does. */
export function mockFormsOf(call: TSESTree.CallExpression): ('mock' | 'actual')[] {
  const method = methodOf(call)?.method ?? ''
  if (/^(?:require|import)Actual$/.test(method)) return ['actual']
  return replacing.test(method) || naming.test(method) ? ['mock'] : []
}

export function virtualMocks({ program, text, visitorKeys }: Tree): Set<string> {
  const specifiers = new Set<string>()
  if (!/[mM]ock/.test(text)) return specifiers
  walk(program, visitorKeys, (node) => {
    const [first] = node.type === 'CallExpression' && isVirtualMock(node) ? node.arguments : []
    const specifier = constantString(first?.type === 'ImportExpression' ? first.source : first)
    if (specifier !== undefined) specifiers.add(specifier)
  })
  return specifiers
}
