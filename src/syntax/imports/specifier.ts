import { isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { resolvePlain } from '../../disk/paths.js'

/** The newest LTS has these, whichever Node runs the linter. */
const recentBuiltins = new Set(['node:ffi', 'node:sea', 'node:sqlite', 'node:test', 'node:test/reporters'])

export function isBuiltinModule(specifier: string): boolean {
  return isBuiltin(specifier) || recentBuiltins.has(specifier)
}

export const isRelative = (specifier: string) => /^\.\.?(?:\/|$)/.test(specifier)
export const isPath = (specifier: string) => isRelative(specifier) || path.isAbsolute(specifier)
export const isRemoteUrl = (specifier: string) => /^(?:(?:https?|data|blob|npm|jsr):|\/\/)/i.test(specifier)
export const hasScheme = (specifier: string) => /^[a-z][\w+.-]+:/i.test(specifier)

export const withForwardSlashes = (specifier: string) => specifier.replaceAll('\\', '/')

/** What ends in `/`, `.` or `..` can only be a folder. */
export const namesFolder = (specifier: string) => /(?:^|\/)\.{0,2}$/.test(specifier)

/** Splits off `?query` and `#fragment`. A leading `#` starts a name. */
export function splitSuffix(specifier: string): [base: string, suffix: string] {
  const start = specifier.slice(1).search(/[?#]/) + 1
  return start === 0 ? [specifier, ''] : [specifier.slice(0, start), specifier.slice(start)]
}

/** Splits off webpack's `loader!` prefixes. */
export function splitLoaders(specifier: string): [loaders: string, resource: string] {
  const start = specifier.lastIndexOf('!') + 1
  return [specifier.slice(0, start), specifier.slice(start)]
}

/** A path to look at. */
export interface Location {
  path: string
  isFolder: boolean
}

export function locate(directory: string, written: string): Location {
  const plain = resolvePlain(directory, written)
  if (plain !== undefined) return { path: plain, isFolder: false }
  return { path: path.resolve(directory, written), isFolder: namesFolder(written) }
}

/** As tsc reads a path: `\` separates on every system, and only a final separator makes a folder. */
export function locateAsTsc(directory: string, written: string): Location {
  const forward = withForwardSlashes(written)
  return { path: locate(directory, forward).path, isFolder: forward.endsWith('/') }
}

/** As Node's ES loader reads a path: a URL, with escapes, a query and a fragment. Nothing if it is not a valid one. */
export function locateAsUrl(directory: string, written: string): Location | undefined {
  if (!/[%?#\\:\s]/.test(written)) return locate(directory, written)
  try {
    const url = new URL(written, pathToFileURL(directory + path.sep))
    if (/%2f|%5c/i.test(url.pathname)) return undefined
    return { path: path.resolve(fileURLToPath(url)), isFolder: url.pathname.endsWith('/') }
  } catch {
    return undefined
  }
}
