// Which members a file reads from the namespaces that it imports. The text settles most; a tree is built for the rest.
import { escapeRegExp } from '../../values.js'
import { parseFile } from '../parsing/parse.js'
import { topLevelDeclarations, Uses } from './bindings.js'
import { readsOf } from './names-taken.js'

type Range = [start: number, end: number]

export interface MemberReads {
  members: Set<string>
  /** The top-level statements in which the name also stands alone, or in what may be no code. */
  doubtful: Range[]
}

const docComment = String.raw`\n[ \t]*\/\*\*(?:[^\n]*?\*\/|(?:(?!\*\/)[^\n])*(?:\n[ \t]*\*(?!\/)(?:(?!\*\/)[^\n])*)*\n[ \t]*\*\/)`
const lineComment = String.raw`\n[ \t]*\/\/.*`
const statementStart = String.raw`\n(?=(?:export|const|let|function|class|interface|type) )`
const otherText = String.raw`\/\*[^]*?\*\/|\/\/.*|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\`(?:[^\`\\]|\\[^])*\``

/**
 * Looks for `locals` outside the statements that import them. Only comments that fill their lines and strings of plain
 * words are passed over. So where a regular expression or JSX text is taken for the start of a string, a read becomes
 * doubtful and is never hidden.
 */
export function memberReadsIn(text: string, locals: string[], imports: Range[]): Map<string, MemberReads> {
  const reads = new Map<string, MemberReads>(
    locals.map((local) => [local, { members: new Set(), doubtful: [] }]),
  )
  const use = String.raw`(?<![\w$]|[^.]\.)(${locals.map(escapeRegExp).join('|')})(?![\w$])(?:\s*\.([\w$]+))?`
  const uses = new RegExp(use, 'g')
  let start = 0
  let sure: [local: string, member: string][] = []
  const inDoubt = new Set<string>()
  const endStatement = (end: number) => {
    for (const [local, member] of sure) if (!inDoubt.has(local)) reads.get(local)?.members.add(member)
    for (const local of inDoubt) reads.get(local)?.doubtful.push([start, end])
    ;[start, sure] = [end, []]
    inDoubt.clear()
  }

  const importsEndAt = imports.at(-1)?.[1] ?? 0
  const tokens = new RegExp([docComment, lineComment, statementStart, otherText, use].join('|'), 'g')
  for (const { 0: token, 1: local, 2: member, index } of text.matchAll(tokens)) {
    if (index < importsEndAt && imports.some((range) => range[0] <= index && index < range[1])) continue
    if (local !== undefined && member !== undefined) sure.push([local, member])
    else if (local !== undefined) inDoubt.add(local)
    else if (token === '\n') endStatement(index)
    else if (!/^['"][\w\s/@-]*['"]$/.test(token)) {
      // A template may hold what looks like a comment.
      const mayBeCode = !token.startsWith('\n')
        ? [token]
        : token.includes('${')
          ? token.match(/\$\{.*/g)
          : null
      for (const part of mayBeCode ?? []) for (const [, found = ''] of part.matchAll(uses)) inDoubt.add(found)
    }
  }
  endStatement(text.length)
  return reads
}

/** Parses the doubtful statements alone. Nothing where the namespace may be handed on, or they do not parse so. */
export function doubtfulReads(
  text: string,
  file: string,
  local: string,
  doubtful: Range[],
): Set<string> | undefined {
  const [first] = doubtful
  // The first stretch of a file holds the import itself.
  const head = first?.[0] === 0 ? '' : `import * as ${local} from ''\n`
  const { tree } = parseFile({ text: head + doubtful.map((range) => text.slice(...range)).join('\n;') }, file)
  const declared = tree && topLevelDeclarations(tree.program).get(local)
  if (!tree || declared?.parent.type !== 'ImportNamespaceSpecifier') return undefined
  // A second name for it may be used in the statements that are left out.
  const partial = new Uses(tree, true)
  const names = partial.of(declared).flatMap((each) => readsOf(each, partial).map(({ name }) => name))
  return names.includes('*') ? undefined : new Set(names)
}
