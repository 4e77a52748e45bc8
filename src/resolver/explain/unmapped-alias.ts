// tsc reads `paths` and `baseUrl` and leaves the specifier as it is. Where nothing else maps it, the bare name is looked up.
import path from 'node:path'
import { isDeclaration, withoutExtension } from '../../disk/extensions.js'
import { folderOf, relativePosix } from '../../disk/paths.js'
import { scopeOf } from '../../packages/manifest.js'
import { starOfTarget, targetsOf } from '../../packages/map-targets.js'
import { outputsOfSource } from '../../routes/builds/tsconfig-outputs.js'
import { isPath } from '../../syntax/imports/specifier.js'
import { withoutPaths, type Importer } from '../importer.js'
import { fileReachedBy, reachOf } from '../search/request.js'
import { findAtRuntime } from '../search/runtime.js'
import { isMiss, isUnknownName, type Found, type Request, type Verdict } from '../verdict.js'
import { isDeclaredPackage } from './causes.js'
import { fileMeantBy, isEmittedElsewhere, spellOut } from './complete-path.js'

/** Nothing where the aliases make no difference, or something may map them. */
export function judgeWithoutPaths(importer: Importer, request: Request): Verdict | undefined {
  const { resolve, compilerOptions } = importer
  const { specifier, kind, isTypeOnly } = request
  const hasAliases = compilerOptions.paths !== undefined || compilerOptions.baseUrl !== undefined
  if (resolve.appliesPaths || !hasAliases || isTypeOnly || isPath(specifier)) return undefined
  // Examples name their own package as its consumers do, and are often run elsewhere.
  if (specifier === scopeOf(importer.disk, importer.directory)?.name) return undefined
  const meant = fileMeantBy(importer, request)
  if (!meant?.isAliased || isDeclaration(meant.file)) return undefined
  const plain = withoutPaths(importer)
  const miss = findAtRuntime(plain, specifier, kind, 'loose')
  if (!isUnknownName(miss)) return undefined
  // A declared package is found by its name once it is installed.
  if (isMiss(miss) && isDeclaredPackage(importer, miss)) return undefined
  return {
    type: 'unresolved',
    cause: { type: 'unmapped-alias', file: meant.file },
    corrected: plainSpecifierOf(plain, request, meant),
  }
}

/** A `#` import that package.json already offers, else the relative path. */
function plainSpecifierOf(importer: Importer, request: Request, meant: Found): string | undefined {
  const { disk, directory, project } = importer
  const { file } = meant
  const scope = scopeOf(disk, directory)
  // A path holds in the output only between files that are emitted together.
  const isEmitted = isEmittedElsewhere(importer)
  if (
    !scope ||
    scopeOf(disk, folderOf(file)) !== scope ||
    (isEmitted && !project?.includes(file) && !file.endsWith('.json'))
  )
    return undefined

  const targets = [file, ...outputsOfSource(disk, scope.directory, file)].map(
    (to) => `./${relativePosix(scope.directory, to)}`,
  )
  const offered = targetsOf('imports', scope.fields.imports).flatMap(({ key, target }) =>
    targets.flatMap((to) => {
      const star = key.includes('*') ? starOfTarget(target, to) : target === to ? '' : undefined
      return star === undefined || (isEmitted && to === targets[0]) ? [] : key.replace('*', () => star)
    }),
  )
  const relative = relativePosix(directory, withoutExtension(file))
  const stem = relative.startsWith('../') ? relative : `./${relative}`
  // Where the loader completes paths, one that was written without its extension stays so.
  const short =
    reachOf(importer, request) === 'exact' || path.extname(request.specifier)
      ? []
      : [stem.replace(/(?<=\w)\/index$/, ''), stem]
  const spelled = spellOut(importer, { ...request, specifier: stem }, meant)
  return [...offered, ...short, ...(spelled === undefined ? [] : [spelled])].find(
    (specifier) => fileReachedBy(importer, request, specifier) === file,
  )
}
