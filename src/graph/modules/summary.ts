import type { Disk } from '../../disk/disk.js'
import { isComponent, isDeclaration, isPage, isTypeScript } from '../../disk/extensions.js'
import type { FileProblem, FileText } from '../../disk/text.js'
import { collectExports, hasModuleSyntax, importOf, type Export } from '../../syntax/exports/exports.js'
import { Uses } from '../../syntax/imports/bindings.js'
import { bindingsOf, type Binding } from '../../syntax/imports/erasure.js'
import { guardOf, timingOfLoad, type Guard } from '../../syntax/imports/guards.js'
import { clauseWithoutComments } from '../../syntax/imports/import-clause.js'
import { jsdocImports } from '../../syntax/imports/jsdoc.js'
import { namesTaken, type Taken } from '../../syntax/imports/names-taken.js'
import { collectReferences, type Form, type Reference } from '../../syntax/imports/references.js'
import type { Timing } from '../../syntax/loading/timing.js'
import { withoutProse } from '../../syntax/parsing/markdown.js'
import { parseFile, scriptLanguagesOf } from '../../syntax/parsing/parse.js'
import { statementsOf, type Tree } from '../../syntax/parsing/tree.js'

/** A reference as plain data, which outlives the tree. */
export interface ImportSummary {
  specifier: string
  form: Form
  isTypeOnly: boolean
  /** Nothing where the form has no list of names, as in `import 'x'` or `export *`. */
  bindings: Omit<Binding, 'node'>[] | undefined
  taken: Taken[]
  guard?: Guard
  timing: Timing
  /** Where it stands in the text. */
  offset: number
}

/** What other files need to know about one. It depends on the file's text alone. */
export interface Summary {
  problem?: FileProblem
  isModule: boolean
  isTypeScript: boolean
  hasJsx: boolean
  imports: ImportSummary[]
  exports: (Pick<Export, 'name' | 'nature' | 'from'> & { local?: string; importedFrom?: Export['from'] })[]
  /** The specifiers of `export * from`. */
  stars: string[]
}

export function summaryOf(disk: Disk, file: string): Summary {
  return disk.parseSource(file, summarizeFile)
}

function summarizeFile(content: FileText, file: string): Summary {
  const parsed = isPage(file) ? undefined : parseFile(content, file)
  if (parsed?.tree) {
    const uses = new Uses(parsed.tree, isComponent(file))
    const isTyped = isWrittenInTypeScript(file, content.text ?? '')
    const comments = parsed.commentRanges.map(([start, end]) => parsed.tree.text.slice(start + 2, end))
    return summarize(parsed.tree, collectReferences(parsed.tree, true), comments, uses, file, isTyped)
  }
  const imports = quotedSpecifiers(withoutProse(content.text ?? '', file))
  return {
    problem: parsed?.problem,
    isModule: false,
    isTypeScript: false,
    hasJsx: false,
    imports,
    exports: [],
    stars: [],
  }
}

export function summarize(
  tree: Tree,
  references: Reference[],
  comments: string[],
  uses: Uses,
  file: string,
  isTyped: boolean,
): Summary {
  const inCode = references.map((reference) => ({
    specifier: reference.specifier,
    form: reference.form,
    isTypeOnly: reference.isTypeOnly || isDeclaration(file),
    bindings: isTyped
      ? namedBindings(reference, tree, uses)?.map(({ imported, role }) => ({ imported, role }))
      : undefined,
    taken: namesTaken(reference, uses),
    guard: guardOf(reference, tree),
    timing: timingOfLoad(reference),
    offset: reference.node.range[0],
  }))
  const inComments = comments.flatMap(jsdocImports).map((found) => ({
    ...found,
    form: 'import-type' as const,
    isTypeOnly: true,
    bindings: undefined,
    timing: 'later' as const,
  }))
  return {
    isModule: hasModuleSyntax(tree.program),
    isTypeScript: isTyped,
    hasJsx: uses.hasJsx,

    imports: [...inCode, ...inComments],
    exports: collectExports(tree.program).map(({ name, nature, from, local }) => ({
      name,
      nature,
      from,
      local: local?.name,
      importedFrom: local && importOf(local),
    })),
    stars: statementsOf(tree.program).flatMap((node) =>
      node.type === 'ExportAllDeclaration' && !node.exported ? node.source.value : [],
    ),
  }
}

/** The names that a reference lists, or nothing if it loads the module whatever becomes of any name. */
export function namedBindings(reference: Reference, { text }: Tree, uses: Uses): Binding[] | undefined {
  const { node, source } = reference
  const bindings = bindingsOf(reference, uses)
  const isStatement = node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration'
  const hasBraces = () => clauseWithoutComments(text.slice(node.range[0], source.range[0])).includes('{')
  return bindings.length > 0 || (isStatement && hasBraces()) ? bindings : undefined
}

export function isWrittenInTypeScript(file: string, text: string): boolean {
  return (
    isTypeScript(file) ||
    file.endsWith('.astro') ||
    (isComponent(file) && scriptLanguagesOf(text).some((lang) => /^(?:tsx?|typescript)$/.test(lang)))
  )
}

/** What a page, or a file that does not parse, seems to import. It counts as a use of every name, and never as a need. */
function quotedSpecifiers(text: string): ImportSummary[] {
  return [...text.matchAll(/\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\n]{1,500})['"`]/g)].map(
    ([, specifier = '']) => ({
      specifier,
      form: 'import',
      isTypeOnly: false,
      bindings: undefined,
      taken: [{ name: '*' }],
      timing: 'load',
      offset: 0,
    }),
  )
}
