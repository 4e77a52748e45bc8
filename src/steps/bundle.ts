// What a tool builds for one side of an app: where that code starts and ends, and the modules that it may not import.
import type { Platform } from './resolve-options.js'

export interface Refusal {
  /** A `builtin` is refused only where nothing else answers to its name. */
  reason: 'builtin' | 'server-only' | 'client-only'
  /** Completes "allows it only …", where that is not all of the server. */
  allowed?: string
  specifiers?: RegExp
  /** By their path from the app's folder. What they import is not looked at. */
  files?: RegExp
  /** Where other forms build: only an import statement, or only a name that is imported and used. */
  only?: 'statements' | 'used-names'
  /** Where it is not checked as imports are resolved: before any unused code is removed, or once every unused module is. */
  checked?: 'first' | 'last'
}

export interface Bundle {
  side: 'browser' | 'server'
  platform: Platform
  starts: string[]
  /** Above a file with this directive, the code is the other side's. */
  beginsAt?: string
  /** The files, by their directive or their path, that the tool replaces with a reference to the other side. */
  endsAt?: { directive?: string; files?: RegExp }
  /** The exports that it removes from its starts, along with what only they use. */
  removedExports?: string[]
  /** Whether it skips an unused module of a package that declares `sideEffects`, or `always`, without reading it. */
  skipsUnusedModules?: boolean | 'always'
  /** Whether it replaces `typeof window`, and so drops a branch on it. */
  replacesTypeof?: boolean
  refuses: Refusal[]
}
