import type { TSESLint } from '@typescript-eslint/utils'
import type { Disk } from '../disk/disk.js'
import { isComponent, isDeclaration } from '../disk/extensions.js'
import { isInstalled } from '../disk/paths.js'
import { isWrittenInTypeScript } from '../graph/modules/summary.js'
import { holdsOnEveryRoute } from '../graph/reach/every-route.js'
import { faultOnRoutes, routesThatCount } from '../graph/reach/proven-routes.js'
import { printDecisions } from '../resolver/debug.js'
import { importerOf, onRoute, type Importer } from '../resolver/importer.js'
import { loads } from '../resolver/verdict.js'
import { Uses } from '../syntax/imports/bindings.js'
import { virtualMocks } from '../syntax/imports/mocks.js'
import { collectReferences, type Reference } from '../syntax/imports/references.js'
import { leadingComments } from '../syntax/parsing/comments.js'
import type { Tree } from '../syntax/parsing/tree.js'
import { firstOf } from '../values.js'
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
  /** The broken files that a report on this one has named already. */
  readonly brokenFilesNamed = new Set<string>()
  readonly #sourceCode: Readonly<TSESLint.SourceCode>
  #imports: Import[] | undefined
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
    if (settings.isDebugging) {
      const unchecked = this.imports.flatMap(({ verdict, reference }): [string, string][] =>
        verdict.type === 'provided' ? [[reference.specifier, verdict.by]] : [],
      )
      printDecisions(file, this.importer, routesThatCount(this.importer, file), unchecked)
    }
  }

  get imports(): Import[] {
    return (this.#imports ??= collectReferences(this.tree).map((reference) => this.#importOf(reference)))
  }

  /** The reference on the route where it fails, else on one where it loads. */
  #importOf(reference: Reference): Import {
    const first = new Import(this, reference, this.importer)
    const failing = this.faultOf(first, (entry) => (loads(entry.verdict) ? undefined : entry))
    if (failing || loads(first.verdict)) return failing ?? first
    return this.onEachRoute(first).find(({ verdict }) => loads(verdict)) ?? first
  }

  onEachRoute(entry: Import): Import[] {
    const { presumed, others } = this.importer.routes
    return [...presumed, ...others].map((route) => entry.on(onRoute(this.importer, route)))
  }

  /** A fault of an import on some route of the file, where that counts. Types are tsc's on every route. */
  faultOf<Fault>(entry: Import, check: (entry: Import) => Fault | undefined): Fault | undefined {
    if (entry.reference.isTypeOnly || this.isDeclaration) return check(entry)
    return faultOnRoutes(this.importer, this.path, (importer) => check(entry.on(importer)))
  }

  /** Whether an import, written as `specifier`, reaches `target` on every route. An autofix needs that. */
  mayRewrite({ request }: Import, specifier: string, target: string | undefined): boolean {
    return target !== undefined && holdsOnEveryRoute(this.importer, this.path, request, specifier, target)
  }

  get mocked(): ReadonlySet<string> {
    return (this.#mocked ??= virtualMocks(this.tree))
  }

  /** The imports in JSDoc, which mean nothing in TypeScript. */
  get jsdocImports(): Import[] {
    return (this.#jsdocImports ??= this.isTypeScript
      ? []
      : jsdocReferences(this.#sourceCode).map((reference) => this.#importOf(reference)))
  }

  /** Whether tsc checks the file's JSDoc, and so fails on an import there. */
  get isJsdocChecked(): boolean {
    const { isIncluded, compilerOptions } = this.importer
    const directive = firstOf(
      leadingComments(this.tree.text),
      (text) => /^\/\/\/?\s*@ts-(no)?check\b/.exec(text) ?? undefined,
    )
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
      .map((reference) => this.#importOf(reference))
  }

  get uses(): Uses {
    return (this.#uses ??= new Uses(this.tree, isComponent(this.path)))
  }
}
