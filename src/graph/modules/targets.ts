// The files of this repository that an import may lead to. One resolution names one; other conditions name others.
import path from 'node:path'
import { cached } from '../../disk/disk.js'
import {
  declarationsBeside,
  emittedExtension,
  isDeclaration,
  isTypeScript,
  platformFiles,
  withoutExtension,
} from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import { scopeOf } from '../../packages/manifest.js'
import { branchesOf } from '../../packages/map-targets.js'
import { onNode, type Importer } from '../../resolver/importer.js'
import { findAtRuntime } from '../../resolver/search/runtime.js'
import type { Verdict } from '../../resolver/verdict.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { isObject, unique } from '../../values.js'

export function filesBehind(importer: Importer, specifier: string, verdict: Verdict): string[] {
  const reached = verdict.type === 'unresolved' ? verdict.cause : verdict
  const resolved =
    'file' in reached && !isInstalled(reached.file) ? sourcesOf(importer.disk, reached.file) : []
  if (isRelative(specifier) && hasBrowserMap(importer)) {
    const original = findAtRuntime(onNode(importer), specifier, 'require', 'loose')
    return original.type === 'found'
      ? unique([...resolved, ...sourcesOf(importer.disk, original.file)])
      : resolved
  }
  if (!specifier.startsWith('#') && importer.resolve.suffixes.length === 1) return resolved

  const { directory, targets } = importBranches(importer, specifier)
  const branches = targets
    .filter((target) => target.startsWith('./'))
    .flatMap((target) => sourcesOf(importer.disk, path.resolve(directory, target)))
  const variants = resolved.flatMap((file) => platformVariants(importer, file))
  return unique([...resolved, ...branches, ...variants]).filter((file) => importer.disk.isFile(file))
}

/** Then a path leads to one file in a browser and to another elsewhere. */
export function hasBrowserMap({ disk, directory, resolve }: Importer): boolean {
  return resolve.algorithm === 'bundler' && isObject(scopeOf(disk, directory)?.fields.browser)
}

/** The targets of a `#` import under every condition, since consumers may meet any of them. */
export function importBranches(
  { disk, directory }: Importer,
  specifier: string,
): { directory: string; targets: string[] } {
  const scope = specifier.startsWith('#') ? scopeOf(disk, directory) : undefined
  return {
    directory: scope?.directory ?? directory,
    targets: scope ? branchesOf('imports', scope.fields.imports, specifier) : [],
  }
}

/** Output stands for its source. */
export const sourceStandingFor = cached((disk, reached): string =>
  isTypeScript(reached) && !isDeclaration(reached) ? reached : (sourceOfOutput(disk, reached) ?? reached),
)

/** A script is one module with the declarations or the source beside it. */
const sourcesOf = cached((disk, reached): string[] => {
  const file = sourceStandingFor(disk, reached)
  const stem = withoutExtension(file)
  const twins = isDeclaration(file)
    ? [stem + emittedExtension(file), `${stem}.jsx`]
    : [declarationsBeside(file), file.replace(/\.([cm]?)js$/, '.$1ts')]
  return [file, ...twins.filter((twin) => twin !== file && disk.isFile(twin))]
})

function platformVariants({ resolve: { suffixes } }: Importer, file: string): string[] {
  const written = withoutExtension(file)
  const own = suffixes.find((suffix) => suffix !== '' && written.endsWith(suffix)) ?? ''
  const stem = written.slice(0, written.length - own.length)
  return platformFiles(stem, suffixes)
}
