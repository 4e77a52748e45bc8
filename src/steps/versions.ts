// A tool's facts follow its version.
import { installedManifest } from '../packages/locate.js'
import { declaredRange, dependencySections } from '../packages/manifest.js'
import { firstOf, isString } from '../values.js'
import type { Site } from './tool.js'

/** As installed, else the lowest that its range allows. Nothing for a range such as `*`. */
function versionInUse({ disk, directory, manifest }: Site, name: string): string | undefined {
  const installed = installedManifest(disk, directory, name)?.fields.version
  const declared =
    manifest && firstOf(dependencySections, (section) => declaredRange(manifest, section, name))
  return /^[\^~=v]*(\d[\d.]*)/.exec(isString(installed) ? installed : (declared ?? ''))?.[1]
}

function compare(site: Site, name: string, version: string): number {
  return versionInUse(site, name)?.localeCompare(version, 'en', { numeric: true }) ?? NaN
}

/** False where the version is not known. */
export function isAtLeast(site: Site, name: string, version: string): boolean {
  return compare(site, name, version) >= 0
}

/** False where the version is not known. */
export function isBefore(site: Site, name: string, version: string): boolean {
  return compare(site, name, version) < 0
}
