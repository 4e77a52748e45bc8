import { survivalOfImport, survivalOfName, type Survival } from '../graph/modules/import-elision.js'
import { requestFor } from '../graph/modules/request.js'
import { namedBindings } from '../graph/modules/summary.js'
import { parsePackageRequest } from '../packages/names.js'
import { pathsTried } from '../resolver/explain/near-miss.js'
import { deciderOf, requestAt } from '../resolver/externals.js'
import type { Importer } from '../resolver/importer.js'
import { judge } from '../resolver/judge.js'
import { search } from '../resolver/search/request.js'
import { isMiss, loads, type Request, type Verdict } from '../resolver/verdict.js'
import { attributeValue } from '../syntax/imports/attributes.js'
import type { Uses } from '../syntax/imports/bindings.js'
import type { Binding } from '../syntax/imports/erasure.js'
import { guardOf } from '../syntax/imports/guards.js'
import { isTypeKind, type Reference } from '../syntax/imports/references.js'
import { startsNodeProgram } from '../syntax/imports/workers.js'
import type { Tree } from '../syntax/parsing/tree.js'
import { quietly } from '../values.js'
import type { Settings } from './settings.js'

/** What an import needs to know of the file that it stands in. */
interface Holder {
  path: string
  settings: Settings
  tree: Tree
  uses: Uses
  isTypeScript: boolean
  isDeclaration: boolean
  /** The specifiers that a test replaces with a module of its own making. */
  mocked: ReadonlySet<string>
}

/** One reference in the linted file, with its verdict on one route. */
export class Import {
  readonly reference: Reference
  readonly verdict: Verdict
  /** The request that the verdict answers. */
  readonly request: Request
  /** The file at the stage of the route that decides this import. */
  readonly importer: Importer
  /** Set by the rule that reports its path, so that no other asks for that path to be completed. */
  isPathReported = false
  readonly #file: Holder
  /** The same reference on each route that has been asked. */
  readonly #byRoute: Import[]

  constructor(file: Holder, reference: Reference, start: Importer, byRoute: Import[] = []) {
    this.#file = file
    this.#byRoute = byRoute
    byRoute.push(this)
    this.reference = reference
    const written = this.#requestAsWritten(start)
    this.importer = written.isTypeOnly ? start : deciderOf(start, written.specifier)
    this.request = this.importer === start ? written : requestAt(this.importer, written)
    this.verdict = this.#judge(start)
    if (!loads(this.verdict) && !this.request.isTypeOnly && this.#mayBeErased(this.verdict)) {
      this.importer = start
      this.request = { ...written, isTypeOnly: true }
      this.verdict = this.#judge(start)
    }
  }

  /** The same reference on another route. */
  on(start: Importer): Import {
    const known = this.#byRoute.find(({ importer }) => importer.route === start.route)
    return known ?? new Import(this.#file, this.reference, start, this.#byRoute)
  }

  /** Nothing for an import that lists no names. */
  get bindings(): Binding[] | undefined {
    return namedBindings(this.reference, this.#file.tree, this.#file.uses)
  }

  /** Whether it names a module for another purpose than taking something from it here. */
  get isIndirect(): boolean {
    return ['mock', 'worker', 'meta-resolve'].includes(this.reference.form)
  }

  /** Whether the code goes on without it. */
  get isOptional(): boolean {
    const { verdict, reference } = this
    // Only a package that is missing, or refuses the subpath, makes `import.meta.resolve` throw.
    const needsNoFile =
      reference.form === 'meta-resolve' && verdict.type === 'unresolved' && verdict.cause.type === 'no-file'
    return needsNoFile || guardOf(reference, this.#file.tree) === 'try'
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
    const { node, specifier } = this.reference
    if (this.#file.isTypeScript) return survivalOfImport(this.importer, specifier, this.bindings)
    // Flow's `import { type A }`.
    const parts = node.type === 'ImportDeclaration' ? node.specifiers : []
    return parts.length > 0 && parts.every((part) => isTypeKind(Reflect.get(part, 'importKind')))
      ? 'erased'
      : 'kept'
  }

  #requestAsWritten(start: Importer): Request {
    const request = requestFor(start, this.reference)
    request.isTypeOnly ||= this.#file.isDeclaration
    const mode = request.isTypeOnly ? attributeValue(this.reference, 'resolution-mode') : undefined
    if (mode === 'import' || mode === 'require') request.kind = mode
    return request
  }

  #judge(importer: Importer): Verdict {
    const { settings } = this.#file
    if (settings.coreModules.length > 0 && this.#isCoreModule(this.request.specifier))
      return { type: 'builtin' }
    const verdict = judge(importer, this.request)
    if (
      verdict.type === 'needs-extension' &&
      this.reference.form === 'worker' &&
      startsNodeProgram(this.reference.node)
    ) {
      const asMain = judge(importer, { ...this.request, kind: 'require' })
      if (asMain.type === 'found') return asMain
    }
    const isUnknown = verdict.type === 'unresolved' && verdict.cause.type !== 'wrong-case'
    if (
      !loads(verdict) &&
      verdict.type !== 'needs-extension' &&
      this.#file.mocked.has(this.request.specifier)
    )
      return { type: 'provided', by: 'a mock' }
    if (this.#namesPlace(verdict)) return { type: 'provided', by: 'import.meta.resolve, which needs no file' }
    return isUnknown && this.#isFoundByOthers() ? { type: 'provided', by: 'another resolver' } : verdict
  }

  /** `import.meta.resolve` turns any path into a URL, a folder's too. */
  #namesPlace(verdict: Verdict): boolean {
    if (this.reference.form !== 'meta-resolve') return false
    const { importer } = this
    const exact = search(importer, this.request, 'exact')
    return (
      verdict.type !== 'hidden' &&
      isMiss(exact) &&
      pathsTried(exact).some(
        (tried) => exact.type !== 'not-installed' && importer.disk.kind(tried) === 'directory',
      )
    )
  }

  #mayBeErased(verdict: Verdict): boolean {
    const survival = this.#survivalOfNames()
    if (survival === 'erased' || verdict.type !== 'unresolved') return survival === 'erased'
    if (survival === 'unknown') return true
    // A const enum is used as a value and still leaves no import behind.
    const isInlined = (name: Binding) =>
      survivalOfName(this.importer, this.reference.specifier, name) === 'erased'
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
