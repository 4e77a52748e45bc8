// The routes into the bundles of apps. They resolve as the app's other routes do, and are asked only what they refuse.
import { cached, type Disk } from '../disk/disk.js'
import { enclosingPackagesOf, manifestIn, type Manifest } from '../packages/manifest.js'
import { workspaceAround } from '../packages/workspace.js'
import type { Bundle } from '../steps/bundle.js'
import { anyBundler, browser } from '../steps/step.js'
import { scriptAt } from '../syntax/config/read-config.js'
import { unique } from '../values.js'
import { dependentsIn } from './builds/bundlers.js'
import type { Route } from './route.js'
import { traitsOf, usesAround, usesIn } from './tools-in-use.js'

export interface BundleRoute extends Route {
  bundle: Bundle
  tool: string
  /** The app's folder. */
  directory: string
}

const bundleRoutesIn = cached((disk, directory): BundleRoute[] =>
  usesIn(disk, directory).flatMap((use) =>
    (use.tool.bundles?.(use) ?? []).flatMap((bundle): BundleRoute | [] => {
      const hasNode = usesAround(disk, directory).some(({ tool }) => tool.replacesBrowser)
      const refuses = bundle.refuses.filter(({ reason }) => !hasNode || reason !== 'builtin')
      const starts = bundle.starts
        .flatMap((start) => scriptAt(disk, start) ?? [])
        .map((file) => disk.realFile(file))
      if (refuses.length === 0 || starts.length === 0) return []
      return {
        steps: [
          {
            name: use.tool.name,
            inlines: true,
            resolve: [{ platforms: [bundle.platform] }, ...traitsOf(use)],
          },
        ],
        runtime: bundle.side === 'browser' ? browser : anyBundler,
        evidence: use.evidence,
        starts: starts.map((file) => ({ file })),
        bundle: { ...bundle, starts, refuses },
        tool: use.tool.name,
        directory,
      }
    }),
  ),
)

/** Those of a package itself, of the packages around it, and of the apps in its workspace that depend on it. */
export const bundleRoutesAround = cached((disk, root): BundleRoute[] => {
  const own = manifestIn(disk, root)
  const around = own ? [...withDependents(disk, own), ...enclosingPackagesOf(disk, own)] : []
  return unique(around).flatMap(({ directory }) => bundleRoutesIn(disk, directory))
})

function withDependents(disk: Disk, own: Manifest): Manifest[] {
  const workspace = workspaceAround(disk, own)
  if (!workspace) return [own]
  const manifests = new Set([own])
  for (const { name = '' } of manifests)
    for (const dependent of dependentsIn(disk, workspace.directory).get(name) ?? []) manifests.add(dependent)
  return [...manifests]
}
