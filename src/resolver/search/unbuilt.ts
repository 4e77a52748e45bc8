import path from 'node:path'
import { isDeclaration, isScript } from '../../disk/extensions.js'
import { child, isInside } from '../../disk/paths.js'
import { manifestIn } from '../../packages/manifest.js'
import { branchesOf } from '../../packages/map-targets.js'
import { parsePackageRequest } from '../../packages/names.js'
import { layoutsOf, sourceInLayouts } from '../../projects/layouts.js'
import { withReferences } from '../../projects/project.js'
import { sourceOfBuilt } from '../../routes/builds/outputs.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { firstOf, stringsOf } from '../../values.js'
import type { Importer } from '../importer.js'
import type { Found, Miss, Provided, Request } from '../verdict.js'
import { search } from './request.js'
import type { Reach } from './runtime-search.js'

/** The source behind an import that misses only because nothing has been built yet. */
export function findUnbuilt(
  importer: Importer,
  request: Request,
  miss: Miss,
  reach: Reach,
): Found | undefined {
  const { disk, project } = importer
  if (miss.type === 'not-installed') return behindUnbuiltLink(importer, request, miss.tried)
  const referenced = project ? withReferences(disk, project.file).flatMap(layoutsOf) : []
  const source = firstOf(
    outputsMeant(importer, request, miss, reach),
    (output) => sourceOfBuilt(disk, output) ?? sourceInLayouts(disk, referenced, output),
  )
  if (source === undefined) return undefined
  const owner =
    miss.type === 'map' && miss.field === 'exports'
      ? { name: miss.name, directory: miss.manifest.directory }
      : 'package' in miss
        ? miss.package
        : undefined
  return { type: 'found', file: source, package: owner, isUnbuilt: true }
}

/** pnpm links a package's output folder where its manifest, or a `workspace:` path, says so. */
function behindUnbuiltLink({ disk }: Importer, { specifier }: Request, places: string[]): Found | undefined {
  const request = parsePackageRequest(specifier)
  const directory = firstOf(places, (place) =>
    disk.brokenLinkIn(place) === place ? disk.linkTarget(place) : undefined,
  )
  if (!request || directory === undefined) return undefined
  const output = path.join(directory, request.subpath === '.' ? 'index' : request.subpath)
  const file = firstOf(completed(output), (spelling) => sourceOfBuilt(disk, spelling))
  return file === undefined
    ? undefined
    : { type: 'found', file, package: { name: request.name, directory }, isUnbuilt: true }
}

const completed = (file: string) => (isScript(file) ? [file] : [`${file}.js`, child(file, 'index.js')])

/** tsc does not check a `require` call or the path of an asset, so either may be written for the place of the output. */
export function findFromOutput(importer: Importer, request: Request): Provided | undefined {
  const { project, directory, isIncluded } = importer
  const isChecked = request.isEsSyntax && !/\.(?![cm]?[jt]sx?$|json$)\w+$/.test(request.specifier)
  if (!project || !isIncluded || isChecked || !isRelative(request.specifier)) return undefined
  const places = layoutsOf(project).flatMap(({ outputFolder, sourceFolders }) =>
    sourceFolders
      .filter((folder) => isInside(directory, folder))
      .map((folder) => path.join(outputFolder, path.relative(folder, directory))),
  )
  const isFound = places.some((place) => search({ ...importer, directory: place }, request).type === 'found')
  return isFound ? { type: 'provided', by: "a file that lies there as seen from tsc's output" } : undefined
}

function outputsMeant({ disk }: Importer, { isTypeOnly }: Request, miss: Miss, reach: Reach): string[] {
  const entriesOf = (directory: string) => {
    const { main, module } = manifestIn(disk, directory)?.fields ?? {}
    return stringsOf([main, module]).flatMap((entry) => completed(path.resolve(directory, entry)))
  }
  if (miss.type === 'no-file')
    return reach === 'exact'
      ? miss.tried
      : miss.tried.flatMap((tried) => [...completed(tried), ...entriesOf(tried)])
  if (miss.type === 'no-entry') return entriesOf(miss.package.directory)
  if (miss.type !== 'map') return []
  if (miss.failure.type === 'missing-target') return [miss.failure.file]
  // The run-time search does not follow `types`.
  const branches = isTypeOnly ? branchesOf(miss.field, miss.manifest.fields[miss.field], miss.request) : []
  return branches.filter(isDeclaration).map((target) => path.resolve(miss.manifest.directory, target))
}
