import type { TSESTree } from '@typescript-eslint/utils'
import type { Reference } from './references.js'
import { constantString, keyOf, nameOf, type Node } from './tree.js'

/** The `key: value` nodes of an import's `with { … }` or `assert { … }`. */
export function attributesOf({ node }: Reference): { key: Node; value: Node }[] {
  if (node.type !== 'ImportExpression' && node.type !== 'TSImportType') {
    return (Reflect.get(node, 'attributes') as { key: Node; value: Node }[] | undefined) ?? []
  }
  const inner = propertyOf(node.options, 'with')?.value
  return inner?.type === 'ObjectExpression'
    ? inner.properties.filter((property) => property.type === 'Property')
    : []
}

export function attributeValue(reference: Reference, name: string): string | undefined {
  return constantString(attributesOf(reference).find(({ key }) => nameOf(key) === name)?.value)
}

export function propertyOf(object: Node | null | undefined, name: string): TSESTree.Property | undefined {
  if (object?.type !== 'ObjectExpression') return undefined
  return object.properties
    .filter((property) => property.type === 'Property')
    .find((property) => keyOf(property) === name)
}
