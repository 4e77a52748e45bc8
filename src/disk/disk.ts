import fs from 'node:fs'
import path from 'node:path'
import { limits } from '../limits.js'
import { getOrCreate, quietly } from '../values.js'
import { foldCase, Folder, type Entry } from './folder.js'
import { NativeResolver } from './native.js'
import { ancestors, baseName, child, folderOf, withUpperCaseDrive } from './paths.js'
import { Schedule } from './schedule.js'
import { stampOf, type Stamp } from './stamp.js'
import { readStamped, type FileText } from './text.js'

/** How many more paths may be remembered as missing than the project itself has shown a need for. */
const spareMisses = 5000

const charactersToKeep = 20_000_000

/**
 * How long a derived value holds. `layout`: until a folder or a configuration file changes.
 * `sources`: also until any source file that was read changes.
 */
type Lifetime = 'layout' | 'sources'

type Tables = Map<object, Map<object, Map<string, unknown>>>

/**
 * The one owner of every cache. All reads go through it, so it knows what each result rests on,
 * and `refresh` can tell with one `stat` apiece whether any of it has changed.
 */
export class Disk {
  readonly native = new NativeResolver()
  readonly #folders = new Map<string, Folder>()
  readonly #configs = new Map<string, { stamp: Stamp; content: FileText }>()
  readonly #sources = new Map<string, { stamp: Stamp; content?: FileText; parsed: Map<object, unknown> }>()
  /** The same folders, by the paths that were asked for. */
  readonly #foldersAsWritten = new Map<string, Folder>()
  readonly #realPaths = new Map<string, string | undefined>()
  readonly #tables: Record<Lifetime, Tables> = { layout: new Map(), sources: new Map() }
  readonly #schedule: Schedule
  #charactersKept = 0
  #isKnownStale = false
  #misses = 0
  #missesAllowed: number | undefined

  /** `lintLastsMs` is for a host that calls `refresh` many times while it lints one file. */
  constructor(lintLastsMs = 0) {
    this.#schedule = new Schedule(lintLastsMs)
  }

  /** Call before working on a file. Drops whatever is out of date. */
  refresh(file: string): void {
    const directory = folderOf(file)
    const isDue =
      this.#schedule.isDue(file, this.#folders.size + this.#sources.size) ||
      this.#isKnownStale ||
      (!this.#folderAt(directory) && fs.existsSync(directory))
    if (isDue) this.#schedule.run(() => this.#dropStale())
  }

  /** Looks again at each name on the way to `file`, as an edit must not rest on what was so a moment ago. */
  confirms(file: string): boolean {
    const isSame = ancestors(file)
      .slice(0, -1)
      .every((each) => this.#folderAt(folderOf(each))?.confirms(baseName(each)) ?? true)
    this.#isKnownStale ||= !isSame
    return isSame
  }

  /** The table in which `owner` keeps derived values, apart for each `variant` that they also depend on. */
  table<Value>(owner: object, lifetime: Lifetime = 'layout', variant: object = this): Map<string, Value> {
    const tables = lifetime === 'layout' ? this.#tables.layout : this.#tables.sources
    let byOwner = tables.get(variant)
    if (!byOwner) tables.set(variant, (byOwner = new Map()))
    let table = byOwner.get(owner)
    if (!table) byOwner.set(owner, (table = new Map()))
    return table as Map<string, Value>
  }

  list(directory: string): ReadonlyMap<string, Entry> {
    return this.#folderAt(directory)?.list() ?? new Map()
  }

  /** For files that are tried under many names: one listing answers for them all. */
  isFile(file: string): boolean {
    const entry = this.#folderAt(folderOf(file))?.listed(baseName(file))
    return entry === 'file' || (entry === 'link' && this.kind(file) === 'file')
  }

  /** What a path is once links are followed. */
  kind(file: string): 'file' | 'directory' | undefined {
    const real = this.realPath(file)
    if (real === undefined) return undefined
    const entry = real === path.dirname(real) ? 'directory' : this.#entry(real)
    return entry === 'file' ? 'file' : 'directory'
  }

  /** Whether `directory` holds a file or folder of that name. */
  has(directory: string, name: string): boolean {
    const entry = this.#folderAt(directory)?.entry(name)
    return entry === 'link' ? this.realPath(child(directory, name)) !== undefined : entry !== undefined
  }

  /** The path with every link followed, or nothing if it does not exist. */
  realPath(file: string, linksLeft: number = limits.symbolicLinks): string | undefined {
    const known = this.#realPaths.get(file)
    if (known !== undefined || this.#realPaths.has(file)) return known
    if (isTooDeep(file)) return undefined
    const real = this.#follow(file, linksLeft)
    if (real === undefined) this.#misses++
    if (real !== undefined || linksLeft === limits.symbolicLinks) this.#realPaths.set(file, real)
    return real
  }

  /** `realPath` for a file that need not exist, without remembering each one. */
  realFile(file: string): string {
    const written = folderOf(file)
    const folder = this.#folderAt(written)
    if (!folder || folder.list().get(baseName(file)) === 'link') return this.canonical(file)
    return folder.path === written ? file : child(folder.path, baseName(file))
  }

  /** The link on the way to `file` that leads nowhere or in a circle, if there is one. */
  brokenLinkIn(file: string): string | undefined {
    const firstMissing = ancestors(file).findLast((ancestor) => this.realPath(ancestor) === undefined)
    return firstMissing !== undefined && this.#entry(firstMissing) === 'link' ? firstMissing : undefined
  }

  /** Where a link points, whether or not anything is there. */
  linkTarget(link: string): string | undefined {
    const folder = this.#folderAt(folderOf(link))
    const target = folder?.linkTarget(baseName(link))
    return folder && target !== undefined ? path.resolve(folder.path, target) : undefined
  }

  /** The real path of a file that a host names, which may be unsaved or written in another letter case. */
  canonical(file: string): string {
    const real = this.realPath(file)
    if (real !== undefined) return real
    if (file === path.dirname(file) || isTooDeep(file)) return file
    const parent = path.dirname(file)
    const directory = getOrCreate(this.table<string>(Disk), parent, () => this.canonical(parent))
    const name = path.basename(file)
    const names = this.#folderAt(directory) && fs.existsSync(file) ? [...this.list(directory).keys()] : []
    const written = child(directory, names.find((other) => foldCase(other) === foldCase(name)) ?? name)
    return this.realPath(written) ?? written
  }

  /** Reads a file that the layout depends on. */
  readConfig(file: string): FileText {
    return getOrCreate(this.#configs, file, () => readStamped(file)).content
  }

  /** Parses a source file once per saved version. Its text is kept for the next question while there is room. */
  parseSource<Parsed>(file: string, parse: (content: FileText, file: string, disk: Disk) => Parsed): Parsed {
    let source = this.#sources.get(file)
    const known = source?.parsed.get(parse)
    if (known !== undefined || source?.parsed.has(parse)) return known as Parsed
    const { stamp, content } = source?.content ? { ...source, content: source.content } : readStamped(file)
    if (!source) {
      const length = content.text?.length ?? 0
      const hasRoom = this.#charactersKept + length <= charactersToKeep
      if (hasRoom) this.#charactersKept += length
      this.#sources.set(file, (source = { stamp, content: hasRoom ? content : undefined, parsed: new Map() }))
    }
    const parsed = parse(content, file, this)
    source.parsed.set(parse, parsed)
    return parsed
  }

  /** The text from which a source's results were made. It is read again where there was no room to keep it. */
  textOf(file: string): string {
    return (this.#sources.get(file)?.content ?? readStamped(file).content).text ?? ''
  }

  #folderAt(directory: string): Folder | undefined {
    const known = this.#foldersAsWritten.get(directory)
    if (known) return known
    const real = this.realPath(directory)
    const folder = real === undefined ? undefined : this.#folder(real)
    if (folder) this.#foldersAsWritten.set(directory, folder)
    return folder
  }

  #folder(realDirectory: string): Folder {
    let folder = this.#folders.get(realDirectory)
    if (!folder) this.#folders.set(realDirectory, (folder = new Folder(realDirectory)))
    return folder
  }

  #entry(file: string): Entry | undefined {
    return this.#folderAt(folderOf(file))?.entry(baseName(file))
  }

  #follow(file: string, linksLeft: number): string | undefined {
    const parent = path.dirname(file)
    if (parent === file) return withUpperCaseDrive(file)
    const directory = this.realPath(parent, linksLeft)
    if (directory === undefined) return undefined
    const folder = this.#folder(directory)
    const name = path.basename(file)
    const entry = folder.entry(name)
    if (entry !== 'link') return entry && child(directory, name)
    const target = linksLeft > 0 ? folder.linkTarget(name) : undefined
    if (target === undefined) return undefined
    const written = path.resolve(directory, target)
    // A junction may spell its target in another letter case.
    return (
      this.realPath(written, linksLeft - 1) ??
      quietly(() => withUpperCaseDrive(fs.realpathSync.native(written)))
    )
  }

  #dropStale(): void {
    this.#isKnownStale = false
    const foldersChanged = dropWhere(this.#folders, (folder) => folder.hasChanged())
    const configsChanged = dropWhere(this.#configs, (config, file) => {
      const stamp = stampOf(file)
      if (stamp === config.stamp) return false
      config.stamp = stamp
      return (
        config.content.text === undefined ||
        JSON.stringify(readStamped(file).content) !== JSON.stringify(config.content)
      )
    })
    const sourcesChanged = dropWhere(this.#sources, ({ stamp, content }, file) => {
      const isStale = stampOf(file) !== stamp
      if (isStale) this.#charactersKept -= content?.text?.length ?? 0
      return isStale
    })

    // Every half-typed name leaves a miss behind, so they pile up even if nothing is ever saved.
    this.#missesAllowed ??= 2 * this.#misses + spareMisses
    if (foldersChanged || configsChanged || this.#misses > this.#missesAllowed) this.#forgetLayout()
    else if (sourcesChanged) this.#tables.sources.clear()
  }

  #forgetLayout(): void {
    this.#misses = 0
    this.#missesAllowed = undefined
    this.#tables.layout.clear()
    this.#tables.sources.clear()
    this.#realPaths.clear()
    this.#foldersAsWritten.clear()
    this.native.clear()
    dropWhere(this.#folders, (folder) => !folder.isListed)
    dropWhere(this.#configs, ({ content }) => content.text === undefined)
  }
}

/** Caches `compute` by its key, in the disk that it is called with. */
export function cached<Value>(
  compute: (disk: Disk, key: string) => Value,
  lifetime?: Lifetime,
): (disk: Disk, key: string) => Value {
  return (disk, key) => {
    const table = disk.table<Value>(compute, lifetime)
    const known = table.get(key)
    if (known !== undefined || table.has(key)) return known as Value
    const value = compute(disk, key)
    table.set(key, value)
    return value
  }
}

/** Such a path counts as missing, because look-ups recurse once per folder. */
export function isTooDeep(file: string): boolean {
  return (
    file.length > limits.pathDepth && file.split(path.sep, limits.pathDepth + 1).length > limits.pathDepth
  )
}

function dropWhere<Value>(map: Map<string, Value>, isStale: (value: Value, key: string) => boolean): boolean {
  const { size } = map
  for (const [key, value] of map) if (isStale(value, key)) map.delete(key)
  return map.size < size
}
