// Programs that teach Node names of their own as they start.
import { cached, type Disk } from '../../disk/disk.js'
import { withoutExtension } from '../../disk/extensions.js'
import { baseName } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import type { Manifest } from '../../packages/manifest.js'
import { isDevelopmentFile } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'

/** Whether one of the package's own modules is called like this package. */
export function hasNamesake(disk: Disk, manifest: Manifest, name: string): boolean {
  return filesOfPackage(disk, manifest.directory).sources.some(
    (file) => withoutExtension(baseName(file)) === name && !isDevelopmentFile(manifest, file),
  )
}

const changesSearch = ({ text = '' }: FileText) =>
  /\._(?:resolveFilename|load)\s*=[^=]|\._initPaths\(|\bregisterHooks\(|['"]app-module-path\b/.test(text)

const holdsHook = cached(
  (disk, directory) =>
    filesOfPackage(disk, directory).sources.some((file) => disk.parseSource(file, changesSearch)),
  'sources',
)

/** Whether a name may lead to one of the package's own modules, through a hook that the package installs. */
export function mayBeHooked(disk: Disk, manifest: Manifest, name: string): boolean {
  const isOwnName = hasNamesake(disk, manifest, name) || disk.has(manifest.directory, name)
  return isOwnName && holdsHook(disk, manifest.directory)
}
