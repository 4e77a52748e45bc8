import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver'
import { oxcResolver } from '../libraries.js'
import { getOrCreate } from '../values.js'

/** oxc-resolver, with one factory per set of options. They share a cache, and are reused, as dropped ones are freed late. */
export class NativeResolver {
  #root: ResolverFactory | undefined
  readonly #byOptions = new Map<string, ResolverFactory>()

  factoryFor(options: NapiResolveOptions): ResolverFactory {
    const root = (this.#root ??= new (oxcResolver().ResolverFactory)({ nodePath: false }))
    return getOrCreate(this.#byOptions, JSON.stringify(options), () => root.cloneWithOptions(options))
  }

  clear(): void {
    this.#root?.clearCache()
  }
}
