import { quietly } from '../disk/stamp.js'
import { requestFor } from '../graph/request.js'
import { namedBindings } from '../graph/summary.js'
import { survivalOfImport, survivalOfName, type Survival } from '../graph/survival.js'
import { parsePackageRequest } from '../packages/names.js'
import { isDeclaration } from '../projects/extensions.js'
import { judge } from '../resolver/judge.js'
import { loads, type Request, type Verdict } from '../resolver/verdict.js'
import { attributeValue } from '../syntax/attributes.js'
import type { Binding } from '../syntax/erasure.js'
import type { Reference } from '../syntax/references.js'
import type { LintedFile } from './linted-file.js'

/** One reference in the linted file. It is judged once, when a rule first asks. */
export class Import {
  readonly reference: Reference
  readonly #file: LintedFile
  #judged: { request: Request; verdict: Verdict } | undefined

  constructor(file: LintedFile, reference: Reference) {
    this.#file = file
    this.reference = reference
  }

  get verdict(): Verdict {
    return (this.#judged ??= this.#judge()).verdict
  }

  /** The request that the verdict answers. */
  get request(): Request {
    return (this.#judged ??= this.#judge()).request
  }

  /** Nothing for an import that lists no names. */
  get bindings(): Binding[] | undefined {
    return namedBindings(this.reference, this.#file.tree, this.#file.uses)
  }

  get survival(): Survival {
    return this.request.isTypeOnly ? 'erased' : this.#survivalOfNames()
  }

  /** A specifier that replaces the request's, with any loader prefixes put back. */
  written(specifier: string): string {
    const { specifier: original } = this.reference
    return original.slice(0, original.length - this.request.specifier.length) + specifier
  }

  #survivalOfNames(): Survival {
    const { bindings } = this
    if (this.#file.isTypeScript)
      return survivalOfImport(this.#file.importer, this.reference.specifier, bindings)
    // Flow's `import { type A }`.
    return bindings?.length && bindings.every(({ role }) => role === 'declared-type') ? 'erased' : 'kept'
  }

  #judge(): { request: Request; verdict: Verdict } {
    const { importer, settings, path } = this.#file
    const request = requestFor(importer, this.reference)
    request.isTypeOnly ||= isDeclaration(path)
    const mode = request.isTypeOnly ? attributeValue(this.reference, 'resolution-mode') : undefined
    if (mode === 'import' || mode === 'require') request.kind = mode
    if (settings.coreModules.length > 0 && this.#isCoreModule(request.specifier))
      return { request, verdict: { type: 'builtin' } }

    const verdict = judge(importer, request)
    if (loads(verdict)) return { request, verdict }
    if (verdict.type === 'unresolved' && verdict.cause.type !== 'wrong-case' && this.#isFoundByOthers()) {
      return { request, verdict: { type: 'provided' } }
    }
    if (request.isTypeOnly || !this.#mayBeErased(verdict)) return { request, verdict }
    const asType = { ...request, isTypeOnly: true }
    return { request: asType, verdict: judge(importer, asType) }
  }

  #mayBeErased(verdict: Verdict): boolean {
    const survival = this.#survivalOfNames()
    if (survival === 'erased' || verdict.type !== 'unresolved') return survival === 'erased'
    if (survival === 'unknown') return true
    // A const enum is used as a value and still leaves no import behind.
    const isInlined = (name: Binding) =>
      survivalOfName(this.#file.importer, this.reference.specifier, name) === 'erased'
    const values = this.#file.isTypeScript && verdict.cause.type === 'only-types' ? (this.bindings ?? []) : []
    return values.some(({ role }) => role === 'value') && values.every(isInlined)
  }

  #isCoreModule(specifier: string): boolean {
    const name = parsePackageRequest(specifier)?.name
    return this.#file.settings.coreModules.some((core) => core === specifier || core === name)
  }

  #isFoundByOthers(): boolean {
    const { settings, path } = this.#file
    return settings.otherResolvers.some((other) =>
      quietly(() => other.resolve(this.reference.specifier, path).found),
    )
  }
}
