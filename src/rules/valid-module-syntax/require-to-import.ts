// Turns a plain top-level `require` into an import, where that is proven to give the same value.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { builtinNames } from '../../graph/names/builtin-names.js'
import { formatOf, providedNames } from '../../graph/names/exported-names.js'
import { originOf } from '../../graph/names/origins.js'
import type { Context } from '../../lint/context.js'
import { obstacleToAttributes } from '../../lint/import-attributes.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { withValue } from '../../lint/string-edit.js'
import { spellOut } from '../../resolver/explain/complete-path.js'
import { fileReachedBy } from '../../resolver/search/request.js'
import { keyOf, type Node } from '../../syntax/parsing/tree.js'
import { ownValue, stringsOf } from '../../values.js'

/** `takesDefault` reads a module's only, default export as what its `module.exports` was. That is likely, not proven. */
export function importFix(
  context: Context,
  file: LintedFile,
  callee: Node,
  takesDefault = false,
): TSESLint.ReportFixFunction | undefined {
  const { body } = file.tree.program
  const index = body.findIndex(({ range }) => range[0] <= callee.range[0] && callee.range[0] < range[1])
  const statement = body[index]
  const entry = statement && requireOf(file, statement)
  const text =
    entry?.reference.node === callee.parent && statement
      ? importFor(context, file, statement, takesDefault)
      : undefined
  if (!statement || text === undefined) return undefined
  // An import runs before all code, so nothing that the module could depend on may come before it.
  const goesFirst = (other: Node) =>
    other.type === 'ImportDeclaration' ||
    Boolean(Reflect.get(other, 'directive')) ||
    importFor(context, file, other, takesDefault) !== undefined
  const isInert = entry?.verdict.type === 'builtin'
  return isInert || body.slice(0, index).every(goesFirst)
    ? (fixer) => fixer.replaceText(statement, text)
    : undefined
}

/** The `require` of `require('x')` or `const a = require('x')`. */
function requireOf({ imports }: LintedFile, statement: Node): Import | undefined {
  const [declarator, ...others] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  const call =
    statement.type === 'ExpressionStatement'
      ? statement.expression
      : others.length === 0
        ? declarator?.init
        : undefined
  return imports.find(({ reference }) => reference.node === call && reference.form === 'require')
}

function importFor(
  context: Context,
  file: LintedFile,
  statement: Node,
  takesDefault: boolean,
): string | undefined {
  const { sourceCode } = context
  const entry = requireOf(file, statement)
  const specifier = entry && importableSpecifier(file, entry)
  if (!entry || specifier === undefined || sourceCode.getCommentsInside(statement).length > 0)
    return undefined
  const target = entry.verdict.type === 'found' ? entry.verdict.file : undefined
  const format = target === undefined ? 'builtin' : formatOf(file.importer, target)
  if (!format || (format === 'json' && obstacleToAttributes(context, file))) return undefined

  const raw = sourceCode.getText(entry.reference.source)
  if (raw.startsWith('`')) return undefined

  const attribute = format === 'json' ? ` with { type: ${raw[0]}json${raw[0]} }` : ''
  const source =
    withValue(raw, entry.reference.specifier, specifier) +
    attribute +
    (sourceCode.getText(statement).endsWith(';') ? ';' : '')
  const [declarator] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  if (!declarator) return `import ${source}`

  const names =
    target === undefined ? builtinNamesOf(specifier) : providedNames(file.importer, target, 'node')?.names
  const clause =
    declarator.id.typeAnnotation || !names || !isNeverAssigned(context, declarator)
      ? undefined
      : (clauseFor(file, declarator.id, format, names, target) ??
        (takesDefault && names.size === 1 && names.has('default') && declarator.id.type === 'Identifier'
          ? declarator.id.name
          : undefined))
  return clause && `import ${clause} from ${source}`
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

function builtinNamesOf(specifier: string): Set<string> {
  return new Set(
    stringsOf(ownValue(builtinNames, specifier.replace(/^node:/, ''))).flatMap((names) => names.split(' ')),
  )
}

function isNeverAssigned({ sourceCode }: Context, declarator: TSESTree.VariableDeclarator): boolean {
  return sourceCode
    .getDeclaredVariables(declarator)
    .every(
      ({ defs, references }) => defs.length === 1 && references.every((use) => use.init || !use.isWrite()),
    )
}

function clauseFor(
  file: LintedFile,
  pattern: Node,
  format: string,
  names: ReadonlySet<string>,
  target: string | undefined,
): string | undefined {
  // An ES module without exports may be CommonJS that has yet to be converted.
  if (format === 'module' && (names.size === 0 || names.has('module.exports'))) return undefined
  if (pattern.type === 'Identifier') {
    if (format !== 'module') return pattern.name
    // `require` marks a namespace that has a default export with `__esModule`, and `import` does not.
    const reads = file.uses
      .of(pattern)
      .map(({ parent }) => (parent.type === 'MemberExpression' ? keyOf(parent) : undefined))
    return reads.every((name) => name !== undefined && names.has(name)) ? `* as ${pattern.name}` : undefined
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
    return name === property.value.name ? name : `${name} as ${property.value.name}`
  })
  return parts.includes(undefined) ? undefined : `{ ${parts.join(', ')} }`
}
