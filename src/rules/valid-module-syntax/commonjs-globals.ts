// The uses of `require` and its kin that nothing declares, guards or supplies.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { cached } from '../../disk/disk.js'
import type { FileText } from '../../disk/text.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { packageOf } from '../../packages/manifest.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { declarationOf } from '../../syntax/imports/bindings.js'
import { roleOfUse } from '../../syntax/imports/erasure.js'
import { isInTry, mayPassOver, timingOf } from '../../syntax/loading/timing.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import {
  constantString,
  dottedName,
  isWritten,
  nodesIn,
  type Node,
  type Tree,
} from '../../syntax/parsing/tree.js'
import { unique } from '../../values.js'

const names = ['require', 'module', 'exports', '__dirname', '__filename']

function globalsIn(sourceCode: Readonly<TSESLint.SourceCode>): TSESTree.Identifier[] {
  const scope = sourceCode.scopeManager?.globalScope
  if (!scope) return []
  // A name that ESLint's config lists as a global is a variable without a declaration.
  const listed = names.flatMap((name) => {
    const variable = scope.set.get(name)
    return variable?.defs.length === 0 ? variable.references : []
  })
  const named = scope.through.filter(({ identifier }) => names.includes(identifier.name))
  return unique([...named, ...listed].map(({ identifier }) => identifier))
    .filter((node): node is TSESTree.Identifier => node.type === 'Identifier')
    .filter((node) => roleOfUse(node) === 'value' && !declarationOf(node.name, node))
}

const isTypeof = ({ parent }: Node) => parent?.type === 'UnaryExpression' && parent.operator === 'typeof'

export function asksForModuleSystem(sourceCode: Readonly<TSESLint.SourceCode>): boolean {
  return globalsIn(sourceCode).some(isTypeof)
}

export function unguardedGlobals(
  file: LintedFile,
  sourceCode: Readonly<TSESLint.SourceCode>,
): TSESTree.Identifier[] {
  const all = globalsIn(sourceCode)
  if (all.length === 0) return []

  const tests = all.filter(isTypeof).map(({ range }) => range[0])
  const isGuarded = (node: Node) => isInTry(node) || hasGuardingCondition(node, tests, file.tree)
  const unguarded = all.filter((node) => !isTypeof(node) && !isGuarded(node))
  const supplied = unguarded.length > 0 ? suppliedGlobals(file) : []
  return unguarded.filter(({ name }) => !supplied.includes(name)).sort((a, b) => a.range[0] - b.range[0])
}

/** A condition that asks for the module system or the runtime, directly or through a variable. */
export function hasGuardingCondition(node: Node, tests: number[], tree: Tree): boolean {
  const timing = timingOf(node)
  if (timing === 'load') return false
  // Once a file has asked, a function may be called, or a branch taken, only on the answer.
  if (tests.length > 0) return true
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent, range } = inner
    const asks = (other: Node) => other.range[1] <= range[0] && asksForRuntime(other)
    if (mayPassOver(parent, inner) && nodesIn(tree, parent, asks).length > 0) return true
  }
  return false
}

function asksForRuntime(node: Node): boolean {
  if (node.type === 'UnaryExpression' && node.operator === 'typeof')
    return /^(?:define|window|Deno)\b/.test(dottedName(node.argument) ?? '')
  const name = dottedName(node) ?? constantString(node) ?? ''
  return /^import\.meta\.|process\.versions\.|^(?:Bun$|__webpack)|cjs|commonjs/i.test(name)
}

/** Code anywhere in the package may put them on the global object. */
function suppliedGlobals({ disk, importer, tree }: LintedFile): string[] {
  const root = packageOf(disk, importer.directory)?.directory
  return [...suppliedIn(tree), ...(root === undefined ? [] : suppliedInPackage(disk, root))]
}

function suppliedIn(tree: Tree): string[] {
  return nodesIn(tree, tree.program, (node) => node.type === 'MemberExpression' && isWritten(node)).flatMap(
    (node) => /^global(?:This)?\.(\w+)$/.exec(dottedName(node) ?? '')?.[1] ?? [],
  )
}

function suppliedInFile(content: FileText, file: string): string[] {
  const { text = '' } = content
  const maySupply = /\bglobal(?:This)?\b/.test(text) && names.some((name) => text.includes(name))
  const tree = maySupply ? parseFile(content, file).tree : undefined
  return tree ? suppliedIn(tree) : []
}

const suppliedInPackage = cached(
  (disk, root) =>
    filesOfPackage(disk, root).sources.flatMap((file) => disk.parseSource(file, suppliedInFile)),
  'sources',
)
