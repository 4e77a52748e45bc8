// The one collector: every place where a file names another module.
import type { TSESTree } from '@typescript-eslint/utils'
import { constantString, keyOf, lacking, nameOf, walk, type Node, type Tree } from '../parsing/tree.js'
import { declarationOf } from './bindings.js'
import { mockFormsOf } from './mocks.js'
import { workerSource } from './workers.js'

export type Form =
  | 'import'
  | 'export'
  | 'dynamic'
  /** `import('x').T`, and imports in JSDoc. */
  | 'import-type'
  | 'import-equals'
  | 'augmentation'
  | 'require'
  | 'require-resolve'
  | 'amd'
  /** `new Worker(new URL('./a.js', import.meta.url))` and its kin. */
  | 'worker'
  | 'meta-resolve'
  /** `jest.mock` and its kin, which name a module without taking anything from it. */
  | 'mock'
  /** `jest.requireActual` and `vi.importActual`. */
  | 'actual'

export interface Reference {
  specifier: string
  form: Form
  /** The string that holds the specifier. */
  source: Node
  /** The statement or expression as a whole. */
  node: Node
  /** Written so that it is always erased. */
  isTypeOnly: boolean
}

export const mockCall =
  /\b(?:jest|vi)\s*\.\s*(?:\/|(?:\w*[mM]ock|\w+Actual|createMockFromModule|unstable_mockModule)\b)/

/** Otherwise every reference is a statement, and function bodies need not be walked. */
export function mayNestReferences(text: string, withAmd: boolean): boolean {
  return (
    /import\s*(?:[(/]|\.(?!meta\.(?:env|hot|dirname|filename|url)))/.test(text) ||
    (text.includes('import.meta.url') && /\bURL\b/.test(text)) ||
    ((text.includes('jest') || text.includes('vi.')) && mockCall.test(text)) ||
    callsRequire(text) ||
    (withAmd && text.includes('define') && /\bdefine\s*\(/.test(text))
  )
}

/** Starting at the rare letter makes the search ten times as fast. */
export function callsRequire(text: string): boolean {
  for (let index = text.indexOf('quire'); index !== -1; index = text.indexOf('quire', index + 5)) {
    const around = text.slice(Math.max(0, index - 8), index + 80)
    if (text[index + 5] !== 'd' && /\brequire\s*[(./?[]|createRequire/.test(around)) return true
  }
  return false
}

const statementHolders = new Set([
  'SvelteScriptElement',
  'TSModuleDeclaration',
  'TSModuleBlock',
  'TSImportEqualsDeclaration',
])

function holdsStatements(node: Node): boolean {
  const inner = node.type === 'ExportNamedDeclaration' ? node.declaration : node
  return statementHolders.has(inner?.type ?? '')
}

export function collectReferences(tree: Tree, withAmd = false): Reference[] {
  const { program, text, visitorKeys } = tree
  const references: Reference[] = []
  const isDeep = mayNestReferences(text, withAmd)
  const hasCreateRequire = isDeep && text.includes('createRequire')
  // What `createRequire` returns may have any name.
  const isBare =
    isDeep && !hasCreateRequire
      ? lacking(text, /import|export|require|define|module|[mM]ock|Actual/g)
      : undefined
  const add = (form: Form, node: Node, source: Node | null | undefined, isTypeOnly = false) => {
    const specifier = constantString(source)
    if (source && specifier !== undefined) references.push({ specifier, form, source, node, isTypeOnly })
  }

  const visit = (node: Node) => {
    switch (node.type) {
      case 'ImportDeclaration':
        add('import', node, node.source, isTypeKind(node.importKind) || node.parent.type === 'TSModuleBlock')
        return false
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        add('export', node, node.source, isTypeKind(node.exportKind) || node.parent.type === 'TSModuleBlock')
        break
      case 'ImportExpression':
        if (!isHiddenFromBundler(text, node)) add('dynamic', node, node.source)
        break
      case 'TSImportType':
        add('import-type', node, importTypeSource(node), true)
        break
      case 'TSExternalModuleReference':
        add(
          'import-equals',
          node.parent,
          node.expression,
          isTypeKind(Reflect.get(node.parent, 'importKind')) || node.parent.parent?.type === 'TSModuleBlock',
        )
        break
      case 'TSModuleDeclaration':
        if (constantString(node.id)?.startsWith('.')) add('augmentation', node, node.id, true)
        break
      case 'NewExpression':
        add('worker', node, workerSource(node))
        break
      case 'CallExpression':
        if (isMetaResolve(node)) add('meta-resolve', node, node.arguments[0])
        for (const form of mockFormsOf(node)) add(form, node, node.arguments[0])
        for (const [form, source] of calledModules(node, tree, hasCreateRequire))
          if (withAmd || form !== 'amd') add(form, node, source)
    }
    return isDeep ? !isBare?.(node) : holdsStatements(node)
  }
  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration' || !(isDeep || holdsStatements(statement))) visit(statement)
    else walk(statement, visitorKeys, visit)
  }
  return references
}

export function isTypeKind(kind: unknown): boolean {
  return kind === 'type' || kind === 'typeof'
}

function isMetaResolve({ callee, arguments: args }: TSESTree.CallExpression): boolean {
  const isResolve =
    callee.type === 'MemberExpression' && callee.object.type === 'MetaProperty' && keyOf(callee) === 'resolve'
  return isResolve && args.length === 1
}

/** Older parsers wrap the string in a literal type. */
function importTypeSource(node: TSESTree.TSImportType): Node | undefined {
  const source = (Reflect.get(node, 'source') ?? Reflect.get(node, 'argument')) as Node | undefined
  return source?.type === 'TSLiteralType' ? source.literal : source
}

/** Such an import is resolved by the browser, against a server that lint cannot see. */
function isHiddenFromBundler(text: string, node: TSESTree.ImportExpression): boolean {
  return /@vite-ignore|(?:webpack|turbopack)Ignore:\s*true/.test(
    text.slice(node.range[0], node.source.range[0]),
  )
}

function calledModules(
  call: TSESTree.CallExpression,
  tree: Tree,
  hasCreateRequire: boolean,
): [Form, Node | null][] {
  const { callee, arguments: args } = call
  const [first] = args
  if (!first) return []
  const isLoader = (node: Node) => (hasCreateRequire || nameOf(node) === 'require') && isRequire(node, tree)
  if (args.length === 1 && constantString(first) !== undefined) {
    if (isLoader(callee)) return [['require', first]]
    const isResolve =
      callee.type === 'MemberExpression' && keyOf(callee) === 'resolve' && isLoader(callee.object)
    return isResolve ? [['require-resolve', first]] : []
  }
  if (callee.type !== 'Identifier' || (callee.name !== 'define' && callee.name !== 'require')) return []
  const list = args.slice(0, 2).find((argument) => argument.type === 'ArrayExpression')
  const isSpecial = (node: Node | null) =>
    ['require', 'exports', 'module'].includes(constantString(node) ?? '')
  return (list?.elements ?? []).filter((element) => !isSpecial(element)).map((element) => ['amd', element])
}

/** The global `require`, or one that `createRequire` made for this very file. */
function isRequire(node: Node, tree: Tree): boolean {
  if (node.type !== 'Identifier') return isOwnRequire(node)
  const declaration = declarationOf(node.name, node)?.parent
  if (!declaration) return node.name === 'require'
  if (declaration.type !== 'VariableDeclarator')
    return declaration.type === 'TSDeclareFunction' && node.name === 'require'
  return declaration.init
    ? isOwnRequire(declaration.init) && !isReassigned(declaration, node.name, tree)
    : declaration.parent.declare && node.name === 'require'
}

function isReassigned({ parent }: TSESTree.VariableDeclarator, name: string, { visitorKeys }: Tree): boolean {
  if (parent.kind === 'const') return false
  let isAssigned = false
  walk(parent.parent, visitorKeys, (node) => {
    isAssigned ||= node.type === 'AssignmentExpression' && nameOf(node.left) === name
  })
  return isAssigned
}

function isOwnRequire(node: Node): boolean {
  if (node.type !== 'CallExpression') return false
  const { callee } = node
  const declaration = callee.type === 'Identifier' ? declarationOf(callee.name, callee)?.parent : undefined
  const name =
    callee.type === 'MemberExpression'
      ? keyOf(callee)
      : nameOf(declaration?.type === 'ImportSpecifier' ? declaration.imported : callee)
  return name === 'createRequire' && namesOwnFile(node.arguments[0])
}

function namesOwnFile(node: Node | undefined): boolean {
  if (node?.type === 'Identifier') return node.name === '__filename'
  if (node?.type === 'CallExpression')
    return nameOf(node.callee) === 'fileURLToPath' && namesOwnFile(node.arguments[0])
  return (
    node?.type === 'MemberExpression' &&
    node.object.type === 'MetaProperty' &&
    ['url', 'filename'].includes(keyOf(node) ?? '')
  )
}
