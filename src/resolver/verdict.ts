import type { FileProblem } from '../disk/text.js'
import type { Manifest } from '../packages/manifest.js'
import type { MapFailure, MapField } from '../packages/package-map.js'
import type { Kind } from '../steps/resolve-options.js'
import type { GeneratedFolder } from '../steps/tool.js'

export interface Request {
  specifier: string
  kind: Kind
  /** Erased before it runs, so declarations are enough. */
  isTypeOnly: boolean
  /** Written as `import` or `export`, not as a `require` or AMD call. */
  isEsSyntax: boolean
  /** Not an import statement, and so not compiled along with those. */
  isDynamic?: boolean
  /** A test runner looks it up, which is lax even where tsc holds the file's imports to Node's spelling. */
  isForRunner?: boolean
}

/** A package under the name that it is imported by, which an `npm:` alias makes differ from its own. */
export interface PackageRef {
  name: string
  directory: string
}

export interface Found {
  type: 'found'
  /** The real path. */
  file: string
  /** The package that was looked up by name on the way. */
  package?: PackageRef
  /** Whether an alias, `paths` or `baseUrl` led to it. */
  isAliased?: boolean
  /** `file` is the source of a build that has not run, and what that makes of it is unknown. */
  isUnbuilt?: boolean
}

export interface MapMiss {
  type: 'map'
  field: MapField
  manifest: Manifest
  /** The name that the package was imported by. Empty for `imports`. */
  name: string
  request: string
  failure: MapFailure | { type: 'missing-target'; file: string } | { type: 'required-builtin' }
}

export type Miss =
  | MapMiss
  | { type: 'no-file'; tried: string[]; package?: PackageRef }
  | { type: 'no-entry'; package: PackageRef }
  | { type: 'not-installed'; name: string; tried: string[] }
  | { type: 'invalid-specifier'; reason: string }
  | { type: 'broken-file'; problem: FileProblem }

/** A URL, a declared ambient module, or a name that a tool answers. Nothing about it is checked. */
export interface Provided {
  type: 'provided'
  /** For the debug log. */
  by: string
  /** The user's options replace it with an empty module. */
  isIgnored?: boolean
}

/** What one search gives. */
export type Outcome = Found | { type: 'builtin' } | Provided | Miss

/** Why a file that was found does not load. */
export type LoadError =
  | { type: 'unknown-format'; file: string }
  | { type: 'installed-typescript'; file: string }
  | { type: 'awaits'; file: string }
  /** An ES module, which not every Node in `engines` can require. */
  | { type: 'required-module'; file: string; range: string }
  | { type: 'needs-plugin'; file: string }
  /** A compiler does not copy it to the output. */
  | { type: 'left-behind'; file: string; tool: string }
  | { type: 'dropped-attribute'; tool: string }
  | { type: 'broken-file'; problem: FileProblem }

export type Cause =
  | Miss
  | { type: 'unknown-builtin' }
  /** A tool has yet to write it. */
  | { type: 'not-generated'; generator: GeneratedFolder }
  /** A path that names a folder with no index file. */
  | { type: 'folder'; file: string }
  /** `#`, `?` or `%` in a file's name, which Node's `import` reads as part of a URL. */
  | { type: 'unescaped'; file: string }
  | { type: 'only-types'; file: string }
  | { type: 'types-unreachable' }
  /** Only tsconfig's `paths` or `baseUrl` lead to the file, and Node does not read them. */
  | { type: 'unmapped-alias'; file: string }
  | LoadError
  | { type: 'not-compiled'; file: string }
  /** The specifier names a source, which is not among the output. */
  | { type: 'not-copied'; file: string }
  | { type: 'incomplete'; file: string }
  | { type: 'wrong-case'; file: string; written: string }
  /** It separates folders as only Windows does. */
  | { type: 'backslashes' }

type Finding =
  | Found
  | { type: 'builtin' }
  | Provided
  | { type: 'needs-extension'; file: string; package?: PackageRef; spelled: string }
  | { type: 'hidden'; file: string; package: PackageRef; manifest: Manifest }
  /** `corrected` is there only where it is proven to reach the file that was meant. */
  | { type: 'unresolved'; cause: Cause; corrected?: string }

/** What an import that reaches a file means for the packages on either side. */
export interface Boundary {
  /** The package that has to be installed for it. Nothing for the importer's own. */
  dependency?: PackageRef
  /** The package whose `exports` a path goes round. */
  bypassed?: { name: string; manifest: Manifest }
}

export type Verdict = Finding & Boundary

export function isMiss(outcome: Outcome): outcome is Miss {
  return outcome.type !== 'found' && outcome.type !== 'builtin' && outcome.type !== 'provided'
}

export function loads(verdict: Verdict): boolean {
  return verdict.type === 'found' || verdict.type === 'builtin' || verdict.type === 'provided'
}

/** Whether nothing answers to the name at all, so that it may be an alias that was not understood. */
export function isUnknownName(outcome: Outcome): boolean {
  if (outcome.type === 'map') return outcome.field === 'imports' && outcome.failure.type === 'no-key'
  return outcome.type === 'not-installed' || outcome.type === 'invalid-specifier'
}

export function fileOf(verdict: Verdict): string | undefined {
  return verdict.type === 'found' ? verdict.file : undefined
}
