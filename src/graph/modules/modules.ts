import { isComponent } from '../../disk/extensions.js'
import type { FileText } from '../../disk/text.js'
import { importerOf, type Environment, type Importer } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import type { Verdict } from '../../resolver/verdict.js'
import { computedPrefixes } from '../../syntax/imports/computed-paths.js'
import type { Guard } from '../../syntax/imports/guards.js'
import type { ListedName } from '../../syntax/imports/import-clause.js'
import type { Taken } from '../../syntax/imports/names-taken.js'
import { withoutProse } from '../../syntax/parsing/markdown.js'
import { syntaxProblem } from '../../syntax/parsing/parse.js'
import { tableFor } from '../cache.js'
import { isVerbatim, survivalOfImport, type Survival } from './import-elision.js'
import type { Load } from './outline.js'
import { requestFor } from './request.js'
import { statementsIn, type Statement } from './statements.js'
import { summaryOf, type ImportSummary, type Summary } from './summary.js'
import { filesBehind } from './targets.js'

export interface Edge extends Load {
  guard?: Guard
  /** Where the statement was read without a tree. */
  names?: ListedName[]
  /** Where it was read from the tree. */
  taken?: Taken[]
  verdict: Verdict
  /** The sources in this repository that it may lead to. */
  targets: string[]
}

/** A file with its imports resolved. */
export interface Module {
  file: string
  importer: Importer
  edges: Edge[]
  prefixes: string[]
  /** It takes the file's tree, which most questions can do without. */
  summary: () => Summary
}

/** Resolves a saved file's imports again only when it, or the layout, has changed. */
export function moduleAt(environment: Environment, file: string): Module {
  const { disk } = environment
  const modules = tableFor<{ module: Module; written: Load[] }>(environment, moduleAt)
  const summary = () => summaryOf(disk, file)
  const written = disk.parseSource(file, statementsIn) ?? summary().imports
  const known = modules.get(file)
  if (known?.written === written) return known.module
  const module = moduleFrom(environment, file, written, disk.parseSource(file, prefixesIn), summary)
  modules.set(file, { module, written })
  return module
}

function prefixesIn({ text = '' }: FileText, file: string): string[] {
  return computedPrefixes(withoutProse(text, file))
}

export function moduleFrom(
  environment: Environment,
  file: string,
  written: (Statement | ImportSummary)[],
  prefixes: string[],
  summary: () => Summary,
): Module {
  const importer = importerOf(environment, file)
  const edges = written.map((load): Edge => {
    const request = requestFor(importer, load)
    const asWritten = judge(importer, request)
    const isRetried =
      asWritten.type === 'unresolved' &&
      !request.isTypeOnly &&
      (isComponent(file) ? summary().isTypeScript : importer.isTypeScript)
    const verdict = isRetried ? judge(importer, { ...request, isTypeOnly: true }) : asWritten
    const { specifier } = request
    return { ...load, specifier, verdict, targets: filesBehind(importer, specifier, verdict) }
  })
  return { file, importer, edges, prefixes, summary }
}

/** What the tree tells about an import. Nothing where the file does not parse. */
export function detailsOf({ problem, imports }: Summary, { offset, form }: Load): ImportSummary | undefined {
  return problem ? undefined : imports.find((each) => each.offset === offset && each.form === form)
}

export function survivalOfEdge(
  { file, importer, summary }: Omit<Module, 'edges' | 'prefixes'>,
  edge: Load,
): Survival {
  if (edge.isTypeOnly) return 'erased'
  const isTyped = isComponent(file) ? summary().isTypeScript : importer.isTypeScript
  if (!isTyped || isVerbatim(importer)) return 'kept'
  return survivalOfImport(importer, edge.specifier, detailsOf(summary(), edge)?.bindings)
}

/** Whether a saved file parses. Where only that is asked, it spares the tree. */
export function parses({ file, importer: { disk } }: Module): boolean {
  return !(disk.parseSource(file, statementsIn)
    ? disk.parseSource(file, syntaxProblem)
    : summaryOf(disk, file).problem)
}
