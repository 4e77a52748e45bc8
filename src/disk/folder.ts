import fs from 'node:fs'
import { getOrCreate, quietly } from '../values.js'
import { child } from './paths.js'
import { stampOf, type Stamp } from './stamp.js'

export type Entry = 'file' | 'directory' | 'link'

/** What has been seen of one folder. Names match in exact letter case on every file system. */
export class Folder {
  /** Real, with no link in it. */
  readonly path: string
  #stamp: Stamp
  #tellsCase = false
  #listing: Map<string, Entry> | undefined
  readonly #probes = new Map<string, Entry | undefined>()
  readonly #links = new Map<string, string | undefined>()

  constructor(path: string) {
    this.path = path
    this.#stamp = stampOf(path)
  }

  list(): ReadonlyMap<string, Entry> {
    return (this.#listing ??= readListing(this.path))
  }

  listed(name: string): Entry | undefined {
    const entry = this.list().get(name)
    if (entry || !/[^ -~]/.test(name)) return entry
    // macOS finds a name by its composed and by its decomposed spelling.
    const isRespelled = ['NFC', 'NFD'].some((form) => this.list().has(name.normalize(form)))
    return isRespelled ? lstatEntry(this.path, name) : undefined
  }

  /** Looks one name up without listing the folder, which may be huge, busy or unreadable. */
  entry(name: string): Entry | undefined {
    if (this.isListed) return this.listed(name)
    return getOrCreate(this.#probes, name, () => this.#probe(name))
  }

  linkTarget(name: string): string | undefined {
    return getOrCreate(this.#links, name, () => readLink(this.path, name))
  }

  /** Whether what was seen of one name is still so. */
  confirms(name: string): boolean {
    return stampOf(this.path) === this.#stamp || this.#probe(name) === this.entry(name)
  }

  /** Whether anything that was seen differs now. An atomic save touches a folder and changes none of it. */
  hasChanged(): boolean {
    const stamp = stampOf(this.path)
    if (stamp === this.#stamp) return false
    this.#stamp = stamp
    return (
      (this.#listing !== undefined && !sameListing(this.#listing, readListing(this.path))) ||
      [...this.#probes].some(([name, entry]) => this.#probe(name) !== entry) ||
      [...this.#links].some(([name, target]) => readLink(this.path, name) !== target)
    )
  }

  /** Only listings are worth keeping: single look-ups would pile up with every name typed in an editor. */
  get isListed(): boolean {
    return Boolean(this.#listing?.size)
  }

  #probe(name: string): Entry | undefined {
    const entry = lstatEntry(this.path, name)
    const otherCase = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase()
    if (!entry || this.#tellsCase || otherCase === name) return entry
    if (!lstatEntry(this.path, otherCase)) {
      // Beyond ASCII, a file system that ignores case may fold it in another way.
      this.#tellsCase = !/[^ -~]/.test(name)
      return entry
    }
    // This file system ignores case, so only the listing tells how the name is written.
    const names = [...readListing(this.path).keys()].map((other) => other.normalize())
    const isMiswritten = !names.includes(name.normalize()) && names.map(foldCase).includes(foldCase(name))
    return isMiswritten ? undefined : entry
  }
}

export function foldCase(name: string): string {
  return name.normalize().toLowerCase()
}

function entryOf(found: fs.Dirent | fs.Stats | undefined): Entry | undefined {
  if (found?.isFile()) return 'file'
  if (found?.isDirectory()) return 'directory'
  return found?.isSymbolicLink() ? 'link' : undefined
}

function readListing(directory: string): Map<string, Entry> {
  const listing = new Map<string, Entry>()
  for (const dirent of quietly(() => fs.readdirSync(directory, { withFileTypes: true })) ?? []) {
    // Windows lists every reparse point as a link, and under OneDrive plain files are such points.
    const entry = dirent.isSymbolicLink() ? lstatEntry(directory, dirent.name) : entryOf(dirent)
    if (entry) listing.set(dirent.name, entry)
  }
  return listing
}

function sameListing(before: Map<string, Entry>, after: Map<string, Entry>): boolean {
  return before.size === after.size && [...before].every(([name, entry]) => after.get(name) === entry)
}

function lstatEntry(directory: string, name: string): Entry | undefined {
  return entryOf(quietly(() => fs.lstatSync(child(directory, name), { throwIfNoEntry: false })))
}

function readLink(directory: string, name: string): string | undefined {
  return quietly(() => fs.readlinkSync(child(directory, name)))
}
