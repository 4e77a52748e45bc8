import type { Resolver } from '../resolver/api.js'
import { resolverName } from '../resolver/create-resolver.js'
import { isDebugging } from '../resolver/debug.js'
import { isObject, isString, stringsOf, type JsonObject } from '../values.js'

/** What the rules take from ESLint's shared settings. */
export interface Settings {
  /** As the user wrote them, not yet checked. */
  resolverOptions: unknown
  /** Asked before an import is called unresolved. */
  otherResolvers: Pick<Resolver, 'resolve'>[]
  coreModules: string[]
  internalPattern: RegExp | undefined
  /** Kept here since reading the environment for each file would show in a profile. */
  isDebugging: boolean
}

export function readSettings(settings: JsonObject): Settings {
  const resolvers = [settings['import-x/resolver-next']].flat().filter(isObject)
  const internal = settings['import-x/internal-regex'] ?? settings['import/internal-regex']
  return {
    resolverOptions: settings.resolute ?? resolvers.find(({ name }) => name === resolverName)?.options ?? {},
    otherResolvers: resolvers.filter(
      (resolver): resolver is Pick<Resolver, 'resolve'> =>
        resolver.name !== resolverName && typeof resolver.resolve === 'function',
    ),
    coreModules: stringsOf(settings['import-x/core-modules'] ?? settings['import/core-modules']),
    internalPattern: isString(internal) ? new RegExp(internal) : undefined,
    isDebugging: isDebugging(),
  }
}
