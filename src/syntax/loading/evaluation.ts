// A module's top-level names: when each becomes ready, and what calling it reads.
import type { TSESTree } from '@typescript-eslint/utils'
import { isScript } from '../../disk/extensions.js'
import type { FileText } from '../../disk/text.js'
import { getOrCreate } from '../../values.js'
import { requiredBy } from '../exports/commonjs.js'
import { collectExports, hasModuleSyntax, importOf, type Export } from '../exports/exports.js'
import { isReference, topLevelDeclarations } from '../imports/bindings.js'
import { parseFile } from '../parsing/parse.js'
import { constantString, dottedName, isFunction, keyOf, walk, type Node, type Tree } from '../parsing/tree.js'
import { constructorOf, readsIn, type Read } from './load-reads.js'
import { timingOf } from './timing.js'

export interface Imported {
  specifier: string
  /** `*` for the module as a whole. */
  imported: string
  /** For `require`, which copies a value at this place and does not follow later changes. */
  requiredAt?: number
}

export interface TopLevelName {
  /** `lexical` throws before it is ready, `variable` is undefined, and `hoisted` is always ready. */
  kind: 'lexical' | 'variable' | 'hoisted'
  isClass: boolean
  /** Where its value is known without running anything. */
  constant?: 'enum' | 'literal'
  /** Where its declaration ends. */
  readyAt: number
  /** What it is sure to read when it is called or constructed. */
  reads: Read[]
  from?: Imported
}

export interface Evaluation {
  nameAt(name: string): TopLevelName | undefined
  /** The top-level name behind an ES export. */
  localOf(exported: string): string | undefined
  /** Where a CommonJS module first assigns each export, and under `*` the whole. Nothing if it does more than that. */
  assignedAt?: Map<string, number>
}

const anonymousDefault = '*default*'

/** Works out each name when it is asked for, and so keeps the tree. */
export function evaluationOf(tree: Tree): Evaluation {
  const { program } = tree
  const names = new Map<string, TopLevelName | undefined>()
  const exported = () => collectExports(program)
  return {
    nameAt: (name) =>
      getOrCreate(names, name, () => {
        if (name !== anonymousDefault) return describe(topLevelDeclarations(program).get(name), tree)
        const statement = program.body.find((node) => node.type === 'ExportDefaultDeclaration')
        return (
          statement &&
          describeValue(
            statement.declaration,
            statement,
            statement.declaration.type === 'FunctionDeclaration' ? 'hoisted' : 'lexical',
            tree,
          )
        )
      }),
    localOf: (name) => localIn(exported().find((entry) => entry.name === name && entry.nature !== 'type')),
  }
}

/** The same as plain data, for a file that is not being linted. */
export function readEvaluation(content: FileText, file: string): Evaluation | undefined {
  const { tree } = isScript(file) ? parseFile(content, file) : {}
  if (!tree) return undefined
  const lazy = evaluationOf(tree)
  const names = [...topLevelDeclarations(tree.program).keys(), anonymousDefault]
  const locals = collectExports(tree.program).flatMap((entry): [string, string | undefined][] =>
    entry.nature === 'type' ? [] : [[entry.name, localIn(entry)]],
  )
  return fromTables(
    new Map(names.map((name) => [name, lazy.nameAt(name)])),
    new Map(locals),
    hasModuleSyntax(tree.program) ? undefined : assignedExports(tree),
  )
}

/** Apart, so that the closures do not hold on to the tree. */
function fromTables(
  names: Map<string, TopLevelName | undefined>,
  locals: Map<string, string | undefined>,
  assignedAt: Evaluation['assignedAt'],
): Evaluation {
  return { nameAt: (name) => names.get(name), localOf: (name) => locals.get(name), assignedAt }
}

function localIn(entry: Export | undefined): string | undefined {
  if (entry?.statement.type !== 'ExportDefaultDeclaration') return entry?.local?.name
  // `export default a` copies a value, and is ready only once that statement has run.
  return entry.local && entry.statement.declaration.type !== 'Identifier'
    ? entry.local.name
    : anonymousDefault
}

function describe(identifier: TSESTree.Identifier | undefined, tree: Tree): TopLevelName | undefined {
  if (!identifier) return undefined
  const from = importOf(identifier) ?? requireOf(identifier)
  if (from) return { kind: 'hoisted', isClass: false, readyAt: 0, reads: [], from }
  let declaration: Node = identifier.parent
  while (declaration.parent && /Pattern$|^Property$|^RestElement$/.test(declaration.type))
    declaration = declaration.parent
  if (Reflect.get(declaration, 'declare') || Reflect.get(declaration.parent ?? {}, 'declare'))
    return undefined
  switch (declaration.type) {
    case 'FunctionDeclaration':
      return describeValue(declaration, declaration, 'hoisted', tree)
    case 'ClassDeclaration':
      return describeValue(declaration, declaration, 'lexical', tree)
    case 'TSEnumDeclaration':
      return declaration.const ? undefined : describeValue(undefined, declaration, 'variable', tree)
    case 'VariableDeclarator': {
      const { kind } = declaration.parent
      // A function that runs early may assign a `var` that has no value of its own.
      if (kind === 'var' && !declaration.init) return undefined
      const value = kind === 'const' && declaration.id === identifier ? declaration.init : undefined
      return describeValue(value, declaration, kind === 'var' ? 'variable' : 'lexical', tree)
    }
    default:
      return undefined
  }
}

function describeValue(
  value: Node | null | undefined,
  declaration: Node,
  kind: TopLevelName['kind'],
  tree: Tree,
): TopLevelName {
  const isClass = value?.type === 'ClassDeclaration' || value?.type === 'ClassExpression'
  const isLiteral = value?.type === 'Literal' && !('regex' in value && value.regex)
  const constant = declaration.type === 'TSEnumDeclaration' ? 'enum' : isLiteral ? 'literal' : undefined
  return {
    kind,
    isClass,
    constant,
    readyAt: declaration.range[1],
    reads: value ? readsWhenInvoked(value, tree) : [],
  }
}

function readsWhenInvoked(value: Node, tree: Tree): Read[] {
  if (isFunction(value)) {
    if (value.async || value.generator || !value.body) return []
    return readsIn(value.body.type === 'BlockStatement' ? value.body.body : [value.body], tree)
  }
  if (value.type !== 'ClassDeclaration' && value.type !== 'ClassExpression') return []
  const { superClass, body } = value
  const inherited = superClass?.type === 'Identifier' ? readsIn([superClass], tree) : []
  const fields = body.body.flatMap((member) =>
    member.type === 'PropertyDefinition' && !member.static && member.value ? member.value : [],
  )
  const constructor = constructorOf(value)?.value
  return [
    ...inherited.map((read): Read => ({ ...read, usage: 'construct' })),
    ...readsIn(fields, tree),
    ...(constructor ? readsWhenInvoked(constructor, tree) : []),
  ]
}

/** `const a = require('x')`, `const { a } = require('x')` and `const a = require('x').a`. */
function requireOf(identifier: TSESTree.Identifier): Imported | undefined {
  const { parent } = identifier
  if (
    parent.type === 'TSImportEqualsDeclaration' &&
    parent.moduleReference.type === 'TSExternalModuleReference'
  )
    return {
      specifier: constantString(parent.moduleReference.expression) ?? '',
      imported: '*',
      requiredAt: parent.range[1],
    }
  const property = parent.type === 'Property' && parent.parent.type === 'ObjectPattern' ? parent : undefined
  const declarator = property ? property.parent.parent : parent
  if (declarator.type !== 'VariableDeclarator' || declarator.parent.parent.type !== 'Program')
    return undefined
  const { init } = declarator
  const member = !property && init?.type === 'MemberExpression' ? init : undefined
  const call = member ? member.object : init
  const specifier = requiredBy(call)
  const holder = property ?? member
  const imported = holder ? keyOf(holder) : '*'
  return specifier === undefined || imported === undefined
    ? undefined
    : { specifier, imported, requiredAt: declarator.range[1] }
}

function assignedExports({ program, visitorKeys }: Tree): Evaluation['assignedAt'] {
  const assignedAt = new Map<string, number>()
  let isSimple = true
  walk(program, visitorKeys, (node) => {
    // Outside functions and classes, `this` is the exports object.
    if (node.type === 'ThisExpression' && timingOf(node) !== 'later') isSimple = false
    if (
      node.type !== 'Identifier' ||
      (node.name !== 'exports' && node.name !== 'module') ||
      !isReference(node)
    )
      return
    let whole: Node = node
    while (whole.parent?.type === 'MemberExpression' && whole.parent.object === whole) whole = whole.parent
    if (node.name === 'module' && whole.parent?.type === 'BinaryExpression') return
    const assignment =
      whole.parent?.type === 'AssignmentExpression' && whole.parent.left === whole ? whole.parent : undefined
    const [, name] = /^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(dottedName(whole) ?? '') ?? [
      undefined,
      null,
    ]
    if (!assignment || name === null || timingOf(assignment) !== 'load') {
      // Reading one's own export changes nothing.
      isSimple &&= !assignment && typeof name === 'string'
      return
    }
    if (!assignedAt.has(name ?? '*')) assignedAt.set(name ?? '*', assignment.range[1])
  })
  return isSimple ? assignedAt : undefined
}
