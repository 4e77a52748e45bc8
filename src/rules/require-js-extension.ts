import { defineRule, optionsSchema, patternList, patternMatcher } from '../lint/define-rule.js'
import { fixSpecifier } from '../lint/fix-specifier.js'
import type { Import } from '../lint/import.js'
import { describeProblem, quoted, routeNote } from '../lint/wording.js'
import { doubtAbout, spellAhead } from '../resolver/explain/complete-path.js'
import { firstOf } from '../values.js'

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
      required: '{{specifier}} does not resolve without the full file name. Write {{spelled}}.{{route}}',
      ahead: "{{specifier}} lacks the full file name, which Node's ES modules need. Write {{spelled}}.",
      doubtful:
        '{{specifier}} lacks the full file name, probably {{spelled}}. Check that before you write it, because {{problem}}.',
      replace: 'Write {{spelled}}.',
    },
  },

  create(context, { when, ignore }, session) {
    function spellingOf({ verdict, request, importer }: Import) {
      if (verdict.type === 'needs-extension') return { ...verdict, messageId: 'required' as const }
      if (when === 'required' || verdict.type !== 'found' || !request.isEsSyntax) return undefined
      const spelled = spellAhead(importer, request, verdict)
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
          const own = spellingOf(entry)
          if (!own || entry.isPathReported || isIgnored(entry.reference.specifier)) continue

          // A route that takes only one spelling decides for those that take several.
          const common = firstOf([entry, ...file.onEachRoute(entry)], (onRoute) => {
            const spelled = spellingOf(onRoute)?.spelled
            return spelled !== undefined && file.mayRewrite(entry, spelled, own.file) ? spelled : undefined
          })
          const spelling = { ...own, spelled: common ?? own.spelled }

          const { specifier, source: node } = entry.reference
          const fix = fixSpecifier(file, entry, spelling.spelled)
          const data = { specifier: quoted(specifier), spelled: quoted(entry.written(spelling.spelled)) }
          const doubt = doubtAbout(entry.importer, specifier, spelling.file)
          const holds = common !== undefined
          if (!holds && spelling.messageId === 'ahead') continue
          const problem = doubt
            ? describeProblem(file, doubt)
            : holds
              ? undefined
              : 'another tool that loads this file would not find it under that name'
          if (problem === undefined) {
            const route = routeNote(entry.importer, specifier)
            context.report({ node, messageId: spelling.messageId, data: { ...data, route }, fix })
          } else {
            const suggest = [{ messageId: 'replace' as const, data, fix }]
            context.report({ node, messageId: 'doubtful', data: { ...data, problem }, suggest })
          }
        }
      },
    }
  },
})
