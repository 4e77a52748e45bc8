import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import {
  declarationExtension,
  emittedExtension,
  isDeclaration,
  isTypeScript,
  sourceExtensions,
  withoutExtension,
} from '../../disk/extensions.js'
import { child, folderOf, isInside, isInstalled } from '../../disk/paths.js'
import { packageOf } from '../../packages/manifest.js'
import { withReferences, type Project } from '../../projects/project.js'
import { firstOf, unique } from '../../values.js'

interface BuildLayout {
  outputFolder: string
  /** One folder where `rootDir` is known, else the likely ones. */
  sourceFolders: string[]
  allowsJs: boolean
}

/** Where the configs in a folder, `tsconfig.build.json` included, put their output. */
export const buildLayoutsIn = cached((disk, directory): BuildLayout[] => {
  const configs = [...disk.list(directory).keys()]
    .filter((name) => /^tsconfig(?:[.-].+)?\.json$/.test(name))
    .map((name) => child(directory, name))
    .filter((config) => disk.isFile(config))
  const projects = unique(configs.flatMap((config) => withReferences(disk, config)))
  return projects.filter((project) => isInside(project.directory, directory)).flatMap(layoutsOf)
})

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

/** The source file that a build turns into `output`, whether or not it has been built. */
export function sourceOfOutput(disk: Disk, output: string): string | undefined {
  const file = disk.canonical(output)
  const owner = isInstalled(file) ? undefined : packageOf(disk, path.dirname(file))
  return owner && sourceInLayouts(disk, layoutsAround(disk, folderOf(file)), file)
}

/** A package may hold several projects, each with an output folder of its own. */
const layoutsAround = cached((disk, directory): BuildLayout[] => {
  const parent = path.dirname(directory)
  const isTop = parent === directory || packageOf(disk, directory)?.directory === directory
  return [...(isTop ? [] : layoutsAround(disk, parent)), ...buildLayoutsIn(disk, directory)]
})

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

/** The files that a build makes of `source`: its JavaScript and its declarations. */
export function outputsOfSource(disk: Disk, packageDirectory: string, source: string): string[] {
  const extensions = [emittedExtension(source), declarationExtension(source)]
  return buildLayoutsIn(disk, packageDirectory).flatMap(({ outputFolder, sourceFolders }) =>
    sourceFolders
      .filter((folder) => isInside(source, folder))
      .map((folder) => path.join(outputFolder, withoutExtension(path.relative(folder, source))))
      .flatMap((stem) => extensions.map((extension) => stem + extension)),
  )
}
