// The files that consumers start from, and who reads each of them.
import path from 'node:path'
import { isDeclaration, isJavaScript } from '../../disk/extensions.js'
import { isInside } from '../../disk/paths.js'
import { limits } from '../../limits.js'
import type { JsonPath } from '../../lint/json-edit.js'
import { isCatchAll, subpathsTo } from '../../packages/map-targets.js'
import { entriesOf, matchMap } from '../../packages/package-map.js'
import { isDevelopmentFile } from '../../routes/roles.js'
import { nodePlatform } from '../../steps/platforms.js'
import { isString } from '../../values.js'
import { commandFiles, isRunByNode } from './commands.js'
import {
  filesMatching,
  impliedExtensions,
  publishedField,
  spellingsOf,
  type Package,
} from './package-files.js'
import { isPacked } from './tarball.js'

export type Consumer = 'node' | 'bundler' | 'tsc'

export interface EntryPoint {
  path: JsonPath
  file: string
  consumer: Consumer
  isCommand?: boolean
}

interface Leaf {
  path: JsonPath
  target: string
}

/** Those that are on disk and published, commands first. */
export function entryPointsOf(pkg: Package): EntryPoint[] {
  const commands = commandFiles(pkg)
    .filter(({ file }) => isRunByNode(pkg, file))
    .map((command): EntryPoint => ({ ...command, consumer: 'node', isCommand: true }))
  const modules = [...exportedFiles(pkg), ...filesOfFields(pkg)].filter(({ file, consumer }) =>
    consumer === 'tsc' ? isDeclaration(file) : isJavaScript(file),
  )
  return [...commands, ...modules].filter(
    ({ file }) => isInside(file, pkg.manifest.directory) && pkg.disk.isFile(file) && isPacked(pkg, file),
  )
}

export function nodeConditions(kind: string): Set<string> {
  return new Set([...nodePlatform.conditions, kind])
}

function filesOfFields(pkg: Package): EntryPoint[] {
  const hasExports = Boolean(publishedField(pkg, 'exports').value)
  return Object.entries(impliedExtensions).flatMap(([field, extensions]): EntryPoint | [] => {
    const { path: at, value } = publishedField(pkg, field)
    const file = (isString(value) ? spellingsOf(value, extensions) : [])
      .map((spelling) => path.resolve(pkg.manifest.directory, spelling))
      .find((spelling) => pkg.disk.isFile(spelling))
    if (file === undefined) return []
    const consumer = isDeclaration(file) ? 'tsc' : field === 'main' && !hasExports ? 'node' : 'bundler'
    return { path: at, file, consumer }
  })
}

function exportedFiles(pkg: Package): EntryPoint[] {
  const { path: at, value: map } = publishedField(pkg, 'exports')
  const entries = entriesOf('exports', map) ?? {}
  return Object.entries(entries).flatMap(([key, value]) => {
    const chosen = ['import', 'require'].map((kind) => targetForNode(value, kind))
    return leavesOf(value, entries === map ? [...at, key] : at).flatMap(({ path: leaf, target }) =>
      (key.includes('*') ? filesOffered(pkg, map, target) : [target]).map((written): EntryPoint => {
        const isForNode = chosen.includes(target) && !leaf.includes('types')
        const consumer = isDeclaration(written) ? 'tsc' : isForNode ? 'node' : 'bundler'
        return { path: leaf, file: path.resolve(pkg.manifest.directory, written), consumer }
      }),
    )
  })
}

function targetForNode(value: unknown, kind: string): string | undefined {
  const result = matchMap({
    field: 'exports',
    map: { '.': value },
    request: '.',
    conditions: nodeConditions(kind),
    accept: (target) => target,
  })
  return result.type === 'match' ? result.match : undefined
}

function leavesOf(value: unknown, at: JsonPath): Leaf[] {
  if (isString(value)) return [{ path: at, target: value }]
  if (typeof value !== 'object' || value === null || at.length > limits.exportsDepth) return []
  return Object.entries(value).flatMap(([key, nested]) =>
    leavesOf(nested, [...at, Array.isArray(value) ? Number(key) : key]),
  )
}

/** `./*` and `./dist/*` open a folder, and do not say that all of it is meant to load. */
function filesOffered(pkg: Package, map: unknown, pattern: string): string[] {
  if (isCatchAll(pattern) || pattern.endsWith('*')) return []
  return filesMatching(pkg, pattern).filter(
    (file) =>
      subpathsTo(map, file).length > 0 &&
      !isDevelopmentFile(pkg.manifest, path.resolve(pkg.manifest.directory, file)),
  )
}
