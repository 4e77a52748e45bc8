// Which exports a reference takes from its module.
import type { TSESTree } from '@typescript-eslint/utils'
import { keyOf, nameOf, type Node } from '../parsing/tree.js'
import type { Uses } from './bindings.js'
import { importedName } from './erasure.js'
import { mockFormsOf } from './mocks.js'
import type { Reference } from './references.js'

/** An export, and the one member read from it, which matters if that export is itself a namespace. */
export interface Taken {
  /** `*` for every name. */
  name: string
  /** `*` or nothing where any member may be read. */
  member?: string
}

const everything: Taken[] = [{ name: '*' }]

/** Re-exports take nothing by themselves: a name is used only once somebody imports it through them. */
export function namesTaken({ node, form }: Reference, uses: Uses): Taken[] {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.specifiers.flatMap((specifier) => {
        const name = importedName(specifier)
        const reads = readsOfBinding(specifier.local, uses)
        if (name === '*') return reads
        return reads.length === 0 ? [{ name }] : reads.map((read) => ({ name, member: read.name }))
      })
    case 'TSImportEqualsDeclaration':
      return node.parent.type === 'ExportNamedDeclaration' ? everything : readsOfBinding(node.id, uses)
    case 'TSImportType':
      return node.qualifier ? [{ name: firstName(node.qualifier) }] : everything
    case 'ImportExpression':
      return readsOfPromise(node, uses)
    case 'CallExpression':
      return form === 'require' ? readsOf(node, uses) : form === 'mock' ? [] : everything
    case 'NewExpression':
    case 'TSModuleDeclaration':
      return everything
    default:
      return []
  }
}

function firstName(name: TSESTree.EntityName): string {
  return name.type === 'TSQualifiedName' ? firstName(name.left) : (nameOf(name) ?? '*')
}

function readsOfBinding(binding: TSESTree.Identifier, uses: Uses, depth = 0): Taken[] {
  if (uses.hasTemplate || depth > 8) return everything
  const isExported = binding.parent.parent?.parent?.type === 'ExportNamedDeclaration'
  return isExported ? everything : uses.of(binding).flatMap((use) => readsOf(use, uses, depth + 1))
}

/** What is read from an expression that holds a module. Anything but a fixed name lets it escape. */
export function readsOf(holder: Node, uses: Uses, depth = 0): Taken[] {
  const { parent } = holder
  switch (parent?.type) {
    case 'MemberExpression': {
      const key = parent.object === holder ? keyOf(parent) : undefined
      return [{ name: key ?? '*' }]
    }
    case 'JSXMemberExpression':
      return [{ name: parent.property.name }]
    case 'TSQualifiedName':
      return [{ name: parent.right.name }]
    case 'VariableDeclarator':
      return readsOfPattern(parent.id, uses, depth)
    case 'ExpressionStatement':
      return []
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return readsOf(parent, uses, depth)
    default:
      return everything
  }
}

function readsOfPattern(pattern: Node | undefined, uses: Uses, depth = 0): Taken[] {
  if (!pattern) return []
  if (pattern.type === 'Identifier') return readsOfBinding(pattern, uses, depth)
  if (pattern.type !== 'ObjectPattern') return everything
  return pattern.properties.map((property) => {
    const key = property.type === 'Property' ? keyOf(property) : undefined
    return { name: key ?? '*' }
  })
}

function readsOfPromise({ parent }: TSESTree.ImportExpression, uses: Uses): Taken[] {
  if (parent.type === 'AwaitExpression') return readsOf(parent, uses)
  if (
    parent.type === 'ExpressionStatement' ||
    (parent.type === 'UnaryExpression' && parent.operator === 'void')
  )
    return []
  // In `vi.mock(import('./a.js'))`, it only names the module.
  if (parent.type === 'CallExpression' && mockFormsOf(parent).includes('mock')) return []
  const isThen = parent.type === 'MemberExpression' && keyOf(parent) === 'then'
  const callback = isThen && parent.parent.type === 'CallExpression' ? parent.parent.arguments[0] : undefined
  const isInline = callback?.type === 'ArrowFunctionExpression' || callback?.type === 'FunctionExpression'
  return isInline ? readsOfPattern(callback.params[0], uses) : everything
}
