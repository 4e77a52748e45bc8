import path from 'node:path'
import { picomatch } from '../libraries.js'
import { limits } from '../limits.js'
import { unique } from '../values.js'
import type { Disk } from './disk.js'
import { child, isInside, relativePosix, toPosix } from './paths.js'

/** Matches names such as package names or specifiers, literally or as globs. */
export function nameMatcher(patterns: readonly string[]): (name: string) => boolean {
  const globs = patterns.filter(isGlob)
  const matches = globs.length > 0 ? picomatch()(globs, { dot: true }) : () => false
  return (name) => patterns.includes(name) || matches(name)
}

/** Matches absolute paths against globs written from `base`. A pattern that starts with `!` excludes. */
export function pathMatcher(base: string, patterns: readonly string[]): (file: string) => boolean {
  const compile = (pattern: string) => {
    const { root, glob } = anchor(base, pattern)
    const matches = nameMatcher([glob])
    // A leading `**` means anywhere, also outside the base.
    return (file: string) =>
      isInside(file, root)
        ? matches(relativePosix(root, file))
        : pattern.startsWith('**') && matches(toPosix(file))
  }
  const included = patterns.filter((pattern) => !isNegated(pattern)).map(compile)
  const excluded = patterns.filter(isNegated).map((pattern) => compile(pattern.slice(1)))
  return (file) => included.some((matches) => matches(file)) && !excluded.some((matches) => matches(file))
}

/** The files and folders that the patterns name. Wildcards skip node_modules and dot folders that are not written out. */
export function expandGlobs(disk: Disk, base: string, patterns: readonly string[]): string[] {
  const candidates = patterns
    .filter((pattern) => !isNegated(pattern))
    .flatMap((pattern) => {
      const { root, glob } = anchor(base, pattern)
      const literal = path.join(root, glob)
      if (disk.kind(literal)) return [literal]
      const parts = picomatch().scan(glob)
      const depth = parts.glob.includes('**') ? Infinity : parts.glob.split('/').length
      return parts.isGlob ? descendants(disk, path.join(root, parts.base), depth, parts.glob.split('/')) : []
    })
  return unique(candidates).filter(pathMatcher(base, patterns))
}

function descendants(disk: Disk, directory: string, depth: number, named: string[]): string[] {
  return [...disk.list(directory)].flatMap(([name, entry]) => {
    if ((name === 'node_modules' || name.startsWith('.')) && !named.includes(name)) return []
    const file = child(directory, name)
    return entry === 'directory' && depth > 1 ? [file, ...descendants(disk, file, depth - 1, named)] : [file]
  })
}

/** picomatch throws on a very long pattern, so that one is taken literally. */
function isGlob(pattern: string): boolean {
  return pattern.length <= limits.specifierLength && /[*?[{(]/.test(pattern)
}

export function isNegated(pattern: string): boolean {
  return pattern.startsWith('!') && !pattern.startsWith('!(')
}

/** Splits off the folders shared with `base`, whose names may hold glob characters but are not globs. */
function anchor(base: string, pattern: string): { root: string; glob: string } {
  const absolute = path.resolve(base, pattern)
  let root = base
  while (!isInside(absolute, root) && root !== path.dirname(root)) root = path.dirname(root)
  if (!isInside(absolute, root)) root = path.parse(absolute).root
  return { root, glob: relativePosix(root, absolute) }
}

export function filesNamed(disk: Disk, directory: string, pattern: RegExp): string[] {
  return [...disk.list(directory).keys()]
    .filter((name) => pattern.test(name))
    .map((name) => child(directory, name))
}
