// The middle layer of what is known about a file: its import statements with their names, still without a tree.
import type { Disk } from '../../disk/disk.js'
import { isDeclaration } from '../../disk/extensions.js'
import type { FileText } from '../../disk/text.js'
import { namesInClause, type ListedName } from '../../syntax/imports/import-clause.js'
import { doubtfulReads, memberReadsIn, type MemberReads } from '../../syntax/imports/member-reads.js'
import type { Taken } from '../../syntax/imports/names-taken.js'
import { mayNestReferences } from '../../syntax/imports/references.js'
import { mayHoldJsx } from '../../syntax/parsing/lex.js'
import { quietly } from '../../values.js'
import { outlineOf, type Load } from './outline.js'

export { mayHoldJsx }

export interface Statement extends Load {
  names?: ListedName[]
  taken?: Taken[]
}

/** Whether the lexer has seen every statement that names a module. */
function isLexedInFull(disk: Disk, file: string, text: string): boolean {
  const { loads, isLexed } = outlineOf(disk, file)
  const mayDeclareModule = text.includes('declare') && /\bmodule\s*(?:['"]|\/[/*])/.test(text)
  if (!isLexed || isDeclaration(file) || text.includes('@import') || mayDeclareModule) return false
  // It does not know JSX, whose text may hold a lone quote.
  const written = () => (text.match(/\b(?:from|import)\s*['"]/g) ?? []).length
  return !mayHoldJsx(file, text) || written() === loads.filter(({ clause }) => clause).length
}

/** Nothing where a file may name modules in other ways, or the lexer may have lost its way. */
export function statementsIn({ text = '' }: FileText, file: string, disk: Disk): Statement[] | undefined {
  const { loads, isModule } = outlineOf(disk, file)
  if (!isModule || mayNestReferences(text, true) || !isLexedInFull(disk, file, text)) return undefined
  const statements: Statement[] = []
  for (const load of loads) {
    const names = load.clause && namesInClause(text.slice(...load.clause))
    if (!names) return undefined
    statements.push({ ...load, names })
  }
  return statements
}

const plainCall =
  /\b(?:(require)(?:\.resolve)?|import(?:\.meta\.resolve)?|(?:require|import)Actual)\(\s*(?:(['"`])([^'"`\\\n$]*)\2|[\w$])/g
const otherCall =
  /\b(?:require|import(?:\s*\.\s*meta)?)\s*(?:[(/?[)]|\.\s*(?:\/|resolve))|(?:require|import)Actual|createRequire|node_modules/

/**
 * All that may load a package, and perhaps more, such as a call in a comment. So it can only rule a file out.
 * Nothing where the file holds a call in a form that takes a tree.
 */
export function possibleLoadsIn({ text = '' }: FileText, file: string, disk: Disk): Load[] | undefined {
  if (!isLexedInFull(disk, file, text) || otherCall.test(text.replace(plainCall, ''))) return undefined
  const calls = [...text.matchAll(plainCall)].flatMap(
    ({ 1: required, 3: specifier, index: offset }): Load | [] =>
      specifier === undefined
        ? []
        : { specifier, form: required ? 'require' : 'dynamic', isTypeOnly: false, timing: 'later', offset },
  )
  return [...outlineOf(disk, file).loads, ...calls]
}

export interface NamespaceReads extends MemberReads {
  /** What the doubtful statements read, once that has been worked out. */
  settled?: { members: Set<string> | undefined }
}

/** By the local name of each namespace that the file imports. */
export function namespaceReadsIn(
  { text = '' }: FileText,
  file: string,
  disk: Disk,
): Map<string, NamespaceReads> {
  const imports = (disk.parseSource(file, statementsIn) ?? []).filter(({ form }) => form === 'import')
  const locals = imports.flatMap(({ names = [] }) =>
    names.flatMap(({ imported, local }) => (imported === '*' ? local : [])),
  )
  const ranges = imports.flatMap(({ clause, specifier }): [number, number][] =>
    clause ? [[clause[0], clause[1] + specifier.length + 2]] : [],
  )
  // A regular expression may run out of stack on a huge literal.
  return quietly(() => memberReadsIn(text, locals, ranges)) ?? new Map()
}

export function settledReads(disk: Disk, file: string, local: string): Set<string> | undefined {
  const reads = disk.parseSource(file, namespaceReadsIn).get(local)
  if (!reads) return undefined
  reads.settled ??= { members: doubtfulReads(disk.textOf(file), file, local, reads.doubtful) }
  return reads.settled.members
}
