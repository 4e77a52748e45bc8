import { constantString, nameOf, propertyOf, type Node } from '../parsing/tree.js'
import type { Reference } from './references.js'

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
