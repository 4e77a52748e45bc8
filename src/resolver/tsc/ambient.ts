// Modules that exist only as `declare module 'name'`. Looked for only after an import has missed.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import {
  declarationExtension,
  isDeclaration,
  isScript,
  isTypeScript,
  withoutExtension,
} from '../../disk/extensions.js'
import { child } from '../../disk/paths.js'
import { moduleFolders } from '../../packages/locate.js'
import { dependencySections, namesIn, packageOf } from '../../packages/manifest.js'
import { isPublishableName, parsePackageRequest } from '../../packages/names.js'
import { projectAt } from '../../projects/project.js'
import { ambientModulesIn, readDeclarations } from '../../syntax/exports/declarations.js'
import { isPath } from '../../syntax/imports/specifier.js'
import { getOrCreate, unique } from '../../values.js'
import { remember, type Importer } from '../importer.js'
import { findAsTsc } from './search.js'

/**
 * The ambient declarations that match a specifier. `typesFile` is what tsc found for it, which may declare it too.
 * The places that take many reads are searched only if the others have nothing, and `searchesFar` allows it.
 */
export function ambientPatternsFor(
  importer: Importer,
  specifier: string,
  typesFile: string | undefined,
  searchesFar = true,
): string[] {
  const { disk, project, isTypeScript } = importer
  const key = project?.file ?? packageOf(disk, importer.directory)?.directory ?? importer.directory
  const patternsIn = (place: string, roots: () => string[]) =>
    getOrCreate(disk.table<Mention[]>(importer.options, 'sources'), `${place} ${key}`, () =>
      declaredIn(importer, roots()),
    )
  const near = [
    () => patternsIn('declarations', () => (project || isTypeScript ? rootFiles(importer, key) : [])),
    () => (typesFile !== undefined && isTypeScript ? declaredIn(importer, [typesFile]) : []),
  ]
  const far = [
    () => patternsIn('sources', () => (project ? projectFiles(disk, project.file) : [])),
    () => declaredByDependencies(importer, specifier),
  ]
  const matching: string[] = []
  for (const place of searchesFar ? [...near, ...far] : near) {
    // A tree is built only for a file whose text has a match.
    for (const { pattern, file } of place())
      if (
        matches(pattern, specifier) &&
        disk.parseSource(file, ambientModulesIn)?.includes(pattern) !== false
      )
        matching.push(pattern)
    if (matching.some((pattern) => !pattern.startsWith('*'))) break
  }
  return matching
}

/**
 * A framework's types declare its virtual modules, and join the project once any file imports it. Which files do
 * is not known here, so this covers only names that no package could have.
 */
function declaredByDependencies(importer: Importer, specifier: string): Mention[] {
  const manifest = packageOf(importer.disk, importer.directory)
  const couldBePackage = isPublishableName(parsePackageRequest(specifier)?.name ?? '')
  if (!manifest || importer.resolve.algorithm !== 'bundler' || couldBePackage || isPath(specifier)) return []
  const entries = remember(importer, `dependency types ${manifest.file}`, () =>
    namesIn(manifest, dependencySections)
      .filter((name) => !name.startsWith('@types/'))
      .flatMap((name) => typesOf(importer, manifest.file, name) ?? []),
  )
  return declaredIn(importer, entries).filter(({ pattern }) => !pattern.startsWith('*'))
}

function matches(pattern: string, specifier: string): boolean {
  const [prefix = '', suffix] = pattern.split('*')
  if (suffix === undefined) return pattern === specifier
  return specifier.length >= pattern.length - 1 && specifier.startsWith(prefix) && specifier.endsWith(suffix)
}

interface Mention {
  pattern: string
  file: string
}

function declaredIn(importer: Importer, roots: string[]): Mention[] {
  const files = new Set(roots)
  const patterns: Mention[] = []
  for (const file of files) {
    if (!isScript(file) || !importer.disk.isFile(file)) continue
    const declarations = importer.disk.parseSource(file, readDeclarations)
    for (const pattern of declarations.modules) patterns.push({ pattern, file })
    for (const name of declarations.paths) files.add(path.resolve(path.dirname(file), name))
    for (const name of declarations.packages) files.add(typesOf(importer, file, name) ?? file)
  }
  return patterns
}

function rootFiles(importer: Importer, key: string): string[] {
  const { disk, project, compilerOptions } = importer
  const config = project?.file ?? child(key, 'tsconfig.json')
  const typeRoots =
    compilerOptions.typeRoots ??
    moduleFolders(disk, path.dirname(config)).map((folder) => child(folder, '@types'))
  const written = compilerOptions.types ?? (parseInt(project?.typescriptVersion ?? '5') < 6 ? ['*'] : [])
  const everyType = () => typeRoots.flatMap((root) => [...disk.list(root).keys()])
  const types = written.flatMap((name) => (name === '*' ? everyType() : name))
  return [
    ...(project ? projectFiles(disk, project.file) : scriptsBelow(disk, key)).filter(isDeclaration),
    ...types.flatMap((name) => typesOf(importer, config, name) ?? []),
  ]
}

function typesOf(importer: Importer, from: string, name: string): string | undefined {
  const origin = { ...importer, directory: path.dirname(from) }
  const find = (kind: 'import' | 'require') => findAsTsc(origin, name, { kind, isExact: false })?.file
  // A package without types is served by its `@types`, and `exports` need not list a file of declarations.
  const ignoringExports = () =>
    findAsTsc({ ...origin, typeResolution: 'node10' }, name, {
      kind: 'require',
      isExact: false,
    })?.file
  const isTyped = (file: string | undefined) => (file !== undefined && isTypeScript(file) ? file : undefined)
  const file = isTyped(find('import')) ?? isTyped(find('require')) ?? isTyped(ignoringExports())
  // A reference to types takes the declarations, though a source lies beside them.
  const twin = file === undefined ? undefined : withoutExtension(file) + declarationExtension(file)
  return twin !== undefined && importer.disk.isFile(twin) ? twin : file
}

const projectFiles = cached((disk, config): string[] => {
  const project = projectAt(disk, config)
  const found = unique(project.includedFolders).flatMap((folder) => scriptsBelow(disk, folder))
  return [...project.listedFiles, ...found.filter((file) => project.includes(file))]
})

function scriptsBelow(disk: Disk, directory: string): string[] {
  return [...disk.list(directory)].flatMap(([name, entry]) => {
    if (entry !== 'directory') return isScript(name) ? [child(directory, name)] : []
    return name === 'node_modules' || name.startsWith('.') ? [] : scriptsBelow(disk, child(directory, name))
  })
}
