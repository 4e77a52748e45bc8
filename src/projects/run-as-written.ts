// A package with a bundler may still publish its sources, or start a server with `node`.
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { ancestors, isInside } from '../disk/paths.js'
import { manifestIn, type Manifest } from '../packages/manifest.js'
import { openKeys } from '../packages/map-targets.js'
import { matchMap } from '../packages/package-map.js'
import { objectOf, stringsOf, unique } from '../values.js'

/** Whether the manifest hands Node a file in `directory`, or in a folder around it other than the package's own. */
export function isRunAsWritten(disk: Disk, manifest: Manifest, directory: string): boolean {
  return foldersRunAsWritten(disk, manifest.directory).some((folder) =>
    folder === manifest.directory ? directory === folder : isInside(directory, folder),
  )
}

export const foldersRunAsWritten = cached((disk, root): string[] => {
  const manifest = manifestIn(disk, root)
  if (!manifest) return []
  const { bin } = manifest.fields
  const folders = [
    ...publishedFiles(disk, manifest),
    ...stringsOf(bin),
    ...stringsOf(Object.values(objectOf(bin))),
    ...scriptsOf(manifest).flatMap((script) => startedFiles(manifest, script)),
  ]
    .filter((file) => /\.[cm]?js$/.test(file))
    .map((file) => path.dirname(path.resolve(root, file)))
  return unique(folders).filter((folder) => !isAmongBundledFiles(disk, root, folder))
})

export function scriptsOf(manifest: Manifest): string[] {
  return stringsOf(Object.values(objectOf(manifest.fields.scripts)))
}

const nodeConditions = new Set(['node', 'import', 'require'])

function publishedFiles(disk: Disk, { directory, fields }: Manifest): string[] {
  if (fields.private === true) return []
  if (fields.exports === undefined) {
    // `npm init` gives apps a `main` too, so it counts only where it is announced to Node as a module.
    const isForNode = fields.type === 'module' && !disk.has(directory, 'index.html')
    return isForNode ? stringsOf(fields.main) : []
  }
  // A target under `source` or `svelte` is for the bundlers of those who install the package.
  return openKeys('exports', fields.exports).flatMap((request) => {
    const result = matchMap({
      field: 'exports',
      map: fields.exports,
      request,
      conditions: nodeConditions,
      accept: (target) => target,
    })
    return result.type === 'match' ? result.match : []
  })
}

function startedFiles({ fields }: Manifest, script: string): string[] {
  return [...script.matchAll(/(?:^|[\s"'&;|(])node(?:mon)?\s([^"'&;|)]*)/g)].flatMap(([, line = '']) => {
    // With a loader in between, Node's rules no longer hold.
    if (/loader|register|babel|\b(?:tsx|esm)\b/.test(line)) return []
    const words = line.trim().split(/\s+/)
    const file = words.find((word) => /^[^-].*\.[cm]?js$/.test(word))
    return file ?? (words.includes('.') ? stringsOf(fields.main) : [])
  })
}

/** A script that lies among components or styles does not make them Node's. */
function isAmongBundledFiles(disk: Disk, root: string, folder: string): boolean {
  const holds = (directory: string, pattern: RegExp) =>
    [...disk.list(directory).keys()].some((name) => pattern.test(name))
  if (folder === root) return holds(root, /\.(?:[jt]sx|vue|svelte)$/)
  return ancestors(folder).some(
    (around) => around !== root && isInside(around, root) && holds(around, /\.(?:[jt]sx|vue|svelte|s?css)$/),
  )
}
