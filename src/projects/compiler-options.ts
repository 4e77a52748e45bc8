import path from 'node:path'
import { isObject, isString, objectOf, ownValue, stringsOf, type JsonObject } from '../values.js'

const flags = [
  'allowImportingTsExtensions',
  'allowJs',
  'checkJs',
  'composite',
  'declaration',
  'emitDeclarationOnly',
  'emitDecoratorMetadata',
  'erasableSyntaxOnly',
  'importHelpers',
  'isolatedModules',
  'noCheck',
  'noEmit',
  'preserveValueImports',
  'resolveJsonModule',
  'resolvePackageJsonExports',
  'resolvePackageJsonImports',
  'rewriteRelativeImportExtensions',
  'strict',
  'strictNullChecks',
  'verbatimModuleSyntax',
] as const
const keywords = ['importsNotUsedAsValues', 'jsx', 'module', 'moduleResolution', 'target'] as const
const texts = ['jsxFactory', 'jsxFragmentFactory', 'jsxImportSource'] as const
const folders = ['baseUrl', 'declarationDir', 'outDir', 'rootDir'] as const
const folderLists = ['rootDirs', 'typeRoots'] as const
const lists = ['customConditions', 'moduleSuffixes', 'types'] as const

/** The options that bear on imports, as written: keywords in lower case, folders absolute, none derived. */
export type CompilerOptions = Partial<
  Record<(typeof flags)[number], boolean> &
    Record<(typeof keywords | typeof texts | typeof folders)[number] | 'pathsBase', string> &
    Record<(typeof folderLists | typeof lists)[number], string[]> & {
      paths: Record<string, string[]>
      plugins: unknown
    }
>

/** From TypeScript 6 on, `strict` is the default. */
export function isStrictAboutNull({
  options,
  typescriptVersion,
}: {
  options: CompilerOptions
  typescriptVersion: string
}): boolean {
  return options.strictNullChecks ?? options.strict ?? parseInt(typescriptVersion) >= 6
}

// get-tsconfig fills these in by the rules of TypeScript 5, so they travel through it under another name.
const disguise = 'written:'
const section = 'section:'

/** What a tsconfig holds under a tool's own key, such as `ts-node`. */
export function sectionOf(options: CompilerOptions, name: string): JsonObject | undefined {
  const value = ownValue(options, section + name)
  return isObject(value) ? value : undefined
}

/** One file's config reduced to what get-tsconfig can merge without throwing. Mistyped values go, as in tsc. */
export function sanitizeConfig(config: JsonObject, file: string): JsonObject & { extends: string[] } {
  const written = objectOf(config.compilerOptions)
  const options: JsonObject = {}
  const keep = (names: readonly string[], clean: (value: unknown) => unknown, prefix = '') => {
    for (const name of names) {
      const value = written[name] === null ? null : clean(written[name])
      if (value !== undefined) options[prefix + name] = value
    }
  }
  keep(flags, (value) => (typeof value === 'boolean' ? value : undefined))
  keep(keywords, (value) => (isString(value) ? value.toLowerCase() : undefined), disguise)
  keep(texts, (value) => (isString(value) ? value : undefined))
  keep(folders, (value) => (isString(value) ? forward(value) || '.' : undefined))
  keep(folderLists, pathList)
  keep(lists, (value) => (Array.isArray(value) ? stringsOf(value) : undefined))
  keep(['paths'], (value) =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, targets]) => [key, pathList(targets) ?? []]))
      : undefined,
  )
  keep(['plugins'], (value) => value)
  // Tools keep their own settings beside the options, and these are inherited like them.
  for (const [name, value] of Object.entries(config))
    if (name !== 'compilerOptions' && isObject(value)) options[section + name] = value
  if (options.paths) options.pathsBase = path.dirname(file)

  const references = Array.isArray(config.references) ? config.references : []
  return {
    compilerOptions: options,
    extends: stringsOf(config.extends).filter(Boolean).map(forward),
    files: pathList(config.files),
    include: pathList(config.include),
    exclude: pathList(config.exclude),
    references: references
      .flatMap((entry) => stringsOf(objectOf(entry).path))
      .map((to) => ({ path: forward(to) })),
  }
}

/** Undoes `sanitizeConfig`'s disguise on the merged options, and makes folders absolute. */
export function finishOptions(merged: object, directory: string): CompilerOptions {
  const options: CompilerOptions = Object.fromEntries(
    Object.entries(merged)
      .filter(([, value]) => value !== null)
      .map(([name, value]) => [name.replace(disguise, ''), value]),
  )
  for (const name of folders) options[name] &&= path.resolve(directory, options[name])
  for (const name of folderLists)
    options[name] &&= options[name].map((folder) => path.resolve(directory, folder))
  return options
}

function forward(file: string): string {
  return file.replaceAll('\\', '/')
}

function pathList(value: unknown): string[] | undefined {
  return Array.isArray(value) ? stringsOf(value).map(forward) : undefined
}
