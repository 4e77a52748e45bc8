import { defineRule, optionsSchema, patternList, patternMatcher } from '../lint/define-rule.js'
import { fixSpecifier } from '../lint/fix-specifier.js'
import type { Import } from '../lint/import.js'
import type { LintedFile } from '../lint/linted-file.js'
import { describeProblem, quoted } from '../lint/wording.js'
import { doubtAbout, spellAhead } from '../resolver/explain/complete-path.js'

interface Options {
  when: 'always' | 'required'
  ignore: (string | RegExp)[]
}

export default defineRule<Options, 'required' | 'ahead' | 'doubtful' | 'replace'>({
  meta: {
    type: 'problem',
    docs: { description: 'Require the file extension that an import needs at run time' },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      when: {
        type: 'string',
        enum: ['always', 'required'],
        description: 'Report every import that lacks an extension, or only those that fail without one.',
      },
      ignore: patternList('Regular expressions for specifiers to leave alone.'),
    }),
    defaultOptions: [{ when: 'always', ignore: [] }],
    messages: {
      required: '{{specifier}} does not resolve without the full file name. Write {{spelled}}.',
      ahead: "{{specifier}} lacks the full file name, which Node's ES modules need. Write {{spelled}}.",
      doubtful:
        '{{specifier}} lacks the full file name, probably {{spelled}}. It is not fixed because {{problem}}.',
      replace: 'Write {{spelled}}.',
    },
  },

  create(context, { when, ignore }, session) {
    function spellingOf(file: LintedFile, { verdict, request }: Import) {
      if (verdict.type === 'needs-extension') return { ...verdict, messageId: 'required' as const }
      if (when === 'required' || verdict.type !== 'found' || !request.isEsSyntax) return undefined
      const spelled = spellAhead(file.importer, request, verdict)
      return spelled === undefined ? undefined : { file: verdict.file, spelled, messageId: 'ahead' as const }
    }

    return {
      // On exit, since no-private-subpath may want the whole path replaced.
      'Program:exit'() {
        const file = session.sourceOf(context)
        const isIgnored = patternMatcher(ignore, 'ignore')
        for (const entry of when === 'always'
          ? [...file.imports, ...file.jsdocImports]
          : file.checkedImports) {
          const spelling = spellingOf(file, entry)
          if (!spelling || entry.isPathReported || isIgnored(entry.reference.specifier)) continue

          const { specifier, source: node } = entry.reference
          const fix = fixSpecifier(file, entry, spelling.spelled)
          const data = { specifier: quoted(specifier), spelled: quoted(entry.written(spelling.spelled)) }
          const problem = doubtAbout(file.importer, specifier, spelling.file)
          if (problem) {
            const suggest = [{ messageId: 'replace' as const, data, fix }]
            context.report({
              node,
              messageId: 'doubtful',
              data: { ...data, problem: describeProblem(file, problem) },
              suggest,
            })
          } else context.report({ node, messageId: spelling.messageId, data, fix })
        }
      },
    }
  },
})
