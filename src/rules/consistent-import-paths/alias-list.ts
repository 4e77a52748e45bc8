// The aliases that a file could use, in one form.
import path from 'node:path'
import { toPosix } from '../../disk/paths.js'
import { scopeOf } from '../../packages/manifest.js'
import { targetsOf } from '../../packages/map-targets.js'
import { remember, type Importer } from '../../resolver/importer.js'
import type { Alias } from '../../steps/aliases.js'
import { isPath } from '../../syntax/imports/specifier.js'
import { stringsOf, type JsonObject } from '../../values.js'

/** As in tsconfig's `paths`, with an absolute target. */
interface PathAlias {
  key: string
  target: string
}

export function pathAliasesOf(importer: Importer): PathAlias[] {
  return remember(importer, '\0aliases', () => {
    const { disk, directory, options, compilerOptions } = importer
    const { paths = {}, baseUrl, pathsBase } = compilerOptions
    const scope = scopeOf(disk, directory)
    const inManifest = targetsOf('imports', scope?.fields.imports).filter(({ target }) => isPath(target))
    return [
      ...listed(paths, baseUrl ?? pathsBase ?? options.cwd),
      ...inManifest.map(({ key, target }) => pathAlias(key, scope?.directory ?? directory, target)),
      ...[...options.alias, ...aliasesOfTools(importer)].flatMap(asPathAliases),
    ]
  })
}

function aliasesOfTools({ resolve }: Importer): Alias[] {
  return resolve.aliases.filter(({ isTentative }) => !isTentative)
}

function pathAlias(key: string, base: string, target: string): PathAlias {
  return { key, target: toPosix(path.resolve(base, target)) }
}

/** The key `*` would write paths that look like packages. */
function listed(aliases: JsonObject, base: string): PathAlias[] {
  return Object.entries(aliases).flatMap(([key, targets]) =>
    key === '*' ? [] : stringsOf(targets).map((target) => pathAlias(key, base, target)),
  )
}

/** A tool's alias is a regular expression. Its fixed start is tried as a name, a folder and a prefix. */
function asPathAliases({ pattern, targets = [], directory = '' }: Alias): PathAlias[] {
  const start = /^\^?(?:\(\?:)?((?:\\\W|[^\\^$.*+?()[\]{}|])+)/
    .exec(pattern.source)?.[1]
    ?.replace(/\\(.)/g, '$1')
  if (start === undefined || isPath(start)) return []
  const keys = start.endsWith('/') ? [`${start}*`] : [start, `${start}/*`, `${start}*`]
  return keys
    .filter((key) => pattern.test(key))
    .flatMap((key) =>
      targets
        .map((target) => key.replace(pattern, target))
        .filter(isPath)
        .map((target) => pathAlias(key, directory, target)),
    )
}
