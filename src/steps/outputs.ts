// What bundlers share for naming their output after their entries.
import path from 'node:path'
import { isScript, withoutExtension } from '../disk/extensions.js'
import { expandGlobs } from '../disk/glob.js'
import { ancestors, isInside } from '../disk/paths.js'
import { optionValues } from '../packages/scripts.js'
import { at, Dict, listOf, textsOf, type Value } from '../syntax/config/values.js'
import { isString, unique } from '../values.js'
import type { Product, Use } from './tool.js'

/** `entry` is a path, a list of paths or globs, or an object from output name to path. */
export function productsOf({ disk, directory }: Use, entry: Value, outputFolder: Value): Product[] {
  const folder = path.resolve(directory, isString(outputFolder) ? outputFolder : 'dist')
  if (entry instanceof Dict) {
    return [...entry].flatMap(([name, written]) =>
      textsOf(written).map((source) => ({
        stem: path.join(folder, name),
        source: path.resolve(directory, source),
      })),
    )
  }
  const sources = expandGlobs(disk, directory, textsOf(entry)).filter((file) => disk.isFile(file))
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

/** For a build that compiles a folder file by file. */
export function productsOfFolder({ disk }: Use, from: string, to: string): Product[] {
  return expandGlobs(disk, from, ['**/*'])
    .filter(isScript)
    .map((source) => ({ stem: path.join(to, withoutExtension(path.relative(from, source))), source }))
}

/** For a build that names its one output file. */
export function productAt({ directory }: Use, entry: Value, file: Value): Product[] {
  const [source] = textsOf(entry)
  if (source === undefined || !isString(file)) return []
  return [{ stem: withoutExtension(path.resolve(directory, file)), source: path.resolve(directory, source) }]
}

/** Rollup's `input` and `output`, which Rolldown and Vite share. */
export function rollupProducts(use: Use, options: Value, defaultFolder?: Value): Product[] {
  const input = at(options, 'input')
  return listOf(at(options, 'output') ?? new Dict()).flatMap((output) =>
    isString(at(output, 'file'))
      ? productAt(use, input, at(output, 'file'))
      : productsOf(use, input, at(output, 'dir') ?? defaultFolder),
  )
}

/** The entries and the output that a command line names. */
export function productsOfCommands(use: Use): Product[] {
  return use.commands.flatMap((command) => {
    const [file] = optionValues(command, '--outfile', '--file', '-o')
    const [folder] = optionValues(command, '--outdir', '--outDir', '--out-dir', '--dir', '-d')
    const configs = optionValues(command, '--config', '-c')
    const entries = command.args.filter(
      (word) => isScript(word) && !word.startsWith('-') && word !== file && !configs.includes(word),
    )
    return file === undefined ? productsOf(use, entries, folder) : productAt(use, entries, file)
  })
}
