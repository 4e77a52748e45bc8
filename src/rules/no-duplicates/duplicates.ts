import { isComponent } from '../../disk/extensions.js'
import { isSameModule } from '../../graph/reach/same-module.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { fileReachedBy } from '../../resolver/search/request.js'
import { attributesOf } from '../../syntax/imports/attributes.js'
import { splitSuffix } from '../../syntax/imports/specifier.js'
import { constantString, nameOf } from '../../syntax/parsing/tree.js'
import { groupBy } from '../../values.js'
import { Declaration } from './declaration.js'

interface Options {
  prefersInline: boolean
  considerReexports: boolean
  whitelist: string[][]
}

interface Duplicates {
  first: Declaration
  later: Declaration[]
}

/** The declarations of a file that one could replace. */
export function duplicatesIn(file: LintedFile, options: Options): Duplicates[] {
  const declarations = file.imports.flatMap((entry) => {
    const { node } = entry.reference
    const counts =
      node.type === 'ImportDeclaration' ||
      (node.type === 'ExportNamedDeclaration' && options.considerReexports)
    return counts ? new Declaration(file, entry, node) : []
  })
  const likelyGroups = groupBy(declarations, ({ entry }) => likelyModuleOf(file, entry, options))
  return [...likelyGroups.values()].flatMap((candidates) => {
    const groups: Duplicates[] = []
    for (const next of candidates) {
      const group = groups.find(
        ({ first, later }) =>
          isDuplicate(file, first, next, options) &&
          ![first, ...later].some((member) => isKeptApart(member, next, options)),
      )
      if (group) group.later.push(next)
      else groups.push({ first: next, later: [] })
    }
    return groups.filter(({ later }) => later.length > 0)
  })
}

/** Cheap, and sets apart nearly all imports of a healthy file. */
function likelyModuleOf({ importer }: LintedFile, { verdict, request }: Import, options: Options): string {
  const { specifier, isTypeOnly } = request
  if (verdict.type === 'builtin') return specifier.replace(/^node:/, '')
  if (!('file' in verdict)) return specifier
  const running = options.prefersInline && isTypeOnly ? { ...request, isTypeOnly: false } : undefined
  return (running && fileReachedBy(importer, running, specifier)) ?? verdict.file
}

function isDuplicate(file: LintedFile, a: Declaration, b: Declaration, options: Options): boolean {
  if (a.node.parent !== b.node.parent || formOf(a, options) !== formOf(b, options)) return false
  if (variantOf(file, a.entry) !== variantOf(file, b.entry)) return false
  // An import that may be erased cannot do the work of a bare one.
  if (a.isBare !== b.isBare && (a.isBare ? b : a).survival !== 'kept') return false
  const { request, verdict } = a.entry
  const other = b.entry.request.specifier
  return (
    request.specifier === other ||
    (verdict.type === 'builtin' && b.entry.verdict.type === 'builtin') ||
    isSameModule(file.importer, file.path, request, other)
  )
}

/** Declarations of different forms cannot be written as one, or are kept apart on purpose. */
function formOf(declaration: Declaration, { prefersInline }: Options): string {
  const { node, typeKeyword, hasNamespace } = declaration
  const names = hasNamespace ? 'namespace' : typeKeyword && declaration.default ? 'default' : 'named'
  const keyword = prefersInline && names === 'named' && typeKeyword === 'type' ? undefined : typeKeyword
  return [node.type, keyword, names, Reflect.get(node, 'phase')].join()
}

/** What makes another module of one file: loaders, a query and attributes. So does another script of a component. */
function variantOf({ path, tree }: LintedFile, entry: Import): string {
  const { reference, request } = entry
  return JSON.stringify([
    entry.written(''),
    splitSuffix(request.specifier)[1],
    attributesOf(reference)
      .map(({ key, value }) => [nameOf(key), constantString(value)])
      .sort(),
    isComponent(path) && tree.text.lastIndexOf('</script', reference.node.range[0]),
  ])
}

function isKeptApart(a: Declaration, b: Declaration, { whitelist }: Options): boolean {
  const specifiers = [a, b].map(({ entry }) => splitSuffix(entry.reference.specifier)[0])
  const isListedIn = (group: string[]) => specifiers.every((specifier) => group.includes(specifier))
  return specifiers[0] !== specifiers[1] && whitelist.some(isListedIn)
}
