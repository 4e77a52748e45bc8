// What a tsconfig implies about the loader, where no tool says otherwise.
import { isTypeScript } from '../disk/extensions.js'
import type { ModuleResolution, Project } from '../projects/project.js'
import type { Kind, Loader } from '../steps/search.js'
import { node } from '../tools/runtimes/node.js'
import type { Claim } from './claims.js'

export function searchOfProject(
  file: string,
  project: Project | undefined,
  compiler: Project | undefined,
  isModulePackage: boolean,
): Loader['search'] {
  if (project?.resolution === 'bundler') return 'bundler'
  if (!compiler && file.endsWith('.jsx')) return 'bundler'
  if (!project) return file.endsWith('.tsx') ? 'bundler' : 'node'
  if (project.resolution === 'node16' || !compiler || emitsCommonJs(compiler)) return 'node'
  // ES output that package.json does not announce to Node, or that tsc does not write, is for a bundler.
  return (isModulePackage || file.endsWith('.mts')) && !compiler.options.noEmit ? 'node' : 'bundler'
}

export function resolutionOf(
  project: Project | undefined,
  search: Loader['search'],
  forced?: string,
): ModuleResolution {
  if (project && (!forced || (forced === 'node' && project.resolution === 'node10')))
    return project.resolution === 'node16' && search === 'bundler' ? 'bundler' : project.resolution
  return search === 'node' ? 'node16' : 'bundler'
}

export function emitsCommonJs({ module }: Project): boolean {
  return ['commonjs', 'amd', 'umd', 'none'].includes(module)
}

export function staticKindOf(
  file: string,
  compiler: Project | undefined,
  resolution: ModuleResolution,
  isModulePackage: boolean,
): Kind {
  if (!compiler && !isTypeScript(file)) return 'import'
  if (file.endsWith('.cts')) return 'require'
  if (/\.m[jt]s$/.test(file) || compiler?.module === 'preserve') return 'import'
  if (file.endsWith('.cjs') || (compiler && emitsCommonJs(compiler))) return 'require'
  const followsPackage = compiler ? compiler.module.startsWith('node') : resolution === 'node16'
  return followsPackage && !isModulePackage ? 'require' : 'import'
}

/** Where nothing is emitted and `.ts` imports are allowed, the sources are what runs. */
export function typescriptOf(
  project: Project | undefined,
  search: Loader['search'],
  { tool }: Claim,
): Loader['typescript'] {
  const isNode = tool === undefined || tool === node
  if (!project) return isNode && search === 'node' ? 'unknown' : 'compiled'
  const { options } = project
  const allowsTs = options.allowImportingTsExtensions ?? options.rewriteRelativeImportExtensions
  if (search !== 'node' || !allowsTs || !(options.noEmit || options.emitDeclarationOnly)) return 'compiled'
  return options.erasableSyntaxOnly && isNode ? 'stripped' : 'uncompiled'
}
