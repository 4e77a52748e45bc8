import path from 'node:path'
import { cached } from '../disk/disk.js'
import { isJavaScript } from '../disk/extensions.js'
import type { FileProblem } from '../disk/text.js'
import { loadErrorOf } from '../graph/modules/load-errors.js'
import { loadingForms } from '../graph/modules/request.js'
import { defineRule, flag, optionsSchema, patternList, patternMatcher } from '../lint/define-rule.js'
import { fixSpecifier } from '../lint/fix-specifier.js'
import type { Import } from '../lint/import.js'
import type { LintedFile } from '../lint/linted-file.js'
import { describeProblem, quoted, routeNote } from '../lint/wording.js'
import { moduleFolders } from '../packages/locate.js'
import { declares, packageOf, scopeOf } from '../packages/manifest.js'
import { parsePackageRequest } from '../packages/names.js'
import { workspaceOf } from '../packages/workspace.js'
import { withoutTypo } from '../resolver/explain/near-miss.js'
import { fileReachedBy } from '../resolver/search/request.js'
import type { Cause, Verdict } from '../resolver/verdict.js'
import { isFixture } from '../routes/roles.js'
import { attributeValue } from '../syntax/imports/attributes.js'
import type { Form } from '../syntax/imports/references.js'
import { caseInConfig, caseMessages } from './no-unresolved-exports/case-in-config.js'
import { differsOnlyInCwd, isIgnoredByTsc, mayBeAbsent } from './no-unresolved-exports/expected-misses.js'
import { messages, wordingOf, type MessageId } from './no-unresolved-exports/messages.js'
import { refusalMessages, refusalOf } from './no-unresolved-exports/refused.js'
import { setupWordingOf } from './no-unresolved-exports/setup-causes.js'

interface Options {
  commonjs: boolean
  amd: boolean
  esmodule: boolean
  ignore: (string | RegExp)[]
  caseSensitive: boolean
  caseSensitiveStrict: boolean
  includeTypes: boolean
}

export default defineRule<Options, MessageId | keyof typeof caseMessages | keyof typeof refusalMessages>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow imports that do not resolve, and say why' },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      commonjs: flag('Check `require()` and `require.resolve()`.'),
      amd: flag('Check the dependency lists of AMD `define` and `require`.'),
      esmodule: flag('Check `import`, `export from` and `import()`.'),
      ignore: patternList('Regular expressions for specifiers to leave alone.'),
      caseSensitive: flag('Report a path whose letter case differs from the file.'),
      caseSensitiveStrict: flag('Also check the letter case of the part that spells the working directory.'),
      includeTypes: flag('Check imports of types.'),
    }),
    defaultOptions: [
      {
        commonjs: true,
        amd: false,
        esmodule: true,
        ignore: [],
        caseSensitive: true,
        caseSensitiveStrict: false,
        includeTypes: true,
      },
    ],
    messages: { ...messages, ...caseMessages, ...refusalMessages },
  },

  create(context, options, session) {
    function isChecked(form: Form): boolean {
      if (form === 'amd') return true
      return form === 'require' || form === 'require-resolve' ? options.commonjs : options.esmodule
    }

    function isExcused(file: LintedFile, entry: Import, cause: Cause): boolean {
      // Only tsc can fail on an import of types.
      if (entry.request.isTypeOnly && (!options.includeTypes || isIgnoredByTsc(context, entry))) return true
      if (cause.type === 'not-installed') return mayBeAbsent(context, file, entry, cause.name)
      if (cause.type !== 'wrong-case' || options.caseSensitiveStrict) return false
      return !options.caseSensitive || differsOnlyInCwd(cause.written, cause.file, context.cwd)
    }

    return {
      Program() {
        const file = session.sourceOf(context)
        const isIgnored = patternMatcher(options.ignore, 'ignore')
        for (const checked of options.amd
          ? [...file.checkedImports, ...file.amdImports()]
          : file.checkedImports) {
          const { specifier, source, form } = checked.reference
          if (!isChecked(form) || isIgnored(specifier)) continue
          const refusal = refusalOf(file, checked)
          if (refusal) context.report({ node: source, ...refusal })
          const { entry, verdict } = (refusal ? undefined : failureOf(file, checked)) ?? {}
          if (!entry || !verdict || isExcused(file, entry, verdict.cause)) continue

          const { cause, corrected } = verdict
          const miscased = corrected === undefined ? caseInConfig(file, entry, cause) : undefined
          if (miscased && !options.caseSensitive) continue
          const guess = corrected === undefined && !miscased ? guessFor(file, entry, cause) : undefined
          if (entry.isOptional && corrected === undefined && !isSureTypo(file, cause, guess)) continue
          const replacement = quoted(entry.written(corrected ?? guess ?? ''))
          const setup = (corrected ?? guess) === undefined ? setupWordingOf(file, cause) : undefined
          if (cause.type === 'broken-file') file.brokenFilesNamed.add(cause.problem.file)
          const [messageId, data = {}] = miscased ?? setup ?? wordingOf(file, entry, cause)
          if (corrected !== undefined) data.remedy = `Write ${replacement}.`
          else if (guess !== undefined) data.remedy = `Did you mean ${replacement}?`
          const isProven = corrected !== undefined && mayCorrect(file, entry, corrected)
          const offered = corrected ?? guess
          const fix = offered === undefined ? null : fixSpecifier(file, entry, offered)
          context.report({
            node: source,
            messageId,
            data: { ...data, specifier: quoted(specifier), route: routeNote(entry.importer, specifier) },
            fix: isProven ? fix : null,
            suggest: fix && !isProven ? [{ messageId: 'replace', data: { replacement }, fix }] : [],
          })
        }
      },
      // On exit, since another rule may name the same file.
      'Program:exit'() {
        const file = session.sourceOf(context)
        for (const problem of refusedManifests(file.disk, file.importer.directory)) {
          if (file.brokenFilesNamed.has(problem.file)) continue
          const loc = file.imports[0]?.reference.source.loc ?? { line: 1, column: 0 }
          context.report({
            loc,
            messageId: 'brokenManifest',
            data: { problem: describeProblem(file, problem) },
          })
        }
      },
    }
  },
})

interface Failure {
  /** On the route that fails. */
  entry: Import
  verdict: Extract<Verdict, { type: 'unresolved' }>
}

function failureOf(file: LintedFile, entry: Import): Failure | undefined {
  const { verdict, reference } = entry
  if (verdict.type === 'unresolved') return { entry, verdict }
  if (verdict.type !== 'found' || !loadingForms.includes(reference.form)) return undefined
  return file.faultOf(entry, (onRoute) => loadFailureOf(file, onRoute))
}

function loadFailureOf(file: LintedFile, entry: Import): Failure | undefined {
  const { verdict, request, reference, importer } = entry
  if (verdict.type !== 'found' || verdict.isUnbuilt || request.isTypeOnly) return undefined
  // Most imports end here.
  if (request.kind === 'import' && isJavaScript(verdict.file)) return undefined
  const cause = loadErrorOf(importer, file.path, request, verdict.file)
  const fails = cause && entry.survival === 'kept' && (attributeValue(reference, 'type') ?? 'json') === 'json'
  return fails ? { entry, verdict: { type: 'unresolved', cause } } : undefined
}

function mayCorrect(file: LintedFile, entry: Import, corrected: string): boolean {
  return file.mayRewrite(entry, corrected, fileReachedBy(entry.importer, entry.request, corrected))
}

function guessFor(
  { path: file }: LintedFile,
  { request, importer }: Import,
  cause: Cause,
): string | undefined {
  const couldBeTypo = cause.type === 'no-file' || cause.type === 'not-installed' || cause.type === 'map'
  const manifest = packageOf(importer.disk, importer.directory)
  // A name that is declared, or that pnpm has for another package, is meant as it is, however like another it looks.
  const isKnown = (name: string) =>
    (manifest && declares(manifest, name)) ||
    moduleFolders(importer.disk, importer.directory).some((folder) =>
      importer.disk.kind(path.join(folder, '.pnpm', 'node_modules', name)),
    )
  if (cause.type === 'not-installed' && isKnown(cause.name)) return undefined
  const guess = couldBeTypo ? withoutTypo(importer, request, cause) : undefined
  return guess?.file === file ? undefined : guess?.specifier
}

/** Among all that is installed, some name is near to any optional package's. */
function isSureTypo({ disk, importer }: LintedFile, cause: Cause, guess: string | undefined): boolean {
  if (guess === undefined || cause.type !== 'not-installed') return guess !== undefined
  const manifest = packageOf(disk, importer.directory)
  return manifest !== undefined && declares(manifest, parsePackageRequest(guess)?.name ?? guess)
}

/** Node reads package.json for every file, and the package manager its workspace before any script. */
const refusedManifests = cached((disk, directory): FileProblem[] => {
  const scope = scopeOf(disk, directory)
  const problems = [
    scope?.problem && !isFixture(disk, scope) ? scope.problem : undefined,
    workspaceOf(disk, directory)?.problem,
  ]
  return problems.filter((problem) => problem !== undefined)
})
