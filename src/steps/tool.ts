import type { Disk } from '../disk/disk.js'
import type { Manifest } from '../packages/manifest.js'
import type { Command } from '../packages/scripts.js'
import type { Additions, GeneratedFolder, Loader, Platform } from './search.js'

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

/** How a tool's loader differs from that of a common bundler. */
export interface Traits extends Partial<Additions> {
  /** `project` leaves the choice to the file's tsconfig. */
  search?: Loader['search'] | 'project'
  platforms?: Platform[]
  typescript?: Loader['typescript']
  /** These two hold only where no other tool may load the file. */
  hasOnlyListed?: boolean
  needsFullPathsInModules?: boolean
  /** It may compile as tsconfig's `module` says, so that an `import` runs as a `require`. */
  followsModuleOption?: true
  staysLax?: true
  runs?: false
}

/** A file that a build makes, without its extension, and the source it is made from. */
export interface Product {
  stem: string
  source: string
}

export interface Tool {
  name: string
  /**
   * A `runtime` loads what scripts hand it, a `runner` its tests, and a `bundler` whatever is not handed to a runtime.
   * A `framework` builds all of a package. A `helper` loads nothing, and adds to whichever tool does.
   */
  role: 'runtime' | 'runner' | 'bundler' | 'framework' | 'helper'
  /** What is known of it, for the table in the docs. */
  summary: string

  // The signs that it is in use.
  packages?: string[]
  commands?: string[]
  configs?: RegExp
  /** The keys of package.json that configure it. */
  fields?: string[]
  /** A build script that imports this package counts as its config. */
  scriptedBy?: string
  otherSign?: (manifest: Manifest) => string | undefined
  /** Where a sign is not enough: whether it loads the files of the site that no other tool claims. */
  loadsSite?: (use: Use) => boolean

  /** For a runtime: the paths that a command hands to it. Nothing if the command is not its own. */
  starts?: (command: Command) => string[] | undefined
  /** For a runner: the files that it loads. `helper` yields to a script that starts the folder. */
  claims?: (use: Use, file: string) => 'test' | 'helper' | undefined
  /** Node itself loads its config, if that is JavaScript. */
  hasPlainConfig?: true
  traits?: Traits
  /** The traits that depend on the site's configs. */
  read?: (use: Use) => Traits[]
  /** It may change the code or its specifiers before Node gets them. */
  rewrites?: true

  /** The files, from the site, whose exports it reads. */
  entries?: RegExp
  products?: (use: Use) => Product[]
  generates?: GeneratedFolder
  /** Whether it loads a declared package that nothing imports. `words` are the quoted words of the site's files. */
  loadsPackage?: (
    name: string,
    words: ReadonlySet<string>,
    installed: Manifest | undefined,
    use: Use,
  ) => boolean
}
