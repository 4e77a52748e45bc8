// What a route means for the imports of one kind of file: who resolves them, how, and in which format.
import { isComponent, isTypeScript } from '../../disk/extensions.js'
import { emitsCommonJs, type ModuleResolution, type Project } from '../../projects/project.js'
import { nodePlatform } from '../../steps/platforms.js'
import type { Kind, ResolveOptions, Traits } from '../../steps/resolve-options.js'
import { nodeRuntime, type Runtime, type Step } from '../../steps/step.js'
import { firstOf } from '../../values.js'
import type { Route } from '../route.js'
import { formatByTsconfig, formatOn, stepsTaking, type SourceKind } from './format.js'
import { helperTraits, joinTraits, type StageOptions } from './join-traits.js'

/** The place on a route at which an import is decided. */
export interface Stage {
  route: Route
  /** The step or the runtime that resolves it. */
  resolver: Step | Runtime
  resolve: ResolveOptions
  /** A bundler takes any name from CommonJS, and Node only those that it can see in the text. */
  linker: 'node' | 'bundler'
  /** What runs `import x from`, and what runs `import()`. */
  staticKind: Kind
  dynamicKind: Kind
  /** The tsconfig that the route compiles with, else the file's own. */
  project: Project | undefined
  /** How tsc finds types. */
  typeResolution: ModuleResolution
}

/** The first step that has a search resolves an import, and else the runtime. */
export function firstStage(route: Route, source: SourceKind, options: StageOptions): Stage {
  const steps = stepsTaking(route, source)
  const resolver = steps.find(({ resolve }) => resolve) ?? route.runtime
  const stage = stageAt(route, resolver, steps, source, options)
  return options.resolution && options.resolution !== 'auto' ? stage : withTypeCheck(stage, source)
}

/** The stage of an import that a step leaves external, and that the runtime gets from the output. */
export function stageOfExternals(route: Route, source: SourceKind, options: StageOptions): Stage {
  const steps = stepsTaking(route, source)
  const own = steps.findIndex(({ resolve }) => resolve)
  const resolver = steps.slice(own + 1).find(({ resolve }) => resolve) ?? route.runtime
  // By now the step has applied the aliases, and another package may be compiled by any means.
  const passed = steps.map((step, index) =>
    index === own
      ? {
          ...step,
          inlines: false,
          rewrites: [compiledElsewhere, ...(step.external?.areCompleted ? [{ needsFullPaths: false }] : [])],
        }
      : step,
  )
  return stageAt(route, resolver, passed, source, options)
}

const compiledElsewhere: Traits = { typescriptNames: ['output', 'source'] }

function stageAt(
  route: Route,
  resolver: Step | Runtime,
  steps: Step[],
  source: SourceKind,
  options: StageOptions,
): Stage {
  const project = firstOf(steps, (step) => step.project) ?? source.ownership?.project
  const isInlined = steps.some(({ inlines }) => inlines)
  const resolve = joinTraits(
    [
      ...(resolver.resolve ?? []),
      ...steps.flatMap(({ rewrites = [] }) => rewrites),
      ...helperTraits(route, source),
    ],
    source,
    project,
    options,
  )
  // A bundler reads the source as it is written, and Node alone does not compile `import`.
  const before = { ...route, steps: steps.filter(({ inlines, format }) => !inlines || format === 'tsconfig') }
  const isCompiled =
    before.steps.some(({ format }) => format) || (route.runtime !== nodeRuntime && !route.runtime.isUnknown)
  const staticKind = isCompiled && formatOn(before, source) === 'commonjs' ? 'require' : 'import'
  // Outside Node's own module modes, tsc turns `import()` into `require` along with the rest.
  const compilesDynamic = [...before.steps, route.runtime].some((each) =>
    each.format === 'tsconfig' ? project && emitsCommonJs(project) : each.compilesDynamicImport,
  )
  return {
    route,
    resolver,
    resolve,
    linker: route.runtime === nodeRuntime && !isInlined ? 'node' : 'bundler',
    staticKind,
    dynamicKind: compilesDynamic ? staticKind : 'import',
    project,
    typeResolution: typeResolutionOf(project, resolve, options),
  }
}

/** tsc holds what it checks under node16 to Node's spelling, whoever loads it. */
function withTypeCheck(stage: Stage, source: SourceKind): Stage {
  const { extension, ownership } = source
  const { project } = stage
  const isIncluded = project !== ownership?.project || ownership?.isIncluded
  const isChecked = isIncluded && (isTypeScript(extension) || project?.options.checkJs === true)
  if (!isChecked || project?.resolution !== 'node16' || isComponent(extension)) return stage
  if (stage.resolve.algorithm === 'node') return stage
  const { platforms, needsJsonAttribute, conditions } = stage.resolve
  const own = platforms.filter((platform) => !platform.conditions.includes('browser'))
  const forNode = { ...nodePlatform, conditions: [...nodePlatform.conditions, ...conditions] }
  const isCompiled = isTypeScript(extension) || !project.options.noEmit
  return {
    ...stage,
    resolve: {
      ...stage.resolve,
      algorithm: 'node',
      needsFullPaths: true,
      mayHavePlugins: false,
      needsJsonAttribute: needsJsonAttribute || isTypeScript(extension),
      platforms: [forNode, ...own],
    },
    staticKind: isCompiled && formatByTsconfig(project, source) === 'commonjs' ? 'require' : stage.staticKind,
    typeResolution: 'node16',
  }
}

function typeResolutionOf(
  project: Project | undefined,
  { algorithm }: ResolveOptions,
  { resolution = 'auto' }: StageOptions,
): ModuleResolution {
  if (project && (resolution === 'auto' || (resolution === 'node' && project.resolution === 'node10')))
    return project.resolution === 'node16' && algorithm === 'bundler' ? 'bundler' : project.resolution
  return algorithm === 'node' ? 'node16' : 'bundler'
}
