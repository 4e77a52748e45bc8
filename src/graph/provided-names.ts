// Which names a module provides when it runs. Reads only the files that a question leads to.
import path from 'node:path'
import { isDeclaration, isScript, isTypeScript } from '../disk/extensions.js'
import { parseJsonObject } from '../disk/json.js'
import type { FileText } from '../disk/text.js'
import { cjsLexer } from '../libraries.js'
import { scopeOf } from '../packages/manifest.js'
import { importerOf, onNode, type Environment } from '../resolver/importer.js'
import { findAtRuntime } from '../resolver/search/runtime.js'
import { splitSuffix } from '../syntax/specifier.js'
import { getOrCreate } from '../values.js'
import { summaryOf } from './summary.js'
import { tableFor } from './table.js'

export interface ProvidedNames {
  format: 'module' | 'commonjs' | 'json'
  names: Set<string>
  /** Names that two `export *` bring from different modules, which cancel out. */
  ambiguous?: Set<string>
  /** The ES modules whose exports make it up. */
  files?: Set<string>
}

/** Who links the import. A bundler takes any name from CommonJS, and Node only those that it can see in the text. */
export type Linker = 'node' | 'bundler'

/** Nothing where the names cannot be known. */
export function providedNames(
  environment: Environment,
  file: string,
  linker: Linker,
): ProvidedNames | undefined {
  return getOrCreate(
    tableFor<ProvidedNames | undefined>(environment, providedNames, 'sources'),
    `${linker}:${file}`,
    () => {
      const format = formatOf(environment, file)
      if (format === 'module') return moduleNames(environment, file, linker)
      if (format === 'commonjs')
        return linker === 'node' ? { format, names: commonJsNames(environment, file) } : undefined
      const keys =
        format === 'json' && linker === 'bundler' ? environment.disk.parseSource(file, jsonKeys) : []
      return format && keys && { format, names: new Set(['default', ...keys]) }
    },
  )
}

export function formatOf(environment: Environment, file: string): ProvidedNames['format'] | undefined {
  const { disk } = environment
  if (file.endsWith('.json')) return 'json'
  if (!isScript(file) || isDeclaration(file)) return undefined
  if (isTypeScript(file))
    return importerOf(environment, file).loader.staticKind === 'import' ? 'module' : undefined
  const scope = scopeOf(disk, path.dirname(file))
  if (file.endsWith('.mjs') || (!file.endsWith('.cjs') && scope?.fields.type === 'module')) return 'module'
  if (scope?.problem) return undefined
  // The lexer refuses ES syntax, by which Node tells the format where nothing declares it.
  if (disk.parseSource(file, lexCommonJs)) return 'commonjs'
  return file.endsWith('.cjs') || !summaryOf(disk, file).isModule ? undefined : 'module'
}

function moduleNames(environment: Environment, entry: string, linker: Linker): ProvidedNames | undefined {
  const { disk } = environment
  // Each name with the file that declares it, or nothing where it is only passed on.
  const origins = new Map<string, string | undefined>()
  const ambiguous = new Set<string>()
  const visited = new Set([entry])
  let isTree = true
  const pending = [{ file: entry, shadowed: new Set<string>() }]
  for (const { file, shadowed } of pending) {
    const format = formatOf(environment, file)
    if (format === 'commonjs' && linker === 'node') {
      for (const name of commonJsNames(environment, file))
        if (name !== 'default') origins.set(name, undefined)
      continue
    }
    const { problem, exports, stars } = summaryOf(disk, file)
    // Bundlers and tsc let a file without ES exports use `module.exports` or `export =`.
    const mayBeCommonJs = exports.length + stars.length === 0 && (linker === 'bundler' || isTypeScript(file))
    if (format !== 'module' || problem || (mayBeCommonJs && disk.parseSource(file, assignsExports)))
      return undefined

    const own = exports.filter(
      ({ name, nature }) =>
        nature !== 'type' && !shadowed.has(name) && (name !== 'default' || file === entry),
    )
    for (const { name, nature, from } of own) {
      const origin = nature === 'value' && !from ? file : undefined
      const rival = origins.get(name)
      if (origin !== undefined && rival !== undefined && rival !== origin && linker === 'node')
        ambiguous.add(name)
      origins.set(name, origin)
    }
    const below = stars.length === 0 ? shadowed : new Set([...shadowed, ...own.map(({ name }) => name)])
    for (const star of stars) {
      const outcome = findAtRuntime(importerOf(environment, file), star, 'import', 'loose')
      if (outcome.type !== 'found' || splitSuffix(star)[1] !== '') return undefined
      if (!visited.has(outcome.file)) pending.push({ file: outcome.file, shadowed: below })
      // A module that is reached on two ways may be shadowed on one of them only.
      else isTree = false
      visited.add(outcome.file)
    }
  }
  if (!isTree) ambiguous.clear()
  return {
    format: 'module',
    names: new Set([...origins.keys()].filter((name) => !ambiguous.has(name))),
    ambiguous,
    files: visited,
  }
}

/** As Node finds them: by cjs-module-lexer, with re-exports followed. */
function commonJsNames(environment: Environment, entry: string): Set<string> {
  const names = new Set(['default', 'module.exports'])
  const files = new Set([entry])
  for (const file of files) {
    const lexed = environment.disk.parseSource(file, lexCommonJs)
    for (const name of lexed?.exports ?? []) names.add(name)
    for (const specifier of lexed?.reexports ?? []) {
      const outcome = findAtRuntime(onNode(importerOf(environment, file)), specifier, 'require', 'usual')
      if (outcome.type === 'found' && !/\.(?:json|node)$/.test(outcome.file)) files.add(outcome.file)
    }
  }
  return names
}

/** From version 24 on, Node also follows the first `require` in `module.exports = { a: require('a') }`. */
const requireInLiteral =
  /module\.exports\s*=\s*\{(?:\s*[\w$]+(?:\s*:\s*[\w$]+)?\s*,){0,500}\s*[\w$]+\s*:\s*require\(['"]([^'"]+)/

function lexCommonJs({ text }: FileText): { exports: string[]; reexports: string[] } | undefined {
  try {
    if (text === undefined) return undefined
    const { exports, reexports } = cjsLexer().parse(text)
    const inLiteral = requireInLiteral.exec(text)?.[1]
    return { exports, reexports: inLiteral === undefined ? reexports : [...reexports, inLiteral] }
  } catch {
    return undefined
  }
}

function assignsExports({ text = '' }: FileText): boolean {
  return /\bmodule\.exports\b|\bexports[.[]|\bexport\s*=/.test(text)
}

function jsonKeys({ text = '' }: FileText): string[] | undefined {
  const { value, fault } = parseJsonObject(text, 'json')
  return fault === undefined ? Object.keys(value) : undefined
}
