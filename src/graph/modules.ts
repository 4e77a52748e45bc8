import { importerOf, type Environment, type Importer } from '../resolver/importer.js'
import { judge } from '../resolver/judge.js'
import type { Verdict } from '../resolver/verdict.js'
import { requestFor } from './request.js'
import { summaryOf, type ImportSummary, type Summary } from './summary.js'
import { survivalOfImport, type Survival } from './survival.js'
import { tableFor } from './table.js'
import { filesBehind } from './targets.js'

export interface Edge extends ImportSummary {
  verdict: Verdict
  /** The sources in this repository that it may lead to. */
  targets: string[]
}

/** A file with its imports resolved. */
export interface Module {
  file: string
  importer: Importer
  summary: Summary
  edges: Edge[]
}

/** Resolves a saved file's imports again only when it, or the layout, has changed. */
export function moduleAt(environment: Environment, file: string): Module {
  const modules = tableFor<Module>(environment, moduleAt)
  const summary = summaryOf(environment.disk, file)
  const known = modules.get(file)
  if (known?.summary === summary) return known
  const module = moduleFrom(environment, file, summary)
  modules.set(file, module)
  return module
}

export function moduleFrom(environment: Environment, file: string, summary: Summary): Module {
  const importer = importerOf(environment, file)
  const edges = summary.imports.map((written): Edge => {
    const request = requestFor(importer, written)
    const asWritten = judge(importer, request)
    const isRetried = asWritten.type === 'unresolved' && summary.isTypeScript && !request.isTypeOnly
    const verdict = isRetried ? judge(importer, { ...request, isTypeOnly: true }) : asWritten
    return {
      ...written,
      specifier: request.specifier,
      verdict,
      targets: filesBehind(importer, request.specifier, verdict),
    }
  })
  return { file, importer, summary, edges }
}

export function survivalOfEdge(
  { importer, summary }: Pick<Module, 'importer' | 'summary'>,
  edge: ImportSummary,
): Survival {
  if (edge.isTypeOnly) return 'erased'
  return summary.isTypeScript ? survivalOfImport(importer, edge.specifier, edge.bindings) : 'kept'
}
