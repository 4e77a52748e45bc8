import type { TSESLint } from '@typescript-eslint/utils'
import type { Disk } from '../disk/disk.js'
import { isComponent, isDeclaration } from '../disk/extensions.js'
import { isInstalled } from '../disk/paths.js'
import { isWrittenInTypeScript } from '../graph/modules/summary.js'
import { printDecisions } from '../resolver/debug.js'
import { importerOf, type Importer } from '../resolver/importer.js'
import { Uses } from '../syntax/imports/bindings.js'
import { virtualMocks } from '../syntax/imports/mocks.js'
import { collectReferences } from '../syntax/imports/references.js'
import type { Tree } from '../syntax/parsing/tree.js'
import { Import } from './import.js'
import { jsdocReferences } from './jsdoc-references.js'
import type { Settings } from './settings.js'
import type { Setup } from './setup.js'

/** The source file being linted, as the rules see it. */
export class LintedFile {
  readonly path: string
  readonly cwd: string
  readonly disk: Disk
  readonly settings: Settings
  readonly importer: Importer
  readonly tree: Tree
  readonly isTypeScript: boolean
  readonly isDeclaration: boolean
  readonly imports: Import[]
  /** The broken files that a report on this one has named already. */
  readonly brokenFilesNamed = new Set<string>()
  readonly #sourceCode: Readonly<TSESLint.SourceCode>
  #jsdocImports: Import[] | undefined
  #uses: Uses | undefined
  #mocked: Set<string> | undefined

  constructor({ environment, settings, file, cwd }: Setup, sourceCode: Readonly<TSESLint.SourceCode>) {
    this.#sourceCode = sourceCode
    this.path = file
    this.cwd = cwd
    this.disk = environment.disk
    this.settings = settings
    this.importer = importerOf(environment, file)
    this.tree = { program: sourceCode.ast, text: sourceCode.text, visitorKeys: sourceCode.visitorKeys }
    this.isTypeScript = this.importer.isTypeScript || isWrittenInTypeScript(file, sourceCode.text)
    this.isDeclaration = this.importer.isTypeScript && isDeclaration(file)
    this.imports = collectReferences(this.tree).map((reference) => new Import(this, reference))
    if (settings.isDebugging) {
      const unchecked = this.imports.flatMap(({ verdict, reference }): [string, string][] =>
        verdict.type === 'provided' ? [[reference.specifier, verdict.by]] : [],
      )
      printDecisions(file, this.importer, unchecked)
    }
  }

  get mocked(): ReadonlySet<string> {
    return (this.#mocked ??= virtualMocks(this.tree))
  }

  /** The imports in JSDoc, which mean nothing in TypeScript. */
  get jsdocImports(): Import[] {
    return (this.#jsdocImports ??= this.isTypeScript
      ? []
      : jsdocReferences(this.#sourceCode).map((reference) => new Import(this, reference)))
  }

  /** Whether tsc checks the file's JSDoc, and so fails on an import there. */
  get isJsdocChecked(): boolean {
    const { isIncluded, compilerOptions } = this.importer
    const directive = /^\s*\/\/\s*@ts-(no)?check\b/m.exec(this.tree.text)
    return directive
      ? !directive[1] && !isInstalled(this.path)
      : isIncluded && compilerOptions.checkJs === true
  }

  /** The imports whose failure stops something. */
  get checkedImports(): Import[] {
    const mayHaveAny =
      !this.isTypeScript && (this.importer.compilerOptions.checkJs || this.tree.text.includes('@ts-check'))
    return mayHaveAny && this.isJsdocChecked ? [...this.imports, ...this.jsdocImports] : this.imports
  }

  amdImports(): Import[] {
    return collectReferences(this.tree, true)
      .filter(({ form }) => form === 'amd')
      .map((reference) => new Import(this, reference))
  }

  get uses(): Uses {
    return (this.#uses ??= new Uses(this.tree, isComponent(this.path)))
  }
}
