// Scope analysis for single names, since trees from oxc-parser come without a scope manager.
import type { TSESTree } from '@typescript-eslint/utils'
import { getOrCreate } from '../../values.js'
import { statementsOf, walk, type Node, type Tree } from '../parsing/tree.js'

type Identifier = TSESTree.Identifier | TSESTree.JSXIdentifier

/** The identifier that declares `name` where `node` stands, or nothing for a global. */
export function declarationOf(name: string, node: Node): TSESTree.Identifier | undefined {
  for (let scope: Node | undefined = node.parent; scope; scope = scope.parent) {
    const declared = scopeTypes.has(scope.type) ? declarationsIn(scope).get(name) : undefined
    if (declared) return declared
  }
  return undefined
}

export function topLevelDeclarations(program: TSESTree.Program): ReadonlyMap<string, TSESTree.Identifier> {
  return declarationsIn(program)
}

const scopeTypes = new Set(
  `Program FunctionDeclaration FunctionExpression ArrowFunctionExpression BlockStatement StaticBlock TSModuleBlock
   ForStatement ForInStatement ForOfStatement SwitchStatement CatchClause`.split(/\s+/),
)

// A tree never changes, and its scopes are asked again for each name.
const declarationsByScope = new WeakMap<Node, Map<string, TSESTree.Identifier>>()

function declarationsIn(scope: Node): Map<string, TSESTree.Identifier> {
  let byName = declarationsByScope.get(scope)
  if (!byName) {
    declarationsByScope.set(scope, (byName = new Map()))
    for (const identifier of namesDeclaredBy(scope))
      if (!byName.has(identifier.name)) byName.set(identifier.name, identifier)
  }
  return byName
}

function namesDeclaredBy(scope: Node): TSESTree.Identifier[] {
  switch (scope.type) {
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
      return scope.params.flatMap(boundNames)
    case 'FunctionExpression':
      return [...scope.params, scope.id].flatMap(boundNames)
    case 'CatchClause':
      return boundNames(scope.param)
    case 'ForStatement':
      return scope.init ? declaredNames(scope.init) : []
    case 'ForInStatement':
    case 'ForOfStatement':
      return declaredNames(scope.left)
    case 'SwitchStatement':
      return scope.cases.flatMap(({ consequent }) => consequent.flatMap(declaredNames))
    case 'Program':
      return namesInBlock(statementsOf(scope), scope)
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return namesInBlock(scope.body, scope)
    default:
      return []
  }
}

function namesInBlock(statements: Node[], block: Node): TSESTree.Identifier[] {
  const holdsVars = block.type !== 'BlockStatement' || block.parent.type.includes('Function')
  const names: TSESTree.Identifier[] = []
  for (const statement of statements) {
    for (const name of declaredNames(statement)) names.push(name)
    if (holdsVars && statement.type.endsWith('Statement'))
      for (const name of hoistedNames(statement)) names.push(name)
  }
  return names
}

const statementKeys = [
  'body',
  'consequent',
  'alternate',
  'cases',
  'block',
  'handler',
  'finalizer',
  'init',
  'left',
]

/** The `var` names below a statement, which belong to the whole function. */
function hoistedNames(statement: Node): TSESTree.Identifier[] {
  const names: TSESTree.Identifier[] = []
  const pending = [statement]
  for (const node of pending) {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') names.push(...declaredNames(node))
    if (!/Statement$|^(?:SwitchCase|CatchClause)$/.test(node.type)) continue
    for (const inner of statementKeys.flatMap(
      (key) => (Reflect.get(node, key) as Node | Node[] | null) ?? [],
    ))
      pending.push(inner)
  }
  return names
}

/** The names that one statement brings into its scope. */
export function declaredNames(statement: Node): TSESTree.Identifier[] {
  switch (statement.type) {
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id }) => boundNames(id))
    case 'ImportDeclaration':
      return statement.specifiers.map(({ local }) => local)
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return statement.declaration ? declaredNames(statement.declaration) : []
    case 'TSModuleDeclaration':
      return statement.kind === 'global' ? [] : boundNames(statement.id)
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return boundNames(statement.id)
    default:
      return []
  }
}

function boundNames(pattern: Node | null): TSESTree.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) =>
        boundNames(property.type === 'Property' ? property.value : property),
      )
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames)
    case 'AssignmentPattern':
      return boundNames(pattern.left)
    case 'RestElement':
      return boundNames(pattern.argument)
    case 'TSParameterProperty':
      return boundNames(pattern.parameter)
    case 'TSQualifiedName':
      return boundNames(pattern.left)
    default:
      return []
  }
}

/** Finds where the names declared in a file are used. The tree is walked once, when first asked. */
export class Uses {
  readonly #tree: Tree
  #byName: Map<string, Identifier[]> | undefined
  readonly #byDeclaration = new Map<TSESTree.Identifier, Identifier[]>()
  #hasJsx = false
  /** A component's markup can use any name without that showing in its script. */
  readonly hasTemplate: boolean

  constructor(tree: Tree, hasTemplate: boolean) {
    this.#tree = tree
    this.hasTemplate = hasTemplate
  }

  of(declared: TSESTree.Identifier): Identifier[] {
    return getOrCreate(this.#byDeclaration, declared, () => {
      const binding = declarationOf(declared.name, declared)
      const sameName = this.#index().get(declared.name) ?? []
      return sameName.filter(
        (use) => use.range[0] !== declared.range[0] && declarationOf(use.name, use) === binding,
      )
    })
  }

  get hasJsx(): boolean {
    this.#index()
    return this.#hasJsx
  }

  #index(): Map<string, Identifier[]> {
    if (this.#byName) return this.#byName
    const byName = (this.#byName = new Map<string, Identifier[]>())
    walk(this.#tree.program, this.#tree.visitorKeys, (node) => {
      if (node.type === 'JSXElement' || node.type === 'JSXFragment') this.#hasJsx = true
      if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && isReference(node)) {
        const uses = byName.get(node.name)
        if (uses) uses.push(node)
        else byName.set(node.name, [node])
      }
      return node.type !== 'ImportDeclaration' && !(node.type === 'ExportNamedDeclaration' && node.source)
    })
    return byName
  }
}

export function isReference(node: Identifier): boolean {
  const { parent } = node
  const holds = (key: string) => Reflect.get(parent, key) === node
  // A parameter of a function type declares no binding, and names none.
  if (Reflect.get(node, 'typeAnnotation')) return false
  if (parent.type === 'Property' && parent.value === node) return true
  if (parent.type === 'ExportSpecifier') return parent.local === node
  if (holds('key') || holds('property')) return Reflect.get(parent, 'computed') === true
  if (parent.type === 'TSQualifiedName') return parent.left === node
  if (parent.type === 'JSXOpeningElement') return !/^[a-z]/.test(node.name)
  return (
    !holds('id') &&
    !holds('label') &&
    !holds('qualifier') &&
    parent.type !== 'JSXAttribute' &&
    parent.type !== 'JSXClosingElement'
  )
}
