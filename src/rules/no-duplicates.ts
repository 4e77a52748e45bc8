import { defineRule, flag, optionsSchema } from '../lint/define-rule.js'
import { quoted } from '../lint/wording.js'
import { duplicatesIn } from './no-duplicates/duplicates.js'
import { mergeOf } from './no-duplicates/merge.js'

interface Options {
  'prefer-inline': boolean
  considerReexports: boolean
  whitelist: string[][]
}

export default defineRule<Options, 'duplicate' | 'spelledOtherwise'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow importing one module in several declarations' },
    fixable: 'code',
    schema: optionsSchema({
      'prefer-inline': flag('Also merge `import type { A }` into an import of values, as `{ type A }`.'),
      considerReexports: flag('Also report repeated `export { … } from`.'),
      whitelist: {
        type: 'array',
        items: { type: 'array', items: { type: 'string' } },
        description: 'Groups of specifiers to keep apart, though they load the same file.',
      },
      considerQueryString: flag(
        "Accepted so that a config for import-x's rule carries over. A query always makes another module.",
      ),
    }),
    defaultOptions: [{ 'prefer-inline': false, considerReexports: false, whitelist: [] }],
    messages: {
      duplicate: '{{specifier}} is already imported on line {{line}}. Merge the two declarations.',
      spelledOtherwise:
        '{{specifier}} is the same module as {{first}} on line {{line}}. Merge the two declarations.',
    },
  },

  create(context, { 'prefer-inline': prefersInline, considerReexports, whitelist }, session) {
    return {
      Program() {
        const file = session.sourceOf(context)
        for (const { first, later } of duplicatesIn(file, { prefersInline, considerReexports, whitelist })) {
          const { merged, fix } = mergeOf(context.sourceCode, first, later)
          for (const duplicate of later) {
            const { specifier, source } = duplicate.entry.reference
            const original = first.entry.reference.specifier
            context.report({
              node: source,
              messageId: specifier === original ? 'duplicate' : 'spelledOtherwise',
              data: {
                specifier: quoted(specifier),
                first: quoted(original),
                line: first.node.loc.start.line,
              },
              fix: merged.includes(duplicate) ? fix : undefined,
            })
          }
        }
      },
    }
  },
})
