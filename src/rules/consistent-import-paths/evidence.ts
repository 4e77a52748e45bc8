// The resolver gives a path the benefit of the doubt, so as not to report code that loads. Writing one takes more.
import { isTrueOfEveryRoute } from '../../graph/reach/every-route.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { packageOf } from '../../packages/manifest.js'
import { matchPaths } from '../../projects/paths.js'
import { emitsCommonJs } from '../../projects/project.js'
import type { Importer } from '../../resolver/importer.js'
import { buildsIn, type PackageBuild } from '../../routes/builds/builds.js'
import { isToolConfig } from '../../routes/roles.js'
import { aliasesOf } from '../../steps/aliases.js'
import { nodeRuntime, unknownBuild, unknownHook, type Step } from '../../steps/step.js'

/** Whether something shows that the alias is applied wherever the file runs. Node applies `#` imports itself. */
export function isAliasApplied(file: LintedFile, specifier: string): boolean {
  const { importer, path } = file
  const key = pathsKeyOf(importer, specifier)
  const isImportsKey = specifier.startsWith('#') && key === undefined
  if (isImportsKey || aliasesOf(importer.options.alias, specifier).length > 0) return true
  if (key !== undefined && loadsThrough(file, key)) return true
  const isLeftInOutput = tscBuildsOf(file).some(({ steps }) => !steps.some(rewritesPaths))
  return !isLeftInOutput && isTrueOfEveryRoute(importer, path, (each) => applies(each, specifier))
}

/** Whether something shows that `import` needs no extension wherever the file runs. */
export function isEndingCompleted(file: LintedFile): boolean {
  const isLeftInOutput = tscBuildsOf(file).some(
    ({ step: { project }, steps }) =>
      project && project.resolution !== 'node16' && !emitsCommonJs(project) && !steps.some(completesPaths),
  )
  return !isLeftInOutput && isTrueOfEveryRoute(file.importer, file.path, hasKnownSearch)
}

function pathsKeyOf({ compilerOptions: { paths } }: Importer, specifier: string): string | undefined {
  const key = paths && matchPaths(paths, specifier)?.key
  return key === '*' ? undefined : key
}

/** A file that loads something through an alias already depends on it. */
function loadsThrough({ imports, importer }: LintedFile, key: string): boolean {
  return imports.some(
    (entry) => pathsKeyOf(importer, entry.request.specifier) === key && entry.survival === 'kept',
  )
}

/** tsc's output may be started by something that no script shows, such as a Dockerfile. */
function tscBuildsOf({ disk, importer, path }: LintedFile): PackageBuild[] {
  const root = packageOf(disk, importer.directory)?.directory
  const builds = root === undefined ? [] : buildsIn(disk, root).filter(({ isForRelease }) => isForRelease)
  return builds.some(({ step }) => step.inlines)
    ? []
    : builds.filter(({ step }) => step.project?.includes(path))
}

function hasKnownSearch({ route }: Importer): boolean {
  const resolver = route.steps.find(({ resolve }) => resolve)
  return resolver !== unknownBuild && resolver !== unknownHook
}

function applies(importer: Importer, specifier: string): boolean {
  const { disk, directory, route, resolver, resolve } = importer
  const manifest = packageOf(disk, directory)
  // A tool learns its aliases from its config, which is too late for what that config imports.
  if (manifest && route.starts.some(({ file, script }) => !script && file && isToolConfig(manifest, file)))
    return false
  if (aliasesOf(resolve.aliases, specifier).some(({ isTentative }) => !isTentative)) return true
  if (resolver === nodeRuntime) return route.steps.some(rewritesPaths)
  // Most runners apply `paths` only with a helper.
  if (route.isForTests) return false
  return hasKnownSearch(importer) && resolve.unread.length === 0
}

/** A step without a name is only an assumption. */
function rewritesPaths({ name, isUnknown, rewrites = [] }: Step): boolean {
  return name !== '' && !isUnknown && rewrites.some(({ appliesPaths }) => appliesPaths)
}

function completesPaths({ resolve = [] }: Step): boolean {
  return resolve.some(({ needsFullPaths }) => needsFullPaths === false)
}
