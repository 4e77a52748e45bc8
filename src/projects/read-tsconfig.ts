import path from 'node:path'
import type { TsConfigJsonResolved } from 'get-tsconfig'
import type { Disk } from '../disk/disk.js'
import { parseJsonObject } from '../disk/json.js'
import type { FileProblem } from '../disk/text.js'
import { getTsconfig } from '../libraries.js'
import { limits } from '../limits.js'
import { getOrCreate, messageOf } from '../values.js'
import { sanitizeConfig } from './compiler-options.js'

/** A config merged with those it extends. Like tsc, it keeps what it can of a broken one. */
export function readTsconfig(
  disk: Disk,
  file: string,
): { config: TsConfigJsonResolved; problem?: FileProblem } {
  const reader = new ConfigReader(disk)
  for (;;) {
    try {
      return { config: getTsconfig().parseTsconfig(file, reader), problem: reader.problem }
    } catch (error) {
      if (!reader.dropFaultyBase(messageOf(error))) {
        return { config: {}, problem: { file, reason: `cannot be read (${messageOf(error)})` } }
      }
    }
  }
}

/**
 * Stands in for get-tsconfig's file cache, the one way to hand it text. So it reads through the disk, which
 * notices later edits, and gets decoded and sanitized configs.
 */
class ConfigReader extends Map<string, string> {
  problem: FileProblem | undefined
  readonly #disk: Disk
  readonly #configs = new Map<string, ReturnType<typeof sanitizeConfig>>()
  #reads: string[] = []

  constructor(disk: Disk) {
    super()
    this.#disk = disk
  }

  override get(key: string): string | undefined {
    const [, call, written = ''] = /^(existsSync|readFileSync):(.*?)(?::utf8)?$/s.exec(key) ?? []
    if (call === undefined) return super.get(key)
    const file = path.resolve(written)
    if (call === 'readFileSync') return this.#read(file)
    this.#disk.kind(file)
    return undefined
  }

  /** Takes out the `extends` that made get-tsconfig throw, so that the next attempt gets further. */
  dropFaultyBase(message: string): boolean {
    const missing = /^File '(.*)' not found\.$/s.exec(message)?.[1]
    const isFaulty = (base: string) => missing === undefined || base === missing
    const file = this.#reads.findLast((read) => this.#configs.get(read)?.extends.some(isFaulty))
    const config = file === undefined ? undefined : this.#configs.get(file)
    if (file === undefined || !config || (missing === undefined && !message.startsWith('Circular')))
      return false
    config.extends = config.extends.filter((base) => !isFaulty(base))
    const reason =
      missing === undefined
        ? 'has a circular "extends"'
        : `extends ${JSON.stringify(missing)}, which is missing`
    this.problem ??= { file, reason }
    this.#reads = []
    return true
  }

  #read(file: string): string {
    if (path.basename(file) === 'package.json') return this.#disk.readConfig(file).text ?? '{}'
    const config = getOrCreate(this.#configs, file, () => this.#parse(file))
    if (this.#reads.push(file) <= limits.extendedConfigs) return JSON.stringify(config)
    const reason = `extends more configs than the limit of ${limits.extendedConfigs}`
    this.problem ??= { file: this.#reads[0] ?? file, reason }
    return '{}'
  }

  #parse(file: string) {
    const content = this.#disk.readConfig(file)
    const { value, fault } = parseJsonObject(content.text ?? '{}', 'jsonc')
    if (content.text === undefined) this.problem ??= content.problem
    else if (fault) this.problem ??= { file, reason: fault }
    return sanitizeConfig(value, file)
  }
}
