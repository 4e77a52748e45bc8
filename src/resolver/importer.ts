import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { isComponent, isTypeScript } from '../disk/extensions.js'
import { expandGlobs } from '../disk/glob.js'
import { folderOf, resolvePlain } from '../disk/paths.js'
import { moduleFolders } from '../packages/locate.js'
import { scopeOf } from '../packages/manifest.js'
import { bundlerFor, bundlerOfFile, type Bundler } from '../projects/bundler.js'
import type { CompilerOptions } from '../projects/compiler-options.js'
import { ownerOf, type Ownership } from '../projects/ownership.js'
import { configAt, type ModuleResolution, type Project } from '../projects/project.js'
import { getOrCreate, unique } from '../values.js'
import type { Options } from './options.js'
import type { Kind, Verdict } from './verdict.js'

export interface Environment {
  disk: Disk
  options: Options
}

/** All that a file's place decides about its imports. Files of one folder, project and extension share one. */
export interface Importer extends Environment {
  directory: string
  extension: string
  project: Project | undefined
  compilerOptions: CompilerOptions
  /** Whether the project includes the file, and is not only the nearest one. */
  isIncluded: boolean
  isTypeScript: boolean
  /** How tsc finds types. */
  resolution: ModuleResolution
  /** Who loads the code. */
  runtime: 'node' | 'bundler'
  bundler: Bundler | undefined
  /** The loader behind `import x from` and behind `import()`. */
  staticKind: Kind
  dynamicKind: Kind
  /** Whether a build stands between the sources and what runs, so that `./a.js` may mean `a.ts`. */
  isCompiled: boolean
  /** Platform suffixes in the order they are tried, such as `.ios` and the empty one. */
  suffixes: readonly string[]
  /** Shared with the importers of other folders that would find the same. Keyed with `resultKey`. */
  results: Map<string, unknown>
  verdicts: Record<'types' | 'values', Record<Kind, Map<string, Verdict>>>
}

export function importerOf(environment: Environment, written: string): Importer {
  const { disk, options } = environment
  // Node resolves from a file's real place, which matters for a package that pnpm links.
  const file = disk.realFile(written)
  const ownership = ownerOf(
    disk,
    file,
    options.project.length === 0 ? options.project : namedProjects(environment),
  )
  const isNode = options.resolution === 'node' || ownership?.project.resolution === 'node16'
  const bundler = isNode ? undefined : bundlerOfFile(disk, file)
  const extension = path.extname(file)
  const fits = (importer: Importer) =>
    importer.extension === extension &&
    importer.project === ownership?.project &&
    importer.isIncluded === (ownership?.isIncluded ?? false) &&
    importer.bundler === bundler

  const directory = folderOf(file)
  const importers = disk.table<Importer[]>(options)
  const inFolder = getOrCreate(importers, directory, () => [])
  const known = inFolder.find(fits)
  if (known) return known

  // Folders of one package that see the same node_modules differ only in their relative paths.
  const surroundings = `${scopeOf(disk, directory)?.file}\0${moduleFolders(disk, directory)[0]}`
  const inPackage = getOrCreate(importers, surroundings, () => [])
  const alike = inPackage.find(fits)
  const importer = alike ? { ...alike, directory } : describe(environment, file, ownership, bundler)
  if (!alike) inPackage.push(importer)
  inFolder.push(importer)
  return importer
}

/** A relative specifier is known by where it leads, so that `./a.js` and `../lib/a.js` are looked up once. */
export function resultKey({ directory }: Importer, specifier: string): string {
  const plain = specifier.startsWith('.') ? resolvePlain(directory, specifier) : undefined
  if (plain !== undefined) return plain
  // An absolute path counts as starting here, so that it cannot be taken for the relative one that leads to it.
  return /^(?:[./\\]|\w:|file:)|!/.test(specifier) ? `${directory}\0${specifier}` : specifier
}

/** The same file, were Node to load it. */
export function onNode(importer: Importer): Importer {
  return importer.runtime === 'node' ? importer : { ...importer, runtime: 'node', ...noResults() }
}

function namedProjects({ disk, options }: Environment): string[] {
  return getOrCreate(disk.table<string[]>(options.project), options.cwd, () =>
    expandGlobs(disk, options.cwd, options.project).flatMap((location) => configAt(disk, location) ?? []),
  )
}

function describe(
  { disk, options }: Environment,
  file: string,
  ownership: Ownership | undefined,
  bundler: Bundler | undefined,
): Importer {
  const directory = folderOf(file)
  const { project, isIncluded = false } = ownership ?? {}
  const isModulePackage = scopeOf(disk, directory)?.fields.type === 'module'
  const compiler = isTypeScript(file) || (isIncluded && !project?.options.noEmit) ? project : undefined
  const forced = options.resolution === 'auto' ? undefined : options.resolution
  const runtime = forced ?? runtimeOf(file, project, compiler, bundler, isModulePackage)
  const resolution = resolutionOf(project, runtime, forced)
  const staticKind = staticKindOf(file, compiler, resolution, isModulePackage)
  const platforms =
    options.platforms ?? (bundler?.flavour === 'metro' ? ['ios', 'android', 'native', 'web'] : [])
  return {
    disk,
    options,
    directory,
    extension: path.extname(file),
    project,
    compilerOptions: project?.options ?? {},
    isIncluded,
    isTypeScript: isTypeScript(file),
    resolution,
    runtime,
    bundler,
    staticKind,
    // Outside Node's own module modes, tsc turns `import()` into `require` along with the rest.
    dynamicKind: compiler && emitsCommonJs(compiler) ? staticKind : 'import',
    isCompiled: isTypeScript(file) || project !== undefined || runtime === 'bundler',
    suffixes: unique([
      ...platforms.map((name) => `.${name}`),
      ...(project?.options.moduleSuffixes ?? []),
      '',
    ]),
    ...noResults(),
  }
}

function noResults(): Pick<Importer, 'results' | 'verdicts'> {
  const byKind = () => ({ import: new Map<string, Verdict>(), require: new Map<string, Verdict>() })
  return { results: new Map(), verdicts: { types: byKind(), values: byKind() } }
}

function runtimeOf(
  file: string,
  project: Project | undefined,
  compiler: Project | undefined,
  bundler: Bundler | undefined,
  isModulePackage: boolean,
): Importer['runtime'] {
  if (isComponent(file) || bundler || project?.resolution === 'bundler') return 'bundler'
  if (!project) return /\.[jt]sx$/.test(file) ? 'bundler' : 'node'
  if (project.resolution === 'node16' || !compiler || emitsCommonJs(compiler)) return 'node'
  // ES output that package.json does not announce to Node, or that tsc does not write, is for a bundler.
  return (isModulePackage || file.endsWith('.mts')) && !compiler.options.noEmit ? 'node' : 'bundler'
}

function resolutionOf(
  project: Project | undefined,
  runtime: Importer['runtime'],
  forced?: string,
): ModuleResolution {
  if (project && (!forced || (forced === 'node' && project.resolution === 'node10'))) {
    return project.resolution === 'node16' && runtime === 'bundler' ? 'bundler' : project.resolution
  }
  return runtime === 'node' ? 'node16' : 'bundler'
}

function emitsCommonJs({ module }: Project): boolean {
  return ['commonjs', 'amd', 'umd', 'none'].includes(module)
}

function staticKindOf(
  file: string,
  compiler: Project | undefined,
  resolution: ModuleResolution,
  isModulePackage: boolean,
): Kind {
  if (!compiler && !isTypeScript(file)) return 'import'
  if (file.endsWith('.cts')) return 'require'
  if (/\.m[jt]s$/.test(file) || compiler?.module === 'preserve') return 'import'
  if (file.endsWith('.cjs') || (compiler && emitsCommonJs(compiler))) return 'require'
  const followsPackage = compiler ? compiler.module.startsWith('node') : resolution === 'node16'
  return followsPackage && !isModulePackage ? 'require' : 'import'
}

/** Whether nothing is emitted and `.ts` imports are allowed: the sources are what Node runs. */
export function runsSources({ compilerOptions: options, runtime }: Importer): boolean {
  const allowsTs = options.allowImportingTsExtensions ?? options.rewriteRelativeImportExtensions
  return (
    runtime === 'node' &&
    allowsTs === true &&
    (options.noEmit === true || options.emitDeclarationOnly === true)
  )
}

/** Whether it is Node's own type stripping that runs them, and not a loader such as tsx. */
export function stripsTypes(importer: Importer): boolean {
  const { compilerOptions, disk, directory } = importer
  return runsSources(importer) && compilerOptions.erasableSyntaxOnly === true && !bundlerFor(disk, directory)
}

export function remember<Result>(importer: Importer, key: string, compute: () => Result): Result {
  return getOrCreate(importer.results, key, compute) as Result
}
