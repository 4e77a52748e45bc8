import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { isFree } from '../../lint/free-names.js'
import type { Reference } from '../../syntax/imports/references.js'
import type { Node } from '../../syntax/parsing/tree.js'

type SourceCode = Readonly<TSESLint.SourceCode>
type Specifier = TSESTree.ImportSpecifier | TSESTree.ExportSpecifier

/** Rewrites an import or re-export to take `missing` from the default import. Other names stay where they are. */
export function destructureFix(
  sourceCode: SourceCode,
  { node, source, specifier }: Reference,
  missing: Node[],
): TSESLint.ReportFixFunction | undefined {
  if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') return undefined
  if (
    sourceCode.getCommentsInside(node).length > 0 ||
    (node.type === 'ImportDeclaration' && followsCode(node))
  )
    return undefined
  const text = (part: Node) => sourceCode.getText(part)
  const all: Node[] = node.specifiers
  const named = all.filter(
    (part): part is Specifier => part.type === 'ImportSpecifier' || part.type === 'ExportSpecifier',
  )
  const moved = named.filter((part) => missing.includes(part))
  const kept = named
    .filter((part) => !missing.includes(part))
    .map(text)
    .join(', ')
  const existing = all.find((part) => part.type === 'ImportDefaultSpecifier')
  const whole = existing ? text(existing) : freeName(sourceCode, specifier)

  const pairs = moved.map((part) =>
    (part.type === 'ImportSpecifier' ? [part.imported, part.local] : [part.local, part.exported]).map(text),
  )
  const pattern = pairs.map(([key, local]) => (key === local ? key : `${key}: ${local}`)).join(', ')
  const semicolon = text(node).endsWith(';') ? ';' : ''
  const from = `from ${sourceCode.text.slice(source.range[0], node.range[1])}`
  const lineStart = sourceCode.text.slice(sourceCode.text.lastIndexOf('\n', node.range[0]) + 1, node.range[0])
  const newline =
    (sourceCode.text.includes('\r\n') ? '\r\n' : '\n') + (/^\s*$/.test(lineStart) ? lineStart : '')

  const last = node.type === 'ImportDeclaration' ? lastImportInRun(node) : node
  const next = sourceCode.getTokenAfter(last)
  const mayRunOn =
    next !== null &&
    ((/^[([`+\-/*<]/.test(next.value) && !next.value.startsWith('</')) ||
      next.loc.start.line === last.loc.end.line)
  const declaration = `const { ${pattern} } = ${whole}${mayRunOn ? ';' : semicolon}`
  if (node.type === 'ImportDeclaration') {
    return (fixer) => [
      fixer.replaceText(node, `import ${whole}${kept && `, { ${kept} }`} ${from}`),
      fixer.insertTextAfter(last, newline + declaration),
    ]
  }

  // A re-export declares no local name, so the new one must be legal and free.
  if (pairs.some(([, local = '']) => !isFree(sourceCode, local, node))) return undefined
  const statements = [
    `import ${whole} ${from}`,
    ...(kept ? [`export { ${kept} } ${from}`] : []),
    `export ${declaration}`,
  ]
  return (fixer) => fixer.replaceText(node, statements.join(newline))
}

/** An import is ready before any code runs, and a `const` is not. */
function followsCode(node: TSESTree.ImportDeclaration): boolean {
  const siblings = Reflect.get(node.parent, 'body') as Node[]
  const runs = (statement: Node) =>
    statement.type !== 'ImportDeclaration' &&
    !Reflect.get(statement, 'source') &&
    !Reflect.get(statement, 'directive')
  return siblings.slice(0, siblings.indexOf(node)).some(runs)
}

function lastImportInRun(node: TSESTree.ImportDeclaration): Node {
  const siblings = Reflect.get(node.parent, 'body') as Node[]
  const after = siblings.slice(siblings.indexOf(node))
  const end = after.findIndex(({ type }) => type !== 'ImportDeclaration')
  return after.at(end === -1 ? -1 : end - 1) ?? node
}

/** A name for the whole module, made from its specifier. */
function freeName(sourceCode: SourceCode, specifier: string): string {
  const lastPart =
    specifier
      .replace(/(?:\/index)?\.(?:[cm]?js|json)$/, '')
      .split('/')
      .at(-1) ?? ''
  const base =
    lastPart
      .replace(/^[^a-z]+|[^a-z\d]+$/gi, '')
      .replace(/[^a-z\d]+(.)/gi, (_, letter: string) => letter.toUpperCase()) || 'commonJs'
  let name = base
  for (let attempt = 1; !isFree(sourceCode, name); attempt++)
    name = `${base}Module${attempt > 1 ? attempt : ''}`
  return name
}
