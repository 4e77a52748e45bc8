// The cheapest layer of what is known about a file: its names and what it loads. A lexer gives most of it.
import type { Disk } from '../../disk/disk.js'
import { isScript } from '../../disk/extensions.js'
import type { FileText } from '../../disk/text.js'
import { callsRequire } from '../../syntax/imports/references.js'
import { lexModule } from '../../syntax/parsing/lex.js'
import { summaryOf, type ImportSummary, type Summary } from './summary.js'

export type Load = Pick<ImportSummary, 'specifier' | 'form' | 'isTypeOnly' | 'timing' | 'offset'> & {
  /** From the start of a statement to its specifier, where the lexer has read it. */
  clause?: [start: number, end: number]
}

export interface OutlinedExport {
  isType: boolean
  /** The binding behind it, which several names may share. */
  local: string
  /** Where it is only passed on. */
  from?: { specifier: string; imported: string }
}

/** The lexer does not check syntax, so nothing is reported on an outline alone. */
export interface Outline {
  isLexed: boolean
  isModule: boolean
  loads: Load[]
  exports: Map<string, OutlinedExport>
  stars: string[]
  /** Whether `loads` lacks some, or their timing. Then `loadsOf` takes them from the tree. */
  hasCalls: boolean
  mayAwait: boolean
}

export function outlineOf(disk: Disk, file: string): Outline {
  return disk.parseSource(file, outlineFile)
}

export function loadsOf(disk: Disk, file: string): Load[] {
  const { loads, hasCalls } = outlineOf(disk, file)
  return hasCalls ? summaryOf(disk, file).imports : loads
}

function outlineFile(content: FileText, file: string, disk: Disk): Outline {
  const { text = '' } = content
  const mayAwait = text.includes('await')
  const lexed = isScript(file) ? lexModule(text, file) : undefined
  if (!lexed) return { ...outlineOfSummary(summaryOf(disk, file)), mayAwait }

  const [imports, exports, , isModule] = lexed
  const loads = imports.flatMap((entry): Load | [] => {
    if (entry.type === 'import-meta' || entry.specifier === undefined) return []
    const { specifier, importStart: offset } = entry
    if (entry.type === 'dynamic')
      return entry.glob
        ? []
        : { specifier, form: 'dynamic', isTypeOnly: entry.probablyTypeOnly, timing: 'later', offset }
    return {
      specifier,
      form: text.startsWith('export', offset) ? 'export' : 'import',
      isTypeOnly: entry.typeOnly,
      timing: 'load',
      offset,
      clause: [offset, entry.start - 1],
    }
  })
  const named = exports.flatMap((entry): [string, OutlinedExport][] => {
    if (entry.type === 'reexport-all') return []
    const from =
      entry.type === 'reexport' ? { specifier: entry.from, imported: entry.importName ?? '*' } : undefined
    return [
      [
        entry.name,
        { isType: entry.typeOnly, local: (entry.type === 'direct' && entry.localName) || entry.name, from },
      ],
    ]
  })
  return {
    isLexed: true,
    isModule,
    loads,
    exports: valuesLast(named),
    stars: exports.flatMap((entry) => (entry.type === 'reexport-all' && !entry.typeOnly ? entry.from : [])),
    hasCalls:
      (mayAwait && loads.some(({ form }) => form === 'dynamic')) ||
      callsRequire(text) ||
      (!isModule && /\bdefine\s*[(/]/.test(text)),
    mayAwait,
  }
}

function outlineOfSummary({ isModule, imports, exports, stars }: Summary): Omit<Outline, 'mayAwait'> {
  const named = exports.map(
    ({ name, nature, local = name, from, importedFrom }): [string, OutlinedExport] => [
      name,
      { isType: nature === 'type', local, from: from ?? importedFrom },
    ],
  )
  return { isLexed: false, isModule, loads: imports, exports: valuesLast(named), stars, hasCalls: false }
}

/** A type and a value may share a name. */
function valuesLast(named: [string, OutlinedExport][]): Map<string, OutlinedExport> {
  return new Map([...named.filter(([, { isType }]) => isType), ...named.filter(([, { isType }]) => !isType)])
}
