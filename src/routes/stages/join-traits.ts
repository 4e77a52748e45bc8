// Joins the traits of all tools that bear on a stage.
import { isComponent, isJavaScript, isTypeScript } from '../../disk/extensions.js'
import { child } from '../../disk/paths.js'
import { declares, packageOf } from '../../packages/manifest.js'
import type { Project } from '../../projects/project.js'
import {
  browserPlatform,
  browserPlatformInAnyMode,
  nodePlatform,
  serverPlatform,
} from '../../steps/platforms.js'
import type { ResolveLists, ResolveOptions, ResolveSettings, Traits } from '../../steps/resolve-options.js'
import { nodeRuntime, nodeTraits } from '../../steps/step.js'
import type { Use } from '../../steps/tool.js'
import { unique } from '../../values.js'
import type { RouteOptions } from '../forced-route.js'
import type { Route } from '../route.js'
import { traitsOf, usesAround } from '../tools-in-use.js'
import { formatByPackage, type SourceKind } from './format.js'

/** The options that add to every search. */
export interface StageOptions extends RouteOptions {
  conditions?: readonly string[]
  platforms?: readonly string[]
}

/** Helpers add to every route. Babel does to any that compiles, and a runtime may explain a name that all others miss. */
export function helperTraits(route: Route, { disk, directory }: SourceKind): Traits[] {
  const isGivenToNode =
    route.runtime === nodeRuntime &&
    route.starts.some(({ isOffered }) => !isOffered) &&
    !route.steps.some(({ resolve }) => resolve)
  return usesAround(disk, directory).flatMap((use): Traits[] => {
    const { role, compilesForOthers } = use.tool
    if (role === 'helper' || (compilesForOthers && !isGivenToNode)) return traitsOf(use)
    return role === 'runtime' && !isGivenToNode && showsOwnFiles(use) ? traitsOf(use).map(asLastResort) : []
  })
}

/** A runtime's types or config show that some files are its own, though not which. */
function showsOwnFiles({ tool, manifest, configFiles }: Use): boolean {
  return configFiles.length > 0 || (tool.packages ?? []).some((name) => manifest && declares(manifest, name))
}

function asLastResort({ aliases = [], fallbacks = [], builtins }: Traits): Traits {
  return { fallbacks: [...aliases, ...fallbacks].filter(({ pattern }) => !pattern.test('./a.js')), builtins }
}

export function joinTraits(
  all: Traits[],
  source: SourceKind,
  project: Project | undefined,
  options: StageOptions,
): ResolveOptions {
  const { disk, directory, extension, ownership } = source
  const join = <Key extends keyof ResolveLists>(key: Key) =>
    unique(all.flatMap((traits): unknown[] => traits[key] ?? [])) as ResolveLists[Key]
  const last = <Key extends keyof ResolveSettings>(key: Key) =>
    all.findLast((each) => each[key] !== undefined)?.[key]
  const algorithm =
    isComponent(extension) || options.resolution === 'bundler' ? 'bundler' : (last('algorithm') ?? 'bundler')
  const isNode = algorithm === 'node'
  const root = isNode ? undefined : packageOf(disk, directory)?.directory
  const [extensions, mainFields] = [join('extensions'), join('mainFields')]
  // The tool may not know tsconfig's conditions, and a package need not publish the sources that they lead to.
  const custom = project?.options.customConditions ?? []
  const conditions = [...join('conditions'), ...(options.conditions ?? [])]
  const platforms =
    all.find((traits) => traits.platforms)?.platforms ??
    (isNode ? [nodePlatform] : [browserPlatform, serverPlatform, browserPlatformInAnyMode])
  const needsFullPaths = last('needsFullPaths') ?? false
  const typescriptNames = last('typescriptNames') ?? ['output', 'source']
  const isPlainJavaScript =
    isNode && !isTypeScript(extension) && all.includes(nodeTraits) && !typescriptNames.includes('output')
  return {
    aliases: join('aliases'),
    fallbacks: join('fallbacks'),
    builtins: join('builtins'),
    conditions: [...conditions, ...custom],
    extensions,
    mainFields,
    mainFiles: join('mainFiles'),
    modules: join('modules'),
    roots: unique([...join('roots'), ...(root === undefined ? [] : [root, child(root, 'public')])]),
    suffixes: unique([
      ...(options.platforms?.map((name) => `.${name}`) ?? join('suffixes')),
      ...(project?.options.moduleSuffixes ?? []),
      '',
    ]),
    scales: join('scales'),
    unread: join('unread'),
    algorithm,
    platforms: (custom.length > 0 ? [custom, []] : [[]]).flatMap((added) =>
      platforms.map((platform) => ({
        conditions: [...platform.conditions, ...conditions, ...added],
        mainFields: unique([...mainFields, ...platform.mainFields]),
      })),
    ),
    hasOnlyListed: last('hasOnlyListed') === true && extensions.includes(extension),
    needsFullPaths:
      needsFullPaths === 'in-modules'
        ? isJavaScript(extension) && formatByPackage(source, false) === 'module'
        : needsFullPaths && isNode,
    // JavaScript that Node gets as written finds a source only where a project may compile that in place.
    typescriptNames: isPlainJavaScript
      ? ownership?.isIncluded
        ? ['output', 'source']
        : []
      : typescriptNames,
    appliesPaths: last('appliesPaths') ?? true,
    completesAliases: last('completesAliases') === true,
    needsJsonAttribute: isNode && last('needsJsonAttribute') === true,
    mayHavePlugins: last('mayHavePlugins') ?? !isNode,
  }
}
