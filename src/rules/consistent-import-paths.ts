import { defineRule, optionsSchema } from '../lint/define-rule.js'
import { fixSpecifier } from '../lint/fix-specifier.js'
import { quoted } from '../lint/wording.js'
import { isRelative } from '../syntax/imports/specifier.js'
import { throughAliases, withoutAlias } from './consistent-import-paths/aliases.js'
import { withoutEnding, withoutUselessSegments } from './consistent-import-paths/shorten.js'
import { Spelling } from './consistent-import-paths/spelling.js'

interface Options {
  alias?: 'always' | 'parents' | 'never'
  extensions?: 'never'
}

type MessageId = 'uselessSegments' | 'useAlias' | 'useRelative' | 'needlessEnding'

export default defineRule<Options, MessageId>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce one way to write the path of a file in the project' },
    fixable: 'code',
    schema: optionsSchema({
      alias: {
        type: 'string',
        enum: ['always', 'parents', 'never'],
        description:
          "Write all relative paths through the project's aliases, those that start with `../`, or none.",
      },
      extensions: {
        type: 'string',
        enum: ['never'],
        description: 'Leave out an extension or `/index` where the same file loads without it.',
      },
    }),
    defaultOptions: [{}],
    messages: {
      uselessSegments: '{{specifier}} is longer than it has to be. Write {{spelled}}.',
      useAlias: '{{specifier}} is a relative path to a file that has an alias. Write {{spelled}}.',
      useRelative: '{{specifier}} uses an alias, and this project prefers relative paths. Write {{spelled}}.',
      needlessEnding: '{{specifier}} loads the same file without its extension or index. Write {{spelled}}.',
    },
  },

  create(context, { alias, extensions }, session) {
    const wantsAlias = (path: string) =>
      isRelative(path) && (alias === 'always' || (alias === 'parents' && path.startsWith('..')))

    /** Each step starts from the result of the one before. The first that changes something words the report. */
    function respell(spelling: Spelling): MessageId | undefined {
      const changes = [
        spelling.adopt(withoutUselessSegments(spelling)) && 'uselessSegments',
        wantsAlias(spelling.path) && spelling.adopt(throughAliases(spelling)) && 'useAlias',
        alias === 'never' && spelling.adopt(withoutAlias(spelling)) && 'useRelative',
        extensions === 'never' && spelling.adopt(withoutEnding(spelling)) && 'needlessEnding',
      ] as const
      return changes.find((change) => change !== false)
    }

    return {
      // On exit, since no-private-subpath may want the whole path replaced.
      'Program:exit'() {
        const file = session.sourceOf(context)
        for (const entry of file.imports) {
          const { verdict, reference } = entry
          // A URL is completed at run time, from wherever the built file lies.
          const isUrl = reference.form === 'worker' || reference.form === 'meta-resolve'
          if (verdict.type !== 'found' || entry.isPathReported || isUrl) continue
          const spelling = new Spelling(file, entry, verdict)
          const messageId = respell(spelling)
          if (!messageId) continue
          context.report({
            node: reference.source,
            messageId,
            data: {
              specifier: quoted(reference.specifier),
              spelled: quoted(entry.written(spelling.specifier)),
            },
            fix: fixSpecifier(file, entry, spelling.specifier),
          })
        }
      },
    }
  },
})
