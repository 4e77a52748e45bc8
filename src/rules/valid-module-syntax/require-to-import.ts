// Turns a plain top-level `require` into an import.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { dependableBuiltinNames } from '../../graph/names/builtins.js'
import { formatOf, providedNames } from '../../graph/names/exported-names.js'
import { originOf } from '../../graph/names/origins.js'
import type { Context } from '../../lint/context.js'
import { obstacleToAttributes } from '../../lint/import-attributes.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { withValue } from '../../lint/string-edit.js'
import { allowsNode } from '../../packages/engines.js'
import { spellOut } from '../../resolver/explain/complete-path.js'
import { fileReachedBy } from '../../resolver/search/request.js'
import { keyOf, type Node } from '../../syntax/parsing/tree.js'
import { keepsBehaviour, type Conversion } from './same-behaviour.js'

/** Only where it is proven to behave the same, unless `isLikelyEnough`. The import must link either way. */
export function importFix(
  context: Context,
  file: LintedFile,
  callee: Node,
  isLikelyEnough = false,
): TSESLint.ReportFixFunction | undefined {
  const statement = file.tree.program.body.find(({ range }) => callee.range[0] < range[1])
  const own = statement && conversionOf(context, file, statement, isLikelyEnough)
  if (!own || own.entry.reference.node !== callee.parent) return undefined
  const replacing =
    (conversions: Conversion[]): TSESLint.ReportFixFunction =>
    (fixer) =>
      conversions.map((each) => fixer.replaceText(each.statement, each.text))
  if (isLikelyEnough) return replacing([own])
  const run = leadingRunOf(context, file)
  if (run.some((each) => each.statement === statement)) return replacing(run)
  // Loading a builtin has no effect, so it may overtake other code.
  return own.entry.verdict.type === 'builtin' && keepsBehaviour(file, own) ? replacing([own]) : undefined
}

const runs = new WeakMap<LintedFile, Conversion[]>()

/**
 * The calls of `require` that come before all other code, which an import would overtake. They make one edit,
 * since ESLint may apply any of several and leave the rest.
 */
function leadingRunOf(context: Context, file: LintedFile): Conversion[] {
  const known = runs.get(file)
  if (known) return known
  const run: Conversion[] = []
  for (const statement of file.tree.program.body) {
    if (statement.type === 'ImportDeclaration' || Reflect.get(statement, 'directive')) continue
    const conversion = conversionOf(context, file, statement, false)
    if (!conversion || !keepsBehaviour(file, conversion)) break
    run.push(conversion)
  }
  runs.set(file, run)
  return run
}

/** The `require` of `require('x')` or `const a = require('x')`. */
export function requireOf({ imports }: LintedFile, statement: Node): Import | undefined {
  const isPlain =
    statement.type === 'VariableDeclaration' &&
    statement.declarations.length === 1 &&
    !statement.kind.includes('using')
  const call = isPlain
    ? statement.declarations[0]?.init
    : statement.type === 'ExpressionStatement' && statement.expression
  return call
    ? imports.find(({ reference }) => reference.node === call && reference.form === 'require')
    : undefined
}

/** `takesDefault` reads a module's only, default export as what its `module.exports` was. */
function conversionOf(
  context: Context,
  file: LintedFile,
  statement: Node,
  takesDefault: boolean,
): Conversion | undefined {
  const { sourceCode } = context
  const { disk, importer } = file
  const entry = requireOf(file, statement)
  const specifier = entry && importableSpecifier(file, entry)
  if (!entry || specifier === undefined || sourceCode.getCommentsInside(statement).length > 0)
    return undefined
  const target = entry.verdict.type === 'found' ? entry.verdict.file : undefined
  const format = target === undefined ? 'builtin' : formatOf(importer, target)
  if (!format || (format === 'json' && !mayImportJson(context, file))) return undefined

  const raw = sourceCode.getText(entry.reference.source)
  if (raw.startsWith('`')) return undefined

  const attribute = format === 'json' ? ` with { type: ${raw[0]}json${raw[0]} }` : ''
  const source =
    withValue(raw, entry.reference.specifier, specifier) +
    attribute +
    (sourceCode.getText(statement).endsWith(';') ? ';' : '')
  const [declarator] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  if (!declarator) return { statement, entry, text: `import ${source}`, bindings: [] }

  const { id } = declarator
  const names =
    target === undefined
      ? dependableBuiltinNames(disk, importer.directory, specifier)
      : providedNames(importer, target, 'node')?.names
  if (id.typeAnnotation || !names || !isNeverAssigned(context, declarator)) return undefined
  const isOnlyDefault = takesDefault && names.size === 1 && names.has('default') && id.type === 'Identifier'
  const bindings =
    bindingsFor(file, id, format, names, target) ??
    (isOnlyDefault ? [{ imported: 'module.exports', local: id }] : undefined)
  return bindings && { statement, entry, bindings, text: `import ${clauseOf(bindings)} from ${source}` }
}

function mayImportJson(context: Context, file: LintedFile): boolean {
  const lacksAttributes = allowsNode(file.disk, file.importer.directory, '<18.20.0 || >=19.0.0 <20.10.0')
  return !lacksAttributes && !obstacleToAttributes(context, file)
}

/** The specifier under which `import` reaches the very file that `require` does. */
function importableSpecifier({ importer }: LintedFile, { verdict, request }: Import): string | undefined {
  if (verdict.type === 'builtin') return request.specifier
  if (verdict.type !== 'found' || verdict.isUnbuilt) return undefined
  const asImport = { ...request, kind: 'import' as const, isEsSyntax: true }
  return fileReachedBy(importer, asImport, request.specifier) === verdict.file
    ? request.specifier
    : spellOut(importer, asImport, verdict)
}

function isNeverAssigned({ sourceCode }: Context, declarator: TSESTree.VariableDeclarator): boolean {
  return sourceCode
    .getDeclaredVariables(declarator)
    .every(
      ({ defs, references }) => defs.length === 1 && references.every((use) => use.init || !use.isWrite()),
    )
}

function bindingsFor(
  file: LintedFile,
  pattern: Node,
  format: string,
  names: ReadonlySet<string>,
  target: string | undefined,
): Conversion['bindings'] | undefined {
  // An ES module without exports may be CommonJS that has yet to be converted.
  if (format === 'module' && (names.size === 0 || names.has('module.exports'))) return undefined
  if (pattern.type === 'Identifier') {
    if (format !== 'module') return [{ imported: 'module.exports', local: pattern }]
    // `require` marks a namespace that has a default export with `__esModule`, and `import` does not.
    const reads = file.uses
      .of(pattern)
      .map(({ parent }) => (parent.type === 'MemberExpression' ? keyOf(parent) : undefined))
    return reads.every((name) => name !== undefined && names.has(name))
      ? [{ imported: '*', local: pattern }]
      : undefined
  }
  if (pattern.type !== 'ObjectPattern' || pattern.properties.length === 0) return undefined
  const parts = pattern.properties.map((property) => {
    if (
      property.type !== 'Property' ||
      property.computed ||
      property.key.type !== 'Identifier' ||
      property.value.type !== 'Identifier'
    )
      return undefined
    const { name } = property.key
    const isAmbiguous =
      format === 'module' && target !== undefined && originOf(file.importer, target, name) === 'ambiguous'
    if (!names.has(name) || isAmbiguous || (name === 'default' && format !== 'module')) return undefined
    return { imported: name, local: property.value }
  })
  return parts.every((part) => part !== undefined) ? parts : undefined
}

function clauseOf(bindings: Conversion['bindings']): string {
  const [first] = bindings
  if (first?.imported === 'module.exports') return first.local.name
  if (first?.imported === '*') return `* as ${first.local.name}`
  const names = bindings.map(({ imported, local }) =>
    imported === local.name ? imported : `${imported} as ${local.name}`,
  )
  return `{ ${names.join(', ')} }`
}
