import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { isTypeScript } from '../disk/extensions.js'
import { natureOfExport, survivalOfName } from '../graph/modules/import-elision.js'
import type { Context } from '../lint/context.js'
import { defineRule } from '../lint/define-rule.js'
import type { Import } from '../lint/import.js'
import type { LintedFile } from '../lint/linted-file.js'
import { quoted, routeNote } from '../lint/wording.js'
import { likelyMeant } from '../nearest.js'
import { importedName, roleOfUse } from '../syntax/imports/erasure.js'
import { namespaceHolders, readsFrom } from '../syntax/imports/namespace-uses.js'
import { isTypeKind, type Reference } from '../syntax/imports/references.js'
import { isInTry } from '../syntax/loading/timing.js'
import type { Node } from '../syntax/parsing/tree.js'
import { groupBy, unique } from '../values.js'
import { badCalls } from './no-unresolved-names/calls.js'
import { destructureFix } from './no-unresolved-names/destructure.js'
import { missingRequired } from './no-unresolved-names/required.js'
import { targetOf, type Target } from './no-unresolved-names/target.js'

const messages = {
  commonjs:
    'Node cannot see {{name}} in the CommonJS module {{specifier}}, so this import throws. Take it from the default import.{{route}}',
  commonjsRead:
    'Node cannot see {{name}} in the CommonJS module {{specifier}}, so it is undefined here. Take it from the default import.{{route}}',
  module: '{{specifier}} does not export {{name}}.{{hint}}{{route}}',
  json: 'The JSON module {{specifier}} has no export {{name}}.{{hint}}{{route}}',
  ambiguous:
    '{{specifier}} gets {{name}} from more than one `export *`, so it exports neither. Import it from its own module.',
  type: '{{name}} is only a type, and nothing removes this import before it runs, so it throws. Add `type`.{{route}}',
  namespaceCalled: 'This is the namespace object of {{specifier}}, which cannot be called.{{hint}}{{route}}',
  requiredCalled:
    '{{specifier}} is an ES module, so `require` gives its namespace object, which cannot be called.{{hint}}{{route}}',
  defaultCalled:
    'The default import of the CommonJS module {{specifier}} is all of `module.exports` here, an object that cannot be called.{{hint}}{{route}}',
  destructure: 'Take the names from the default import.',
  rename: 'Import {{name}}.',
  useDefault: 'Write `.default`.',
}

type MessageId = keyof typeof messages

type Report = TSESLint.ReportDescriptor<MessageId>

export default defineRule<object, MessageId>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using a name that the module does not provide at run time' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    defaultOptions: [],
    messages,
  },

  create(context, _options, session) {
    function* checkListed(file: LintedFile, entry: Import, target: Target): Generator<Report> {
      const { node, specifier } = entry.reference
      if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') return
      const lacking = node.specifiers.filter((part) => {
        const name = importedName(part)
        const isType = isTypeKind(Reflect.get(part, 'importKind') ?? Reflect.get(part, 'exportKind'))
        if (name === '*' || isType || target.lists(name)) return false
        if (target.needsValueUse && (!isUsedAsValue(entry, part) || isExpectedToFail(context, part)))
          return false
        if (target.provides(name) === 'yes') return false
        return survives(file, entry, part) && (file.isTypeScript || !isFlowType(context, part))
      })
      const types = lacking.filter((part) => isOnlyType(file, entry, part))
      const missing = lacking.filter((part) => !types.includes(part))
      for (const part of types)
        yield {
          node: part,
          messageId: 'type',
          data: { name: quoted(importedName(part)) },
          fix: addTypeFix(file, node, part),
        }

      const destructure =
        takesDefault(target) && missing.length > 0 && !missing.some((part) => isAlsoType(file, part))
          ? destructureFix(context.sourceCode, entry.reference, missing)
          : undefined
      for (const part of missing) {
        const name = importedName(part)
        const [meant] = part.type === 'ImportDefaultSpecifier' ? [] : likelyMeant(name, target.names())
        const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] = destructure
          ? [{ messageId: 'destructure', fix: destructure }]
          : []
        if (meant !== undefined)
          suggest.push({
            messageId: 'rename',
            data: { name: quoted(meant) },
            fix: renameFix(file, part, meant),
          })
        const data = { name: quoted(name), specifier: quoted(specifier), hint: hintFor(target, meant) }
        yield { node: part, messageId: messageFor(target, name), data, suggest }
      }
    }

    function* checkReads(file: LintedFile, entry: Import, target: Target): Generator<Report> {
      const { reference } = entry
      const holders = namespaceHolders(reference, () => file.uses)
      if (
        holders.length === 0 ||
        entry.isOptional ||
        holders.some(({ parent }) => parent?.type === 'BinaryExpression')
      )
        return
      for (const [name, reads] of groupBy(
        holders.flatMap((holder) => readsFrom(holder, file.uses)),
        (read) => read.name,
      )) {
        if (target.provides(name) === 'yes' || reads.some(({ isTested }) => isTested)) continue
        // A const enum is read in the source and gone from the output.
        if (
          file.isTypeScript &&
          survivalOfName(entry.importer, reference.specifier, { imported: name, role: 'value' }) !== 'kept'
        )
          continue
        const data = {
          name: quoted(name),
          specifier: quoted(reference.specifier),
          hint: hintFor(target, likelyMeant(name, target.names())[0]),
        }
        const messageId = target.format === 'commonjs' ? 'commonjsRead' : messageFor(target, name)
        for (const { node } of reads)
          if (!isInTry(node) && !(target.needsValueUse && isExpectedToFail(context, node)))
            yield { node, messageId, data }
      }
    }

    function* checkCalls(file: LintedFile, entry: Import, target: Target | undefined): Generator<Report> {
      for (const { node, messageId, hasDefault } of badCalls(file, entry, target)) {
        const data = {
          specifier: quoted(entry.reference.specifier),
          hint: hasDefault ? ' Use its `default`.' : '',
        }
        const fix: TSESLint.ReportFixFunction = (fixer) => fixer.insertTextAfter(node, '.default')
        const isSuggested = hasDefault && node.type !== 'AwaitExpression'
        yield {
          node,
          messageId,
          data,
          suggest: isSuggested ? [{ messageId: 'useDefault', fix }] : [],
        }
      }
    }

    function* checkRequired(file: LintedFile, entry: Import): Generator<Report> {
      for (const { name, node, names } of missingRequired(file, entry)) {
        const [meant] = likelyMeant(name, names)
        const hint = meant === undefined ? '' : ` Did you mean ${quoted(meant)}?`
        yield {
          node,
          messageId: 'module',
          data: { name: quoted(name), specifier: quoted(entry.reference.specifier), hint },
        }
      }
    }

    function reportsOn(file: LintedFile, entry: Import): Report[] | undefined {
      const target = takesNames(entry.reference) ? targetOf(file, entry) : undefined
      const reports = [
        ...(target ? [...checkListed(file, entry, target), ...checkReads(file, entry, target)] : []),
        ...checkCalls(file, entry, target),
        ...checkRequired(file, entry),
      ]
      if (reports.length === 0) return undefined
      const route = routeNote(entry.importer, entry.reference.specifier)
      return reports.map((report) => ({ ...report, data: { ...report.data, route } }))
    }

    return {
      Program() {
        const file = session.sourceOf(context)
        for (const entry of file.imports) {
          for (const report of file.faultOf(entry, (onRoute) => reportsOn(file, onRoute)) ?? [])
            context.report(report)
        }
      },
    }
  },
})

/** Babel drops a name that only Flow's annotations use. */
function isFlowType({ sourceCode }: Context, part: Node): boolean {
  const uses = sourceCode.getDeclaredVariables(part).flatMap(({ references }) => references)
  const isInAnnotation = (node: Node) =>
    sourceCode.getAncestors(node).some(({ type }) => type.endsWith('TypeAnnotation'))
  return uses.length > 0 && uses.every(({ identifier }) => isInAnnotation(identifier))
}

function isUsedAsValue({ bindings }: Import, part: Node): boolean {
  return bindings?.find(({ node }) => node === part)?.role === 'value'
}

/** A test may show that a name is gone, and tell tsc so. */
function isExpectedToFail({ sourceCode }: Context, { loc }: Node): boolean {
  return sourceCode
    .getAllComments()
    .some(
      (comment) =>
        comment.loc.end.line === loc.start.line - 1 && /@ts-(?:expect-error|ignore)/.test(comment.value),
    )
}

function takesNames({ node }: Reference): boolean {
  if (node.type === 'ImportExpression') return node.parent.type !== 'ExpressionStatement'
  return (
    (node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration') &&
    node.specifiers.length > 0
  )
}

function takesDefault({ format, linker }: Target): boolean {
  return format === 'commonjs' || (format === 'json' && linker === 'node')
}

function messageFor(target: Target, name: string): MessageId {
  return target.provides(name) === 'ambiguous'
    ? 'ambiguous'
    : target.format === 'builtin'
      ? 'module'
      : target.format
}

function hintFor(target: Target, meant: string | undefined): string {
  if (meant !== undefined) return ` Did you mean ${quoted(meant)}?`
  return takesDefault(target) ? ' Take it from the default import.' : ''
}

function survives(file: LintedFile, entry: Import, part: Node): boolean {
  const binding = file.isTypeScript ? entry.bindings?.find(({ node }) => node === part) : undefined
  return !binding || survivalOfName(entry.importer, entry.reference.specifier, binding) === 'kept'
}

/** Whether the import would be right with `type`, and is kept only because it lacks that. */
function isOnlyType({ importer, isTypeScript }: LintedFile, entry: Import, part: Node): boolean {
  const binding = isTypeScript ? entry.bindings?.find(({ node }) => node === part) : undefined
  if (!binding || binding.role === 'value') return false
  const nature = natureOfExport(importer, entry.reference.specifier, binding.imported, new Set())
  return (
    nature === 'type' ||
    ((binding.role === 'type' || binding.role === 'nullable') &&
      (nature !== undefined || entry.verdict.type === 'builtin') &&
      isDeclaredElsewhere(entry))
  )
}

/** Declarations may hold a type that the code beside them knows nothing of. */
function isDeclaredElsewhere({ verdict }: Import): boolean {
  return verdict.type === 'builtin' || ('file' in verdict && !isTypeScript(verdict.file))
}

/** An `export { Name }` would be left without its variable, so it gets the keyword too. */
function addTypeFix(
  { uses }: LintedFile,
  statement: TSESTree.ImportDeclaration | TSESTree.ExportNamedDeclaration,
  part: TSESTree.ImportClause | TSESTree.ExportSpecifier,
): TSESLint.ReportFixFunction | null {
  if (part.type === 'ImportDefaultSpecifier' && statement.specifiers.length > 1) return null
  const passedOn =
    part.type === 'ExportSpecifier' ? [] : uses.of(part.local).filter((use) => roleOfUse(use) === 're-export')
  // `export default Name` has no such form.
  if (passedOn.some(({ parent }) => parent.type !== 'ExportSpecifier')) return null
  const marked = unique([part, ...passedOn.map(({ parent }) => parent)])
  return (fixer) => marked.map((node) => fixer.insertTextBefore(node, 'type '))
}

/** A destructured class is a value only. */
function isAlsoType({ uses }: LintedFile, part: Node): boolean {
  const isNamedAsType = (use: Node) =>
    use.parent?.type !== 'TSTypeQuery' && ['type', 'decorated', 'nullable'].includes(roleOfUse(use))
  return part.type === 'ImportSpecifier' && uses.of(part.local).some(isNamedAsType)
}

/** Keeps the local or exported name, so that the rest of the code needs no change. */
function renameFix({ tree }: LintedFile, part: Node, name: string): TSESLint.ReportFixFunction {
  const kept =
    part.type === 'ImportSpecifier' ? part.local : part.type === 'ExportSpecifier' ? part.exported : part
  const keptText = tree.text.slice(...kept.range)
  const written = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)
  return (fixer) => fixer.replaceText(part, written === keptText ? written : `${written} as ${keptText}`)
}
