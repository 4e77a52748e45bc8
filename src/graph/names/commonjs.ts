// What Node sees in the text of a CommonJS module.
import type { FileText } from '../../disk/text.js'
import { cjsLexer } from '../../libraries.js'
import { importerOf, onNode, type Environment } from '../../resolver/importer.js'
import { findAtRuntime } from '../../resolver/search/runtime.js'
import { quietly } from '../../values.js'

interface Lexed {
  exports: string[]
  reexports: string[]
  /** Nothing replaces its exports object with something that could be called. */
  isPlainObject: boolean
}

/** From version 24 on, Node also follows the first `require` in `module.exports = { a: require('a') }`. */
const requireInLiteral =
  /module\.exports\s*=\s*\{(?:\s*[\w$]+(?:\s*:\s*[\w$]+)?\s*,){0,500}\s*[\w$]+\s*:\s*require\(['"]([^'"]+)/
const replacesExports =
  /\bmodule\s*(?:\.exports\s*=(?!=|\s*(?:\{|__toCommonJS\())|\[)|[(,=]\s*module\s*[,);\n]/

/** Nothing for ES syntax, which the lexer refuses. */
export function lexCommonJs({ text }: FileText): Lexed | undefined {
  if (text === undefined) return undefined
  return quietly(() => {
    const { exports, reexports } = cjsLexer().parse(text)
    // The lexer drops a name that an unusual getter redefines. Node 24 keeps it if it was assigned.
    const withoutGetters = /\bget\b/.test(text) ? text.replaceAll('Object.defineProperty', 'define') : text
    const assigned = withoutGetters === text ? [] : cjsLexer().parse(withoutGetters).exports
    const inLiteral = requireInLiteral.exec(text)?.[1]
    return {
      exports: [...exports, ...assigned],
      reexports: inLiteral === undefined ? reexports : [...reexports, inLiteral],
      isPlainObject: !replacesExports.test(text),
    }
  })
}

/** The names on its namespace, with re-exports followed. */
export function commonJsNames(environment: Environment, entry: string): Set<string> {
  const names = new Set(['default', 'module.exports'])
  const files = new Set([entry])
  for (const file of files) {
    const lexed = environment.disk.parseSource(file, lexCommonJs)
    for (const name of lexed?.exports ?? []) names.add(name)
    for (const specifier of lexed?.reexports ?? []) {
      const outcome = findAtRuntime(onNode(importerOf(environment, file)), specifier, 'require', 'usual')
      if (outcome.type === 'found' && !/\.(?:json|node)$/.test(outcome.file)) files.add(outcome.file)
    }
  }
  return names
}
