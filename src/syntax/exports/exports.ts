import type { TSESTree } from '@typescript-eslint/utils'
import { declarationOf, declaredNames } from '../imports/bindings.js'
import { importedName } from '../imports/erasure.js'
import { isTypeKind } from '../imports/references.js'
import { nameOf, statementsOf, type Node } from '../parsing/tree.js'

export interface Export {
  name: string
  /** `type` exists only for tsc, and `inlined` is a const enum. Nothing where this file does not tell. */
  nature: 'type' | 'value' | 'inlined' | undefined
  /** Where the name is written. */
  node: Node
  statement: Node
  /** The identifier that declares it in this file. */
  local?: TSESTree.Identifier
  /** For `export { a } from` and `export * as a from`. */
  from?: { specifier: string; imported: string }
}

/** The names that a file exports with ES syntax. `export *` has none of its own. */
export function collectExports(program: TSESTree.Program): Export[] {
  return statementsOf(program).flatMap((statement): Export[] => {
    if (statement.type === 'ExportAllDeclaration' && statement.exported) {
      const from = { specifier: statement.source.value, imported: '*' }
      const nature = isTypeKind(statement.exportKind) ? 'type' : 'value'
      return [{ name: nameOf(statement.exported) ?? '', nature, node: statement.exported, statement, from }]
    }
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement
      const local =
        declaration.type === 'Identifier'
          ? declarationOf(declaration.name, declaration)
          : declaredNames(declaration)[0]
      const nature = local ? natureOf(local) : declaration.type === 'Identifier' ? undefined : 'value'
      return [{ name: 'default', nature, node: statement, statement, local }]
    }
    if (statement.type !== 'ExportNamedDeclaration') return []
    const declared = declaredNames(statement).map((local): Export => ({
      name: local.name,
      nature: natureOf(local),
      node: local,
      statement,
      local,
    }))
    return [...declared, ...statement.specifiers.map((specifier) => exportOfSpecifier(specifier, statement))]
  })
}

function exportOfSpecifier(
  specifier: TSESTree.ExportSpecifier,
  statement: TSESTree.ExportNamedDeclaration,
): Export {
  const imported = importedName(specifier)
  const local = statement.source ? undefined : declarationOf(imported, specifier)
  const isType = isTypeKind(statement.exportKind) || isTypeKind(specifier.exportKind)
  return {
    name: nameOf(specifier.exported) ?? '',
    nature: isType ? 'type' : local && natureOf(local),
    node: specifier,
    statement,
    local,
    from: statement.source ? { specifier: statement.source.value, imported } : undefined,
  }
}

function natureOf({ parent }: TSESTree.Identifier): Export['nature'] {
  if (parent.type === 'TSInterfaceDeclaration' || parent.type === 'TSTypeAliasDeclaration') return 'type'
  if (parent.type === 'ImportSpecifier' && isTypeKind(parent.importKind)) return 'type'
  if (parent.parent?.type === 'ImportDeclaration')
    return isTypeKind(parent.parent.importKind) ? 'type' : undefined
  if (parent.type === 'TSEnumDeclaration' && parent.const) return 'inlined'
  return parent.type === 'TSModuleDeclaration' || parent.type === 'TSImportEqualsDeclaration'
    ? undefined
    : 'value'
}

/** Whether a file is an ES module by its syntax. */
export function hasModuleSyntax(program: TSESTree.Program): boolean {
  return statementsOf(program).some(({ type }) => type === 'ImportDeclaration' || type.startsWith('Export'))
}

/** Where a name comes from, if an `import` declares it. */
export function importOf({ parent }: TSESTree.Identifier): Export['from'] {
  const statement = parent.parent
  if (statement?.type !== 'ImportDeclaration') return undefined
  return { specifier: statement.source.value, imported: importedName(parent as TSESTree.ImportClause) }
}
