// What is left of a TypeScript import after compiling, as far as its own file shows.
import type { TSESTree } from '@typescript-eslint/utils'
import { metadataKindOf } from '../loading/metadata.js'
import { nameOf, type Node } from '../parsing/tree.js'
import type { Uses } from './bindings.js'
import { isTypeKind, type Reference } from './references.js'

/**
 * How an imported name is used. The last three survive only if the name turns out to be a value: `re-export` passes it
 * on, `decorated` is a type that `emitDecoratorMetadata` writes out, and `nullable` is such a type in a union with null.
 */
type Role = 'declared-type' | 'type' | 'unused' | 'value' | 're-export' | 'decorated' | 'nullable'

export interface Binding {
  /** The name in the other module: `default`, or `*` for the module as a whole. */
  imported: string
  role: Role
  node: Node
}

const jsxFactories = ['React', 'h', 'Fragment', 'jsx']

export function bindingsOf({ node }: Reference, uses: Uses): Binding[] {
  const roleOf = (local: TSESTree.Identifier): Role => {
    const roles = uses.of(local).map(roleOfUse)
    if (jsxFactories.includes(local.name) && uses.hasJsx) return 'value'
    return (
      (['value', 're-export', 'decorated', 'nullable', 'type'] as const).find((role) =>
        roles.includes(role),
      ) ?? (uses.hasTemplate ? 're-export' : 'unused')
    )
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    return [
      {
        imported: '*',
        role: node.parent.type === 'ExportNamedDeclaration' ? 'value' : roleOf(node.id),
        node,
      },
    ]
  }
  if (node.type === 'ExportNamedDeclaration') {
    return node.specifiers.map((specifier) => ({
      imported: importedName(specifier),
      role: isTypeKind(specifier.exportKind) ? 'declared-type' : 're-export',
      node: specifier,
    }))
  }
  if (node.type !== 'ImportDeclaration') return []
  return node.specifiers.map((specifier) => ({
    imported: importedName(specifier),
    role:
      specifier.type === 'ImportSpecifier' && isTypeKind(specifier.importKind)
        ? 'declared-type'
        : roleOf(specifier.local),
    node: specifier,
  }))
}

export function importedName(specifier: TSESTree.ImportClause | TSESTree.ExportSpecifier): string {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default'
  if (specifier.type === 'ImportNamespaceSpecifier') return '*'
  // Babel's parser has `export a from` and `export * as a from` as specifiers of their own.
  if (specifier.type === 'ExportSpecifier' || specifier.type === 'ImportSpecifier')
    return nameOf(specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local) ?? ''
  return (specifier as Node).type.includes('Default') ? 'default' : '*'
}

const typeHolders = new Set(['TSTypeReference', 'TSTypeQuery', 'TSInterfaceHeritage', 'TSClassImplements'])

export function roleOfUse(use: Node): Role {
  let whole = use
  while (
    whole.parent?.type === 'TSQualifiedName' ||
    (whole.parent?.type === 'MemberExpression' && whole.parent.object === whole)
  ) {
    whole = whole.parent
  }
  const holder = whole.parent
  if (holder?.type === 'ExportSpecifier') {
    return isTypeKind(holder.exportKind) || isTypeKind(holder.parent.exportKind) ? 'type' : 're-export'
  }
  const isPassedOn = holder?.type === 'ExportDefaultDeclaration' || holder?.type === 'TSExportAssignment'
  if (isPassedOn && whole === use) return 're-export'
  // `import X = N.X` may name a type, and then leaves nothing behind.
  if (holder?.type === 'TSImportEqualsDeclaration') return 'type'
  if (holder && typeHolders.has(holder.type)) {
    const kind = holder.type === 'TSTypeReference' ? metadataKindOf(holder) : undefined
    return kind === 'always' ? 'decorated' : (kind ?? 'type')
  }
  return isAmbient(use) ? 'type' : 'value'
}

function isAmbient(node: Node): boolean {
  for (let outer: Node | undefined = node; outer; outer = outer.parent) {
    const isType =
      outer.type === 'TSTypeAnnotation' ||
      outer.type === 'TSInterfaceBody' ||
      outer.type === 'TSTypeAliasDeclaration'
    if (isType || Reflect.get(outer, 'declare') === true) return true
  }
  return false
}
