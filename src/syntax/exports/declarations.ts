import { isDeclaration, isTypeScript } from '../../disk/extensions.js'
import type { FileText } from '../../disk/text.js'
import { esLexer } from '../../libraries.js'
import { quietly } from '../../values.js'
import { namesInClause } from '../imports/import-clause.js'
import { comment, leadingComments } from '../parsing/comments.js'
import { parseFile } from '../parsing/parse.js'
import { constantString, nameOf, nodesIn, type Node } from '../parsing/tree.js'
import { hasModuleSyntax } from './exports.js'

interface Declarations {
  /** The names and patterns after `declare module`, by the text. `ambientModulesIn` tells which of them count. */
  modules: string[]
  /** Other declarations that it pulls in, by file and by specifier. */
  paths: string[]
  packages: string[]
}

const gap = String.raw`(?:\s|${comment})*`
const declaredModules = new RegExp(String.raw`\bdeclare${gap}module${gap}['"]([^'"\n]+)['"]`, 'g')

/** What a file adds to the whole project. */
export function readDeclarations({ text = '' }: FileText, file: string): Declarations {
  const header = text.includes('<reference') ? leadingComments(text) : []
  const referenced = (attribute: string) => {
    const directive = new RegExp(`^///\\s*<reference\\s(?:[^>]*\\s)?${attribute}\\s*=\\s*['"]([^'"]+)`)
    return header.flatMap((line) => directive.exec(line)?.[1] ?? [])
  }
  const declared = isTypeScript(file) && text.includes('module') ? [...text.matchAll(declaredModules)] : []
  return {
    modules: declared.flatMap((match) => match[1] ?? []),
    paths: referenced('path').map((name) => (/\.[cm]?tsx?$/.test(name) ? name : `${name}.d.ts`)),
    packages: [...referenced('types'), ...(isDeclaration(file) ? pulledInBy(text) : [])],
  }
}

/** Imports of names are left out: they would lead through every type of every package. */
function pulledInBy(text: string): string[] {
  const [imports = []] = quietly(() => esLexer().parse(text)) ?? []
  return imports.flatMap((entry) => {
    if (entry.type === 'import-meta' || entry.type === 'dynamic') return []
    return namesInClause(text.slice(entry.importStart, entry.start - 1))?.length === 0 ? entry.specifier : []
  })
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

const declaresValue =
  /^(?:TSDeclareFunction|(?:Function|Class)Declaration|VariableDeclarator|TS(?:Method|Property)Signature|(?:Method|Property)Definition)$/

/** Every name that a file declares as a type, or as a value or member, at any depth. */
export function readDeclaredNames(
  content: FileText,
  file: string,
): { types: Set<string>; values: Set<string> } {
  const { tree } = parseFile(content, file)
  const names = (kinds: RegExp) =>
    new Set(
      (tree ? nodesIn(tree, tree.program, ({ type }) => kinds.test(type)) : []).flatMap(
        (node) => nameOf((Reflect.get(node, 'id') ?? Reflect.get(node, 'key')) as Node | undefined) ?? [],
      ),
    )
  return { types: names(/^TS(?:Interface|TypeAlias)Declaration$/), values: names(declaresValue) }
}
