import type { FileText } from '../disk/text.js'
import { hasModuleSyntax } from './exports.js'
import { parseFile } from './parse.js'
import { constantString } from './tree.js'

export interface Declarations {
  /** The names and patterns of its ambient modules. */
  modules: string[]
  /** Other declarations that it pulls in, by file and by specifier. */
  paths: string[]
  packages: string[]
}

const declaredModules = /\bdeclare\s+module\s+['"]([^'"\n]+)['"]/g

/** What a declaration file adds to the whole project. */
export function readDeclarations(content: FileText, file: string): Declarations {
  const text = content.text ?? ''
  const captures = (pattern: RegExp) => [...text.matchAll(pattern)].flatMap((match) => match[1] ?? [])
  const referenced = (attribute: string) =>
    captures(new RegExp(`^///\\s*<reference\\s+${attribute}\\s*=\\s*['"]([^'"]+)`, 'gm'))
  const mentioned = captures(declaredModules)
  const program = mentioned.length > 0 ? parseFile(content, file).tree?.program : undefined
  // In a module, `declare module` augments one that must exist already.
  const modules = !program
    ? mentioned
    : hasModuleSyntax(program)
      ? []
      : program.body.flatMap((node) =>
          node.type === 'TSModuleDeclaration' ? (constantString(node.id) ?? []) : [],
        )
  return {
    modules,
    paths: referenced('path'),
    packages: [...referenced('types'), ...captures(/^import\s+['"]([^'"]+)/gm)],
  }
}
