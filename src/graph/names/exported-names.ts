// Which names a module provides when it runs. Reads only the files that a question leads to.
import path from 'node:path'
import { isDeclaration, isScript, isTypeScript } from '../../disk/extensions.js'
import { parseJsonObject } from '../../disk/json.js'
import { isInstalled } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { scopeOf } from '../../packages/manifest.js'
import { importerOf, type Environment } from '../../resolver/importer.js'
import { findAtRuntime } from '../../resolver/search/runtime.js'
import { mayExportAsCommonJs, usesModuleExports } from '../../syntax/exports/commonjs.js'
import { splitSuffix } from '../../syntax/imports/specifier.js'
import { timingOf } from '../../syntax/loading/timing.js'
import { hasNode } from '../../syntax/parsing/parse.js'
import type { Node } from '../../syntax/parsing/tree.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { outlineOf } from '../modules/outline.js'
import { summaryOf } from '../modules/summary.js'
import { commonJsNames, lexCommonJs } from './commonjs.js'

export interface ProvidedNames {
  format: 'module' | 'commonjs' | 'json'
  names: Set<string>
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
      const format = formatFor(environment, file, linker)
      if (format === 'module') return moduleNames(environment, file, linker)
      if (format === 'commonjs')
        return linker === 'node' && !environment.disk.parseSource(file, isStandIn)
          ? { format, names: commonJsNames(environment, file) }
          : undefined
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
  if (isTypeScript(file)) return importerOf(environment, file).staticKind === 'import' ? 'module' : undefined
  const scope = scopeOf(disk, path.dirname(file))
  if (file.endsWith('.mjs') || (!file.endsWith('.cjs') && scope?.fields.type === 'module')) return 'module'
  if (scope?.problem) return undefined
  // The lexer refuses ES syntax, by which Node tells the format where nothing declares it.
  if (disk.parseSource(file, lexCommonJs)) return 'commonjs'
  if (file.endsWith('.cjs')) return undefined
  const { exports, stars } = outlineOf(disk, file)
  return exports.size + stars.length > 0 || summaryOf(disk, file).isModule ? 'module' : undefined
}

/** TypeScript has the names that it exports in either format, unless Node has to find them in the output. */
export function formatFor(
  environment: Environment,
  file: string,
  linker: Linker,
): ProvidedNames['format'] | undefined {
  const isSource = linker === 'bundler' && isTypeScript(file) && !isDeclaration(file)
  return isSource ? 'module' : formatOf(environment, file)
}

function moduleNames(environment: Environment, entry: string, linker: Linker): ProvidedNames | undefined {
  const { disk } = environment
  const names = new Set<string>()
  const visited = new Set([entry])
  const pending = [entry]
  for (const file of pending) {
    const format = formatFor(environment, file, linker)
    if (format === 'commonjs' && linker === 'node') {
      for (const name of commonJsNames(environment, file)) if (name !== 'default') names.add(name)
      continue
    }
    // A UMD bundle in a package of ES modules would take two large trees to tell the same.
    const isUmd =
      linker === 'bundler' &&
      !outlineOf(disk, file).isModule &&
      disk.parseSource(file, lexCommonJs)?.exports.length
    if (isUmd) return undefined
    const { problem, exports, stars } = summaryOf(disk, file)
    // Bundlers and tsc let a file without ES exports use `module.exports` or `export =`.
    const hasValues = stars.length > 0 || exports.some(({ nature }) => nature !== 'type')
    const mayBeCommonJs = hasValues
      ? formatOf(environment, file) !== 'module'
      : linker === 'bundler' || isTypeScript(file)
    // Babel and bundlers also let the two systems mix.
    const hasCommonJsExports = () =>
      mayBeCommonJs
        ? disk.parseSource(file, mayExportAsCommonJs)
        : linker === 'bundler' && !isInstalled(file) && disk.parseSource(file, usesModuleExports)
    if (format !== 'module' || problem || hasCommonJsExports()) return undefined

    for (const { name, nature } of exports)
      if (nature !== 'type' && (name !== 'default' || file === entry)) names.add(name)
    for (const star of stars) {
      const outcome = findAtRuntime(importerOf(environment, file), star, 'import', 'loose')
      if (outcome.type !== 'found' || splitSuffix(star)[1] !== '') return undefined
      if (!visited.has(outcome.file)) pending.push(outcome.file)
      visited.add(outcome.file)
    }
  }
  return { format: 'module', names, files: visited }
}

/** A module that only throws, such as `@jest/globals`, is one that a tool replaces. A long one does more than that. */
function isStandIn(content: FileText, file: string): boolean {
  const throwsAtOnce = (node: Node) => node.type === 'ThrowStatement' && timingOf(node) === 'load'
  return (content.text ?? '').length < 10_000 && hasNode(content, file, /\bthrow\b/, throwsAtOnce)
}

function jsonKeys({ text = '' }: FileText): string[] | undefined {
  const { value, fault } = parseJsonObject(text, 'json')
  return fault === undefined ? Object.keys(value) : undefined
}
