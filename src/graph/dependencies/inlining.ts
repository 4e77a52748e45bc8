// Whether what a shipped file imports reaches consumers as an import, or as a copy inside a bundle.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { isJavaScript } from '../../disk/extensions.js'
import { isDelivered } from '../../packages/declarations.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { isPublishable, manifestIn, type Manifest } from '../../packages/manifest.js'
import { ownerOf } from '../../projects/ownership.js'
import type { Verdict } from '../../resolver/verdict.js'
import { buildsWithTscAlone } from '../../routes/builds/builds.js'
import { bundlesOutput, isBundling } from '../../routes/builds/bundlers.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { routesOfFile } from '../../routes/file-routes.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { inheritedUses } from '../../routes/tools-in-use.js'

/** A bundler copies into its output whatever consumers do not install. */
export function isInlined(disk: Disk, manifest: Manifest, importer: string): boolean {
  // Consumers do not run a package's scripts.
  const isUnbundled = routesOfFile(disk, importer, ownerOf(disk, importer, []), {})
    .presumed.flatMap(({ starts }) => starts)
    .some(({ script, folder }) => folder !== undefined && (script === undefined || !isPublishable(manifest)))
  return !isUnbundled && isBundled(disk, manifest.directory)
}

/** Whether an import leads to something that consumers do not install, so that a bundle has to hold it. */
export function isLeftToBundler(manifest: Manifest, { type, dependency }: Verdict): boolean {
  return type !== 'builtin' && (!dependency || !isDelivered(manifest, dependency.name))
}

/** Whether a declaration further up is not enough for what a shipped file imports. */
export function needsOwnDeclaration(disk: Disk, manifest: Manifest, importer: string): boolean {
  return isPublishable(manifest) && !isInlined(disk, manifest, importer)
}

/** By a bundler of its own, or by the workspace root's where nothing else explains an entry point. */
export const isBundled = cached((disk, directory): boolean => {
  if (bundlesOutput(disk, directory)) return true
  if (buildsWithTscAlone(disk, directory) || !inheritedUses(disk, directory).some(isBundling)) return false
  const { sources } = filesOfPackage(disk, directory)
  return writtenEntries(manifestIn(disk, directory)?.fields ?? {})
    .filter((entry) => isJavaScript(entry) && !entry.includes('*'))
    .map((entry) => path.resolve(directory, entry))
    .some((file) => !sources.includes(file) && sourceOfOutput(disk, file) === undefined)
})
