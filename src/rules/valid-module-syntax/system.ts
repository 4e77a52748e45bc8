// Which module system a file runs in.
import path from 'node:path'
import type { LintedFile } from '../../lint/linted-file.js'
import { scopeOf } from '../../packages/manifest.js'
import { isTypeKind } from '../../syntax/imports/references.js'
import { topLevelAwaitIn } from '../../syntax/loading/timing.js'
import { walk, type Node, type Tree } from '../../syntax/parsing/tree.js'

export interface System {
  name: 'module' | 'commonjs'
  /** Completes "because …". */
  reason: string
  /** Only its syntax tells, which is also how code for a compiler looks. */
  isDetected?: boolean
}

/** Nothing where the file is not Node's as it stands, or where either syntax is fine. */
export function systemOf(file: LintedFile): System | undefined {
  const { importer, tree, disk } = file
  const { loader } = importer
  const hasOtherInterpreter = /^#!(?!.*\bnode[ \t]*\r?(?:\n|$))/.test(tree.text)
  // A block of Markdown has no file of its own, and JSX needs a compiler.
  const isOwnFile =
    /\.[cm]?[jt]s$/.test(file.path) && !/\.(?:mdx?|html|vue|svelte|astro)\.\w+$/.test(file.path)
  if (!loader.isPlain || file.isDeclaration || !isOwnFile || hasOtherInterpreter) return undefined
  const extension = path.extname(file.path)
  const scope = scopeOf(disk, importer.directory)
  const type = scope?.fields.type
  if (scope?.problem) return undefined
  if (/^\.[cm]/.test(extension))
    return { name: extension[1] === 'm' ? 'module' : 'commonjs', reason: `it is a ${extension} file` }
  if (isEmitted(file) && loader.staticKind === 'require')
    return { name: 'commonjs', reason: 'tsc compiles it so' }
  if (type === 'module' || type === 'commonjs')
    return { name: type, reason: `package.json has "type": "${type}"` }
  const isModule =
    tree.program.body.some(isRuntimeModuleSyntax) || firstImportMeta(tree) || topLevelAwaitIn(tree)
  return isModule ? { name: 'module', reason: 'it has the syntax of one', isDetected: true } : undefined
}

/** Whether tsc writes the file that runs, and so turns `import` and `export` into what the system needs. */
export function isEmitted({
  importer: { loader, isIncluded, compilerOptions },
  isTypeScript,
}: LintedFile): boolean {
  return (
    loader.typescript === 'compiled' &&
    (isTypeScript || (isIncluded && loader.staticKind === 'require' && !compilerOptions.noEmit))
  )
}

export function isRuntimeModuleSyntax(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return !isTypeKind(node.importKind)
  return node.type.startsWith('Export') && !isTypeKind(Reflect.get(node, 'exportKind'))
}

export function firstImportMeta({ program, text, visitorKeys }: Tree): Node | undefined {
  let found: Node | undefined
  if (!text.includes('import.meta')) return undefined
  walk(program, visitorKeys, (node) => {
    if (node.type === 'MetaProperty' && node.meta.name === 'import') found ??= node
    return !found
  })
  return found
}
