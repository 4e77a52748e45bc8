// What a module is like, while it loads, once the steps of a route have compiled it.
import { isStrictAboutNull } from '../../projects/compiler-options.js'
import type { Project } from '../../projects/project.js'
import type { Importer } from '../../resolver/importer.js'
import { bundlerOf, hasUnknownStep, isKnownToReachNode } from '../../routes/route.js'
import { formatByTsconfig } from '../../routes/stages/format.js'
import type { Step } from '../../steps/step.js'
import type { TopLevelName } from '../../syntax/loading/evaluation.js'
import type { Read } from '../../syntax/loading/load-reads.js'

/** Whether any read of a binding throws until its declaration has run. Otherwise it may give `undefined`. */
export function throwsWhenEarly(
  importer: Importer,
  { kind, isClass }: Pick<TopLevelName, 'kind' | 'isClass'>,
): boolean {
  const steps = importer.route.steps
  const isLowered = (step: Step) =>
    step.earlyRead === 'undefined' || (isClass && step.lowersClasses) || isLoweredByTsc(importer, step)
  if (kind !== 'lexical' || steps.some(isLowered)) return false
  return steps.some(({ earlyRead }) => earlyRead === 'throws')
    ? !hasUnknownStep(steps)
    : importer.linker === 'node' && importer.staticKind === 'import'
}

/** A bundler that does not compile TypeScript itself gets it from tsc. */
function isLoweredByTsc(importer: Importer, { format, inlines, reexportsTypes }: Step): boolean {
  const { project, isTypeScript } = importer
  const isTaken = isTypeScript && (format === 'tsconfig' || (inlines && !reexportsTypes))
  return !!isTaken && !!project && (targetsEs5(project) || formatByTsconfig(project, importer) === 'commonjs')
}

function targetsEs5({ options, module, typescriptVersion }: Project): boolean {
  const isDefault = parseInt(typescriptVersion) < 6 && !module.startsWith('node')
  return options.target === undefined ? isDefault : /^es[35]$/.test(options.target)
}

/** Whether `export from` passes a name on only once that statement has run, as in CommonJS. */
export function linksInPlace({ route, staticKind }: Importer): boolean {
  return staticKind === 'require' && isKnownToReachNode(route) && !bundlerOf(route)
}

/** Whether a read is still there in the output. */
export function isEmitted(importer: Importer, { emittedAs }: Read): boolean {
  if (emittedAs === undefined) return true
  const steps = importer.route.steps
  const { project } = importer
  const seesOneFile = steps.some(({ reexportsTypes }) => reexportsTypes)
  if (emittedAs === 'enum-member') return seesOneFile
  if (emittedAs === 'nullable-metadata' && (seesOneFile || !project || isStrictAboutNull(project)))
    return false
  const said = steps.find((step) => step.writesMetadata !== undefined)?.writesMetadata
  const writes = said ?? (!seesOneFile && 'tsconfig')
  return writes === 'tsconfig' ? importer.compilerOptions.emitDecoratorMetadata === true : writes
}

/** Whether a bundler may put the value itself in the place of a read. */
export function mayBeInlined(importer: Importer, { constant }: TopLevelName): boolean {
  return (
    constant !== undefined &&
    importer.route.steps.some(
      ({ inlinesConstants }) => inlinesConstants === 'all' || (inlinesConstants && constant === 'enum'),
    )
  )
}
