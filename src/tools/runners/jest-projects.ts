// The sets of options that Jest runs tests with: each config with its preset and its command line, and its projects.
import path from 'node:path'
import { expandGlobs, filesNamed } from '../../disk/glob.js'
import { baseName, child, toPosix } from '../../disk/paths.js'
import { optionValues } from '../../packages/command-line.js'
import { installedManifest } from '../../packages/locate.js'
import { parsePackageRequest } from '../../packages/names.js'
import type { Command } from '../../packages/scripts.js'
import { configIn, configsOf, objectsIn, perUse } from '../../steps/configs.js'
import type { Use } from '../../steps/tool.js'
import { spreadInto } from '../../syntax/config/natives.js'
import { scriptAt } from '../../syntax/config/read-config.js'
import {
  at,
  Dict,
  dictOf,
  fromJson,
  listOf,
  textsOf,
  unknown,
  type Value,
} from '../../syntax/config/values.js'
import { isPath } from '../../syntax/imports/specifier.js'
import { isString, quietly } from '../../values.js'

export interface JestProject {
  options: Dict
  /** Where they are written. */
  file: string
  root: string
  /** `presumed` where something unknown is spread into the options, which may set it. */
  rootIs: 'known' | 'presumed' | 'unknown'
  /** Other options may serve the same test. */
  isOneOfSeveral: boolean
}

export function rooted({ root }: Pick<JestProject, 'root'>, text: string): string {
  return text.replace('<rootDir>', () => toPosix(root))
}

export const jestProjects = perUse((use): JestProject[] => {
  const configs = configsOf(use).flatMap(({ file, value }) =>
    objectsIn(value).map((options) => ({ file, options })),
  )
  const plain = { file: child(use.directory, 'package.json'), options: new Dict() }
  const isNamed = (file: string, command: Command) =>
    optionValues(command, '--config', '-c').some((name) => path.resolve(command.directory, name) === file)
  const changed = use.commands.flatMap((command) => {
    const given = optionsOn(command)
    if (given.size === 0) return []
    const named = configs.filter(({ file }) => isNamed(file, command))
    return (named.length > 0 ? named : configs.length > 0 ? configs : [plain]).map(({ file, options }) => ({
      file,
      options: overlaid(options, given),
    }))
  })
  return [...(configs.length > 0 ? configs : [plain]), ...changed].flatMap(({ file, options }) => {
    const top = projectOf(use, options, file, options.has('projects') || changed.length > 0)
    return [top, ...partsOf(use, top)]
  })
})

const overlaid = (...layers: Value[]) => layers.reduce(spreadInto, new Dict())

/** A config in JSON, and the options that take the place of a config's. */
function optionsOn(command: Command): Dict {
  const json = (text = '') => fromJson(quietly((): unknown => JSON.parse(text)))
  const options = overlaid(json(optionValues(command, '--config', '-c')[0]))
  for (const key of ['rootDir', 'preset', 'resolver', 'moduleNameMapper']) {
    const [value] = optionValues(command, `--${key}`)
    if (value === undefined) continue
    if (key === 'moduleNameMapper') options.set(key, json(value) ?? unknown)
    else options.set(key, key === 'rootDir' ? path.resolve(command.directory, value) : value)
  }
  for (const key of ['projects', 'roots', 'modulePaths', 'moduleDirectories', 'moduleFileExtensions']) {
    const start = command.args.indexOf(`--${key}`) + 1
    const end = command.args.findIndex((word, index) => index >= start && word.startsWith('-'))
    const following = start > 0 ? command.args.slice(start, end === -1 ? undefined : end) : []
    const values = [...optionValues(command, `--${key}`), ...following]
    if (values.length > 0) options.set(key, values)
  }
  return options
}

function projectOf(use: Use, own: Dict, file: string, isOneOfSeveral: boolean): JestProject {
  const folder = path.dirname(file)
  const written = own.get('rootDir') ?? '.'
  const root = isString(written) ? path.resolve(folder, rooted({ root: folder }, written)) : folder
  const rootIs = !isString(written) ? 'unknown' : own.isOpen && !own.has('rootDir') ? 'presumed' : 'known'
  const preset = presetOf(use, own.get('preset'), root)
  const options = overlaid(preset, own)
  // These two add to the preset's, and come first.
  for (const key of ['moduleNameMapper', 'transform'])
    if (options.has(key)) options.set(key, overlaid(own.get(key), preset.get(key), own.get(key)))
  for (const key of ['setupFiles', 'setupFilesAfterEnv'])
    options.set(key, [...listOf(preset.get(key)), ...listOf(own.get(key))])
  return { options, file, root, rootIs, isOneOfSeveral }
}

function presetOf(use: Use, name: Value, root: string): Dict {
  // ts-jest's presets only compile.
  if (!name || (isString(name) && /^ts-jest(?:\/|$)/.test(name))) return new Dict()
  const file = isString(name) ? presetFile(use, rooted({ root }, name), root) : undefined
  const [options] = file === undefined ? [] : objectsIn(configIn(use, file).value)
  return options ?? dictOf([], true)
}

function presetFile({ disk }: Use, name: string, root: string): string | undefined {
  const request = isPath(name) ? undefined : parsePackageRequest(name)
  const start = request ? installedManifest(disk, root, request.name)?.directory : root
  if (start === undefined) return undefined
  const place = path.resolve(start, request?.subpath ?? name)
  return scriptAt(disk, child(place, 'jest-preset')) ?? scriptAt(disk, place)
}

const usualName = /^jest\.config\.(?:json|[cm]?[jt]s)$/

function partsOf(use: Use, top: JestProject): JestProject[] {
  const { disk } = use
  const listed = listOf(top.options.get('projects'))
  const globs = textsOf(listed).map((glob) => rooted(top, glob))
  const files = expandGlobs(disk, top.root, globs).flatMap((place) =>
    disk.isFile(place) ? place : filesNamed(disk, place, usualName),
  )
  const named = files.flatMap((file) => {
    const { value } = configIn(use, file)
    const objects = objectsIn(baseName(file) === 'package.json' ? at(value, 'jest') : value)
    // A config of the usual name is found from the files around it.
    return objects
      .map((options) => projectOf(use, options, file, true))
      .filter(({ root }) => root !== path.dirname(file) || !usualName.test(baseName(file)))
  })
  const inline = listed.filter((item) => item instanceof Dict)
  return [...inline.map((options) => projectOf(use, options, top.file, true)), ...named]
}
