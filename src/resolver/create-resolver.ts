import { Disk } from '../disk/disk.js'
import { absolutePath } from '../disk/paths.js'
import { pauseMs } from '../disk/schedule.js'
import { getOrCreate } from '../values.js'
import type { Resolver, ResolverOptions } from './api.js'
import { isDebugging, printDecisions } from './debug.js'
import { importerOf, type Importer } from './importer.js'
import { readOptions } from './options.js'
import { resolveLeniently } from './search/lenient.js'

export const resolverName = 'eslint-plugin-resolute'

/** Creates a resolver for `import-x/resolver-next`. It can be reused for as long as the process lives. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  const environment = {
    disk: new Disk(pauseMs),
    options: readOptions(options, process.cwd(), 'createResolver()'),
  }
  const resolver: Resolver = {
    interfaceVersion: 3,
    name: resolverName,
    resolve(specifier, written) {
      try {
        const file = absolutePath(environment.options.cwd, written)
        environment.disk.refresh(file)
        const importer = getOrCreate(environment.disk.table<Importer>(resolver), file, () => {
          const made = importerOf(environment, file)
          if (isDebugging()) printDecisions(file, made, [{ route: made.route, isProven: false }], [])
          return made
        })
        return resolveLeniently(importer, specifier, file.endsWith('.cjs'))
      } catch {
        // A throw would make import-x report every import of the file.
        return { found: false }
      }
    },
  }
  // The rules read the options from here. As plain data, they survive a copy and are part of the `--cache` key.
  return Object.keys(options ?? {}).length > 0 ? Object.assign(resolver, { options }) : resolver
}
