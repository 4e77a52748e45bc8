import type { TSESLint } from '@typescript-eslint/utils'
import { defineRule, flag, optionsSchema } from '../lint/define-rule.js'
import { moveProperty, type JsonPath } from '../lint/json-edit.js'
import type { LintedManifest } from '../lint/linted-manifest.js'
import { onManifest } from '../lint/on-manifest.js'
import { quoted } from '../lint/wording.js'
import { isSubpathStub } from '../packages/manifest.js'
import { isPublishedInPlace } from '../packages/publishing.js'
import { isFixture } from '../routes/roles.js'
import { getOrCreate } from '../values.js'
import { checkCommandFiles } from './valid-package-exports/commands.js'
import { checkFields } from './valid-package-exports/fields.js'
import { messages, type Finding, type MessageId } from './valid-package-exports/finding.js'
import { checkHiddenTypes } from './valid-package-exports/hidden-types.js'
import { checkLocalDependencies } from './valid-package-exports/local-dependencies.js'
import { checkMap } from './valid-package-exports/maps.js'
import { fieldsAt, type Package } from './valid-package-exports/package-files.js'
import { checkPublishedCode } from './valid-package-exports/published-code.js'
import { checkShippedImports, isForOthers } from './valid-package-exports/tarball.js'

export default defineRule<{ release: boolean }, MessageId>({
  meta: {
    type: 'problem',
    docs: { description: "Require a package's entry points to be valid, present and published" },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      release: flag('Check the package as it is on disk, for a run between the build and publishing.'),
    }),
    defaultOptions: [{ release: false }],
    messages,
  },

  create(context, { release }, session) {
    function check(file: LintedManifest) {
      const { disk, manifest, environment } = file
      if (isFixture(disk, manifest)) return
      const pkg = { disk, manifest, environment, isRelease: release && isPublishedInPlace(disk, manifest) }
      // A stub is never edited.
      const isStub = isSubpathStub(manifest)
      for (const finding of onePerCause(findingsOf(pkg, isStub))) {
        if (finding.dependency !== undefined && !isOwnToReport(file, finding.dependency)) continue
        const { messageId, path, part, data, corrected, earlier } = finding
        context.report({
          loc: file.locate(part, path),
          messageId,
          data: { ...data, at: describePath(path), earlier },
          fix: corrected === undefined || isStub ? null : file.replaceString(path, corrected),
          suggest: suggestionsFor(file, finding),
        })
      }
    }
    // The rules for dependencies come first, since they can fix what they report.
    return onManifest(context, session, check, 'last')
  },
})

function findingsOf(pkg: Package, isStub: boolean): Finding[] {
  // No loader reads the `exports` of a folder inside a package.
  const checkAt = (base: JsonPath) => [
    ...(isStub ? [] : [...checkMap(pkg, 'exports', base), ...checkMap(pkg, 'imports', base)]),
    ...checkFields(pkg, base),
  ]
  // With a `directory`, the paths of `publishConfig` start in a folder that a build fills.
  const hasOverrides = !('directory' in fieldsAt(pkg, ['publishConfig']))
  const ofFields = [...checkAt([]), ...(hasOverrides ? checkAt(['publishConfig']) : [])]
  if (isStub || !isForOthers(pkg)) return ofFields
  // A `types` condition in the wrong place has its report already.
  const hasMisplacedTypes = ofFields.some(
    ({ path, earlier }) => earlier !== undefined && path.at(-1) === 'types',
  )
  return [
    ...ofFields,
    ...(hasMisplacedTypes ? [] : checkHiddenTypes(pkg)),
    ...checkCommandFiles(pkg),
    ...checkShippedImports(pkg),
    ...checkPublishedCode(pkg),
    ...(pkg.isRelease ? checkLocalDependencies(pkg) : []),
  ]
}

function onePerCause(findings: Finding[]): Finding[] {
  const first = new Map<unknown, Finding>()
  for (const finding of findings) getOrCreate(first, finding.cause ?? finding, () => finding)
  return [...first.values()]
}

function isOwnToReport(file: LintedManifest, dependency: string): boolean {
  return !file.settings.coreModules.includes(dependency) && file.claim(dependency)
}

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
