import { exportedValue } from '../graph/names/exported-value.js'
import { defaultImportsOf } from '../lint/default-imports.js'
import { defineRule } from '../lint/define-rule.js'
import { quoted } from '../lint/wording.js'

export default defineRule<object, 'otherValue'>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow naming a default import after another export of its module' },
    schema: [],
    defaultOptions: [],
    messages: {
      otherValue:
        'This imports the default export of {{specifier}}, which is not its export `{{name}}`. Write `import { {{name}} }`, or give the default another name.',
    },
  },

  create(context, _options, session) {
    return {
      Program() {
        const file = session.sourceOf(context)
        for (const { node, specifier, target, hasNamedExport } of defaultImportsOf(file)) {
          const { name } = node.local
          if (!hasNamedExport(name)) continue
          const named = exportedValue(file.importer, target, name)
          const byDefault = exportedValue(file.importer, target, 'default')
          if (named && byDefault && named.identity !== byDefault.identity)
            context.report({ node, messageId: 'otherValue', data: { name, specifier: quoted(specifier) } })
        }
      },
    }
  },
})
