// Which starts a folder lies among. Its files are presumed to go their way.
import type { Disk } from '../disk/disk.js'
import { filesNamed } from '../disk/glob.js'
import { ancestors, child, isInside } from '../disk/paths.js'
import type { Manifest } from '../packages/manifest.js'
import { nodeRuntime } from '../steps/step.js'
import { unique } from '../values.js'
import { borrowedBuilders, ownBuilders } from './builds/bundlers.js'
import { routesOfPackage } from './package-routes.js'
import { isDevelopmentFile } from './roles.js'
import type { Route } from './route.js'

export function routesStartingAround(disk: Disk, root: Manifest, directory: string): Route[] {
  const own = ownBuilders(disk, directory)
  const isBuilt = own.length > 0 || borrowedBuilders(disk, root.directory).length > 0
  const starts = routesOfPackage(disk, root.directory).flatMap((route) =>
    route.starts.flatMap(({ folder, ...start }) => (folder === undefined ? [] : { ...start, folder, route })),
  )
  type Placed = (typeof starts)[number]
  const isForDevelopment = ({ file, folder }: Placed) => isDevelopmentFile(root, file ?? child(folder, 'x'))

  // A script in the root says nothing of the folders there.
  const holdsFolder = (start: Placed) =>
    start.folder === root.directory
      ? directory === start.folder && !(isBuilt && isForDevelopment(start))
      : isInside(directory, start.folder)
  const hasNearerBuilder = ({ folder }: Placed) =>
    own.some(
      (use) =>
        use.directory !== folder && use.directory !== root.directory && isInside(use.directory, folder),
    )
  const isOutsideBuild = (start: Placed) =>
    own.some(({ tool }) => tool.role === 'framework')
      ? isForDevelopment(start)
      : !isAmongBundledFiles(disk, root.directory, start.folder)
  const around = starts.filter(
    (start) => holdsFolder(start) && !hasNearerBuilder(start) && (!isBuilt || isOutsideBuild(start)),
  )
  const deepest = Math.max(...around.map(({ folder }) => folder.length))
  if (around.length > 0 || own.length > 0)
    return strictestFirst(around.filter(({ folder }) => folder.length === deepest))

  // The program's other folders go the way of its main file.
  const main = starts.filter(
    (start) => /^(?:start|dev|serve)\b/.test(start.script ?? '') && !isForDevelopment(start),
  )
  const isElsewhere = isBuilt && !main.some(({ folder }) => folder === root.directory)
  return isElsewhere || starts.some(({ isOffered }) => isOffered) ? [] : strictestFirst(main)
}

/** The first route is the one that the module graph is resolved on. */
function strictestFirst(starts: { route: Route }[]): Route[] {
  const isStrict = ({ runtime, steps }: Route) =>
    runtime === nodeRuntime && !steps.some(({ resolve }) => resolve)
  const routes = unique(starts.map(({ route }) => route))
  return [...routes.filter(isStrict), ...routes.filter((route) => !isStrict(route))]
}

/** A script that lies among components or styles does not make them the runtime's. */
function isAmongBundledFiles(disk: Disk, root: string, folder: string): boolean {
  const holds = (directory: string, pattern: RegExp) => filesNamed(disk, directory, pattern).length > 0
  if (folder === root) return holds(root, /\.(?:[jt]sx|vue|svelte)$/)
  return ancestors(folder).some(
    (around) => around !== root && isInside(around, root) && holds(around, /\.(?:[jt]sx|vue|svelte|s?css)$/),
  )
}
