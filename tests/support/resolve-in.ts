import { createResolver } from '../../src/index.js'
import { relativePosix } from '../../src/disk/paths.js'
import { createProject } from './project.js'

/** Lays out a project. Gives a function from a specifier to its file in the project: null if builtin, false if not found. */
export function resolverIn(files, options = {}) {
  const project = createProject(files)
  const resolver = createResolver({ cwd: project.root, ...options })
  return (specifier, from = 'src/main.ts') => {
    const { found, path } = resolver.resolve(specifier, project.path(from))
    return found && path && relativePosix(project.root, path)
  }
}

export const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']))
