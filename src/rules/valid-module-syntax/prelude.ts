// Edits that define a missing name at the top of an ES module.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { isFree } from '../../lint/free-names.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { allowsNode } from '../../packages/engines.js'
import { importedName } from '../../syntax/imports/erasure.js'
import { isTypeKind } from '../../syntax/imports/references.js'
import { isWritten, nodesIn, type Node } from '../../syntax/parsing/tree.js'
import { requireOf } from './require-to-import.js'
import { worksOnEveryRoute } from './system.js'

type SourceCode = Readonly<TSESLint.SourceCode>

/** A name of a builtin, as the file can write it, with the import that this takes. Nothing if the name is taken. */
function fromBuiltin(
  sourceCode: SourceCode,
  builtin: string,
  name: string,
): { local: string; imports: [string, string][] } | undefined {
  for (const node of sourceCode.ast.body) {
    if (
      node.type !== 'ImportDeclaration' ||
      node.source.value.replace(/^node:/, '') !== builtin ||
      isTypeKind(node.importKind)
    )
      continue
    for (const part of node.specifiers) {
      const imported = importedName(part)
      if (imported === name) return { local: part.local.name, imports: [] }
      if (imported === 'default' || imported === '*')
        return { local: `${part.local.name}.${name}`, imports: [] }
    }
  }
  const local = [name, `${builtin}${name[0]?.toUpperCase()}${name.slice(1)}`].find((each) =>
    isFree(sourceCode, each),
  )
  return local === undefined
    ? undefined
    : { local, imports: [[local === name ? name : `${name} as ${local}`, builtin]] }
}

/** Writes lines in the file's own style, after the imports that it starts with and what else `staysAbove`. */
function preludeFix(
  sourceCode: SourceCode,
  imports: [string, string][],
  declaration: string,
  staysAbove?: (statement: Node) => boolean,
): TSESLint.ReportFixFunction {
  const { ast, text } = sourceCode
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const firstCode = ast.body.findIndex(
    (node) => node.type !== 'ImportDeclaration' && !Reflect.get(node, 'directive') && !staysAbove?.(node),
  )
  const [previous, next] = [ast.body[firstCode - 1], ast.body[firstCode]]
  const quote = ast.tokens.find(({ type }) => type === 'String')?.value[0] ?? "'"
  const hasSemicolons = ast.body.some((node) => text[node.range[1] - 1] === ';')
  const mayRunOn = next !== undefined && /[([`+\-/*<]/.test(text[next.range[0]] ?? '')
  const end = hasSemicolons ? ';' : ''
  const lines = [
    ...imports.map(([name, builtin]) => `import { ${name} } from ${quote}node:${builtin}${quote}${end}`),
    declaration + (mayRunOn ? ';' : end),
  ].join(newline)
  const isOnOwnLine =
    previous &&
    // An edit that touches the end of another has to wait for the next pass.
    !staysAbove?.(previous) &&
    next &&
    previous.loc.end.line < next.loc.start.line &&
    sourceCode.getCommentsAfter(previous)[0]?.loc.start.line !== previous.loc.end.line
  return (fixer) =>
    isOnOwnLine
      ? fixer.insertTextAfter(previous, newline + lines)
      : fixer.insertTextBefore(next ?? ast, lines + newline)
}

export function createRequireFix(sourceCode: SourceCode): TSESLint.ReportFixFunction | undefined {
  const create = fromBuiltin(sourceCode, 'module', 'createRequire')
  return create && preludeFix(sourceCode, create.imports, `const require = ${create.local}(import.meta.url)`)
}

/** `__dirname` or `__filename`, in the form that every Node in the package's `engines` has. */
export function ownPathFix(
  file: LintedFile,
  sourceCode: SourceCode,
  node: TSESTree.Identifier,
): TSESLint.ReportFixFunction | undefined {
  const { parent, name } = node
  const uses = nodesIn(file.tree, file.tree.program, (use) => use.type === 'Identifier' && use.name === name)
  if (uses.some(isWritten) || !worksOnEveryRoute(file, 'import.meta.url')) return undefined
  if (hasMetaPaths(file) && worksOnEveryRoute(file, 'import.meta.dirname')) {
    const isShorthand = parent.type === 'Property' && parent.shorthand
    return (fixer) => fixer.replaceText(node, `${isShorthand ? `${name}: ` : ''}import.meta.${name.slice(2)}`)
  }
  const toPath = fromBuiltin(sourceCode, 'url', 'fileURLToPath')
  const toFolder =
    name === '__dirname' ? fromBuiltin(sourceCode, 'path', 'dirname') : { local: '', imports: [] }
  if (!toPath || !toFolder) return undefined
  const own = `${toPath.local}(import.meta.url)`
  // A `require` can become an import only while no other code comes before it.
  const staysAbove = (statement: Node) =>
    requireOf(file, statement) !== undefined && uses.every((use) => use.range[0] > statement.range[1])
  return preludeFix(
    sourceCode,
    [...toFolder.imports, ...toPath.imports],
    `const ${name} = ${toFolder.local ? `${toFolder.local}(${own})` : own}`,
    staysAbove,
  )
}

function hasMetaPaths({ disk, importer }: LintedFile): boolean {
  // 21.0 and 21.1 lack them too, but no one who writes ">=20.11" means those.
  return !allowsNode(disk, importer.directory, '<20.11.0')
}
