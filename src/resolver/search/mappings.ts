// The places that configuration gives a specifier: the `alias` option, `paths`, `baseUrl` and `rootDirs`.
import path from 'node:path'
import { isInside } from '../../disk/paths.js'
import { matchPaths, type Substitution } from '../../projects/paths.js'
import { aliasesOf, type Alias } from '../../steps/aliases.js'
import { isPath, locate, type Location } from '../../syntax/imports/specifier.js'
import type { Importer } from '../importer.js'

export interface Mapped extends Location {
  /** The configured target ends in an extension, so tsc takes that very file. */
  isLiteral?: boolean
  /** The specifier has no part that could take an extension, so the search may add one. */
  isWholeAlias?: boolean
}

export interface Mappings {
  locations: Mapped[]
  /** Whether a key claims this specifier, so that a miss means a missing file and not a missing package. */
  isClaimed: boolean
  /** Alias targets that may be package names. */
  renamed: string[]
  /** The option replaces it with an empty module. */
  isIgnored: boolean
}

export function mappedLocation(base: string, { target, template }: Substitution, read = locate): Mapped {
  const { path, isFolder } = read(base, target)
  return { path, isFolder, isLiteral: /\.(?:[cm]?[jt]s|[jt]sx|json)$/.test(template) }
}

/** Where the option `alias` or `fallback` sends a specifier. */
export function mappingsOfOption(
  { options }: Importer,
  aliases: Alias[],
  specifier: string,
  read = locate,
): Mappings {
  const [alias] = aliasesOf(aliases, specifier)
  const targets = (alias?.targets ?? []).map((template) => ({
    template,
    target: specifier.replace(alias?.pattern ?? '', template),
  }))
  return {
    locations: targets.map((to) => ({
      ...mappedLocation(options.cwd, to, read),
      isWholeAlias: to.target === to.template,
    })),
    isClaimed: alias !== undefined,
    renamed: targets.map(({ target }) => target).filter((target) => !isPath(target)),
    isIgnored: alias?.targets?.length === 0,
  }
}

/** Where a non-relative specifier is looked for before any package. `read` is the asker's way to read a path. */
export function mappingsOf(importer: Importer, specifier: string, read = locate): Mappings {
  const { options, compilerOptions } = importer
  const { paths, pathsBase, baseUrl } = compilerOptions
  const mappings = mappingsOfOption(importer, options.alias, specifier, read)
  const match = paths && matchPaths(paths, specifier)
  mappings.isClaimed ||= match !== undefined && match.key !== '*'
  for (const to of match?.targets ?? [])
    mappings.locations.push(mappedLocation(baseUrl ?? pathsBase ?? options.cwd, to, read))
  if (!match && baseUrl !== undefined) mappings.locations.push(read(baseUrl, specifier))
  for (const base of options.modules) mappings.locations.push(read(base, specifier))
  return mappings
}

/** A path, then the same path under each of the other `rootDirs`. */
export function withRootDirs({ compilerOptions: { rootDirs } }: Importer, location: Location): Location[] {
  if (!rootDirs) return [location]
  const holds = (folder: string) =>
    isInside(location.path, folder) && (location.isFolder || location.path.length > folder.length)
  const [root] = rootDirs.filter(holds).sort((a, b) => b.length - a.length)
  if (root === undefined) return [location]
  const rest = path.relative(root, location.path)
  const others = rootDirs.filter((folder) => folder !== root)
  return [location, ...others.map((folder) => ({ ...location, path: path.join(folder, rest) }))]
}
