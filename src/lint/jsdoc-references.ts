import type { TSESLint } from '@typescript-eslint/utils'
import { jsdocImports } from '../syntax/imports/jsdoc.js'
import type { Reference } from '../syntax/imports/references.js'
import type { Node } from '../syntax/parsing/tree.js'

/** The imports in a JavaScript file's JSDoc comments, each with a stand-in for the node that it does not have. */
export function jsdocReferences(sourceCode: Readonly<TSESLint.SourceCode>): Reference[] {
  const { text } = sourceCode
  if (!/@import|import\(/.test(text)) return []
  return sourceCode.getAllComments().flatMap(({ type, value, range: [opening] }) =>
    (type === 'Block' ? jsdocImports(value) : []).map(({ specifier, offset }): Reference => {
      const start = opening + 2 + offset
      const range: [number, number] = [start, start + specifier.length + 2]
      const loc = { start: sourceCode.getLocFromIndex(range[0]), end: sourceCode.getLocFromIndex(range[1]) }
      const source = { type: 'Literal', value: specifier, range, loc } as Node
      return { specifier, form: 'import-type', source, node: source, isTypeOnly: true }
    }),
  )
}
