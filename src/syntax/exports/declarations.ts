import { isDeclaration, isTypeScript } from '../../disk/extensions.js'
import type { FileText } from '../../disk/text.js'
import { parseFile } from '../parsing/parse.js'
import { constantString } from '../parsing/tree.js'
import { hasModuleSyntax } from './exports.js'

interface Declarations {
  /** The names and patterns after `declare module`, by the text. `ambientModulesIn` tells which of them count. */
  modules: string[]
  /** Other declarations that it pulls in, by file and by specifier. */
  paths: string[]
  packages: string[]
}

const declaredModules = /\bdeclare\s+module\s+['"]([^'"\n]+)['"]/g
// Imports of names are left out: they would lead through every type of every package.
const pulledIn = /^(?:import|export\s+(?:type\s+)?\*\s+from)\s+['"]([^'"]+)/gm

/** What a file adds to the whole project. */
export function readDeclarations(content: FileText, file: string): Declarations {
  const text = content.text ?? ''
  const captures = (pattern: RegExp) => [...text.matchAll(pattern)].flatMap((match) => match[1] ?? [])
  const referenced = (attribute: string) =>
    !text.includes('<reference')
      ? []
      : captures(
          new RegExp(`^[ \\t]*///\\s*<reference\\s(?:[^>\\n]*\\s)?${attribute}\\s*=\\s*['"]([^'"]+)`, 'gm'),
        )
  return {
    modules: isTypeScript(file) && text.includes('declare module') ? captures(declaredModules) : [],
    paths: referenced('path').map((name) => (/\.[cm]?tsx?$/.test(name) ? name : `${name}.d.ts`)),
    packages: [...referenced('types'), ...(isDeclaration(file) ? captures(pulledIn) : [])],
  }
}

/** Nothing where the file does not parse. */
export function ambientModulesIn(content: FileText, file: string): string[] | undefined {
  const program = parseFile(content, file).tree?.program
  // In a module, `declare module` augments one that must exist already.
  if (program && hasModuleSyntax(program)) return []
  return program?.body.flatMap((node) =>
    node.type === 'TSModuleDeclaration' ? (constantString(node.id) ?? []) : [],
  )
}

/** Every name that a file declares as a type or as a value, at any depth. It goes by the text alone. */
export function readDeclaredNames({ text = '' }: FileText): { types: Set<string>; values: Set<string> } {
  const code = text.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, '')
  const names = (pattern: RegExp) =>
    new Set([...code.matchAll(pattern)].flatMap((match) => match[1] ?? match[2] ?? []))
  return {
    types: names(/\b(?:interface|type)\s+([\w$]+)/g),
    values: names(/\b(?:function|const|let|var|class)\s+([\w$]+)|(?:^|[{;])[ \t]*([\w$]+)[(<:]/gm),
  }
}
