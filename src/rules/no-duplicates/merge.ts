// Moves the names of later declarations into the first.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Node } from '../../syntax/parsing/tree.js'
import { unique } from '../../values.js'
import type { Declaration } from './declaration.js'

type SourceCode = Readonly<TSESLint.SourceCode>
type Edit = TSESLint.RuleFix

/** One fix for all that can be merged, since fixes of their own would overlap and take a pass each. */
export function mergeOf(
  sourceCode: SourceCode,
  first: Declaration,
  later: Declaration[],
): { merged: Declaration[]; fix: TSESLint.ReportFixFunction } {
  const merged: Declaration[] = []
  // Two namespaces do not fit into one declaration.
  for (const next of first.hasNamespace ? [] : later) {
    const earlier = [first, ...merged]
    const isSafe =
      !(next.default && earlier.some((each) => each.default)) &&
      reachesAlike(first, next) &&
      isRemovable(sourceCode, next.node) &&
      keepsLoadOrder(sourceCode, earlier, next)
    if (isSafe) merged.push(next)
  }
  const fix = () => [
    ...additions(sourceCode, first, merged),
    ...merged.map(({ node }) => removal(sourceCode, node)),
  ]
  return { merged, fix }
}

/** A bundler may replace `buffer` and leave `node:buffer` alone. */
function reachesAlike({ entry: a }: Declaration, { entry: b }: Declaration): boolean {
  return a.verdict.type !== 'builtin' || a.request.specifier === b.request.specifier
}

/** A module runs at the first import of it that is not erased. */
function keepsLoadOrder(sourceCode: SourceCode, earlier: Declaration[], next: Declaration): boolean {
  const places = [...earlier, next]
  const areNeighbours = earlier.every(
    ({ node }, index) => sourceCode.getTokenAfter(node)?.range[0] === places[index + 1]?.node.range[0],
  )
  return areNeighbours || next.survival === 'erased' || earlier.some(({ survival }) => survival === 'kept')
}

/** A comment would be lost, or come to speak of another line. Without semicolons, the neighbours could join up. */
function isRemovable(sourceCode: SourceCode, node: Node): boolean {
  const [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)]
  const isAbove = ({ loc }: { loc: Node['loc'] }) => loc.start.line !== before?.loc.end.line
  const hasComment =
    sourceCode.getCommentsInside(node).length > 0 ||
    sourceCode.getCommentsBefore(node).some(isAbove) ||
    sourceCode.getCommentsAfter(node).some(({ loc }) => loc.start.line === node.loc.end.line)
  const opening = after ? sourceCode.text.slice(after.range[0], after.range[0] + 2) : ''
  const mayJoin =
    after !== null &&
    before?.value !== ';' &&
    (/^(?:[([`+/-]|<(?!\/))/.test(opening) || after.loc.start.line === before?.loc.end.line)
  return !hasComment && !mayJoin
}

/** Takes the line along where nothing else stands on it. */
function removal(sourceCode: SourceCode, node: Node): Edit {
  const { line, column } = node.loc.start
  const before = sourceCode.getTokenBefore(node, { includeComments: true })
  const next = sourceCode.getTokenAfter(node)
  if (next?.loc.start.line === node.loc.end.line) return { range: [node.range[0], next.range[0]], text: '' }
  const lineBreak = sourceCode.text.endsWith('\r\n', node.range[0] - column) ? 2 : 1
  const start = before?.loc.end.line === line ? before.range[1] : node.range[0] - column - lineBreak
  return { range: [start, node.range[1]], text: '' }
}

function additions(sourceCode: SourceCode, first: Declaration, merged: Declaration[]): Edit[] {
  const { node, entry } = first
  const [keyword, second] = sourceCode.getFirstTokens(node, 2)
  if (!keyword || !second) return []
  // `import type` stays where it can: `import { type A }` may load the module.
  const marksTypes = [first, ...merged].some(({ typeKeyword }) => !typeKeyword)
  const namesOf = ({ named, typeKeyword }: Declaration) =>
    named.map((name) => (typeKeyword && marksTypes ? 'type ' : '') + sourceCode.getText(name))
  const present = namesOf(first)
  const names = unique(merged.flatMap(namesOf)).filter((name) => !present.includes(name))
  const defaultName = merged.flatMap((each) => (each.default ? sourceCode.getText(each.default) : []))
  const braces = names.length > 0 ? [`{ ${names.join(', ')} }`] : []
  if (first.isBare) {
    const clause = [...defaultName, ...braces].join(', ')
    return clause ? [after(keyword, ` ${clause} from`)] : []
  }

  const edits = defaultName.map((name) => after(keyword, ` ${name},`))
  if (first.typeKeyword && marksTypes) {
    const next = sourceCode.getTokenAfter(second, { includeComments: true }) ?? second
    edits.push({ range: [second.range[0], next.range[0]], text: '' })
    edits.push(...first.named.map(({ range: [start] }): Edit => ({ range: [start, start], text: 'type ' })))
  }
  if (names.length === 0) return edits
  const clause = sourceCode.getTokensBetween(keyword, entry.reference.source)
  const closing = clause.find(({ value }) => value === '}')
  const last = first.named.at(-1)
  if (!closing) return [...edits, after(first.default ?? keyword, `, ${braces.join()}`)]
  if (!last) return [...edits, after(sourceCode.getTokenBefore(closing) ?? closing, ` ${names.join(', ')} `)]
  return [...edits, ...appended(sourceCode, last, closing, names)]
}

/** In a list with a name on each line, new ones follow the comment of the last. */
function appended(sourceCode: SourceCode, last: Node, closing: TSESTree.Token, names: string[]): Edit[] {
  const end = sourceCode.getTokenBefore(closing, { includeComments: true }) ?? last
  if (end.loc.end.line === closing.loc.start.line) return [after(last, `, ${names.join(', ')}`)]
  const indent = /^\s*/.exec(sourceCode.lines[last.loc.start.line - 1] ?? '')?.[0]
  const lineBreak = sourceCode.text.includes('\r\n') ? '\r\n' : '\n'
  const lines = names.map((name) => lineBreak + indent + name).join(',')
  const hasComma = sourceCode.getTokenAfter(last)?.value === ','
  return hasComma ? [after(end, `${lines},`)] : [after(last, ','), after(end, lines)]
}

function after({ range: [, end] }: Pick<Node, 'range'>, text: string): Edit {
  return { range: [end, end], text }
}
