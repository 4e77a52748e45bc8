import { definedBy, formatNamed, hasAny } from '../../steps/bundling.js'
import { configNamed, runsOf } from '../../steps/configs.js'
import type { Build, Feature, Format, Step } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { isAtLeast } from '../../steps/versions.js'
import { at, type Dict, type Value } from '../../syntax/config/values.js'
import { outputOptionsOf, outputsOfRollup, readRollup, rollupStep } from './rollup.js'

/** What Rolldown writes, also for the tools that are built on it. */
export function rolldownStep(
  name: string,
  options: Value,
  format: Format | undefined,
  platform: Value,
): Step {
  const step = rollupStep(name, options, format)
  const isForNode = platform !== 'browser' && platform !== 'neutral'
  const defined = definedBy(
    at(options, 'banner'),
    at(options, 'intro'),
    at(options, 'define'),
    at(options, 'transform', 'define'),
  )
  const forNode: Feature[] = isForNode ? ['require', 'import.meta.url', 'import.meta.dirname'] : []
  return {
    ...step,
    supplies: ['import.meta', 'require-inlined', 'module', ...forNode, ...defined],
    reexportsTypes: true,
    ignoresEsModuleFlag: 'in-modules',
    // A tool that is built on it may set `topLevelVar`.
    earlyRead: undefined,
    lowersClasses: true,
    inlinesConstants: 'all',
    writesMetadata: 'tsconfig',
    isUnknown: step.isUnknown || hasAny(options, 'inject') || hasAny(at(options, 'transform'), 'inject'),
  }
}

/** Where the options are all that Rolldown gets. */
export function earlyReadUnder(options: Value): Step['earlyRead'] {
  return hasAny(options, 'topLevelVar', 'strictExecutionOrder', 'experimental') ? undefined : 'throws'
}

function buildOf(use: Use, options: Dict): Build {
  const format = formatNamed(at(options, 'format') ?? 'es')
  const platform = at(options, 'platform') ?? (format === 'commonjs' ? 'node' : 'browser')
  const step = rolldownStep(rolldown.name, options, format, platform)
  const cannotInline = isAtLeast(use, 'rolldown', '1.5') && !hasAny(options, 'moduleTypes') ? ['.css'] : []
  return {
    step: { ...step, cannotInline, earlyRead: earlyReadUnder(options) },
    outputs: outputsOfRollup(use, options),
  }
}

export const rolldown: Tool = {
  name: 'Rolldown',
  role: 'bundler',
  summary: 'Entries, formats, platforms, externals, and all of `resolve`',
  commands: ['rolldown'],
  configs: configNamed('rolldown'),
  scriptedBy: 'rolldown',
  read: readRollup,
  builds: (use) =>
    runsOf(use).flatMap((run) =>
      outputOptionsOf(use, run).map((options) => ({ ...buildOf(use, options), command: run.command })),
    ),
}
