// oxc-resolver can find owners too, but it throws on configs that tsc reads and crashes on long `extends` chains.
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { child, isInside, isInstalled } from '../disk/paths.js'
import { firstOf } from '../values.js'
import { projectAt, withReferences, type Project } from './project.js'

export interface Ownership {
  project: Project
  /** False where the project is only the nearest one, and so does not compile the file. */
  isIncluded: boolean
}

/** The project that owns a file as tsserver finds it, else the nearest. `preferred` configs are asked first. */
export function ownerOf(disk: Disk, file: string, preferred: readonly string[]): Ownership | undefined {
  if (isInstalled(file)) return undefined
  const around = configsAbove(disk, path.dirname(file))
  const depthOf = (config: string) => (isInside(file, path.dirname(config)) ? path.dirname(config).length : 0)
  const named = preferred.toSorted((a, b) => depthOf(b) - depthOf(a))
  const owner = firstOf([...named, ...around], (config) => includingProject(disk, config, file))
  if (owner) return { project: owner, isIncluded: true }

  const [nearest] = [...named, ...around].toSorted((a, b) => depthOf(b) - depthOf(a))
  if (nearest === undefined || (depthOf(nearest) === 0 && preferred.length > 1)) return undefined
  return { project: standInFor(disk, nearest, file), isIncluded: false }
}

export const configsAbove = cached((disk, directory): string[] => {
  const parent = path.dirname(directory)
  const here = ['tsconfig.json', 'jsconfig.json']
    .filter((name) => disk.has(directory, name))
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
