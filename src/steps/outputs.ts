// What bundlers share for naming their output after their entries.
import path from 'node:path'
import { withoutExtension } from '../disk/extensions.js'
import { expandGlobs } from '../disk/glob.js'
import { ancestors, isInside } from '../disk/paths.js'
import type { Command } from '../packages/scripts.js'
import type { BuildLayout } from '../projects/layouts.js'
import { Dict, textsOf, type Value } from '../syntax/config/values.js'
import { isString, unique } from '../values.js'
import type { Output } from './step.js'
import type { Use } from './tool.js'

/** `entry` is a path, a list of paths or globs, or an object from output name to path. */
export function outputsOf({ disk, directory }: Use, entry: Value, outputFolder: Value): Output[] {
  const folder = path.resolve(directory, isString(outputFolder) ? outputFolder : 'dist')
  if (entry instanceof Dict) {
    return [...entry].flatMap(([name, written]) =>
      textsOf(written).map((source) => ({
        stem: path.join(folder, name),
        source: path.resolve(directory, source),
      })),
    )
  }
  const isStem = (written: string) => !/[*?!{]/.test(written) && !disk.kind(path.resolve(directory, written))
  const sources = [
    ...expandGlobs(disk, directory, textsOf(entry)).filter((file) => disk.isFile(file)),
    ...textsOf(entry)
      .filter(isStem)
      .map((stem) => path.resolve(directory, stem)),
  ]
  const shared = ancestors(path.dirname(sources[0] ?? directory)).find((candidate) =>
    sources.every((source) => isInside(source, candidate)),
  )
  // Some tools keep the folders below the one that all entries share, and others only the names.
  return sources.flatMap((source) =>
    unique([path.relative(shared ?? directory, source), path.basename(source)]).map((name) => ({
      stem: path.join(folder, withoutExtension(name)),
      source,
    })),
  )
}

/** For a build that names its one output file. */
export function outputAt({ directory }: Use, entry: Value, file: Value): Output[] {
  const [source] = textsOf(entry)
  if (source === undefined || !isString(file)) return []
  return [{ stem: withoutExtension(path.resolve(directory, file)), source: path.resolve(directory, source) }]
}

/** The words of a command line that name its entry points. */
export function entriesOfCommand(command: Command | undefined, takesValue?: RegExp): string[] | undefined {
  const words = (command?.args ?? []).filter(
    (word, index, args) =>
      !word.startsWith('-') && !takesValue?.test(args[index - 1] ?? '') && /[./*]|^src$/.test(word),
  )
  return words.length > 0 ? words : undefined
}

/** For a compiler that goes through a folder. */
export function layoutOf(directory: string, from: string[], to: string): BuildLayout {
  const sourceFolders = from.map((folder) => path.resolve(directory, folder))
  return { sourceFolders, outputFolder: path.resolve(directory, to), allowsJs: true }
}

/** Whether a compiler's command also copies the files that it does not compile. */
export function copiesFiles({ args }: Command): boolean {
  return args.includes('--copy-files') || args.includes('-D')
}
