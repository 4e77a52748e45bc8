import type { TSESTree } from '@typescript-eslint/utils'
import { survivalOfName, type Survival } from '../../graph/modules/import-elision.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { isTypeKind } from '../../syntax/imports/references.js'
import type { Node } from '../../syntax/parsing/tree.js'

/** An `import`, or an `export { … } from`. */
export class Declaration {
  readonly entry: Import
  readonly node: TSESTree.ImportDeclaration | TSESTree.ExportNamedDeclaration
  readonly #file: LintedFile

  constructor(file: LintedFile, entry: Import, node: Declaration['node']) {
    this.#file = file
    this.entry = entry
    this.node = node
  }

  /** `type`, or Flow's `typeof`, where that stands before all of its names. */
  get typeKeyword(): string | undefined {
    const kind = this.node.type === 'ImportDeclaration' ? this.node.importKind : this.node.exportKind
    return isTypeKind(kind) ? kind : undefined
  }

  /** The names in its braces. */
  get named(): Node[] {
    return this.node.specifiers.filter(({ type }) => type === 'ImportSpecifier' || type === 'ExportSpecifier')
  }

  get default(): Node | undefined {
    return this.node.specifiers.find(({ type }) => type.endsWith('DefaultSpecifier'))
  }

  get hasNamespace(): boolean {
    return this.node.specifiers.some(({ type }) => type.endsWith('NamespaceSpecifier'))
  }

  /** `import 'x'`, which is there for what the module does. */
  get isBare(): boolean {
    return this.node.specifiers.length === 0 && this.entry.bindings === undefined
  }

  /** A const enum is used as a value, and still leaves no import behind. */
  get survival(): Survival {
    const { survival, reference } = this.entry
    const { importer, isTypeScript } = this.#file
    const bindings = (isTypeScript && survival === 'kept' && this.entry.bindings) || []
    const isInlined =
      bindings.some(({ role }) => role === 'value') &&
      bindings.every((binding) => survivalOfName(importer, reference.specifier, binding) === 'erased')
    return isInlined ? 'erased' : survival
  }
}
