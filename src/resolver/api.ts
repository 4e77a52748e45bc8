/** The options of `createResolver`, and of `settings.resolute`. */
export interface ResolverOptions {
  /** Configs (files, folders or globs) to ask before the ones found by themselves. Never required. */
  project?: string | readonly string[]
  /** Who loads the code. `auto` follows each file's project. */
  resolution?: 'auto' | 'node' | 'bundler'
  /** Conditions to match in `exports` and `imports`, besides the usual ones. */
  conditions?: readonly string[]
  /** Name to path or paths, relative to `cwd`. The longest key wins. */
  alias?: Readonly<Record<string, string | readonly string[]>>
  /** Metro's platform suffixes, in order: `['ios', 'native']`. */
  platforms?: readonly string[]
  /** Treat Bun's modules as builtins. */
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
  mainFields?: readonly string[]
}

/** `path` is null for a builtin. */
export type Resolution = { found: true; path: string | null } | { found: false }

/** A resolver for eslint-plugin-import-x, interface version 3. */
export interface Resolver {
  interfaceVersion: 3
  name: string
  resolve: (specifier: string, file: string) => Resolution
}
