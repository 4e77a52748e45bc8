import type { TSESLint } from '@typescript-eslint/utils'
import { defineRule } from '../lint/define-rule.js'
import { moveProperty, type JsonPath } from '../lint/json-edit.js'
import type { LintedManifest } from '../lint/linted-manifest.js'
import { onManifest } from '../lint/on-manifest.js'
import { quoted } from '../lint/wording.js'
import { isSubpathStub } from '../packages/manifest.js'
import { isFixture } from '../routes/roles.js'
import { checkFields } from './valid-package-exports/fields.js'
import { messages, type Finding, type MessageId } from './valid-package-exports/finding.js'
import { checkMap } from './valid-package-exports/maps.js'
import { fieldsAt } from './valid-package-exports/package-files.js'
import { checkShippedImports } from './valid-package-exports/tarball.js'

export default defineRule<object, MessageId>({
  meta: {
    type: 'problem',
    docs: { description: "Require a package's entry points to be valid, present and published" },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    defaultOptions: [],
    messages,
  },

  create: (context, _options, session) =>
    onManifest(context, session, (file) => {
      if (isFixture(file.disk, file.manifest)) return
      // No loader reads the `exports` of a folder inside a package, and a stub is never edited.
      const isStub = isSubpathStub(file.manifest)
      const checkAt = (base: JsonPath) => [
        ...(isStub ? [] : [...checkMap(file, 'exports', base), ...checkMap(file, 'imports', base)]),
        ...checkFields(file, base),
      ]
      // With a `directory`, the paths of `publishConfig` start in a folder that a build fills.
      const hasOverrides = !('directory' in fieldsAt(file, ['publishConfig']))
      const findings = [
        ...checkAt([]),
        ...(hasOverrides ? checkAt(['publishConfig']) : []),
        ...(isStub ? [] : checkShippedImports(file)),
      ]
      for (const finding of findings) {
        const { messageId, path, part, data, corrected, earlier } = finding
        context.report({
          loc: file.locate(part, path),
          messageId,
          data: { ...data, at: describePath(path), earlier },
          fix: corrected === undefined || isStub ? null : file.replaceString(path, corrected),
          suggest: suggestionsFor(file, finding),
        })
      }
    }),
})

function suggestionsFor(
  file: LintedManifest,
  { path, corrected, guessed, earlier }: Finding,
): TSESLint.ReportSuggestionArray<MessageId> {
  if (earlier !== undefined)
    return [
      {
        messageId: 'reorder',
        data: { earlier },
        fix: file.rewrite((text) => moveProperty(text, path, earlier)),
      },
    ]
  if (corrected !== undefined || guessed === undefined) return []
  return [
    { messageId: 'replace', data: { replacement: quoted(guessed) }, fix: file.replaceString(path, guessed) },
  ]
}

function describePath([field, ...steps]: JsonPath): string {
  return `${field}${steps.map((step) => `[${quoted(step)}]`).join('')}`
}
