// What Node sees in the text of a CommonJS module.
import type { Disk } from '../../disk/disk.js'
import type { FileText } from '../../disk/text.js'
import { cjsLexer } from '../../libraries.js'
import { importerOf, onNode, type Environment } from '../../resolver/importer.js'
import { findAtRuntime } from '../../resolver/search/runtime.js'
import { replacesExports, requiredInLiteral } from '../../syntax/exports/commonjs.js'
import { quietly } from '../../values.js'

interface Lexed {
  exports: string[]
  reexports: string[]
  /** Nothing replaces its exports object with something that could be called. */
  readonly isPlainObject: boolean
}

/** Nothing for ES syntax, which the lexer refuses. */
export function lexCommonJs({ text }: FileText, file: string, disk: Disk): Lexed | undefined {
  if (text === undefined) return undefined
  return quietly(() => {
    const { exports, reexports } = cjsLexer().parse(text)
    // The lexer drops a name that an unusual getter redefines. Node 24 keeps it if it was assigned.
    const withoutGetters = /\bget\b/.test(text) ? text.replaceAll('defineProperty', 'define') : text
    const assigned = withoutGetters === text ? [] : cjsLexer().parse(withoutGetters).exports
    return lexedFrom([...exports, ...assigned], reexports, file, disk)
  })
}

/** `isPlainObject` takes a tree, so it is worked out when it is asked for. */
function lexedFrom(exports: string[], reexports: string[], file: string, disk: Disk): Lexed {
  return {
    exports,
    reexports,
    get isPlainObject() {
      return !disk.parseSource(file, replacesExports)
    },
  }
}

/** The names on its namespace, with re-exports followed. */
export function commonJsNames(environment: Environment, entry: string): Set<string> {
  const names = new Set(['default', 'module.exports'])
  const files = new Set([entry])
  for (const file of files) {
    const lexed = environment.disk.parseSource(file, lexCommonJs)
    for (const name of lexed?.exports ?? []) names.add(name)
    // From version 24 on, Node also follows a `require` in an object literal.
    const reexports = lexed
      ? [...lexed.reexports, ...environment.disk.parseSource(file, requiredInLiteral)]
      : []
    for (const specifier of reexports) {
      const outcome = findAtRuntime(onNode(importerOf(environment, file)), specifier, 'require', 'usual')
      if (outcome.type === 'found' && !/\.(?:json|node)$/.test(outcome.file)) files.add(outcome.file)
    }
  }
  return names
}
