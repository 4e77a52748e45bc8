import path from 'node:path'
import { isDeclaration, isScript, isTypeScript } from '../../disk/extensions.js'
import { relativePosix } from '../../disk/paths.js'
import { sourceStandingFor } from '../../graph/modules/targets.js'
import { isSameModule } from '../../graph/reach/same-module.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import type { Found } from '../../resolver/verdict.js'
import { isRelative, splitSuffix } from '../../syntax/imports/specifier.js'

export const scripts = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts']

/** The path of one import while it is rewritten. It only ever changes to one that is proven to load the same. */
export class Spelling {
  readonly file: LintedFile
  readonly entry: Import
  readonly found: Found
  /** Without loaders and query. */
  path: string
  readonly #suffix: string

  constructor(file: LintedFile, entry: Import, found: Found) {
    this.file = file
    this.entry = entry
    this.found = found
    ;[this.path, this.#suffix] = splitSuffix(entry.request.specifier)
  }

  get specifier(): string {
    return this.path + this.#suffix
  }

  get source(): string {
    return sourceStandingFor(this.file.disk, this.found.file)
  }

  /** Whether tsc moves the importer and not its target, so that a path between them differs in the output. */
  get isLeftBehind(): boolean {
    const { project, isIncluded, compilerOptions } = this.file.importer
    const { outDir, noEmit, emitDeclarationOnly, allowJs } = compilerOptions
    if (!project || !isIncluded || outDir === undefined || noEmit || emitDeclarationOnly) return false
    const { source } = this
    const isCompiled = isTypeScript(source) ? !isDeclaration(source) : isScript(source) && allowJs === true
    return !isCompiled || !project.includes(source)
  }

  /** The path to a place, as an import writes it. */
  relativeTo(place: string): string {
    const relative = relativePosix(this.file.importer.directory, place)
    return relative === '' ? '.' : isRelative(relative) ? relative : `./${relative}`
  }

  /** Whether another file could be meant by a place without its extension. Tools try extensions in different orders. */
  hasRival(place: string, extensions = [...scripts, '.json', '.css', '.vue']): boolean {
    const files = extensions.map((extension) => place + extension)
    return files.some((file) => file !== this.found.file && this.file.disk.isFile(file))
  }

  /** Takes the first of the candidates that holds, unless the present path comes before it. */
  adopt(candidates: string[]): boolean {
    const chosen = candidates.find((each) => each === this.path || this.#loadsSame(each))
    if (chosen === undefined || chosen === this.path) return false
    this.path = chosen
    return true
  }

  #loadsSame(written: string): boolean {
    const { importer, path: from } = this.file
    // Some bundlers take `.` and `..` for a file that is named like the folder.
    if (written.endsWith('.') && this.hasRival(path.resolve(importer.directory, written))) return false
    return isSameModule(importer, from, this.entry.request, written + this.#suffix)
  }
}
