// The module format that a file has at the end of a route.
import type { Disk } from '../../disk/disk.js'
import { isTypeScript } from '../../disk/extensions.js'
import { scopeOf } from '../../packages/manifest.js'
import type { Ownership } from '../../projects/ownership.js'
import { emitsCommonJs, type Project } from '../../projects/project.js'
import { nodeRuntime, type Format, type Step } from '../../steps/step.js'
import type { Route } from '../route.js'

/** All that matters of a file. Files that agree in it share their stages. */
export interface SourceKind {
  disk: Disk
  directory: string
  extension: string
  ownership: Ownership | undefined
}

/** tsc leaves the JavaScript that it does not include as it is. */
export function stepsTaking({ steps }: Route, { extension, ownership }: SourceKind): Step[] {
  const takesJavaScript = ({ project }: Step) =>
    project ? project.options.allowJs : ownership?.isIncluded && !ownership.project.options.noEmit
  return steps.map((step) =>
    step.format !== 'tsconfig' || isTypeScript(extension) || takesJavaScript(step)
      ? step
      : { ...step, format: undefined },
  )
}

/** The format in which the file runs. Nothing where no stage says, or only its own syntax does. */
export function formatOn(route: Route, source: SourceKind): Format | undefined {
  const steps = stepsTaking(route, source)
  const { format, project } = steps.findLast((step) => step.format) ?? {
    ...route.runtime,
    project: undefined,
  }
  const compiler = project ?? source.ownership?.project
  if (format === 'tsconfig') {
    const isTaken =
      project !== undefined ||
      isTypeScript(source.extension) ||
      (source.ownership?.isIncluded && !compiler?.options.noEmit)
    if (!isTaken) return undefined
    return compiler
      ? formatByTsconfig(compiler, source)
      : formatByPackage(source, route.runtime === nodeRuntime && !steps.some(({ resolve }) => resolve))
  }
  return format === 'package'
    ? formatByPackage(
        source,
        steps.some((step) => step.format),
      )
    : format
}

/** Without a `type`, Node goes by the syntax, and a compiler writes CommonJS. */
export function formatByPackage(
  { disk, directory, extension }: SourceKind,
  isCompiled: boolean,
): Format | undefined {
  if (/^\.[cm]/.test(extension)) return extension[1] === 'm' ? 'module' : 'commonjs'
  const type = scopeOf(disk, directory)?.fields.type
  return type === 'module' || type === 'commonjs' ? type : isCompiled ? 'commonjs' : undefined
}

export function formatByTsconfig(project: Project, source: SourceKind): Format | undefined {
  if (project.module === 'preserve') return source.extension === '.cts' ? 'commonjs' : 'module'
  if (project.module.startsWith('node') || /^\.[cm]/.test(source.extension))
    return formatByPackage(source, true)
  return emitsCommonJs(project) ? 'commonjs' : 'module'
}
