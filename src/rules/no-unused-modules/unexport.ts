import type { TSESLint } from '@typescript-eslint/utils'
import type { Export } from '../../syntax/exports/exports.js'
import type { Node } from '../../syntax/parsing/tree.js'

type SourceCode = Readonly<TSESLint.SourceCode>

/** Stops exporting one name and keeps its declaration. `places` are all that export it, as overloads do. */
export function unexportFix(
  sourceCode: SourceCode,
  places: Export[],
  all: Export[],
): TSESLint.ReportFixFunction | undefined {
  const ranges = places.map((place) => rangeToRemove(sourceCode, place, all))
  if (!ranges.every((range) => range !== undefined)) return undefined
  return (fixer) => ranges.map((range) => fixer.removeRange(range))
}

function rangeToRemove(
  sourceCode: SourceCode,
  { node, statement, local, name }: Export,
  all: Export[],
): [number, number] | undefined {
  const sharesStatement = all.some((other) => other.statement === statement && other.name !== name)
  if (node.type === 'ExportSpecifier' && sharesStatement) return specifierRange(sourceCode, node)
  const declaration = Reflect.get(statement, 'declaration') as Node | null | undefined
  if (!declaration || declaration.type === 'Identifier') return statement.range
  // `export const a, b` would lose both, and a nameless default is no statement by itself.
  if (sharesStatement || !local) return undefined
  const keyword = sourceCode.getTokenBefore(declaration)?.value === 'default' ? 'default' : 'export'
  const first = sourceCode.getFirstToken(statement)
  const last = sourceCode.getFirstToken(statement, ({ value }) => value === keyword)
  const next = last && sourceCode.getTokenAfter(last, { includeComments: true })
  return first?.value === 'export' && next ? [first.range[0], next.range[0]] : undefined
}

function specifierRange(sourceCode: SourceCode, node: Node): [number, number] {
  const [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)]
  if (after?.value !== ',') return [before?.range[0] ?? node.range[0], node.range[1]]
  return [
    node.range[0],
    sourceCode.getTokenAfter(after, { includeComments: true })?.range[0] ?? after.range[1],
  ]
}
