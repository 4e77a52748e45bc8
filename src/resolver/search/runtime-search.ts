// What one run-time search is asked, and the lists that follow from it for both Node's search and the bundler's.
import path from 'node:path'
import { sourceExtensions } from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import type { Kind, Platform } from '../../steps/resolve-options.js'
import { isBuiltinModule } from '../../syntax/imports/specifier.js'
import { ownValue, stringsOf, unique } from '../../values.js'
import { remember, type Importer } from '../importer.js'
import type { Found, Miss, PackageRef } from '../verdict.js'

/**
 * How much may be left out of a specifier. `exact`: nothing, as for Node's ES loader. `usual`: what `require`
 * or a bundler adds. `loose`: anything that could have been meant, to explain a miss.
 */
export type Reach = 'exact' | 'usual' | 'loose'

export interface RuntimeSearch {
  importer: Importer
  kind: Kind
  reach: Reach
  platform: Platform
}

const nodeExtensions = ['.js', '.json', '.node']
const bundlerExtensions = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.json', '.node']
const componentExtensions = ['.vue', '.svelte', '.astro']

/** The extensions that are added to a path, platform suffixes included. */
export function extensionsToAdd({ importer, reach }: RuntimeSearch, isInPackage: boolean): string[] {
  return remember(importer, `extensions ${reach} ${isInPackage}`, () => {
    const { resolve, overrides } = importer
    const compiles = resolve.typescriptNames.length > 0 && !isInPackage
    const usual =
      resolve.algorithm === 'bundler'
        ? bundlerExtensions
        : compiles
          ? ['.js', '.ts', '.tsx', '.jsx', '.json', '.node']
          : nodeExtensions
    const listed =
      overrides?.extensions ?? (resolve.hasOnlyListed && reach !== 'loose' ? resolve.extensions : undefined)
    const all = listed ?? [
      ...(compiles && importer.isTypeScript ? ['.ts', '.tsx'] : []),
      // A list with scripts in it gives their order. Any other only adds.
      ...(resolve.extensions.includes('.js') ? resolve.extensions : []),
      ...usual,
      ...resolve.extensions,
      ...(reach === 'loose' ? [...bundlerExtensions, ...(overrides ? [] : componentExtensions)] : []),
    ]
    return unique(all).flatMap((extension) => resolve.suffixes.map((suffix) => suffix + extension))
  })
}

/** The extensions that are tried in place of a written one. */
export function extensionsFor(
  { resolve, overrides, isTypeScript }: Importer,
  extension: string,
  isInPackage: boolean,
): string[] {
  const aliased = ownValue(overrides?.extensionAlias, extension)
  if (aliased) return stringsOf(aliased)
  const sources = sourceExtensions[extension]
  if (!sources || resolve.typescriptNames.length === 0) return [extension]
  // Only a bundler compiles what is installed.
  if (isInPackage) return resolve.algorithm === 'bundler' ? [extension, ...sources] : [extension]
  const written = extension === '.js' ? ['.js', '.jsx'] : [extension]
  return isTypeScript ? [...sources, ...written] : [...written, ...sources]
}

export function mainFieldsOf({ importer, platform }: RuntimeSearch): string[] {
  const { mainFields } = importer.overrides ?? {}
  return mainFields === undefined ? platform.mainFields : stringsOf(mainFields)
}

export function mainFilesOf({ resolve, overrides }: Importer): string[] {
  const isAll = resolve.hasOnlyListed && resolve.mainFiles.length > 0
  return overrides?.mainFiles ?? (isAll ? resolve.mainFiles : unique([...resolve.mainFiles, 'index']))
}

export function conditionsOf({ importer, kind, platform }: RuntimeSearch): ReadonlySet<string> {
  return remember(importer, `conditions ${kind} ${importer.resolve.platforms.indexOf(platform)}`, () => {
    const { overrides, options, compilerOptions } = importer
    const added = [...(options.conditions ?? []), ...(compilerOptions.customConditions ?? [])]
    const replaced = overrides?.conditionNames?.filter((name) => name !== 'types')
    return new Set(replaced ? [...replaced, ...added] : [kind, ...platform.conditions])
  })
}

/** A workspace package is linked into node_modules, but its sources are still compiled. */
export function isInInstalledPackage({ disk }: Importer, file: string): boolean {
  return isInstalled(file) && isInstalled(disk.realPath(path.dirname(file)) ?? file)
}

export const invalidUrl: Miss = {
  type: 'invalid-specifier',
  reason: 'Node reads it as a URL, and it is not a valid file URL',
}

export function isNodeImport({ importer, kind }: RuntimeSearch): boolean {
  return kind === 'import' && importer.resolve.algorithm === 'node'
}

export function isBuiltinFor({ resolve, overrides }: Importer, specifier: string): boolean {
  return (
    overrides?.builtinModules !== false &&
    (isBuiltinModule(specifier) || resolve.builtins.includes(specifier))
  )
}

export function found(
  { importer }: RuntimeSearch,
  file: string,
  owner?: PackageRef,
  isAliased = false,
): Found {
  const real = importer.overrides?.symlinks === false ? file : importer.disk.realFile(file)
  return { type: 'found', file: real, package: owner, isAliased }
}
