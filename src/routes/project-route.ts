// The route that a file's tsconfig implies, where nothing else shows one.
import type { Disk } from '../disk/disk.js'
import { isComponent, isTypeScript } from '../disk/extensions.js'
import { baseName, folderOf, isInside } from '../disk/paths.js'
import { scopeOf } from '../packages/manifest.js'
import type { Ownership } from '../projects/ownership.js'
import { emitsCode, emitsCommonJs, type Project } from '../projects/project.js'
import {
  anyBundler,
  compileByTsconfig,
  nodeRuntime,
  possibleBuild,
  type Runtime,
  type Step,
} from '../steps/step.js'
import { getOrCreate } from '../values.js'
import type { Route } from './route.js'

/** Nothing is emitted, so something else compiles, and takes a source by either name. */
const otherCompiler: Step = {
  ...possibleBuild,
  name: 'a compiler',
  format: 'tsconfig',
  rewrites: [{ typescriptNames: ['source', 'output'] }],
}

/** Whatever starts the file may apply `paths`. */
const unseenStart: Step = { name: '', rewrites: [{ appliesPaths: true }] }

/** A bundler's loader compiles with the project, which decides between `import` and `require`. */
const compileInBundler: Step = { name: '', format: 'tsconfig' }

export function routeOfProject(
  disk: Disk,
  file: string,
  ownership: Ownership | undefined,
  runtime?: Runtime,
): Route {
  const project = governingProject(file, ownership)
  const steps = stepsOfProject(file, project, ownership?.isIncluded === true)
  const loader = runtime ?? (isForBundler(disk, file, project, steps.length > 0) ? anyBundler : nodeRuntime)
  const evidence = project ? `of the options in ${baseName(project.file)}` : 'nothing shows another tool'
  const key = [project?.file, loader.name, ...steps.map(({ name }) => name)].join('\0')
  return getOrCreate(disk.table<Route>(routeOfProject), key, () =>
    loader === nodeRuntime
      ? { steps: [...steps, unseenStart], runtime: loader, evidence, starts: [] }
      : {
          steps: project && steps.length > 0 ? [compileInBundler] : [],
          runtime: loader,
          evidence,
          starts: [],
        },
  )
}

/** JavaScript that lies outside the project's folders owes it nothing. */
function governingProject(file: string, ownership: Ownership | undefined): Project | undefined {
  const isWithin = ownership?.project.includedFolders.some((folder) => isInside(file, folder))
  return isTypeScript(file) || ownership?.isIncluded || isWithin ? ownership?.project : undefined
}

function stepsOfProject(file: string, project: Project | undefined, isIncluded: boolean): Step[] {
  if (!isTypeScript(file)) return project && isIncluded && !project.options.noEmit ? [compileByTsconfig] : []
  if (!project) return [compileByTsconfig, possibleBuild]
  const { allowImportingTsExtensions, rewriteRelativeImportExtensions, erasableSyntaxOnly } = project.options
  // Where nothing is emitted and `.ts` imports are allowed, the sources are what runs.
  if (!emitsCode(project) && (allowImportingTsExtensions ?? rewriteRelativeImportExtensions))
    return erasableSyntaxOnly && project.resolution !== 'bundler' ? [] : [otherCompiler]
  return emitsCode(project) && isIncluded ? [compileByTsconfig] : [compileByTsconfig, possibleBuild]
}

function isForBundler(disk: Disk, file: string, project: Project | undefined, isCompiled: boolean): boolean {
  if (isComponent(file) || project?.resolution === 'bundler') return true
  if (!project || (!isCompiled && !isTypeScript(file))) return file.endsWith('x')
  if (project.resolution === 'node16' || emitsCommonJs(project)) return false
  // ES output that package.json does not announce to Node, or that tsc does not write, is for a bundler.
  const isAnnounced = scopeOf(disk, folderOf(file))?.fields.type === 'module' || file.endsWith('.mts')
  return !isAnnounced || project.options.noEmit === true
}
