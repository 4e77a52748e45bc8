// Where a compiler that goes file by file writes each source, and back.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import {
  emittedExtension,
  isDeclaration,
  isTypeScript,
  sourceExtensions,
  withoutExtension,
} from '../disk/extensions.js'
import { child, isInside } from '../disk/paths.js'
import { firstOf, unique } from '../values.js'
import type { Project } from './project.js'

export interface BuildLayout {
  outputFolder: string
  /** One folder where `rootDir` is known, else the likely ones. */
  sourceFolders: string[]
  allowsJs: boolean
}

export function layoutsOf({ options, directory, includedFolders, listedFiles }: Project): BuildLayout[] {
  // Without rootDir, TypeScript 6 starts at the config and earlier ones at the folder that holds all sources.
  const likely = [
    directory,
    ...includedFolders,
    ...listedFiles.map((file) => path.dirname(file)),
    child(directory, 'src'),
  ]
  const sourceFolders = options.rootDir ? [options.rootDir] : unique(likely)
  const outputFolders = [options.declarationDir, options.outDir].filter((folder) => folder !== undefined)
  return unique(outputFolders).map((outputFolder) => ({
    outputFolder,
    sourceFolders,
    allowsJs: options.allowJs === true,
  }))
}

export function sourceInLayouts(
  disk: Disk,
  layouts: readonly BuildLayout[],
  output: string,
): string | undefined {
  if (isTypeScript(output) && !isDeclaration(output)) return undefined
  const emitted = emittedExtension(output)
  const compiledFrom = sourceExtensions[emitted] ?? []
  return firstOf(layouts, ({ outputFolder, sourceFolders, allowsJs }) => {
    if (!isInside(output, outputFolder)) return undefined
    const stem = withoutExtension(path.relative(outputFolder, output))
    const copied =
      emitted === '.json' ? [emitted] : !allowsJs || compiledFrom.length === 0 ? [] : [emitted, '.jsx']
    return sourceFolders
      .flatMap((folder) =>
        [...compiledFrom, ...copied].map((extension) => path.join(folder, stem + extension)),
      )
      .find((source) => disk.isFile(source))
  })
}
