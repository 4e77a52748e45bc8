import nativePath, { type PlatformPath } from 'node:path'

/** Path helpers for one platform's rules, so that Windows paths can be tested anywhere. */
export function pathHelpers(path: PlatformPath) {
  const { sep } = path
  const nodeModules = `${sep}node_modules${sep}`
  const toPosix = (file: string) => (sep === '/' ? file : file.replaceAll(sep, '/'))
  // Windows tools disagree on the case of a drive letter.
  const comparable = (file: string) => (sep === '/' ? file : file.toLowerCase())

  return {
    toPosix,

    /** `path.join` for a normalised directory and a single name, without the cost of normalising. */
    child: (directory: string, name: string) =>
      directory.endsWith(sep) ? directory + name : directory + sep + name,

    /** Whether `file` is `directory` or lies below it. */
    isInside(file: string, directory: string) {
      if (!comparable(file).startsWith(comparable(directory))) return false
      return file.length === directory.length || directory.endsWith(sep) || file[directory.length] === sep
    },

    relativePosix: (from: string, to: string) => toPosix(path.relative(from, to)),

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

export const { ancestors, child, installedPackageOf, isInside, isInstalled, relativePosix, toPosix } =
  pathHelpers(nativePath)
