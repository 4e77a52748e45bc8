import path from 'node:path'
import { withoutExtension } from '../disk/extensions.js'
import { matchPaths } from '../projects/paths.js'
import { stageOfExternals } from '../routes/stages/stages.js'
import { aliasesOf } from '../steps/aliases.js'
import { anyBundler } from '../steps/step.js'
import { isBuiltinModule, isPath } from '../syntax/imports/specifier.js'
import { stringsOf } from '../values.js'
import { atStage, variantOf, type Importer } from './importer.js'
import type { Request } from './verdict.js'

/** Walks a specifier along the route: what a step leaves external reaches the runtime, from the output. */
export function deciderOf(importer: Importer, specifier: string): Importer {
  const { route, resolver, resolve, options } = importer
  const external = 'external' in resolver && !resolver.isUnknown ? resolver.external : undefined
  if (!external || route.runtime === anyBundler || isPath(specifier)) return importer
  const matches = (patterns: RegExp[] = []) => patterns.some((pattern) => pattern.test(specifier))
  const isLeft = isBuiltinModule(specifier) || (matches(external.patterns) && !matches(external.except))
  if (!isLeft || aliasesOf(resolve.aliases, specifier).length > 0 || isMapped(importer, specifier))
    return importer
  return variantOf(importer, 'external', () => atStage(stageOfExternals(route, importer, options), importer))
}

/** Whether `paths` has a key for the specifier, or `baseUrl` a file or folder of its name. */
function isMapped(
  { disk, compilerOptions: { paths = {}, baseUrl, pathsBase } }: Importer,
  specifier: string,
): boolean {
  const match = matchPaths(paths, specifier)
  if (match && match.key !== '*') return true
  const [name = ''] = specifier.split('/')
  const base = baseUrl ?? pathsBase
  const folders = match ? match.targets.map(({ template }) => template.replace('*', '.')) : stringsOf(baseUrl)
  return folders.some((folder) =>
    [...disk.list(path.resolve(base ?? '', folder)).keys()].some((entry) => withoutExtension(entry) === name),
  )
}

/** The request as it stands in the output, where an `import` may have become a `require`. */
export function requestAt({ staticKind, dynamicKind }: Importer, request: Request): Request {
  const kind = request.isDynamic ? dynamicKind : staticKind
  return request.isEsSyntax && !request.isTypeOnly && kind === 'require' ? { ...request, kind } : request
}
