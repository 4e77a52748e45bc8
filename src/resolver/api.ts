type Aliases = Readonly<Record<string, string | readonly (string | null | undefined)[]>>

/** Paths into package.json: a key, or a list of nested keys. */
type Fields = readonly (string | readonly string[])[]

/** The options of `createResolver`, and of `settings.resolute`. */
export interface ResolverOptions {
  /** Configs (files, folders or globs) to ask before the ones found by themselves. Never required. */
  project?: string | readonly string[]
  /** Who loads the code. `auto` follows each file's project. */
  resolution?: 'auto' | 'node' | 'bundler'
  /** Conditions to match in `exports` and `imports`, besides the usual ones. */
  conditions?: readonly string[]
  /** Name to path or paths, relative to `cwd`. The longest key wins, and `null` stands for an empty module. */
  alias?: Aliases
  /** Metro's platform suffixes, in order: `['ios', 'native']`. */
  platforms?: readonly string[]
  /** Bun runs the code: its modules, its condition and its lax search. */
  bun?: boolean
  /** Let `createResolver` fall back to `@types` packages. Default: true. */
  alwaysTryTypes?: boolean
  /** The folder that `project` and `alias` start from. Default: the working directory. */
  cwd?: string
  /** Replaces the extensions that are tried on a path without one. */
  extensions?: readonly string[]
  /** Replaces the extensions that are tried for a written one: `{ '.js': ['.ts', '.js'] }`. */
  extensionAlias?: Readonly<Record<string, readonly string[]>>
  /** Replaces the conditions to match. */
  conditionNames?: readonly string[]
  /** Replaces the package.json fields that name a package's entry. */
  mainFields?: string | readonly string[]

  // As in eslint-import-resolver-typescript.
  aliasFields?: Fields
  allowPackageExportsInDirectoryResolve?: boolean
  builtinModules?: boolean
  enforceExtension?: number
  exportsFields?: Fields
  fallback?: Aliases
  fullySpecified?: boolean
  importsFields?: Fields
  mainFiles?: readonly string[]
  modules?: string | readonly string[]
  moduleType?: boolean
  nodePath?: boolean
  noWarnOnMultipleProjects?: boolean
  preferAbsolute?: boolean
  preferRelative?: boolean
  resolveToContext?: boolean
  restrictions?: readonly (string | RegExp | { path?: string; regex?: string })[]
  roots?: readonly string[]
  symlinks?: boolean
  tsconfig?: 'auto' | { configFile?: string; references?: 'auto' | readonly string[] }
}

/** `path` is null for a builtin. */
export type Resolution = { found: true; path: string | null } | { found: false }

/** A resolver for eslint-plugin-import-x, interface version 3. */
export interface Resolver {
  interfaceVersion: 3
  name: string
  resolve: (specifier: string, file: string) => Resolution
}
