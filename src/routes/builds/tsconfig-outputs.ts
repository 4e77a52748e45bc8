import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { declarationExtension, emittedExtension, withoutExtension } from '../../disk/extensions.js'
import { child, folderOf, isInside, isInstalled } from '../../disk/paths.js'
import { packageOf } from '../../packages/manifest.js'
import { layoutsOf, sourceInLayouts, type BuildLayout } from '../../projects/layouts.js'
import { withReferences, type Project } from '../../projects/project.js'
import { unique } from '../../values.js'

/** The projects of the configs in a folder, `tsconfig.build.json` included. */
export function projectsIn(disk: Disk, directory: string): Project[] {
  const configs = [...disk.list(directory).keys()]
    .filter((name) => /^tsconfig(?:[.-].+)?\.json$/.test(name))
    .map((name) => child(directory, name))
    .filter((config) => disk.isFile(config))
  const projects = unique(configs.flatMap((config) => withReferences(disk, config)))
  return projects.filter((project) => isInside(project.directory, directory))
}

export const buildLayoutsIn = cached((disk, directory) => projectsIn(disk, directory).flatMap(layoutsOf))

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
