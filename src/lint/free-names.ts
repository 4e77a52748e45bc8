import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Node } from '../syntax/parsing/tree.js'

const reserved = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
   finally for function if implements import in instanceof interface let new null package private protected public
   return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
)

/** Whether a new declaration of this name is legal, and meets no other outside the code that it `replaces`. */
export function isFree({ ast }: Readonly<TSESLint.SourceCode>, name: string, replaces?: Node): boolean {
  // Vue's parser keeps the tokens of the template apart.
  const template = Reflect.get(ast, 'templateBody') as { tokens: TSESTree.Token[] } | undefined
  const [start, end] = replaces?.range ?? [0, 0]
  const isTaken = [...ast.tokens, ...(template?.tokens ?? [])].some(
    ({ value, range }) => value === name && (range[0] < start || range[0] >= end),
  )
  return /^[a-z_$][\w$]*$/i.test(name) && !reserved.has(name) && !isTaken
}
