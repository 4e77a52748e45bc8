// oxc-resolver can find owners too, but it throws on configs that tsc reads and crashes on long `extends` chains.
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { child, folderOf, isInside, isInstalled } from '../disk/paths.js'
import { projectAt, withReferences, type Project } from './project.js'

export interface Ownership {
  project: Project
  /** False where the project is only the nearest one, and so does not compile the file. */
  isIncluded: boolean
}

/** The project that owns a file as tsserver finds it, else the nearest. `preferred` configs are asked first. */
export function ownerOf(disk: Disk, file: string, preferred: readonly string[]): Ownership | undefined {
  if (isInstalled(file)) return undefined
  const around = configsAbove(disk, folderOf(file))
  const candidates = preferred.length === 0 ? around : [...nearestFirst(preferred, file), ...around]
  for (const config of candidates) {
    const project = includingProject(disk, config, file)
    if (project) return { project, isIncluded: true }
  }
  const [nearest] = preferred.length === 0 ? around : nearestFirst(candidates, file)
  if (nearest === undefined || (depthOf(nearest, file) === 0 && preferred.length > 1)) return undefined
  return { project: standInFor(disk, nearest, file), isIncluded: false }
}

/** Zero for a config that is not above the file. */
function depthOf(config: string, file: string): number {
  const directory = folderOf(config)
  return isInside(file, directory) ? directory.length : 0
}

function nearestFirst(configs: readonly string[], file: string): string[] {
  const above = configs.filter((config) => depthOf(config, file) > 0)
  above.sort((a, b) => depthOf(b, file) - depthOf(a, file))
  return [...above, ...configs.filter((config) => !above.includes(config))]
}

const configsAbove = cached((disk, directory): string[] => {
  const parent = path.dirname(directory)
  // Nx gives the `paths` of its base config to every project, also those without a tsconfig.
  const here = ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json']
    .filter((name) => disk.has(directory, name))
    .filter((name, index) => name !== 'tsconfig.base.json' || (index === 0 && disk.has(directory, 'nx.json')))
    .map((name) => child(directory, name))
    .filter((config) => disk.kind(config) === 'file')
  const above = parent === directory ? [] : configsAbove(disk, parent)
  return here.length === 0 ? above : [...here, ...above]
})

/** A file that a referenced project compiles belongs to that project, even if the referrer lists it too. */
function includingProject(disk: Disk, config: string, file: string): Project | undefined {
  const project = projectAt(disk, config)
  if (project.references.length === 0) return project.includes(file) ? project : undefined
  const referenced = withReferences(disk, config).slice(1)
  return [...referenced, project].find((candidate) => candidate.includes(file))
}

/** A solution file has no options worth using. The project that covers the file's folder is closer to the truth. */
function standInFor(disk: Disk, config: string, file: string): Project {
  const project = projectAt(disk, config)
  if (project.includedFolders.length > 0 || project.listedFiles.length > 0) return project
  const asTypeScript = `${file.slice(0, file.length - path.extname(file).length)}.ts`
  const projects = withReferences(disk, config)
  const covers = ({ includedFolders }: Project) =>
    includedFolders.some((folder) => folder !== project.directory && isInside(file, folder))
  return projects.find((other) => other.includes(asTypeScript)) ?? projects.find(covers) ?? project
}
