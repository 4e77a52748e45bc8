// Spellings of a path with and without an alias, the best first. None of them is proven yet.
import path from 'node:path'
import { emittedExtension, isScript, isTypeScript, withoutExtension } from '../../disk/extensions.js'
import { folderOf, isInstalled, relativePosix, toPosix } from '../../disk/paths.js'
import { declares, packageOf } from '../../packages/manifest.js'
import { starOfTarget } from '../../packages/map-targets.js'
import { parsePackageRequest } from '../../packages/names.js'
import { spellOut } from '../../resolver/explain/complete-path.js'
import { outputsOfSource } from '../../routes/builds/tsconfig-outputs.js'
import { isPath, isRelative } from '../../syntax/imports/specifier.js'
import { unique } from '../../values.js'
import { pathAliasesOf } from './alias-list.js'
import { isAliasApplied } from './evidence.js'
import type { Spelling } from './spelling.js'

export function throughAliases(spelling: Spelling): string[] {
  const { file, source, path: written } = spelling
  const { disk, importer } = file
  const manifest = packageOf(disk, importer.directory)
  if (!staysInPackage(spelling)) return []
  const stem = withoutExtension(source)
  // Where the alias leaves the ending to the import, it stays as it is written if it can.
  const endings = [
    path.resolve(importer.directory, written),
    ...(path.extname(written) === path.extname(source) || isScript(written) ? [] : [stem]),
    stem + emittedExtension(source),
    ...(manifest ? outputsOfSource(disk, manifest.directory, source) : []),
  ]
  const matches = pathAliasesOf(importer).flatMap(({ key, target }) =>
    (target.endsWith('*') ? endings : [...endings, source, stem]).map(toPosix).flatMap((place, rank) => {
      const star = key.includes('*') ? starOfTarget(target, place) : target === place ? '' : undefined
      return star === undefined
        ? []
        : { specifier: key.replace('*', () => star), depth: depthOf(target, key), rank }
    }),
  )
  matches.sort((a, b) => b.depth - a.depth || a.rank - b.rank || a.specifier.length - b.specifier.length)
  const isRewritten = importer.compilerOptions.rewriteRelativeImportExtensions === true
  return unique(matches.map(({ specifier }) => specifier)).filter(
    (specifier) =>
      isOwnAlias(spelling, specifier) &&
      // tsc rewrites `.ts` in relative paths alone.
      !(isRewritten && isTypeScript(specifier)) &&
      isAliasApplied(file, specifier),
  )
}

/** How specific an alias is: the deeper its target lies the more, and a whole name more than a pattern beside it. */
function depthOf(target: string, key: string): number {
  return target.replace(/\*.*/s, '').split('/').length + (key.includes('*') ? 0 : 1)
}

export function withoutAlias(spelling: Spelling): string[] {
  const { file, entry, found, source, path: written } = spelling
  const isAliased = !isRelative(written) && (found.isAliased === true || written.startsWith('#'))
  if (!isAliased || isPath(written) || !staysInPackage(spelling) || !isOwnAlias(spelling, written)) return []
  const whole = spelling.relativeTo(source)
  if (!isScript(source)) return [whole]
  const stem = withoutExtension(whole)
  const complete = spellOut(
    file.importer,
    { ...entry.request, specifier: stem },
    { type: 'found', file: source },
  )
  const folder =
    stem.endsWith('/index') && !written.endsWith('/index') ? [stem.slice(0, -'/index'.length)] : []
  const asWritten = isScript(written) ? [stem + path.extname(written)] : [...folder, stem]
  return complete === undefined ? asWritten : [...asWritten, complete]
}

/** Between packages, the name decides what a build leaves external. A folder such as `.nuxt` is a tool's to lay out. */
function staysInPackage({ file: { disk, importer }, source, entry }: Spelling): boolean {
  return (
    entry.reference.form !== 'augmentation' &&
    !isInstalled(source) &&
    !/(?:^|\/)\.[^./][^/]*\//.test(relativePosix(importer.directory, source)) &&
    packageOf(disk, folderOf(source)) === packageOf(disk, importer.directory)
  )
}

/** An alias that bears the name of a package is there to replace that package, and is no style. */
function isOwnAlias(spelling: Spelling, specifier: string): boolean {
  const { disk, importer } = spelling.file
  if (specifier.startsWith('#')) return !spelling.isLeftBehind
  const manifest = packageOf(disk, importer.directory)
  const name = parsePackageRequest(specifier)?.name
  return !manifest || name === undefined || (name !== manifest.name && !declares(manifest, name))
}
