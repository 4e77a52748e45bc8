import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { enclosingPackagesOf, packageOf } from '../../packages/manifest.js'
import { isBuildEntry } from '../../routes/builds/builds.js'
import { exportsReadByTools } from '../../routes/entry-points/loaded-by-tools.js'
import { savedEntryPoints } from '../../routes/entry-points/published.js'
import { getOrCreate } from '../../values.js'
import type { Module } from '../modules/modules.js'
import { computedTargetsOf, linksOf, type Link } from './links.js'
import type { ProjectGraph } from './project-graph.js'
import { filesNamedIn } from './string-references.js'

interface Question {
  file: string
  name: string
  /** Where `name` is a namespace: the member that is asked about. */
  member?: string
}

interface UsageScope {
  /** Whether a file's imports count. */
  isImporter: (file: string) => boolean
  /** Whether all of a file's exports count as used. */
  isExcused: (file: string) => boolean
}

/** The file being linted. Its text is summed up only if no other file settles a question. */
interface Linted {
  disk: Disk
  file: string
  module: () => Module
}

/** Answers which exports of the linted file are used. Its unsaved imports replace those in the graph. */
export class ExportUsage {
  readonly #graph: ProjectGraph
  readonly #linted: Linted
  readonly #scope: UsageScope
  readonly #saved = new Map<string, Link[]>()
  #unsaved: { links: Link[]; prefixes: string[] } | undefined

  constructor(graph: ProjectGraph, linted: Linted, scope: UsageScope) {
    this.#graph = graph
    this.#linted = linted
    this.#scope = scope
  }

  /** Follows the name up through every re-export until somebody takes it. */
  isUsed(exported: string): boolean {
    const questions: Question[] = [{ file: this.#linted.file, name: exported }]
    const asked = new Set<string>()
    const undecided: (() => boolean)[] = []
    for (const question of questions) {
      const key = `${question.file}\0${question.name}\0${question.member}`
      if (asked.has(key)) continue
      asked.add(key)
      const isTaken = (link: Link) => follow(link, question, questions, undecided)
      if (this.#savedLinksTo(question.file).some(isTaken) || this.#isPublic(question)) return true
      if (this.#ownLinksTo(question.file).some(isTaken)) return true
    }
    return undecided.some((takesByTree) => takesByTree())
  }

  /** Whether another file names it in a re-export, which would break if it were no longer exported. */
  isReexported(name: string): boolean {
    const files = new Set([this.#linted.file])
    const namesIt = (link: Link) => {
      if (link.type === 'passes-on') files.add(link.from)
      return link.type === 'renames' && link.imported === name
    }
    for (const file of files)
      if ([...this.#savedLinksTo(file), ...this.#ownLinksTo(file)].some(namesIt)) return true
    return false
  }

  #savedLinksTo(file: string): Link[] {
    return getOrCreate(this.#saved, file, () =>
      (this.#graph.linksTo.get(file) ?? []).filter(({ from }) => this.#counts(from)),
    )
  }

  #ownLinksTo(file: string): Link[] {
    return this.#own().links.filter(({ target }) => target === file)
  }

  #isPublic({ file, name }: Question): boolean {
    const read = exportsReadFromOutside(this.#linted.disk, file)
    return (
      read === '*' ||
      read === name ||
      this.#scope.isExcused(file) ||
      this.#graph.computed.some(({ from, prefix }) => file.startsWith(prefix) && this.#counts(from)) ||
      this.#own().prefixes.some((prefix) => file.startsWith(prefix))
    )
  }

  #counts(saved: string): boolean {
    return saved !== this.#linted.file && this.#scope.isImporter(saved)
  }

  #own() {
    if (this.#unsaved) return this.#unsaved
    const module = this.#linted.module()
    return (this.#unsaved = { links: linksOf(module), prefixes: computedTargetsOf(module) })
  }
}

/** True if the link uses the name. If it only passes the name on, that becomes a further question. */
function follow(
  link: Link,
  { name, member }: Question,
  further: Question[],
  undecided: (() => boolean)[],
): boolean {
  const { from: file } = link
  if (link.type === 'takes') {
    const takes = link.takes(name, member)
    if (takes === undefined) undecided.push(() => link.takesByTree(name, member))
    return takes === true
  }
  if (link.type === 'passes-on') {
    if (name !== 'default' && !link.shadowed.includes(name)) further.push({ file, name, member })
  } else if (link.imported === '*') further.push({ file, name: link.name, member: name })
  else if (link.imported === name) further.push({ file, name: link.name, member })
  return false
}

/** Which exports of a file are for consumers or tools: all of an entry point's, or a config's default. */
export function exportsReadFromOutside(disk: Disk, file: string): '*' | 'default' | undefined {
  const manifest = packageOf(disk, path.dirname(file))
  if (!manifest) return undefined
  const isNamed = () =>
    isBuildEntry(disk, manifest.directory, file) ||
    [manifest, ...enclosingPackagesOf(disk, manifest)].some(({ directory }) =>
      filesNamedIn(disk, directory).has(file),
    )
  const entries = savedEntryPoints(disk, manifest.directory)
  if (entries?.files.has(file) || entries?.exposed.has(file)) return '*'
  return exportsReadByTools(disk, manifest, file) ?? (isNamed() ? '*' : undefined)
}
