// Which files `npm pack` takes, decided by npm's own library.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { child, isInside } from '../disk/paths.js'
import { packlist } from '../libraries.js'
import { getOrCreate, isString, objectOf, quietly, stringsOf, type JsonObject } from '../values.js'
import type { Manifest } from './manifest.js'
import { packageManagerOf } from './package-manager.js'
import { isWorkspaceMember, workspaceAround } from './workspace.js'

/** What is used of npm-packlist's walker. Its own walk is asynchronous, so it is asked one folder at a time. */
interface Walker {
  entries: string[]
  processPackage(done: () => void): void
  onReadIgnoreFile(name: string, text: string, done: () => void): void
  filterEntries(): void
  filterEntry(name: string, isFolder?: boolean): boolean
  walkerOpt(name: string, options: { exact: boolean }): object
}

interface Packlist {
  Walker: new (tree: object, options: object) => Walker
}

const nothing = () => undefined

/** Tests paths written from the package's folder. They need not exist, so output that is not built can be asked about. */
export function packedFileMatcher(disk: Disk, manifest: Manifest): (file: string) => boolean {
  const [asItIs, onceBuilt] = [false, true].map((isBuilt) =>
    matcherOf(disk, manifest, asNpmReadsIt(disk, manifest, isBuilt)),
  )
  return (file) => (disk.isFile(path.resolve(manifest.directory, file)) ? asItIs : onceBuilt)?.(file) ?? true
}

function matcherOf(disk: Disk, manifest: Manifest, fields: JsonObject): (file: string) => boolean {
  const { Walker } = packlist() as Packlist
  const { directory } = manifest
  const tree = { path: directory, isProjectRoot: true, package: fields }
  const walkers = new Map<string, Walker | undefined>()

  function prepared(walker: Walker, folder: string): Walker {
    for (const name of ['.npmignore', '.gitignore']) {
      const text = disk.has(folder, name) ? disk.readConfig(child(folder, name)).text : undefined
      if (text !== undefined) walker.onReadIgnoreFile(name, text, nothing)
    }
    // With no entries, this only settles which of the ignore files count.
    walker.entries = []
    walker.filterEntries()
    return walker
  }

  function walkerFor(folder: string): Walker | undefined {
    return getOrCreate(walkers, folder, () => {
      if (folder === directory) {
        const root = new Walker(tree, { isPackage: true, ...workspaceOptions(disk, manifest) })
        root.processPackage(nothing)
        return prepared(root, folder)
      }
      const [parent, name] = [walkerFor(path.dirname(folder)), path.basename(folder)]
      if (!parent?.filterEntry(name, true)) return undefined
      const exact = parent.filterEntry(name) || parent.filterEntry(`${name}/`)
      return prepared(new Walker(tree, parent.walkerOpt(name, { exact })), folder)
    })
  }

  return (written) => {
    const file = path.resolve(directory, written)
    if (!isInside(file, directory) || file === directory) return false
    // A pattern that the library refuses leaves the question open.
    return quietly(() => walkerFor(path.dirname(file))?.filterEntry(path.basename(file)) ?? false) ?? true
  }
}

function asNpmReadsIt(disk: Disk, { directory, fields }: Manifest, isBuilt: boolean): JsonObject {
  const commands = stringsOf([fields.bin, ...Object.values(objectOf(fields.bin))])
  // The library takes a folder's contents only if the folder is there.
  const withUnbuilt = (entry: string) =>
    !isBuilt || entry.includes('*') || disk.kind(path.join(directory, entry.replace(/^!+/, '')))
      ? entry
      : [entry, `${entry.replace(/\/$/, '')}/**`]
  return {
    main: stringsOf(fields.main)[0],
    browser: isString(fields.browser) ? fields.browser : undefined,
    bin: commands.map((file) => path.posix.join('.', file.replaceAll('\\', '/'))),
    files: Array.isArray(fields.files)
      ? stringsOf(fields.files).filter(Boolean).flatMap(withUnbuilt)
      : undefined,
  }
}

/** npm, and no other package manager, applies the ignore files above a workspace member. */
function workspaceOptions(disk: Disk, manifest: Manifest): object {
  const isForNpm = isWorkspaceMember(disk, manifest) && packageManagerOf(disk, manifest.directory) === 'npm'
  return isForNpm
    ? { prefix: workspaceAround(disk, manifest)?.directory, workspaces: [manifest.directory] }
    : {}
}
