// The one form of an alias, and the one way to match it.
import path from 'node:path'
import { toPosix } from '../disk/paths.js'
import { listOf, type Value } from '../syntax/config/values.js'
import { escapeRegExp, isString } from '../values.js'

/** A name, or a family of names, that a tool sends elsewhere. */
export interface Alias {
  pattern: RegExp
  /** Replacements as for `String.replace`, tried in turn. Nothing where the tool answers itself, or they are unknown. */
  targets?: string[]
  /** The folder that a relative target starts from. */
  directory?: string
  /** It comes from a config that may not apply to the file, so a miss behind it is not final. */
  isTentative?: boolean
  /** Earlier aliases that keep it from being tried, whether or not they find a file. */
  hiddenBy?: RegExp[]
}

/** The aliases that take a specifier, in their order. oxc-resolver would try overlapping ones at random. */
export function aliasesOf(aliases: readonly Alias[], specifier: string): Alias[] {
  return aliases.filter(
    ({ pattern, hiddenBy }) =>
      pattern.test(specifier) && !hiddenBy?.some((earlier) => earlier.test(specifier)),
  )
}

/** Matches a name and all below it. */
export function below(name: string): RegExp {
  return new RegExp(`^${escapeRegExp(name)}${name.endsWith('/') ? '' : '(?=[/?]|$)'}`)
}

export function exactly(...names: string[]): RegExp {
  return new RegExp(`^(?:${names.map(escapeRegExp).join('|')})$`)
}

/** Keeps a path from being read as a replacement pattern. */
export function literal(target: string): string {
  return toPosix(target).replaceAll('$', '$$$$')
}

export function folderAlias(name: string, directory: string, ...targets: string[]): Alias {
  const slash = name.endsWith('/') ? '/' : ''
  return { pattern: below(name), targets: targets.map((to) => literal(path.resolve(directory, to) + slash)) }
}

/**
 * A key covers all below it, unless it ends in `$` or holds a `*` and is not `isLiteral`. A target that is no text
 * stays unchecked.
 */
export function aliasOf(key: string | RegExp, target: Value, directory: string, isLiteral = false): Alias {
  const written = listOf(target)
  const texts = written.length > 0 && written.every(isString) ? written : undefined
  if (key instanceof RegExp) {
    const pattern = new RegExp(key.source, key.flags.replace(/[gy]/g, ''))
    return { pattern, targets: texts?.map(toPosix), directory }
  }
  const targets = texts?.map(literal)
  if (!isLiteral && key.includes('*')) {
    const pattern = new RegExp(`^${escapeRegExp(key).replace('\\*', '(.*)')}$`)
    return { pattern, targets: targets?.map((to) => to.replace('*', '$$1')), directory }
  }
  if (!isLiteral && key.length > 1 && key.endsWith('$'))
    return { pattern: exactly(key.slice(0, -1)), targets, directory }
  const slash = key.endsWith('/') ? '/' : ''
  return { pattern: below(key), targets: targets?.map((to) => to.replace(/\/?$/, slash)), directory }
}

/** A folder whose contents are imported as if they were packages. */
export function searchedFolder(folder: string): Alias {
  return { pattern: /^(?![./])/, targets: [`${literal(folder)}/`], isTentative: true }
}
