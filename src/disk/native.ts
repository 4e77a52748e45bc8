import type { NapiResolveOptions, ResolveResult, ResolverFactory } from 'oxc-resolver'
import { oxcResolver } from '../libraries.js'
import { getOrCreate } from '../values.js'

// Package maps and tsconfig are judged in JavaScript. NODE_PATH is off because pnpm's shims point it at
// every installed package, declared or not.
const plainSearch: NapiResolveOptions = {
  exportsFields: [],
  importsFields: [],
  mainFields: [],
  mainFiles: [],
  nodePath: false,
  symlinks: false,
}

/** oxc-resolver, with one factory per extension list. They are reused, as dropped ones are freed late. */
export class NativeResolver {
  #root: ResolverFactory | undefined
  readonly #byExtensions = new Map<string, ResolverFactory>()

  resolve(directory: string, specifier: string, extensions: readonly string[]): ResolveResult {
    const root = (this.#root ??= new (oxcResolver().ResolverFactory)(plainSearch))
    const factory = getOrCreate(this.#byExtensions, extensions.join(), () =>
      root.cloneWithOptions({ ...plainSearch, extensions: [...extensions] }),
    )
    return factory.sync(directory, specifier)
  }

  clear(): void {
    this.#root?.clearCache()
  }
}
