import path from 'node:path'
import { Disk } from '../disk/disk.js'
import type { Resolver, ResolverOptions } from './api.js'
import { importerOf } from './importer.js'
import { resolveLeniently } from './lenient.js'
import { readOptions } from './options.js'

export const resolverName = 'eslint-plugin-resolute'

/** Creates a resolver for `import-x/resolver-next`. It can be reused for as long as the process lives. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  const environment = { disk: new Disk(), options: readOptions(options, process.cwd(), 'createResolver()') }
  const resolver: Resolver = {
    interfaceVersion: 3,
    name: resolverName,
    resolve(specifier, written) {
      try {
        const file = path.resolve(environment.options.cwd, written)
        environment.disk.refresh(path.dirname(file))
        return resolveLeniently(importerOf(environment, file), specifier, file.endsWith('.cjs'))
      } catch {
        // A throw would make import-x report every import of the file.
        return { found: false }
      }
    },
  }
  // The rules read the options from here, and so do hosts that hash or copy settings as JSON.
  return Object.defineProperties(resolver, {
    options: { value: options },
    toJSON: { value: () => ({ interfaceVersion: 3, name: resolverName, options }) },
  })
}
