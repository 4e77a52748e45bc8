import type { ModuleResolution } from '../projects/project.js'

/** The loader that runs, whatever the syntax: `import` compiled to CommonJS is a `require`. */
export type Kind = 'import' | 'require'

/** A name, or a family of names, that a tool sends elsewhere. */
export interface Alias {
  pattern: RegExp
  /** Replacements as for `String.replace`, tried in turn. Nothing where the tool answers itself, or they are unknown. */
  targets?: string[]
  /** The folder that a relative target starts from. */
  directory?: string
  /** It comes from a config that may not apply to the file, so a miss behind it is not final. */
  isTentative?: boolean
}

/** What is asked of a package when building for one platform. */
export interface Platform {
  conditions: string[]
  mainFields: string[]
}

/** A folder that a tool writes before it builds, with the specifiers that lead there. */
export interface GeneratedFolder {
  folder: string
  command: string
  specifiers?: RegExp
}

/** What tools add to a search. The lists of all tools that load a file are joined. */
export interface Additions {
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

/** All that is known about who loads a file. Plain data, worked out before any import is judged. */
export interface Loader extends Omit<Additions, 'conditions'> {
  name: string
  /** Why it is taken to be this one. Completes "because …". */
  evidence: string
  /** `node` is our strict search, and `bundler` is oxc-resolver. */
  search: 'node' | 'bundler'
  /** A bundler takes any name from CommonJS, and Node only those that it can see in the text. */
  linker: 'node' | 'bundler'
  /** Whether a bundler comes before Node, which then links only builtins and the packages that consumers install. */
  mayInline: boolean
  /** Tried in turn, since bundled projects build for servers too. */
  platforms: Platform[]
  /** Whether `extensions` and `mainFiles` are all that it tries, and not an addition to the usual ones. */
  hasOnlyListed: boolean
  /** Whether `import` must name a file in full. */
  isFullySpecified: boolean
  /** Only this tool will ever load the file, so there is no move to Node's spelling to prepare for. */
  staysLax: boolean
  needsJsonAttribute: boolean
  /** How tsc finds types. */
  resolution: ModuleResolution
  /** The loader behind `import x from` and behind `import()`. */
  staticKind: Kind
  dynamicKind: Kind
  /** Whether a build may stand between the sources and what runs, so that `./a.js` may mean `a.ts`. */
  isCompiled: boolean
  /**
   * How TypeScript comes to run. `stripped` and `transpiled` take only the `.ts` path, and `stripped` keeps every
   * import. `uncompiled` takes either path and emits nothing.
   */
  typescript: 'compiled' | 'uncompiled' | 'transpiled' | 'stripped' | 'unknown'
  /** Whether Node gets the file as written, or as tsc emits it, so that Node's formats and module systems hold. */
  isPlain: boolean
  /** Whether it is proven that nothing rewrites or maps tsconfig's `paths` and `baseUrl` before Node gets them. */
  keepsAliases: boolean
  /** Whether plugins may answer names such as `virtual:x`. */
  mayHavePlugins: boolean
  /** The generators that have yet to run, with their folders absolute. */
  pending: GeneratedFolder[]
  /** False for a file that is only type-checked. */
  runs: boolean
}
