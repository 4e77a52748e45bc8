import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { folderOf, installedPackageOf, relativePosix } from '../disk/paths.js'
import type { FileProblem } from '../disk/text.js'
import { packageOf } from '../packages/manifest.js'
import { workspaceOf } from '../packages/workspace.js'
import type { Importer } from '../resolver/importer.js'
import { bundlerOf, describeRoute } from '../routes/route.js'

/** A user's text for a message: on one line, in quotes, and of a readable length. */
export function quoted(text: unknown): string {
  if (typeof text !== 'string') return JSON.stringify(text)
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text)
}

export function quotedList(texts: readonly string[], conjunction = 'or'): string {
  const all = texts.map(quoted)
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} ${conjunction} ${all.at(-1)}` : all.join('')
}

/** Who is reading: the file being linted. */
interface Reader {
  disk: Disk
  path: string
}

/** A file's path from the root of the reader's repository or package. */
export function shortPath({ disk, path: reader }: Reader, file: string): string {
  const directory = path.dirname(reader)
  const installed = installedPackageOf(file)
  const root = workspaceOf(disk, directory)?.directory ?? packageOf(disk, directory)?.directory ?? directory
  const short = installed
    ? `node_modules/${installed.name}/${relativePosix(installed.directory, file)}`
    : relativePosix(root, file) || '.'
  return quoted(short).slice(1, -1)
}

/** A chain of files, each by its path from the reader's folder, or from the root where that is far. */
export function describeChain(reader: Reader, files: readonly string[]): string {
  const directory = folderOf(reader.path)
  const nameOf = (file: string) => {
    const relative = relativePosix(directory, file)
    return relative.startsWith('../../../') ? shortPath(reader, file) : quoted(relative).slice(1, -1)
  }
  return files.map(nameOf).join(' → ')
}

export function describeProblem(reader: Reader, { file, reason }: FileProblem): string {
  return `${shortPath(reader, file)} ${reason}`
}

/** Names the route on which something fails, where the author may not have it in mind. Else nothing. */
export function routeNote({ route, routes, resolver }: Importer, specifier?: string): string {
  const bundler = bundlerOf(route)
  if (bundler && specifier !== undefined && resolver !== bundler)
    return ` ${bundler.name} leaves ${quoted(specifier)} external, so ${resolver.name} loads it.`
  const isObvious =
    routes.presumed.length === 1 &&
    routes.presumed[0] === route &&
    !route.steps.some(({ project }) => project)
  return isObvious ? '' : ` This file goes through ${describeRoute(route)}, because ${route.evidence}.`
}
