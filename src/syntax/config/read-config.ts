// The one reader of constant values in config files, and in the relative files that they import.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Disk } from '../../disk/disk.js'
import { isScript } from '../../disk/extensions.js'
import { parseJsonObject } from '../../disk/json.js'
import { child } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { limits } from '../../limits.js'
import { isString } from '../../values.js'
import { collectExports } from '../exports/exports.js'
import { importedName } from '../imports/erasure.js'
import { isPath } from '../imports/specifier.js'
import { parseFile } from '../parsing/parse.js'
import type { Node, Tree } from '../parsing/tree.js'
import { Evaluator, memberOf } from './evaluator.js'
import { spreadInto } from './natives.js'
import { Scope } from './scope.js'
import { Dict, dictOf, fromJson, unknown, Unknown, type Value } from './values.js'

export interface Config {
  file: string
  /** The default export, or `module.exports`. */
  value: Value
  /** The calls into packages, such as those of plugins. A function of the config adds its own when it is called. */
  calls: Unknown[]
  /** The file, and those that were read for it. */
  files: string[]
}

/** Never throws. `cwd` is the folder in which the tool would run. */
export function readConfig(disk: Disk, file: string, cwd: string): Config {
  const reading = new Reading(disk, cwd)
  const value = reading.step(() => defaultOf(reading.exportsOf(file)))
  return { file, value, calls: reading.calls, files: [...reading.modules.keys()] }
}

/** Set on the exports of an ES module, whose default is one name among others. */
const moduleMarker = '__esModule'

function defaultOf(exports: Value): Value {
  return exports instanceof Dict && exports.has(moduleMarker) ? (exports.get('default') ?? unknown) : exports
}

class Reading {
  readonly calls: Unknown[] = []
  readonly modules = new Map<string, Value>()
  readonly #disk: Disk
  readonly #cwd: string
  #steps = 0
  #depth = 0

  constructor(disk: Disk, cwd: string) {
    this.#disk = disk
    this.#cwd = cwd
  }

  readonly step = (compute: () => Value): Value => {
    // Each call from outside has a budget of its own, so that earlier ones do not change its result.
    if (this.#depth === 0) this.#steps = 0
    if (this.#steps++ > limits.configSteps || this.#depth > limits.configDepth) return unknown
    this.#depth++
    try {
      const value = compute()
      return (isString(value) || Array.isArray(value)) && value.length > limits.configItems ? unknown : value
    } catch {
      return unknown
    } finally {
      this.#depth--
    }
  }

  exportsOf(file: string): Value {
    if (this.modules.has(file)) return this.modules.get(file)
    if (this.modules.size >= limits.configFiles) return unknown
    this.modules.set(file, unknown)
    const content = this.#disk.readConfig(file)
    const exports = isScript(file) ? this.#evaluate(parseFile(content, file).tree, file) : jsonIn(content)
    this.modules.set(file, exports)
    return exports
  }

  #require(specifier: string, directory: string): Value {
    if (!isPath(specifier)) return new Unknown(specifier.replace(/^node:/, ''))
    const file = scriptAt(this.#disk, path.resolve(directory, specifier))
    return file === undefined ? unknown : this.exportsOf(file)
  }

  #evaluate(tree: Tree | undefined, file: string): Value {
    if (!tree || tree.program.body.length === 0) return unknown
    const directory = path.dirname(file)
    const require = (specifier: string) => this.#require(specifier, directory)
    const meta = { url: pathToFileURL(file).href, dirname: directory, dir: directory, filename: file }
    const evaluator = new Evaluator({
      cwd: this.#cwd,
      directory,
      meta: dictOf(Object.entries(meta), true),
      require,
      step: this.step,
      record: (call) => this.calls.push(call),
    })
    const scope = new Scope()
    const module = dictOf([['exports', new Dict()]])
    scope.declare('module', module)
    scope.declare('exports', module.get('exports'))
    scope.declare('__dirname', directory)
    scope.declare('__filename', file)

    const { body } = tree.program
    for (const node of body.filter((statement) => statement.type === 'ImportDeclaration')) {
      for (const part of node.specifiers)
        scope.declareLazily(part.local.name, () => imported(require(node.source.value), importedName(part)))
    }
    const frame = { scope, isCertain: true, returned: [] }
    evaluator.follow(body.map(declarationIn), frame)
    const assigned = body.find((node) => node.type === 'TSExportAssignment')
    if (assigned) return evaluator.value(assigned.expression, frame)
    if (!body.some(({ type }) => type.startsWith('Export'))) return module.get('exports')

    const exports = dictOf([[moduleMarker, true]])
    for (const node of body) {
      if (node.type === 'ExportAllDeclaration' && !node.exported)
        spreadInto(exports, require(node.source.value))
    }
    for (const { name, local, from, statement } of collectExports(tree.program)) {
      if (statement.type === 'ExportDefaultDeclaration')
        exports.set(name, evaluator.value(statement.declaration, frame))
      else if (from) exports.set(name, imported(require(from.specifier), from.imported))
      else exports.set(name, local ? scope.read(local.name) : unknown)
    }
    return exports
  }
}

/** The file that a config means by a path. */
export function scriptAt(disk: Disk, stem: string): string | undefined {
  const extensions = ['.js', '.ts', '.mjs', '.mts', '.cjs', '.cts', '.json']
  return [
    stem,
    stem.replace(/\.([cm]?)js$/, '.$1ts'),
    ...[stem, child(stem, 'index')].flatMap((start) => extensions.map((extension) => start + extension)),
  ].find((candidate) => disk.isFile(candidate))
}

function declarationIn(node: Node): Node {
  return node.type === 'ExportNamedDeclaration' ? (node.declaration ?? node) : node
}

function imported(exports: Value, name: string): Value {
  return name === '*' ? exports : name === 'default' ? defaultOf(exports) : memberOf(exports, name)
}

function jsonIn({ text }: FileText): Value {
  const parsed = text === undefined ? undefined : parseJsonObject(text, 'jsonc')
  return !parsed || parsed.fault ? unknown : fromJson(parsed.value)
}
