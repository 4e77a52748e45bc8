// A loader, as options for oxc-resolver.
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver'
import { sourceExtensions } from '../../disk/extensions.js'
import { stringsOf, unique } from '../../values.js'
import { remember, type Importer } from '../importer.js'
import {
  conditionsOf,
  extensionsFor,
  extensionsToAdd,
  mainFieldsOf,
  mainFilesOf,
  type RuntimeSearch,
} from '../search/runtime-search.js'

export function factoryFor(search: RuntimeSearch, isInPackage: boolean): ResolverFactory {
  const { importer, kind, reach, platform } = search
  const key = `factory ${kind} ${reach} ${importer.resolve.platforms.indexOf(platform)} ${isInPackage}`
  return remember(importer, key, () => importer.disk.native.factoryFor(optionsFor(search, isInPackage)))
}

export function moduleFoldersOf({ resolve, overrides }: Importer): string[] {
  return overrides?.modules ? stringsOf(overrides.modules) : unique([...resolve.modules, 'node_modules'])
}

export function aliasFieldsOf({
  importer,
  platform,
}: RuntimeSearch): NonNullable<NapiResolveOptions['aliasFields']> {
  return (
    importer.overrides?.aliasFields ??
    platform.mainFields.filter((field) => /^(?:browser|react-native)$/.test(field))
  )
}

function optionsFor(search: RuntimeSearch, isInPackage: boolean): NapiResolveOptions {
  const { importer, reach } = search
  const { resolve, overrides } = importer
  const written = unique([...Object.keys(sourceExtensions), ...Object.keys(overrides?.extensionAlias ?? {})])
  const swapped = (extension: string) =>
    extensionsFor(importer, extension, isInPackage).flatMap((other) =>
      resolve.suffixes.map((suffix) => suffix + other),
    )
  return {
    // pnpm's shims point NODE_PATH at every installed package, declared or not.
    nodePath: false,
    ...overrides,
    // Links are followed afterwards by the disk, which has to see the letter case as it was written.
    symlinks: false,
    builtinModules: false,
    extensions: extensionsToAdd(search, isInPackage),
    extensionAlias: Object.fromEntries(written.map((extension) => [extension, swapped(extension)])),
    conditionNames: [...conditionsOf(search)],
    mainFields: mainFieldsOf(search),
    mainFiles: mainFilesOf(importer),
    aliasFields: aliasFieldsOf(search),
    modules: moduleFoldersOf(importer),
    fullySpecified: reach === 'exact' || overrides?.fullySpecified === true,
  }
}
