// Writes out the extension or index that a specifier leaves to a search.
import path from 'node:path'
import {
  emittedExtension,
  isDeclaration,
  isTypeScript,
  platformFiles,
  withoutExtension,
} from '../../disk/extensions.js'
import { baseName, isInside, isInstalled, relativePosix } from '../../disk/paths.js'
import type { FileProblem } from '../../disk/text.js'
import { scopeOf, type Manifest } from '../../packages/manifest.js'
import { branchesOf } from '../../packages/map-targets.js'
import { outputsOfSource } from '../../routes/builds/tsconfig-outputs.js'
import { isKnownToReachNode } from '../../routes/route.js'
import { compileByTsconfig } from '../../steps/step.js'
import { isRelative, namesFolder, splitSuffix } from '../../syntax/imports/specifier.js'
import { onNode, remember, resultKey, type Importer } from '../importer.js'
import { fileReachedBy, reachOf, search } from '../search/request.js'
import { findAsTsc } from '../tsc/search.js'
import type { Found, Request } from '../verdict.js'

/** The file that a specifier means when nothing is demanded of its spelling. */
export function fileMeantBy(importer: Importer, request: Request): Found | undefined {
  const asTsc = importer.isTypeScript
    ? findAsTsc(importer, request.specifier, { kind: request.kind, isExact: false })
    : undefined
  if (asTsc && isTypeScript(asTsc.file) && !isDeclaration(asTsc.file) && !asTsc.package) return asTsc
  const usual = search(importer, request, 'usual')
  if (usual.type === 'found') return usual
  // `require` may reach an outer copy of a package, and a looser search must not settle for another file.
  const asRequire =
    usual.type === 'no-file' && request.kind === 'import'
      ? search(
          importer,
          { ...request, specifier: splitSuffix(request.specifier)[0], kind: 'require' },
          'usual',
        )
      : usual
  const outcome = asRequire.type === 'found' ? asRequire : search(importer, request, 'loose')
  return outcome.type === 'found' ? outcome : undefined
}

/** A complete specifier, proven to reach the file both under Node's ES rules and under the importer's own. */
export function spellOut(importer: Importer, request: Request, meant: Found): string | undefined {
  const [base, suffix] = splitSuffix(request.specifier)
  const folder = base.endsWith('/') ? base : `${base}/`
  const stems = [
    // Declarations are named by the JavaScript that they describe.
    ...(namesFolder(base) ? [] : [isDeclaration(meant.file) ? base.replace(/\.d$/, '') : base]),
    `${folder}index`,
    ...mainFileStems(importer, base, meant),
  ]
  return extensionsToWrite(importer, base, meant.file)
    .flatMap((extension) => stems.map((stem) => stem + extension + suffix))
    .find(
      (specifier) =>
        fileReachedBy(importer, request, specifier, 'exact') === meant.file &&
        fileReachedBy(importer, request, specifier) === meant.file,
    )
}

/** For an import that loads as it is: how it would have to be written for Node's ES loader, if that is safe today. */
export function spellAhead(importer: Importer, request: Request, current: Found): string | undefined {
  if (importer.route.runtime.isOnlyLoader || current.isUnbuilt) return undefined
  if (reachOf(importer, request) === 'exact' || isComplete(importer, request, current)) return undefined
  if (hasPlatformVariants(importer, current.file, knownPlatforms)) return undefined
  const spelled = spellOut(importer, request, current)
  if (spelled === undefined) return undefined
  // The fix must not pin a bundler's `module` build on Node, nor take the types away from tsc.
  const nodeFile = fileReachedBy(onNode(importer), request, request.specifier, 'loose')
  const typesOf = (specifier: string) =>
    findAsTsc(importer, specifier, { kind: request.kind, isExact: false })?.file
  const types = importer.isTypeScript ? typesOf(request.specifier) : undefined
  const keepsTypes = types === undefined || types === typesOf(spelled)
  return keepsTypes && (!current.package || nodeFile === current.file) ? spelled : undefined
}

function isComplete(importer: Importer, request: Request, { file }: Found): boolean {
  const { specifier, kind, isTypeOnly } = request
  if (specifier.endsWith(`/${baseName(file)}`)) return true
  const key = `complete ${kind} ${isTypeOnly} ${resultKey(importer, specifier)}`
  return remember(importer, key, () => fileReachedBy(importer, request, specifier, 'exact') !== undefined)
}

const knownPlatforms = ['.ios', '.android', '.native', '.web']

/** An extension would pin one variant of such a module. */
export function hasPlatformVariants(
  { disk, resolve: { suffixes } }: Importer,
  file: string,
  others: string[] = [],
): boolean {
  const platforms = [...suffixes, ...others].filter((suffix) => suffix !== '')
  const stem = withoutExtension(file)
  if (suffixes.some((suffix) => suffix !== '' && stem.endsWith(suffix))) return true
  return platformFiles(stem, platforms).some((variant) => disk.isFile(variant))
}

/** Why a respelling that reaches `file` here may not load where the code runs. */
export function doubtAbout(importer: Importer, specifier: string, file: string): FileProblem | undefined {
  const { project } = importer
  // With a broken config, it is unknown what an alias means or what becomes of JSX.
  if (project?.problem && (!isRelative(specifier) || file.endsWith('.tsx'))) return project.problem
  const reason = 'sends "imports" to the sources, while tsc writes the files that run to its outDir'
  const scope = importsLeadToSources(importer, specifier, file)
  return scope && { file: scope.file, reason }
}

/** Whether tsc writes the file to an output folder, from which its imports then start. */
export function isEmittedElsewhere({ route, compilerOptions, isIncluded }: Importer): boolean {
  const isCompiled = route.steps.some(({ name }) => name === compileByTsconfig.name)
  return isCompiled && isIncluded && compilerOptions.outDir !== undefined
}

/** The manifest whose `imports` name the JavaScript of `file` beside it, where tsc does not write it. */
export function importsLeadToSources(
  importer: Importer,
  specifier: string,
  file: string,
): Manifest | undefined {
  const { disk, directory, route } = importer
  const outputRuns = isKnownToReachNode(route) && isEmittedElsewhere(importer)
  const scope =
    specifier.startsWith('#') && outputRuns && isTypeScript(file) ? scopeOf(disk, directory) : undefined
  if (!scope || isInstalled(file) || isDeclaration(file)) return undefined
  const targets = branchesOf('imports', scope.fields.imports, specifier)
  const isInPlace = (target: string) =>
    !isTypeScript(target) &&
    isInside(withoutExtension(file), path.dirname(path.resolve(scope.directory, target)))
  return targets.length > 0 && targets.every((target) => target.startsWith('./') && isInPlace(target))
    ? scope
    : undefined
}

function extensionsToWrite(importer: Importer, base: string, file: string): string[] {
  const { compilerOptions, isIncluded } = importer
  const extension = path.extname(file)
  const compilesJsx = extension === '.jsx' && isIncluded && !compilerOptions.noEmit
  const emitted = emittedExtension(compilesJsx ? `${withoutExtension(file)}.tsx` : file, compilerOptions.jsx)
  const [usual = 'source', ...others] = importer.resolve.typescriptNames
  const isSourceOnly =
    usual === 'source' && others.length === 0 && importer.resolve.typescriptNames.length > 0
  if (isSourceOnly && !isInstalled(file) && !isDeclaration(file)) return [extension]
  if (!/^\.[cm]?ts$/.test(extension) || isDeclaration(file)) return [emitted]
  const isRewritten = compilerOptions.rewriteRelativeImportExtensions === true && isRelative(base)
  return usual === 'source' || isRewritten ? [extension, emitted] : [emitted]
}

/** A folder with its own package.json has no index to name, so the path leads to its `main` instead. */
function mainFileStems(
  { directory, disk }: Importer,
  base: string,
  { file, package: owner }: Found,
): string[] {
  const stemsBelow = (folder: string) => {
    // Another package's source is not there to load: its output is.
    const outputs = outputsOfSource(disk, folder, file)
    return (outputs.length > 0 ? outputs : [file]).map((to) => relativePosix(folder, withoutExtension(to)))
  }
  if (owner && base.startsWith(`${owner.name}/`))
    return stemsBelow(owner.directory).map((stem) => `${owner.name}/${stem}`)

  const folder = isRelative(base) ? disk.realPath(path.resolve(directory, base)) : undefined
  if (folder === undefined || !disk.has(folder, 'package.json')) return []
  // Within its own package, only the direct path is the same before and after a build.
  const stems = isInside(directory, folder)
    ? [relativePosix(directory, withoutExtension(file))]
    : stemsBelow(folder).map((stem) => path.posix.join(base, stem))
  return stems.map((stem) => (isRelative(stem) ? stem : `./${stem}`))
}
