import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { isTypeScript } from '../disk/extensions.js'
import { expandGlobs } from '../disk/glob.js'
import { folderOf, isInside, resolvePlain } from '../disk/paths.js'
import { moduleFolders } from '../packages/locate.js'
import { scopeOf } from '../packages/manifest.js'
import type { CompilerOptions } from '../projects/compiler-options.js'
import { ownerOf } from '../projects/ownership.js'
import { configAt, type Project } from '../projects/project.js'
import { chooseLoader } from '../routes/choose-loader.js'
import { claimOn, type Claim } from '../routes/claims.js'
import { ownUses } from '../routes/tools-in-use.js'
import { nodePlatform } from '../steps/platforms.js'
import type { Kind, Loader } from '../steps/search.js'
import { getOrCreate, stringsOf } from '../values.js'
import type { Options, SearchOptions } from './options.js'
import type { Verdict } from './verdict.js'

export interface Environment {
  disk: Disk
  options: Options
}

/** A file that imports: where it lies, its project and its loader. Files that agree in these share one. */
export interface Importer extends Environment {
  directory: string
  isTypeScript: boolean
  project: Project | undefined
  compilerOptions: CompilerOptions
  /** Whether the project includes the file, and is not only the nearest one. */
  isIncluded: boolean
  loader: Loader
  /** What runs `import x from`: compiled to CommonJS, that is a `require`. */
  staticKind: Kind
  /** Laid over the loader's own when oxc-resolver is asked. */
  overrides?: SearchOptions
  /** Shared with the importers of other folders that would find the same. Keyed with `resultKey`. */
  results: Map<string, unknown>
  verdicts: Record<'types' | 'values', Record<Kind, Map<string, Verdict>>>
}

interface Known {
  importer: Importer
  extension: string
  claim: Claim
}

export function importerOf(environment: Environment, file: string): Importer {
  const byFile = getOrCreate(
    environment.disk.table<Map<object, Map<string, Importer>>>(importerOf),
    '',
    () => new Map(),
  )
  const known = getOrCreate(byFile, environment.options, () => new Map<string, Importer>())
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
  const { project, isIncluded = false } = ownership ?? {}
  const claim = claimOn(disk, file)
  const extension = path.extname(file)
  const fits = ({ importer, ...known }: Known) =>
    known.claim === claim &&
    known.extension === extension &&
    importer.project === project &&
    importer.isIncluded === isIncluded

  const directory = folderOf(file)
  const importers = disk.table<Known[]>(options)
  const inFolder = getOrCreate(importers, directory, () => [])
  const known = inFolder.find(fits)
  if (known) return known.importer

  // Folders that see the same package, node_modules and tools differ only in their relative paths.
  const surroundings = [
    scopeOf(disk, directory)?.file,
    moduleFolders(disk, directory)[0],
    ownUses(disk, directory)[0]?.directory,
    isIncluded || isTypeScript(file) ? '' : project?.includedFolders.some((folder) => isInside(file, folder)),
  ].join('\0')
  const inPackage = getOrCreate(importers, surroundings, () => [])
  const alike = inPackage.find(fits)?.importer
  const loader = alike?.loader ?? chooseLoader({ disk, file, ownership, claim }, options)
  const importer: Importer = alike
    ? { ...alike, directory, ...(searchesFoldersAbove(alike) && noResults()) }
    : {
        disk,
        options,
        directory,
        isTypeScript: isTypeScript(file),
        project,
        compilerOptions: project?.options ?? {},
        isIncluded,
        loader,
        staticKind: loader.staticKind,
        ...noResults(),
      }
  if (!alike) inPackage.push({ importer, extension, claim })
  inFolder.push({ importer, extension, claim })
  return importer
}

/** Then a bare name may mean something else in each folder. */
function searchesFoldersAbove({ loader, options: { search } }: Importer): boolean {
  const names = [...loader.modules, ...stringsOf(search?.modules)]
  return (
    search?.preferRelative === true || names.some((name) => name !== 'node_modules' && !path.isAbsolute(name))
  )
}

/** A relative specifier is known by where it leads, so that `./a.js` and `../lib/a.js` are looked up once. */
export function resultKey({ directory }: Importer, specifier: string): string {
  const plain = specifier.startsWith('.') ? resolvePlain(directory, specifier) : undefined
  if (plain !== undefined) return plain
  // An absolute path counts as starting here, so that it cannot be taken for the relative one that leads to it.
  return /^(?:[./\\]|\w:|file:)|!/.test(specifier) ? `${directory}\0${specifier}` : specifier
}

/** The same file under another loader. `name` tells the variants apart. */
function variantOf(importer: Importer, name: string, change: () => Partial<Importer>): Importer {
  return { ...importer, ...remember(importer, `variant ${name}`, () => ({ ...change(), ...noResults() })) }
}

/** The same file, were Node to load it. */
export function onNode(importer: Importer): Importer {
  const { loader, options, compilerOptions } = importer
  if (loader.search === 'node') return importer
  return variantOf(importer, 'node', () => {
    const conditions = [
      ...nodePlatform.conditions,
      ...(options.conditions ?? []),
      ...(compilerOptions.customConditions ?? []),
    ]
    const platforms = [{ ...nodePlatform, conditions }]
    return { loader: { ...loader, search: 'node', isFullySpecified: true, hasOnlyListed: false, platforms } }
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

export function remember<Result>(importer: Importer, key: string, compute: () => Result): Result {
  return getOrCreate(importer.results, key, compute) as Result
}
