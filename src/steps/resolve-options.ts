// How a tool finds the file behind a specifier.
import type { Alias } from './aliases.js'

/** What loads a module, whatever the syntax: `import` compiled to CommonJS is a `require`. */
export type Kind = 'import' | 'require'

/** What is asked of a package when building for one platform. */
export interface Platform {
  conditions: string[]
  mainFields: string[]
}

/** The lists of all tools that bear on a file are joined. */
export interface ResolveLists {
  /** Applied before any search. */
  aliases: Alias[]
  /** Applied once the search has missed. Externals are among them. */
  fallbacks: Alias[]
  builtins: string[]
  conditions: string[]
  extensions: string[]
  mainFields: string[]
  mainFiles: string[]
  /** Folders of modules: absolute, or names that are looked for in every folder above the importer. */
  modules: string[]
  /** Folders in which `/x` is looked for. */
  roots: string[]
  /** Such as `.ios`, in the order they are tried. */
  suffixes: string[]
  /** Such as `@2x`: an asset may exist under these alone. */
  scales: string[]
  /** Configs that could not be read in full, and so may define any name. */
  unread: string[]
}

/** Of these, the last tool that says something decides. */
export interface ResolveSettings {
  /** `node` is our strict search, and `bundler` is oxc-resolver. */
  algorithm: 'node' | 'bundler'
  /** Tried in turn, since bundled projects build for servers too. */
  platforms: Platform[]
  /** Whether `extensions` and `mainFiles` are all that it tries, and not an addition to the usual ones. */
  hasOnlyListed: boolean
  /** Where `import` must name a file in full. `in-modules` is in a file that Node takes for an ES module. */
  needsFullPaths: boolean | 'in-modules'
  /** Whether a path behind tsconfig's `paths` is completed all the same. */
  completesAliases: boolean
  /** How `a.ts` may be named, the usual way first: as its `source`, or as its `output`, `a.js`. */
  typescriptNames: ('source' | 'output')[]
  /** Whether tsconfig's `paths` and `baseUrl` are applied, or may be. */
  appliesPaths: boolean
  needsJsonAttribute: boolean
  /** Whether plugins may answer names such as `virtual:x`. */
  mayHavePlugins: boolean
}

export type ResolveOptions = ResolveLists & ResolveSettings

/** How one tool, or one config, differs from a common bundler. */
export type Traits = Partial<ResolveOptions>
