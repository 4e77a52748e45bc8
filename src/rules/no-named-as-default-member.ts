import type { TSESTree } from '@typescript-eslint/utils'
import { exportedValue } from '../graph/names/exported-value.js'
import { defaultImportsOf } from '../lint/default-imports.js'
import { defineRule } from '../lint/define-rule.js'
import { quoted } from '../lint/wording.js'
import { membersAssigned } from '../syntax/exports/exported-values.js'
import { keyOf, type Node } from '../syntax/parsing/tree.js'

export default defineRule<object, 'absent'>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow reading a named export from a default export that lacks it' },
    schema: [],
    defaultOptions: [],
    messages: {
      absent:
        'The default export of {{specifier}} has no property {{name}}, so this is undefined. Import {{name}} by name.',
    },
  },

  create(context, _options, session) {
    return {
      Program() {
        const file = session.sourceOf(context)
        for (const { node, specifier, target, hasNamedExport } of defaultImportsOf(file)) {
          const [variable] = context.sourceCode.getDeclaredVariables(node)
          const uses = variable?.references.map(({ identifier }) => identifier) ?? []
          const suspects = uses
            .flatMap(readsFrom)
            .filter(({ name }) => name !== 'default' && hasNamedExport(name))
          const assigned = suspects.length > 0 ? membersAssigned(uses) : undefined
          const members = assigned && exportedValue(file.importer, target, 'default')?.members
          if (!assigned || !members) continue
          for (const { name, place } of suspects) {
            if (members.includes(name) || assigned.includes(name)) continue
            const data = { name: quoted(name), specifier: quoted(specifier) }
            context.report({ node: place, messageId: 'absent', data })
          }
        }
      },
    }
  },
})

/** The properties that `value.name`, `<value.Name />` or `const { name } = value` reads. */
function readsFrom(value: Node): { name: string; place: Node }[] {
  const { parent } = value
  if (parent?.type === 'JSXMemberExpression')
    return parent.parent.type === 'JSXClosingElement' ? [] : [{ name: parent.property.name, place: parent }]
  const read = (place: TSESTree.MemberExpression | TSESTree.Property) => {
    const name = keyOf(place)
    return name === undefined ? [] : [{ name, place }]
  }
  if (parent?.type === 'MemberExpression') return parent.object === value ? read(parent) : []
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return []
  return parent.id.properties.filter((property) => property.type === 'Property').flatMap(read)
}
