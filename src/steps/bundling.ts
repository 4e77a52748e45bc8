// What bundlers share in saying which format they write, and what they leave external.
import { namesIn, type DependencySection } from '../packages/manifest.js'
import { at, Dict, isOpen, listOf, textsOf, type Value } from '../syntax/config/values.js'
import { isString } from '../values.js'
import { aliasOf, below, exactly } from './aliases.js'
import type { Traits } from './resolve-options.js'
import { nodeTraits, type Externals, type Feature, type Format, type Step } from './step.js'
import type { Site } from './tool.js'

/** Nothing for a format that Node does not load, or that is not known. */
export function formatNamed(name: Value): Format | undefined {
  if (!isString(name)) return undefined
  return /^(?:es[m6]?|module)$/.test(name)
    ? 'module'
    : /^(?:cjs|commonjs2?|umd)$/.test(name)
      ? 'commonjs'
      : undefined
}

/** A string names one module, or with `coversSubpaths` all below it. Nothing where a function decides. */
export function patternsOf(value: Value, coversSubpaths: boolean): RegExp[] | undefined {
  const items = listOf(value).flatMap(listOf)
  const patterns = items.flatMap((item) => {
    if (!isString(item) && !(item instanceof RegExp)) return []
    return isString(item) && !coversSubpaths ? exactly(item) : aliasOf(item, undefined, '').pattern
  })
  return patterns.length === items.length ? patterns : undefined
}

/** The packages that some sections of the manifest declare, with their subpaths. */
export function declaredPatterns({ manifest }: Site, ...sections: DependencySection[]): RegExp[] {
  return manifest ? namesIn(manifest, sections).map(below) : []
}

/** What is known to be external. Where the exceptions are not known, only builtins are. */
export function externalsOf(patterns: RegExp[] | undefined, except: RegExp[] | undefined): Externals {
  return { patterns: (except && patterns) ?? [], except }
}

const definable: Feature[] = [
  'require',
  'module',
  '__dirname',
  '__filename',
  'import.meta.url',
  'import.meta.dirname',
]

/** The names that a banner, or a map of replacements, may define. One that cannot be read may define any. */
export function definedBy(...values: Value[]): Feature[] {
  const texts = values.flatMap(function textsIn(value: Value): (string | undefined)[] {
    if (isOpen(value)) return [undefined]
    if (value instanceof Dict)
      return [...value].flatMap(([key, item]) => [key, ...(key === 'js' ? textsIn(item) : [])])
    return textsOf(value)
  })
  return definable.filter((name) => texts.some((text) => text === undefined || text.includes(name)))
}

/** Whether any of some options is given, or may be. */
export function hasAny(options: Value, ...keys: string[]): boolean {
  return keys.some((key) => listOf(at(options, key)).length > 0)
}

/** A step that compiles file by file, and leaves each specifier as it is. */
export const namesOutput: Traits = { typescriptNames: ['output'] }

/** A step that writes out the extension or index of the package's own files. */
export const completesPaths: Pick<Step, 'resolve' | 'external'> = {
  resolve: [nodeTraits, { needsFullPaths: false }],
  external: { patterns: [/^[^./]/] },
}

/** What a function is known to pick among the declared packages, each by its name and by a path into it. */
export function pickedBy(isPicked: (specifier: string) => boolean, { manifest }: Site): RegExp[] {
  return (manifest ? namesIn(manifest, ['dependencies', 'peerDependencies']) : []).flatMap((name) => [
    ...(isPicked(name) ? [exactly(name)] : []),
    ...(isPicked(`${name}/a`) && isPicked(`${name}/b/c.js`) ? [below(`${name}/`)] : []),
  ])
}
