import { getOrCreate, isObject } from '../values.js'
import type { Resolution, Resolver, ResolverOptions } from './api.js'
import { createResolver } from './create-resolver.js'

export { createResolver }
export type { ResolverOptions }

/** With `resolve`, makes this module a resolver for eslint-plugin-import. */
export const interfaceVersion = 2

// Interface 2 hands over the options with every call and has no instance to keep a cache in.
const resolvers = new Map<string, Resolver>()

export function resolve(
  specifier: string,
  file: string,
  config?: ResolverOptions | boolean | null,
): Resolution {
  // Some of eslint-plugin-import's rules add `moduleSystem` to the user's options.
  const options = Object.fromEntries(
    Object.entries(isObject(config) ? config : {}).filter(([name]) => name !== 'moduleSystem'),
  )
  const resolver = getOrCreate(resolvers, JSON.stringify([process.cwd(), options]), () =>
    createResolver(options),
  )
  return resolver.resolve(specifier, file)
}
