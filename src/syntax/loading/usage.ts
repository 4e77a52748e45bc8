// What code does with a value, as far as that fails on `undefined`.
import { dottedName, type Node } from '../parsing/tree.js'

/** All but `read` throw on `undefined`. `keys` takes any object, as `in` and `Object.keys` do. */
export type Usage = 'read' | 'member' | 'keys' | 'iterate' | 'instanceof' | 'call' | 'construct' | 'extends'

export const typeWrappers = /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/

export function usageOf(node: Node): Usage {
  const { parent } = node
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node && !parent.optional ? 'member' : 'read'
    case 'VariableDeclarator':
      return usageByPattern(parent.id)
    case 'AssignmentExpression':
      return parent.right === node ? usageByPattern(parent.left) : 'read'
    case 'SpreadElement':
      return parent.parent.type === 'ObjectExpression' ? 'read' : 'iterate'
    case 'ForOfStatement':
      return parent.right === node ? 'iterate' : 'read'
    case 'BinaryExpression':
      if (parent.right !== node) return 'read'
      return parent.operator === 'instanceof' ? 'instanceof' : parent.operator === 'in' ? 'keys' : 'read'
    case 'CallExpression':
      if (parent.callee === node) return parent.optional ? 'read' : 'call'
      return parent.arguments[0] === node && listsKeys.test(dottedName(parent.callee) ?? '') ? 'keys' : 'read'
    case 'NewExpression':
      return parent.callee === node ? 'construct' : 'read'
    case 'TaggedTemplateExpression':
    case 'Decorator':
      return 'call'
    case 'ClassDeclaration':
    case 'ClassExpression':
      return parent.superClass === node ? 'extends' : 'read'
    default:
      return parent && typeWrappers.test(parent.type) ? usageOf(parent) : 'read'
  }
}

const listsKeys = /^Object\.(?:keys|values|entries)$/

function usageByPattern({ type }: Node): Usage {
  return type === 'ArrayPattern' ? 'iterate' : type === 'ObjectPattern' ? 'member' : 'read'
}
