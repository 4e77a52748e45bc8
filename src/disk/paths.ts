import nativePath, { type PlatformPath } from 'node:path'

const plainPath = /^(?:\.\/)?(?:\.\.\/)*[\w@$~+-][\w@$~+.-]*(?:\/[\w@$~+-][\w@$~+.-]*)*$/

/** Path helpers for one platform's rules, so that Windows paths can be tested anywhere. */
export function pathHelpers(path: PlatformPath) {
  const { sep } = path
  const nodeModules = `${sep}node_modules${sep}`
  const toPosix = (file: string) => (sep === '/' ? file : file.replaceAll(sep, '/'))
  // Windows tools disagree on the case of a drive letter.
  const comparable = (file: string) => (sep === '/' ? file : file.toLowerCase())

  const child = (directory: string, name: string) =>
    directory.endsWith(sep) ? directory + name : directory + sep + name

  // Near the root, drives and shares make the general function worth its time.
  function folderOf(file: string): string {
    const end = file.lastIndexOf(sep)
    return end > 2 && !file.startsWith('\\\\') ? file.slice(0, end) : path.dirname(file)
  }

  /** `path.resolve` for what most specifiers are: leading `./` or `../`, then ordinary names. Else nothing. */
  function resolvePlain(directory: string, relative: string): string | undefined {
    if (!plainPath.test(relative)) return undefined
    let start = relative.startsWith('./') ? 2 : 0
    let folder = directory
    for (; relative.startsWith('../', start); start += 3) folder = folderOf(folder)
    const rest = relative.slice(start)
    return child(folder, sep === '/' ? rest : rest.replaceAll('/', sep))
  }

  return {
    toPosix,
    resolvePlain,

    /** `path.join`, `path.dirname` and `path.basename` for normalised paths, without the cost of normalising. */
    child,
    folderOf,
    baseName: (file: string) => file.slice(file.lastIndexOf(sep) + 1),

    /** `path.resolve`, which is slow, only for a path that is not absolute and normalised already. */
    absolutePath: (cwd: string, file: string) =>
      sep === '/' && file.startsWith('/') && !/\/(?:\.{0,2}(?:\/|$))/.test(file)
        ? file
        : path.resolve(cwd, file),

    /** So that one file has one path, whichever way an editor spells its drive. */
    withUpperCaseDrive: (root: string) => root.replace(/^[a-z]:/, (drive) => drive.toUpperCase()),

    /** Whether `file` is `directory` or lies below it. */
    isInside(file: string, directory: string) {
      if (!comparable(file).startsWith(comparable(directory))) return false
      return file.length === directory.length || directory.endsWith(sep) || file[directory.length] === sep
    },

    relativePosix: (from: string, to: string) =>
      toPosix(
        to.startsWith(from + sep) && !to.includes(`${sep}.`, from.length)
          ? to.slice(from.length + 1)
          : path.relative(from, to),
      ),

    /** The directory and each of its parents, nearest first. */
    ancestors(directory: string) {
      const all = [directory]
      for (let parent = path.dirname(directory); parent !== all.at(-1); parent = path.dirname(parent)) {
        all.push(parent)
      }
      return all
    },

    isInstalled: (file: string) => file.includes(nodeModules),

    /** The innermost installed package that holds `file`, under the name it is installed as. */
    installedPackageOf(file: string) {
      const index = file.lastIndexOf(nodeModules)
      if (index === -1) return undefined
      const start = index + nodeModules.length
      const segments = file.slice(start).split(sep)
      const nameSegments = segments.slice(0, file[start] === '@' ? 2 : 1)
      if (file[start] === '.' || segments.length === nameSegments.length) return undefined
      return { name: nameSegments.join('/'), directory: file.slice(0, start) + nameSegments.join(sep) }
    },
  }
}

export const {
  absolutePath,
  ancestors,
  child,
  folderOf,
  installedPackageOf,
  isInside,
  isInstalled,
  baseName,
  relativePosix,
  resolvePlain,
  toPosix,
  withUpperCaseDrive,
} = pathHelpers(nativePath)
