// The sources that a file loads: the module graph without the names, made from outlines.
import { isComponent, isDeclaration, isScript, isTypeScript } from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import { importerOf, type Environment, type Importer } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import type { Verdict } from '../../resolver/verdict.js'
import { tableFor } from '../cache.js'
import { isVerbatim, type Survival } from './import-elision.js'
import { survivalOfEdge } from './modules.js'
import { loadsOf, type Load } from './outline.js'
import { requestFor } from './request.js'
import { summaryOf } from './summary.js'
import { sourceStandingFor } from './targets.js'

export interface LoadEdge extends Load {
  target: string
  /** It enters another package by that package's name. */
  isExternal: boolean
}

/** After a save, only that file is resolved again. Installed packages are never entered. */
export function edgesFrom(environment: Environment, file: string): LoadEdge[] {
  const known = tableFor<{ loads: Load[]; edges: LoadEdge[] }>(environment, edgesFrom)
  const loads = loadsOf(environment.disk, file)
  const entry = known.get(file)
  if (entry?.loads === loads) return entry.edges
  const importer = importerOf(environment, file)
  const edges = loads.flatMap((load) => edgeOf(importer, file, load) ?? [])
  known.set(file, { loads, edges })
  return edges
}

/** Nothing where the import leads to no source of this repository. */
function edgeOf(importer: Importer, file: string, load: Load): LoadEdge | undefined {
  const { specifier, form, timing, offset } = load
  const request = requestFor(importer, load)
  const asWritten = judge(importer, request)
  const isRetried = asWritten.type === 'unresolved' && importer.isTypeScript && !request.isTypeOnly
  const verdict = isRetried ? judge(importer, { ...request, isTypeOnly: true }) : asWritten
  const target = sourceBehind(importer, specifier, verdict)
  if (target === undefined) return undefined
  const isTypeOnly = request.isTypeOnly || isDeclaration(file) || isDeclaration(target)
  return { specifier, form, timing, offset, isTypeOnly, target, isExternal: verdict.dependency !== undefined }
}

/** The one source of this repository that an import loads. With a query, it loads something made from it. */
export function sourceBehind({ disk }: Importer, specifier: string, verdict: Verdict): string | undefined {
  if (verdict.type !== 'found' && verdict.type !== 'needs-extension') return undefined
  const { file } = verdict
  if (isInstalled(file) || !(isScript(file) || isComponent(file)) || /.[?!]/.test(specifier)) return undefined
  return sourceStandingFor(disk, file)
}

/** Whether the import is still there once the file is compiled. It may take the file's tree, so it is asked last. */
export function survives(environment: Environment, file: string, edge: LoadEdge): boolean {
  if (edge.isTypeOnly || edge.form === 'mock') return false
  if (edge.form === 'require' || edge.form === 'dynamic' || (!isTypeScript(file) && !isComponent(file)))
    return true
  const importer = importerOf(environment, file)
  const summary = () => summaryOf(environment.disk, file)
  if (isTypeScript(file) && isVerbatim(importer)) return true
  return !summary().problem && isKept(survivalOfEdge({ file, importer, summary }, edge), edge.target)
}

/** A name of unknown nature is a value where its module has no types to export. */
export function isKept(survival: Survival, target: string): boolean {
  return survival === 'kept' || (survival === 'unknown' && !isTypeScript(target))
}
