// What explains a miss better than the miss itself.
import path from 'node:path'
import { isDeclaration } from '../../disk/extensions.js'
import { parseJsonObject } from '../../disk/json.js'
import { isInside } from '../../disk/paths.js'
import { declares, packageOf } from '../../packages/manifest.js'
import { pendingGenerators } from '../../routes/tools-in-use.js'
import { aliasesOf } from '../../steps/aliases.js'
import { isPath, isRelative, splitSuffix } from '../../syntax/imports/specifier.js'
import { firstOf, ownValue, stringsOf } from '../../values.js'
import type { Importer } from '../importer.js'
import { mappingsOf } from '../search/mappings.js'
import { fileReachedBy } from '../search/request.js'
import { findAtRuntime } from '../search/runtime.js'
import { isUnknownName, type Cause, type Miss, type Request, type Verdict } from '../verdict.js'
import { inOtherCase, pathsTried, withoutTypo } from './near-miss.js'

export function deeperCause(
  importer: Importer,
  request: Request,
  miss: Miss,
  types: string | undefined,
): Cause | undefined {
  const { disk, project, directory } = importer
  const { specifier } = request
  const tried = pathsTried(miss)
  const link = firstOf(tried, (file) => disk.brokenLinkIn(file))
  if (link !== undefined)
    return {
      type: 'broken-file',
      problem: { file: link, reason: 'is a symbolic link that loops or leads nowhere' },
    }
  if (types !== undefined && isDeclaration(types) && miss.type !== 'map')
    return { type: 'only-types', file: types }

  const isAliasLike = isUnknownName(miss) && !isDeclaredPackage(importer, miss)
  // `rootDirs` repeats every relative path in the generated folder.
  const meant = isRelative(specifier) ? tried.slice(0, 1) : tried
  const generator = pendingGenerators(disk, directory).find(
    ({ folder, specifiers }) =>
      specifiers?.test(specifier) ||
      meant.some((file) => isInside(file, folder)) ||
      (isAliasLike && takesConfigFrom(importer, folder)),
  )
  if (generator)
    return isAliasLike && withoutTypo(importer, request, miss)
      ? undefined
      : { type: 'not-generated', generator }
  const folder = miss.type === 'no-file' ? tried.find((file) => disk.kind(file) === 'directory') : undefined
  if (folder !== undefined) return { type: 'folder', file: folder }
  const mayBeAlias =
    isAliasLike ||
    (miss.type === 'no-file' && !miss.package && !isPath(specifier) && !isToolAlias(importer, specifier))
  return project?.problem && mayBeAlias ? { type: 'broken-file', problem: project.problem } : undefined
}

/** Only a tsconfig that is extended or referenced can bring `paths`. */
function takesConfigFrom({ disk, project }: Importer, folder: string): boolean {
  if (!project) return false
  const { value } = parseJsonObject(disk.readConfig(project.file).text ?? '', 'jsonc')
  const references = Array.isArray(value.references) ? value.references : []
  return stringsOf([value.extends, references.map((each) => ownValue(each, 'path'))].flat()).some((written) =>
    isInside(path.resolve(path.dirname(project.file), written), folder),
  )
}

function isToolAlias({ resolve }: Importer, specifier: string): boolean {
  return aliasesOf([...resolve.aliases, ...resolve.fallbacks], specifier).length > 0
}

export function isDeclaredPackage({ disk, directory }: Importer, miss: Miss): boolean {
  const manifest = packageOf(disk, directory)
  return miss.type === 'not-installed' && manifest !== undefined && declares(manifest, miss.name)
}

/** Where an alias serves a package's name, the fault lies behind the alias and not in the package. */
export function missBehindAlias(importer: Importer, request: Request, miss: Miss): Miss {
  const { isClaimed, locations } = mappingsOf(importer, splitSuffix(request.specifier)[0])
  if (isPath(request.specifier) || !isClaimed || (miss.type === 'no-file' && !miss.package)) return miss
  const behind: Miss = { type: 'no-file', tried: locations.map((location) => location.path) }
  return inOtherCase(importer, request, behind).length > 0 || withoutTypo(importer, request, behind)
    ? behind
    : miss
}

/** To Node's `import` a path is a URL, in which some characters of a file's name have to be escaped. */
export function unescaped(importer: Importer, request: Request): Verdict | undefined {
  const { specifier } = request
  if (!isRelative(specifier) || !/[#?%]/.test(specifier)) return undefined
  const literal = findAtRuntime(importer, specifier, 'require', 'exact')
  const corrected = specifier.replace(/[#?%]/g, encodeURIComponent)
  if (literal.type !== 'found' || fileReachedBy(importer, request, corrected) !== literal.file)
    return undefined
  return { type: 'unresolved', cause: { type: 'unescaped', file: literal.file }, corrected }
}
