// How sure it is that Node gets a file with nothing in between. Asked only once something would be reported.
import { isInside, relativePosix } from '../../disk/paths.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { enclosingPackagesOf, packageOf, type Manifest } from '../../packages/manifest.js'
import { commandsIn } from '../../packages/scripts.js'
import type { Environment, Importer } from '../../resolver/importer.js'
import { hasUnknownBuild, runsOnlyKnownPrograms, startsIn } from '../../routes/entry-points/started.js'
import { isFixture } from '../../routes/roles.js'
import { node } from '../../tools/runtimes/node.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { edgesFrom, survives } from '../modules/edges.js'

/**
 * `started`: a script or `bin` leads to it. `likely`: Node is the default, and nothing speaks against it.
 * `possible`: no build is known, but the package is offered to others, who may bundle it, or runs unknown programs.
 */
export type Certainty = 'started' | 'likely' | 'possible'

export function certaintyOfNode(importer: Importer, file: string): Certainty | undefined {
  const { disk, loader, directory } = importer
  if (!loader.isPlain || !loader.runs) return undefined
  const manifest = packageOf(disk, directory)
  if (!manifest) return 'possible'
  const isEmitted = importer.isTypeScript && loader.typescript === 'compiled'
  const packages = [manifest, ...enclosingPackagesOf(disk, manifest)]
  const mayBeBuilt = (commandsIn(disk, manifest.directory).length > 0 ? [manifest] : packages).some((each) =>
    hasUnknownBuild(disk, each.directory),
  )
  if (reachedFromStarts(importer, manifest, false).has(file))
    return isEmitted && mayBeBuilt ? undefined : 'started'
  if (mayBeBuilt)
    return !isEmitted && reachedFromStarts(importer, manifest, true).has(file) ? 'possible' : undefined
  if (
    isFixture(disk, manifest) ||
    /(?:^|\/)(?:_*fixtures?_*|templates?)\//.test(relativePosix(manifest.directory, file))
  )
    return undefined
  const isAlone =
    writtenEntries(manifest.fields).length === 0 &&
    !disk.has(manifest.directory, 'index.html') &&
    packages.every((each) => runsOnlyKnownPrograms(disk, each.directory))
  return isAlone ? 'likely' : 'possible'
}

function reachedFromStarts(
  environment: Environment,
  { directory }: Manifest,
  isOffered: boolean,
): Set<string> {
  return getOrCreate(
    tableFor<Set<string>>(environment, reachedFromStarts, 'sources'),
    `${isOffered} ${directory}`,
    () => {
      const starts = startsIn(environment.disk, directory).filter(
        (start) => start.runtime === node && (start.isOffered ?? false) === isOffered,
      )
      const files = new Set(starts.flatMap(({ file }) => file ?? []))
      for (const file of files) {
        for (const edge of edgesFrom(environment, file))
          if (isInside(edge.target, directory) && survives(environment, file, edge)) files.add(edge.target)
      }
      return files
    },
  )
}
