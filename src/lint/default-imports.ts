import type { TSESTree } from '@typescript-eslint/utils'
import { isDeclaration, isScript } from '../disk/extensions.js'
import { formatOf } from '../graph/names/exported-names.js'
import { originOf } from '../graph/names/origins.js'
import { attributesOf } from '../syntax/imports/attributes.js'
import { splitSuffix } from '../syntax/imports/specifier.js'
import type { LintedFile } from './linted-file.js'

export interface DefaultImport {
  node: TSESTree.ImportDefaultSpecifier
  specifier: string
  /** The script that it loads. */
  target: string
  /** Whether that is an ES module which also exports a value by this name. */
  hasNamedExport: (name: string) => boolean
}

/** Each `import name from` that loads a script as it is. */
export function defaultImportsOf({ imports, importer, path }: LintedFile): DefaultImport[] {
  return imports.flatMap(({ reference, request, verdict }): DefaultImport | [] => {
    const { specifier, node: statement } = reference
    const node = statement.type === 'ImportDeclaration' ? statement.specifiers[0] : undefined
    if (node?.type !== 'ImportDefaultSpecifier' || request.isTypeOnly || !('file' in verdict)) return []
    const target = verdict.file
    const isTransformed =
      specifier !== request.specifier ||
      splitSuffix(specifier)[1] !== '' ||
      attributesOf(reference).length > 0
    if (isTransformed || !isScript(target) || isDeclaration(target) || target === path) return []
    // Where an ES module imports what tsc compiles to CommonJS, the default is the whole of `exports`.
    const hasNamedExport = (name: string) =>
      typeof originOf(importer, target, name) === 'object' &&
      (request.kind === 'require' || formatOf(importer, target) === 'module')
    return { node, specifier, target, hasNamedExport }
  })
}
