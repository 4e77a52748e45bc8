import path from 'node:path'
import { Disk } from '../disk/disk.js'
import { absolutePath } from '../disk/paths.js'
import type { Environment } from '../resolver/importer.js'
import { readOptions } from '../resolver/options.js'
import { getOrCreate, type JsonObject } from '../values.js'
import type { Context } from './context.js'
import { LintedFile } from './linted-file.js'
import { LintedManifest } from './linted-manifest.js'
import { readSettings, type Settings } from './settings.js'
import type { Setup } from './setup.js'

/** What one loaded plugin remembers between files. */
export class Session {
  readonly #disk = new Disk()
  // By value, because oxlint makes new settings for every file.
  readonly #environments = new Map<string, Environment>()
  #lastSettings:
    { cwd: string; written: JsonObject; environment: Environment; settings: Settings } | undefined
  #source: LintedFile | undefined
  #manifest: LintedManifest | undefined

  /** Call whenever a rule is created, since a host may lint one tree again, later or under other settings. */
  expectNextFile(): void {
    this.#source = this.#manifest = undefined
  }

  /** The file being linted. Every rule gets the same one, so its imports are collected and judged once. */
  sourceOf(context: Context): LintedFile {
    const { sourceCode } = context
    if (this.#source?.tree.program !== sourceCode.ast)
      this.#source = new LintedFile(this.#setUp(context), sourceCode)
    return this.#source
  }

  manifestOf(context: Context): LintedManifest {
    const { text } = context.sourceCode
    if (this.#manifest?.text !== text) this.#manifest = new LintedManifest(this.#setUp(context), text)
    return this.#manifest
  }

  /** Starts work on a file, with caches brought up to date. */
  #setUp({ cwd, settings: written, filename, physicalFilename }: Context): Setup {
    const physical = absolutePath(cwd, physicalFilename)
    const isBlock = filename !== physicalFilename && path.extname(filename) !== path.extname(physical)
    this.#disk.refresh(physical)
    const { environment, settings } = this.#read(written, cwd)
    return {
      environment,
      settings,
      cwd,
      file: this.#disk.realFile(physical) + (isBlock ? path.extname(filename) : ''),
    }
  }

  #read(written: JsonObject, cwd: string) {
    const last = this.#lastSettings
    if (last?.cwd === cwd && hasSameValues(last.written, written)) return last
    const settings = readSettings(written)
    const environment = getOrCreate(
      this.#environments,
      JSON.stringify([cwd, settings.resolverOptions]),
      () => ({
        disk: this.#disk,
        options: readOptions(settings.resolverOptions, this.#disk.canonical(cwd), 'settings.resolute'),
      }),
    )
    return (this.#lastSettings = { cwd, written, environment, settings })
  }
}

/** Hosts copy the settings object itself, but mostly not what it holds. */
function hasSameValues(a: JsonObject, b: JsonObject): boolean {
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && a[key] === b[key])
  )
}
