import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { isTypeScript } from '../disk/extensions.js'
import { expandGlobs } from '../disk/glob.js'
import { folderOf, resolvePlain } from '../disk/paths.js'
import { moduleFolders } from '../packages/locate.js'
import { scopeOf } from '../packages/manifest.js'
import type { CompilerOptions } from '../projects/compiler-options.js'
import { ownerOf } from '../projects/ownership.js'
import { configAt } from '../projects/project.js'
import { routesOfFile } from '../routes/file-routes.js'
import type { FileRoutes, Route } from '../routes/route.js'
import type { SourceKind } from '../routes/stages/format.js'
import { firstStage, type Stage } from '../routes/stages/stages.js'
import { ownUses } from '../routes/tools-in-use.js'
import { nodePlatform } from '../steps/platforms.js'
import type { Kind } from '../steps/resolve-options.js'
import { getOrCreate, stringsOf } from '../values.js'
import type { Options, SearchOptions } from './options.js'
import type { Verdict } from './verdict.js'

export interface Environment {
  disk: Disk
  options: Options
}

/** A file that imports, at one stage of one of its routes. Files that agree in all of this share one. */
export interface Importer extends Environment, SourceKind, Stage {
  routes: FileRoutes
  isTypeScript: boolean
  compilerOptions: CompilerOptions
  /** Whether the project includes the file, and is not only the nearest one. */
  isIncluded: boolean
  /** Laid over the tool's own options when oxc-resolver is asked. */
  overrides?: SearchOptions
  /** Shared with the importers of other folders that would find the same. Keyed with `resultKey`. */
  results: Map<unknown, unknown>
  verdicts: Record<'types' | 'values', Record<Kind, Map<string, Verdict>>>
}

/** The file on the first of its presumed routes. */
export function importerOf(environment: Environment, file: string): Importer {
  const known = environment.disk.table<Importer>(importerOf, 'layout', environment.options)
  return getOrCreate(known, file, () => findImporter(environment, file))
}

function findImporter(environment: Environment, written: string): Importer {
  const { disk, options } = environment
  // Node resolves from a file's real place, which matters for a package that pnpm links.
  const file = disk.realFile(written)
  const ownership = ownerOf(
    disk,
    file,
    options.project.length === 0 ? options.project : namedProjects(environment),
  )
  const routes = routesOfFile(disk, file, ownership, options)
  const extension = path.extname(file)
  const fits = (known: Importer) =>
    known.routes === routes &&
    known.extension === extension &&
    known.ownership?.project === ownership?.project &&
    known.ownership?.isIncluded === ownership?.isIncluded
  const directory = folderOf(file)
  const importers = disk.table<Importer[]>(options)
  const inFolder = getOrCreate(importers, directory, () => [])
  const known = inFolder.find(fits)
  if (known) return known

  // Folders that see the same package, node_modules and tools differ only in their relative paths.
  const surroundings = [
    scopeOf(disk, directory)?.file,
    moduleFolders(disk, directory)[0],
    ownUses(disk, directory)[0]?.directory,
  ].join('\0')
  const inPackage = getOrCreate(importers, surroundings, () => [])
  const alike = inPackage.find(fits)
  const source = { disk, directory, extension, ownership }
  const importer: Importer = alike
    ? inFolderOf(alike, directory)
    : {
        ...source,
        options,
        routes,
        isTypeScript: isTypeScript(file),
        ...atStage(firstStage(routes.presumed[0], source, options), source),
        ...noResults(),
      }
  if (!alike) inPackage.push(importer)
  inFolder.push(importer)
  return importer
}

export function atStage(stage: Stage, { ownership }: SourceKind) {
  const { project } = stage
  const isIncluded = project !== ownership?.project || ownership?.isIncluded === true
  return { ...stage, compilerOptions: project?.options ?? {}, isIncluded }
}

/** Results are shared between folders, unless a bare name may mean something else in each. */
function inFolderOf(importer: Importer, directory: string): Importer {
  const { search } = importer.options
  const names = [...importer.resolve.modules, ...stringsOf(search?.modules)]
  const searchesFoldersAbove =
    search?.preferRelative === true || names.some((name) => name !== 'node_modules' && !path.isAbsolute(name))
  return { ...importer, directory, ...(searchesFoldersAbove && noResults()) }
}

/** A relative specifier is known by where it leads, so that `./a.js` and `../lib/a.js` are looked up once. */
export function resultKey({ directory }: Importer, specifier: string): string {
  const plain = specifier.startsWith('.') ? resolvePlain(directory, specifier) : undefined
  if (plain !== undefined) return plain
  // An absolute path counts as starting here, so that it cannot be taken for the relative one that leads to it.
  return /^(?:[./\\]|\w:|file:)|!/.test(specifier) ? `${directory}\0${specifier}` : specifier
}

const variants = new WeakMap<Importer, Map<unknown, Importer>>()

/** The same file, seen in another way. `key` tells the variants apart. */
export function variantOf(importer: Importer, key: unknown, change: () => Partial<Importer>): Importer {
  let known = variants.get(importer)
  if (!known) variants.set(importer, (known = new Map()))
  return getOrCreate(known, key, () => {
    const shared = remember(importer, key, () => ({ ...importer, ...change(), ...noResults() }))
    return inFolderOf(shared, importer.directory)
  })
}

/** The same file on another of its routes. */
export function onRoute(importer: Importer, route: Route): Importer {
  if (route === importer.route) return importer
  return variantOf(importer, route, () => atStage(firstStage(route, importer, importer.options), importer))
}

/** The same file, were Node to load it. */
export function onNode(importer: Importer): Importer {
  const { resolve, options, compilerOptions } = importer
  if (resolve.algorithm === 'node') return importer
  return variantOf(importer, 'node', () => {
    const conditions = [
      ...nodePlatform.conditions,
      ...(options.conditions ?? []),
      ...(compilerOptions.customConditions ?? []),
    ]
    const platforms = [{ ...nodePlatform, conditions }]
    return {
      resolve: { ...resolve, algorithm: 'node', needsFullPaths: true, hasOnlyListed: false, platforms },
    }
  })
}

/** The same file, as one sees it who does not read tsconfig's `paths` and `baseUrl`. */
export function withoutPaths(importer: Importer): Importer {
  return variantOf(importer, 'unmapped', () => ({
    compilerOptions: { ...importer.compilerOptions, paths: undefined, baseUrl: undefined },
  }))
}

/** The same file, searched by oxc-resolver with the user's search options. */
export function asConfigured(importer: Importer): Importer {
  return variantOf(importer, 'configured', () => ({ overrides: importer.options.search ?? {} }))
}

function namedProjects({ disk, options }: Environment): string[] {
  return getOrCreate(disk.table<string[]>(options.project), options.cwd, () =>
    expandGlobs(disk, options.cwd, options.project).flatMap((location) => configAt(disk, location) ?? []),
  )
}

function noResults(): Pick<Importer, 'results' | 'verdicts'> {
  const byKind = () => ({ import: new Map<string, Verdict>(), require: new Map<string, Verdict>() })
  return { results: new Map(), verdicts: { types: byKind(), values: byKind() } }
}

export function remember<Result>(importer: Importer, key: unknown, compute: () => Result): Result {
  return getOrCreate(importer.results, key, compute) as Result
}
