// The uses of `require` and its kin that nothing declares, guards or supplies.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { cached } from '../../disk/disk.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { packageOf } from '../../packages/manifest.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { declarationOf } from '../../syntax/imports/bindings.js'
import { roleOfUse } from '../../syntax/imports/erasure.js'
import { isInTry, mayPassOver, timingOf } from '../../syntax/loading/timing.js'
import type { Node } from '../../syntax/parsing/tree.js'
import { unique } from '../../values.js'

const names = ['require', 'module', 'exports', '__dirname', '__filename']
const supplying =
  /\bglobal(?:This)?(?: as \w+\))?\.(require|module|exports|__dirname|__filename)\s*(?:\?\?|\|\|)?=(?!=)/g

export function unguardedGlobals(
  file: LintedFile,
  sourceCode: Readonly<TSESLint.SourceCode>,
): TSESTree.Identifier[] {
  const scope = sourceCode.scopeManager?.globalScope
  if (!scope) return []
  // A name that ESLint's config lists as a global is a variable without a declaration.
  const listed = names.flatMap((name) => {
    const variable = scope.set.get(name)
    return variable?.defs.length === 0 ? variable.references : []
  })
  const all = unique([...scope.through, ...listed].map(({ identifier }) => identifier))
    .filter((node): node is TSESTree.Identifier => node.type === 'Identifier' && names.includes(node.name))
    .filter((node) => roleOfUse(node) === 'value' && !declarationOf(node.name, node))
  if (all.length === 0) return []

  const isTypeof = ({ parent }: Node) => parent?.type === 'UnaryExpression' && parent.operator === 'typeof'
  const tests = all.filter(isTypeof).map(({ range }) => range[0])
  const isGuarded = (node: Node) => isInTry(node) || hasGuardingCondition(node, tests, file.tree.text)
  const unguarded = all.filter((node) => !isTypeof(node) && !isGuarded(node))
  const supplied = unguarded.length > 0 ? suppliedGlobals(file) : []
  return unguarded.filter(({ name }) => !supplied.includes(name)).sort((a, b) => a.range[0] - b.range[0])
}

/** A condition that asks for the module system or the runtime, directly or through a variable. */
function hasGuardingCondition(node: Node, tests: number[], text: string): boolean {
  const timing = timingOf(node)
  if (timing === 'load') return false
  // Once a file has asked, a function may be called, or a branch taken, only on the answer.
  if (tests.length > 0) return true
  for (let inner = node; inner.parent; inner = inner.parent) {
    const before = mayPassOver(inner.parent, inner) ? text.slice(inner.parent.range[0], inner.range[0]) : ''
    if (
      /\btypeof\s+(?:define|window|Bun|Deno)\b|import\.meta\.|process\.versions\.|\b(?:Bun|__webpack\w+)\b|cjs|commonjs/i.test(
        before,
      )
    )
      return true
  }
  return false
}

/** Code anywhere in the package may put them on the global object. */
function suppliedGlobals({ disk, importer, tree }: LintedFile): string[] {
  const root = packageOf(disk, importer.directory)?.directory
  return [...suppliedIn(tree), ...(root === undefined ? [] : suppliedInPackage(disk, root))]
}

function suppliedIn({ text = '' }: { text?: string }): string[] {
  return [...text.matchAll(supplying)].flatMap((match) => match[1] ?? [])
}

const suppliedInPackage = cached(
  (disk, root) => filesOfPackage(disk, root).sources.flatMap((file) => disk.parseSource(file, suppliedIn)),
  'sources',
)
