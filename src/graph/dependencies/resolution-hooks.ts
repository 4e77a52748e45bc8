// Programs that teach Node names of their own as they start.
import { cached, type Disk } from '../../disk/disk.js'
import { withoutExtension } from '../../disk/extensions.js'
import { baseName } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import type { Manifest } from '../../packages/manifest.js'
import { isDevelopmentFile } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { hasNode } from '../../syntax/parsing/parse.js'
import { constantString, dottedName, isWritten, keyOf, nameOf, type Node } from '../../syntax/parsing/tree.js'

/** Whether one of the package's own modules is called like this package. */
export function hasNamesake(disk: Disk, manifest: Manifest, name: string): boolean {
  return filesOfPackage(disk, manifest.directory).sources.some(
    (file) => withoutExtension(baseName(file)) === name && !isDevelopmentFile(manifest, file),
  )
}

function changesSearch(content: FileText, file: string): boolean {
  const hint = /_resolveFilename|\b_load\b|_initPaths|registerHooks|app-module-path/
  return hasNode(content, file, hint, (node) => {
    if (node.type === 'MemberExpression')
      return /^_(?:resolveFilename|load)$/.test(keyOf(node) ?? '') && isWritten(node)
    if (node.type !== 'CallExpression') return /^app-module-path\b/.test(constantString(node) ?? '')
    const name = node.callee.type === 'MemberExpression' ? keyOf(node.callee) : nameOf(node.callee)
    return name === '_initPaths' || name === 'registerHooks'
  })
}

/** Whether a file changes what a later `require` finds, or how that is loaded. */
export function hooksRequire(content: FileText, file: string): boolean {
  const replacesLoader = (node: Node) =>
    node.type === 'MemberExpression' &&
    isWritten(node) &&
    (/^require\.(?:extensions|cache)$|\._(?:extensions|cache)$/.test(dottedName(node.object) ?? '') ||
      /\.prototype\.(?:require|_compile)$/.test(dottedName(node) ?? ''))
  const hint = /\._(?:extensions|cache|compile)\b|\brequire\s*\.\s*(?:extensions|cache)|\.require\b/
  return changesSearch(content, file) || hasNode(content, file, hint, replacesLoader)
}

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
