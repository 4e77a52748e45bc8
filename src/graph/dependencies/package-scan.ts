// What a package's code imports.
import { isCommitted } from '../../packages/installation.js'
import { installedManifest } from '../../packages/locate.js'
import { declaredRange, declares, type Manifest } from '../../packages/manifest.js'
import { parsePackageRequest } from '../../packages/names.js'
import type { Environment } from '../../resolver/importer.js'
import { entryPointsOf } from '../../routes/entry-points/published.js'
import { isTestData } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { isBuiltinModule } from '../../syntax/imports/specifier.js'
import { unique } from '../../values.js'
import type { Survival } from '../modules/import-elision.js'
import { moduleAt, moduleFrom, parses, survivalOfEdge, type Edge, type Module } from '../modules/modules.js'
import { possibleLoadsIn } from '../modules/statements.js'
import { summaryOf } from '../modules/summary.js'
import { importBranches } from '../modules/targets.js'
import { filesRunByScripts, purposeOf, shippedFiles, type Purpose } from './production-files.js'

export interface PackageImport {
  name: string
  /** Nothing where it is not installed. */
  installed: Manifest | undefined
  importer: string
  purpose: Purpose
  /** The code catches the failure to load it. */
  isOptional?: boolean
  /** It is loaded only once some function is called. */
  isLazy?: boolean
  /** Whether tsc leaves it in. It may read declarations, so it is worked out on demand. */
  survival: () => Survival
}

export interface PackageScan {
  /** Every source. Some take a tree, so they are read when this is. */
  readonly modules: Module[]
  /** Without the files that consumers do not get and that name only declared packages. */
  imports: PackageImport[]
}

export function scanPackage(
  environment: Environment,
  manifest: Manifest,
  isIgnored: (file: string) => boolean = () => false,
): PackageScan {
  const { disk } = environment
  const { sources } = filesOfPackage(disk, manifest.directory)
  const entries = entryPointsOf(disk, manifest)
  const shipped = shippedFiles(environment, manifest, entries, isIgnored)
  const files = unique([...shipped, ...sources, ...filesRunByScripts(disk, manifest, () => true)]).filter(
    (file) => !isIgnored(file),
  )
  let all: Module[] | undefined
  const modules = () => (all ??= files.map((file) => moduleAt(environment, file)))
  const suspects = new Set(
    files.filter((file) => shipped.has(file) || !namesOnlyDeclared(environment, manifest, file)),
  )
  const running = [...suspects].some((file) => isTestData(manifest, file))
    ? withoutTestData(manifest, modules()).filter(({ file }) => suspects.has(file))
    : [...suspects].map((file) => moduleAt(environment, file))
  // The imports of a file that does not parse are only guesses. That takes its tree, so it is asked where it matters.
  const isHarmless = ({ file }: Module, { names }: Edge, name: string) =>
    names !== undefined &&
    (declaredRange(manifest, 'dependencies', name) !== undefined ||
      (declares(manifest, name) && !shipped.has(file)))
  const imports = running
    .flatMap((module) =>
      module.edges.flatMap((edge) =>
        packagesBehind(module, edge)
          .filter(({ name }) => isHarmless(module, edge, name) || parses(module))
          .map((used): PackageImport => ({
            ...used,
            importer: module.file,
            purpose: underGuard(purposeOf(manifest, entries, shipped, module.file), edge),
            isOptional: edge.guard === 'try',
            isLazy: edge.timing === 'later',
            survival: () => survivalOfEdge(module, edge),
          })),
      ),
    )
    .filter(({ name }) => name !== manifest.name)
  return {
    imports,
    get modules() {
      return modules()
    },
  }
}

/** Whether each package that a file may load is declared, and is loaded by its own name. It takes no tree. */
function namesOnlyDeclared(environment: Environment, manifest: Manifest, file: string): boolean {
  const { disk } = environment
  const loads = disk.parseSource(file, possibleLoadsIn)
  if (!loads) return false
  const module = moduleFrom(environment, file, loads, [], () => summaryOf(disk, file))
  return module.edges.every((edge) =>
    packagesBehind(module, edge).every(
      ({ name }) =>
        name === manifest.name ||
        (declares(manifest, name) && parsePackageRequest(edge.specifier)?.name === name),
    ),
  )
}

/** Code that looks at its environment may load a package only while it is developed. */
function underGuard(purpose: Purpose, { guard }: Edge): Purpose {
  if (guard === 'test') return 'development'
  return guard === 'environment' && purpose === 'shipped' ? 'unknown' : purpose
}

/** What other files import from a folder of fixtures is code that runs. */
function withoutTestData(manifest: Manifest, modules: Module[]): Module[] {
  const data = new Map(
    modules.filter(({ file }) => isTestData(manifest, file)).map((each) => [each.file, each]),
  )
  const running = new Set(modules.filter(({ file }) => !data.has(file)))
  for (const { edges } of running)
    for (const target of edges.flatMap(({ targets }) => targets.flatMap((file) => data.get(file) ?? [])))
      running.add(target)
  return [...running]
}

function packagesBehind(module: Module, edge: Edge): Pick<PackageImport, 'name' | 'installed'>[] {
  const { disk, directory } = module.importer
  if (edge.form === 'amd' || edge.form === 'mock') return []
  const lookUp = (specifier: string) => {
    const name = isBuiltinModule(specifier) ? undefined : parsePackageRequest(specifier)?.name
    const installed = name === undefined ? undefined : installedManifest(disk, directory, name)
    return name === undefined || (installed && isCommitted(disk, installed.directory))
      ? []
      : [{ name, installed }]
  }
  if (edge.specifier.startsWith('#'))
    return importBranches(module.importer, edge.specifier).targets.flatMap(lookUp)
  const used = edge.verdict.dependency
  if (used) return [{ name: used.name, installed: installedManifest(disk, directory, used.name) }]
  return edge.verdict.type === 'unresolved' ? lookUp(edge.specifier) : []
}
