import path from 'node:path'
import type { Ignore } from 'ignore'
import { cached, type Disk } from '../disk/disk.js'
import { ancestors, child, relativePosix } from '../disk/paths.js'
import { ignore } from '../libraries.js'

interface Rules {
  directory: string
  patterns: Ignore
}

/** Whether git ignores a file or folder of the package in `root`. */
export function isGitIgnored(disk: Disk, root: string, file: string, isFolder: boolean): boolean {
  const isIgnoredBy = ({ directory, patterns }: Rules, target: string, suffix: string) =>
    patterns.test(relativePosix(directory, target) + suffix)
  // The nearest file that has a say decides.
  for (const rules of rulesFor(disk, path.dirname(file))) {
    const { ignored, unignored } = isIgnoredBy(rules, file, isFolder ? '/' : '')
    // A package that is linted although it lies in an ignored folder still has sources.
    const hidesPackage =
      ignored && rules.directory.length < root.length && isIgnoredBy(rules, root, '/').ignored
    if ((ignored && !hidesPackage) || unignored) return ignored
  }
  return false
}

/** Whether a `!` line takes a folder back into the repository. */
export function isExemptFromIgnoring(disk: Disk, folder: string): boolean {
  return rulesFor(disk, path.dirname(folder)).some(
    ({ directory, patterns }) => patterns.test(`${relativePosix(directory, folder)}/`).unignored,
  )
}

const rulesFor = cached((disk, directory): Rules[] => {
  const [, parent] = ancestors(directory)
  const above = parent === undefined || disk.has(directory, '.git') ? [] : rulesFor(disk, parent)
  const text = disk.has(directory, '.gitignore')
    ? disk.readConfig(child(directory, '.gitignore')).text
    : undefined
  if (text === undefined) return above
  return [
    { directory, patterns: ignore()({ ignorecase: false, allowRelativePaths: true }).add(text) },
    ...above,
  ]
})
