// The routes that a package shows: by what it starts, what it builds, and the configs of its tools.
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { isJavaScript, isScript, isTypeScript } from '../disk/extensions.js'
import { folderOf, isInside, isInstalled } from '../disk/paths.js'
import { optionValues } from '../packages/command-line.js'
import type { Command } from '../packages/scripts.js'
import { ownerOf } from '../projects/ownership.js'
import { emitsCommonJs } from '../projects/project.js'
import {
  anyBundler,
  browser,
  nodeRuntime,
  possibleBuild,
  unknownHook,
  type Build,
  type Step,
} from '../steps/step.js'
import { scriptAt } from '../syntax/config/read-config.js'
import { mayNestReferences } from '../syntax/imports/references.js'
import { isRelative } from '../syntax/imports/specifier.js'
import { specifiersIn } from '../syntax/imports/specifiers-in.js'
import { lexModule } from '../syntax/parsing/lex.js'
import { getOrCreate, groupBy, unique } from '../values.js'
import { buildsIn, declaredFormatOf } from './builds/builds.js'
import { borrowedBuilders, bundlesOutput, ownBuilders } from './builds/bundlers.js'
import { hasUnknownBuild } from './builds/scripts.js'
import { startsIn, type Started } from './entry-points/started.js'
import { routeOfProject } from './project-route.js'
import type { Route, Start } from './route.js'
import { routeOfBuilders, runtimeOf } from './tool-routes.js'
import { ownUses, usesAround, usesIn } from './tools-in-use.js'

export const routesOfPackage = cached((disk, root): Route[] => {
  const starts = startsIn(disk, root).filter(({ folder }) => isInside(folder, root))
  const handed = starts.flatMap((start) => routesFrom(disk, root, start))
  const named = new Set(starts.flatMap(({ builds }) => builds))
  const bundled = buildsIn(disk, root).flatMap((build): Route | [] => {
    const { steps, outputs = [], runtime = anyBundler, evidence } = build
    if (outputs.length === 0 || named.has(build)) return []
    const isReplaced = runtime === browser && usesAround(disk, root).some(({ tool }) => tool.replacesBrowser)
    return {
      steps,
      runtime: isReplaced ? anyBundler : runtime,
      evidence,
      starts: outputs.map(({ source }) => ({ file: source })),
    }
  })
  const configs = usesIn(disk, root).flatMap(({ configFiles }) =>
    configFiles.filter((file) => isScript(file) && !starts.some((start) => start.file === file)),
  )
  return [...joined(handed), ...bundled, ...unique(configs).map((file) => routeOfConfig(disk, file))]
})

/** Starts in one folder that go the same way share their route. */
function joined(routes: Route[]): Route[] {
  const ids = new Map<object, number>()
  const keyOf = ({ steps, runtime, starts: [start] }: Route) =>
    [...steps, runtime].map((stage) => getOrCreate(ids, stage, () => ids.size)).join() + start?.folder
  return [...groupBy(routes, keyOf).values()].flatMap(([first, ...rest]) =>
    first ? { ...first, starts: [first, ...rest].flatMap(({ starts }) => starts) } : [],
  )
}

function routesFrom(disk: Disk, root: string, start: Started): Route[] {
  const { evidence, builds, isOutput, isOffered } = start
  const { steps: hooks, runtime } = runtimeOfStart(disk, root, start)
  const route = (steps: Step[], starts: Start[] = [start]) => ({
    steps: [...steps, ...hooks],
    runtime,
    evidence,
    starts,
  })
  if (!isOutput) return [route([])]
  // A framework's library is for that framework's apps, and so for their bundler.
  const builders = [...ownBuilders(disk, root), ...borrowedBuilders(disk, root)]
  if (isOffered && builders.some(({ tool }) => tool.role === 'framework')) return []
  if (builds.length === 0) {
    // Only a tsconfig's `outDir` tells where it comes from.
    const isExplained = bundlesOutput(disk, root) || (isOffered && builders.length > 0)
    return isExplained || start.file === undefined ? [] : [presumedBuild(disk, root, start.file, route([]))]
  }
  return builds.map((build) => {
    const isForBundlers = isOffered && isUnannouncedModule(disk, root, build, start.path)
    // A bundler takes only what its entry points reach, which says nothing of their neighbours.
    const starts = [build.outputs ? { ...start, folder: undefined } : start]
    return isForBundlers
      ? { ...route([], starts), steps: build.steps, runtime: anyBundler }
      : route(build.steps, starts)
  })
}

function isUnannouncedModule(disk: Disk, root: string, { step }: Build, output: string): boolean {
  const { format, project } = step
  const isModule = project
    ? !emitsCommonJs(project) && !project.module.startsWith('node')
    : format === 'module'
  return isModule && declaredFormatOf(disk, root, output) !== 'module'
}

/** No script shows the build, so the file's project has to stand in for it. */
function presumedBuild(disk: Disk, root: string, file: string, route: Route): Route {
  const { steps, runtime } = routeOfProject(disk, file, ownerOf(disk, file, []))
  const isNode = route.runtime === nodeRuntime
  const unseen = hasUnknownBuild(disk, root) ? [possibleBuild] : []
  return { ...route, steps: [...steps, ...unseen, ...route.steps], runtime: isNode ? runtime : route.runtime }
}

function runtimeOfStart(disk: Disk, root: string, { by, file }: Started): Pick<Route, 'steps' | 'runtime'> {
  const own = file === undefined ? [] : hooksLoadedBy(disk, root, file)
  if (!by) return { steps: own, runtime: nodeRuntime }
  const { tool, command } = by
  const conditions = optionValues(command, '--conditions', '-C')
  const options = conditions.length > 0 ? [{ name: '', rewrites: [{ conditions }] }] : []
  if (tool.hook) return { steps: [...tool.hook(command, disk), ...own, ...options], runtime: nodeRuntime }
  const uses = ownUses(disk, file === undefined ? root : folderOf(file)).filter((use) => use.tool === tool)
  return { steps: options, runtime: runtimeOf(disk, tool, uses) }
}

/** A program may install a hook itself, in its first file or the first one that this loads. */
function hooksLoadedBy(disk: Disk, root: string, start: string): Step[] {
  const names = usesAround(disk, root).flatMap(({ tool }) => tool.hookModules ?? [])
  if (names.length === 0 || isInstalled(start) || !disk.isFile(start)) return []
  const specifiersOf = (file: string) => {
    const { text = '' } = disk.readConfig(file)
    const [lexed] = (mayNestReferences(text, false) ? undefined : lexModule(text, file)) ?? []
    if (lexed) return lexed.flatMap((entry) => (entry.type === 'import-meta' ? [] : (entry.specifier ?? [])))
    return specifiersIn({ text }, file)
  }
  const own = specifiersOf(start)
  const first = own.find(isRelative)
  const next = first === undefined ? undefined : scriptAt(disk, path.resolve(folderOf(start), first))
  const all = [...own, ...(next === undefined ? [] : specifiersOf(next))]
  return all.some((specifier) => names.some((name) => name.test(specifier))) ? [unknownHook] : []
}

/** Node loads some configs as they are written. A tool may compile any other. */
export const routeOfConfig = cached((disk, file): Route => {
  const directory = folderOf(file)
  const use = ownUses(disk, directory).find(({ configFiles }) => configFiles.includes(file))
  const common = { evidence: `it is the config of ${use?.tool.name ?? 'a tool'}`, starts: [{ file }] }
  if (use?.tool.hasPlainConfig && isJavaScript(file) && !file.includes('.babel.'))
    return { ...common, steps: [], runtime: nodeRuntime }
  // Another runtime, or a hook, may map names for it.
  const isOnPlainNode = ({ launchers, nodeOptions }: Command) => launchers.length + nodeOptions.length === 0
  if (use?.tool.bundlesConfig && use.commands.every(isOnPlainNode)) {
    const resolve = [{ appliesPaths: false, mayHavePlugins: false }]
    return { ...common, steps: [], runtime: { name: `${use.tool.name}'s config loader`, resolve } }
  }
  const built = routeOfBuilders(disk, directory, false)
  if (built) return { ...built, ...common }
  if (use && use.tool.role !== 'helper' && !isTypeScript(file))
    return { ...common, steps: [], runtime: { ...anyBundler, name: use.tool.name } }
  const { steps, runtime } = routeOfProject(disk, file, ownerOf(disk, file, []))
  return {
    ...common,
    steps: isTypeScript(file) ? [unknownHook] : [...steps, possibleBuild],
    runtime: isTypeScript(file) ? nodeRuntime : runtime,
  }
})
