import path from 'node:path'
import { Disk } from '../disk/disk.js'
import type { Environment } from '../resolver/importer.js'
import { readOptions } from '../resolver/options.js'
import { getOrCreate, type JsonObject } from '../values.js'
import type { Context } from './define-rule.js'
import { LintedFile } from './linted-file.js'
import { readSettings, type Settings } from './settings.js'

export interface Setup {
  environment: Environment
  settings: Settings
  /** The absolute path of the text being linted. A processor's block gets its file's path and its own extension. */
  file: string
}

/** What one loaded plugin remembers between files. */
export class Session {
  readonly #disk = new Disk()
  // By value, because oxlint makes new settings for every file.
  readonly #environments = new Map<string, Environment>()
  readonly #bySettings = new WeakMap<object, { cwd: string; environment: Environment; settings: Settings }>()
  readonly #files = new WeakMap<object, { settings: object; filename: string; file: LintedFile }>()

  /** The file being linted. Every rule gets the same one, so its imports are collected and judged once. */
  sourceOf(context: Context): LintedFile {
    const { sourceCode, settings, filename } = context
    const known = this.#files.get(sourceCode.ast)
    if (known?.settings === settings && known.filename === filename) return known.file
    const file = new LintedFile(this.setUp(context), sourceCode)
    this.#files.set(sourceCode.ast, { settings, filename, file })
    return file
  }

  /** Starts work on a file, with caches brought up to date. */
  setUp({ cwd, settings, filename, physicalFilename }: Context): Setup {
    const physical = path.resolve(cwd, physicalFilename)
    const isBlock =
      path.resolve(cwd, filename) !== physical && path.extname(filename) !== path.extname(physical)
    this.#disk.refresh(path.dirname(physical))
    const file = this.#disk.realFile(physical) + (isBlock ? path.extname(filename) : '')
    return { ...this.#read(settings, cwd), file }
  }

  #read(written: JsonObject, cwd: string) {
    const known = this.#bySettings.get(written)
    if (known?.cwd === cwd) return known
    const settings = readSettings(written)
    const environment = getOrCreate(
      this.#environments,
      JSON.stringify([cwd, settings.resolverOptions]),
      () => ({
        disk: this.#disk,
        options: readOptions(settings.resolverOptions, cwd, 'settings.resolute'),
      }),
    )
    const read = { cwd, environment, settings }
    this.#bySettings.set(written, read)
    return read
  }
}
