import type { Disk } from '../disk/disk.js'
import type { Manifest } from '../packages/manifest.js'
import type { Command } from '../packages/scripts.js'
import type { Bundle } from './bundle.js'
import type { Traits } from './resolve-options.js'
import type { Build, Runtime, Step } from './step.js'

/** A folder with a manifest or a config, in which a tool may be in use. */
export interface Site {
  disk: Disk
  directory: string
  /** The folder's own. */
  manifest: Manifest | undefined
}

/** One tool at one site. */
export interface Use extends Site {
  tool: Tool
  evidence: string
  /** Whether a config or a script shows it at work, and not only a declaration. */
  isAtWork: boolean
  configFiles: string[]
  commands: Command[]
}

/** A folder that a tool writes before it builds, with the specifiers that lead there. */
export interface GeneratedFolder {
  folder: string
  command: string
  specifiers?: RegExp
}

export interface MovedFolder {
  /** From the site. */
  usual: string
  folder: string
}

export interface Tool {
  name: string
  /**
   * A `runtime` loads what scripts hand it, a `runner` its tests, and a `bundler` whatever is not handed to a runtime.
   * A `framework` builds all of a package, and a `compiler` only what its command names. A `helper` loads nothing, and
   * adds to whichever tool does.
   */
  role: 'runtime' | 'runner' | 'bundler' | 'framework' | 'compiler' | 'helper'
  /** What is known of it, for the table in the docs. */
  summary: string

  // The signs that it is in use.
  packages?: string[]
  commands?: string[]
  configs?: RegExp
  /** The configs that make a project of a folder with no package.json around it. */
  siteFiles?: string[]
  /** The keys of package.json that configure it. */
  fields?: string[]
  /** A build script that imports this package counts as its config. */
  scriptedBy?: string
  /** The resolver's option that says it runs the code. */
  option?: 'bun'
  otherSign?: (manifest: Manifest) => string | undefined

  // The files that it takes.
  /** Where a sign is not enough: whether it loads the files of the site that no other tool takes. */
  loadsSite?: (use: Use) => boolean
  /** For a runtime: the paths that a command hands to it. Nothing if the command is not its own. */
  starts?: (command: Command) => string[] | undefined
  /** Commands that it keeps outside package.json. */
  tasks?: (use: Use) => Command[]
  /** For a runner: whether a file is one of its tests. `by-name` leaves that to the usual names and folders. */
  tests?: (use: Use, file: string) => boolean | 'by-name'
  /** Node itself loads its config, if that is JavaScript. */
  hasPlainConfig?: true
  /** It bundles its config, with neither its own aliases nor tsconfig's. */
  bundlesConfig?: true
  /** The files, from the site, whose exports it reads. */
  entries?: RegExp
  /** The folders that its config puts in place of those that `entries` names. */
  moves?: (use: Use) => MovedFolder[]
  /** They are so widely read that no sign of it is needed. */
  hasEntriesAnywhere?: true

  // What it does with them.
  traits?: Traits
  /** The traits that depend on the site's configs. */
  read?: (use: Use) => Traits[]
  /** What is known of it as a runtime, besides its search. */
  runtime?: Partial<Runtime>
  /** What holds only where no other tool may load the file. */
  alone?: (use: Use) => Partial<Runtime>
  /** For a runtime that is Node with something before it: that something. */
  hook?: (command: Command, disk: Disk) => Step[]
  /** The names by which a program can load that itself. */
  hookModules?: RegExp
  builds?: (use: Use) => Build[]
  /** The sides of an app, where they refuse some modules. */
  bundles?: (use: Use) => Bundle[]
  /** Matches the specifier or the path of all that they may refuse, besides builtins. It only rules work out. */
  mayRefuse?: RegExp
  /** What its command does to the output of the build before it. */
  afterBuild?: (command: Command, disk: Disk) => Step[]
  /** Its commands leave imports and module syntax as they find them. */
  keepsModules?: true
  /** Those of its commands that may put any file into the output. */
  copies?: string[]
  /** It compiles for whichever tool loads the file. */
  compilesForOthers?: true
  /** For a runner: the only bundlers whose configs it reads. Without this, it may read any. */
  readsConfigOf?: Tool[]
  /** Its pages run with Node's modules at hand. */
  replacesBrowser?: true
  /** Its config may be there for another tool, so that only a script shows it bundling. */
  sharesConfig?: true

  generates?: GeneratedFolder
  /** Whether it loads a declared package that nothing imports. `words` are the quoted words of the site's files. */
  loadsPackage?: (
    name: string,
    words: ReadonlySet<string>,
    installed: Manifest | undefined,
    use: Use,
  ) => boolean
}
