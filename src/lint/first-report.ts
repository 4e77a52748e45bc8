// A cause that lies outside the file, such as a generator that has not run, would otherwise flood a run.
import type { LintedFile } from './linted-file.js'

/** Hands out each cause once. The file that got it gets it again whenever it is linted, until it no longer meets it. */
export function firstReports({ disk, path: file }: LintedFile): (cause: string) => boolean {
  const owners = disk.table<string>(firstReports)
  for (const [cause, owner] of owners) if (owner === file) owners.delete(cause)
  return (cause) => !owners.has(cause) && Boolean(owners.set(cause, file))
}
