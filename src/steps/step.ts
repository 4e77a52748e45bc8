// The parts of a route, as plain data: build steps, and the runtime that gets their output.
import type { Command } from '../packages/scripts.js'
import type { BuildLayout } from '../projects/layouts.js'
import type { Project } from '../projects/project.js'
import { nodePlatform } from './platforms.js'
import type { Traits } from './resolve-options.js'

export type Format = 'module' | 'commonjs'

/** What one module system has and the other lacks. */
export type Feature =
  | 'require'
  /** `require` of what the step inlines. */
  | 'require-inlined'
  /** `module` and `exports`, in a file that has no `export`. */
  | 'module'
  | '__dirname'
  | '__filename'
  /** The syntax, whatever it holds. */
  | 'import.meta'
  | 'import.meta.url'
  /** With `import.meta.filename`. */
  | 'import.meta.dirname'
  | 'await'

interface Stage {
  /** Empty for a step that is only a setting of the runtime. */
  name: string
  /** The format that files have afterwards. `package` goes by their extension and `type`, as Node does. */
  format?: Format | 'package' | 'tsconfig'
  /** What works although that format lacks it. */
  supplies?: Feature[]
  /** Whether `import()` becomes `require` along with the rest. */
  compilesDynamicImport?: boolean
  /** It may change the code in ways that are not known. */
  isUnknown?: boolean
}

/** The specifiers that a step leaves as they are, unless one of its aliases takes them. Builtins always are. */
export interface Externals {
  patterns: RegExp[]
  except?: RegExp[]
  /** Whether it writes out the extension of a path into a package. */
  areCompleted?: boolean
}

export interface Step extends Stage {
  /** Its own search. Without one, it leaves each specifier to what follows. */
  resolve?: Traits[]
  external?: Externals
  /** Whether it copies what it finds into its output, and so links the names itself. */
  inlines?: boolean
  /** The extensions of the files that it takes only with a plugin that it does not have. */
  cannotInline?: string[]
  /** For a compiler: the files besides scripts that are not in its output. tsc copies the JSON that is imported. */
  leavesBehind?: 'assets' | 'assets-and-json'
  /** It removes `with { type: 'json' }`. */
  dropsAttributes?: boolean
  /** What it does to specifiers, as an addition to the search that follows. */
  rewrites?: Traits[]
  /** The tsconfig that it compiles with, where that is not each file's own. */
  project?: Project
  checksTypes?: boolean
  /** It sees one file at a time, so a type that is re-exported without `type` is taken for a value. */
  reexportsTypes?: boolean
  /** Where a default import of CommonJS is all of `module.exports`, as under Node, though that has `__esModule`. */
  ignoresEsModuleFlag?: 'always' | 'in-modules'
  /** Whether a `const` or a class throws when it is read before its module has run. In an ES module, it does. */
  earlyRead?: 'throws' | 'undefined'
  /** A class becomes a `var`, although `const` stays. */
  lowersClasses?: boolean
  /** What it copies to the place where another module reads it: members of enums, or literals too. */
  inlinesConstants?: 'enums' | 'all'
  /**
   * Whether it writes the types of decorated members, and so reads their classes. Unless it says so, a step that sees
   * one file at a time does not, and any other follows tsconfig.
   */
  writesMetadata?: boolean | 'tsconfig'
  /** It links past the files that only pass names on, with or without `sideEffects`. */
  skipsBarrels?: boolean
  /** It resolves as tsc does, and so finds a source by the path of its output. */
  findsSourceOfOutput?: boolean
}

/** What loads the files in the end. A tool whose steps are not known counts as one. */
export interface Runtime extends Stage {
  resolve: Traits[]
  /** Only this tool will ever load the file, so there is no move to Node's spelling to prepare for. */
  isOnlyLoader?: boolean
  /** It checks types, and runs nothing. */
  runsNothing?: boolean
}

/** An entry point of a build, and the file that is made from it, without its extension. */
export interface Output {
  source: string
  stem: string
}

/** One step, with the files that it takes and where it writes them. */
export interface Build {
  step: Step
  /** For a bundler. */
  outputs?: Output[]
  /** For a compiler that goes through a folder. */
  layouts?: BuildLayout[]
  /** The command or the script file that runs it, where one is known. */
  command?: Command
  script?: string
  /** Where it does not depend on who names the output, as for an app's pages. */
  runtime?: Runtime
}

export const nodeTraits: Traits = {
  algorithm: 'node',
  needsFullPaths: true,
  typescriptNames: ['source'],
  appliesPaths: false,
  needsJsonAttribute: true,
}

export const nodeRuntime: Runtime = { name: 'Node', format: 'package', resolve: [nodeTraits] }

export const anyBundler: Runtime = { name: 'a bundler', resolve: [] }

export const browser: Runtime = { name: 'the browser', format: 'module', resolve: [] }

/** Something may map aliases, or give the code what its module system lacks. */
export const possibleBuild: Step = {
  name: 'a build that may come first',
  isUnknown: true,
  rewrites: [{ appliesPaths: true }],
}

/** A program makes the output from the sources, by rules of its own. */
export const unknownBuild: Step = {
  name: 'an unknown build',
  isUnknown: true,
  resolve: [],
  inlines: true,
}

/** tsc, with the project that owns each file. */
export const compileByTsconfig: Step = {
  name: 'tsc',
  format: 'tsconfig',
  rewrites: [{ typescriptNames: ['output', 'source'] }],
}

/** Matches whatever is neither a path nor a `#` import. */
export const anyPackage = /^[^./#]/

/** Node with a loader that may compile anything, and may follow tsconfig's `module`. */
export const unknownHook: Step = {
  ...unknownBuild,
  name: 'a hook',
  format: 'tsconfig',
  resolve: [{ platforms: [nodePlatform] }],
}
