import { optionList, optionValues } from '../../packages/command-line.js'
import {
  declaredPatterns,
  definedBy,
  formatNamed,
  hasAny,
  patternsOf,
  pickedBy,
} from '../../steps/bundling.js'
import {
  callsOf,
  configNamed,
  eachObject,
  hasOnlyPlugins,
  pluginNamed,
  runsOf,
  type Run,
} from '../../steps/configs.js'
import { entriesOfCommand, outputAt, outputsOf } from '../../steps/outputs.js'
import type { Traits } from '../../steps/resolve-options.js'
import { anyPackage, type Format, type Output, type Step } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { externalTraits, pluginTraits, resolveTraits } from '../../steps/traits.js'
import { spreadInto } from '../../syntax/config/natives.js'
import { at, Dict, dictOf, listOf, textsOf, unknown, type Value } from '../../syntax/config/values.js'
import { isString } from '../../values.js'

export function readRollup(use: Use): Traits[] {
  const named = use.commands.flatMap((command) => optionValues(command, '--external', '-e'))
  return [
    externalTraits(
      named.flatMap((names) => names.split(',')),
      { file: use.directory },
    ),
    ...eachObject(use, (object, config) => [
      ...resolveTraits(at(object, 'resolve'), use.directory, config),
      externalTraits(at(object, 'external'), config),
      ...pluginTraits(use, config),
      ...callsOf(config, /plugin-node-resolve/).map(([options]) => ({
        extensions: textsOf(at(options, 'extensions')),
        conditions: textsOf(at(options, 'exportConditions')),
        modules: [...textsOf(at(options, 'moduleDirectories')), ...textsOf(at(options, 'modulePaths'))],
      })),
    ]),
  ]
}

/** The plugins that neither change a specifier nor define a global, or whose options are read here. */
export const plainPlugins =
  /^(?:@rollup\/plugin-(?:node-resolve|commonjs|json|typescript|terser|alias|replace|sucrase|strip)|rollup-plugin-(?:typescript2|esbuild|terser|dts|copy|delete|filesize|cleanup|license|visualizer|preserve-shebang|peer-deps-external)|@vitejs\/plugin-(?:react|react-swc|vue|vue-jsx)|@tailwindcss\/vite|vite-plugin-dts|vite-tsconfig-paths)(?:\.\w+)?\(\)$/

/** What Rollup writes, also for the tools that are built on it. */
export function rollupStep(name: string, options: Value, format: Format | undefined): Step {
  const plugins = at(options, 'plugins')
  const [replaced] = pluginNamed(plugins, /plugin-replace/)?.args ?? []
  return {
    name,
    format,
    inlines: true,
    supplies: [
      'import.meta',
      'import.meta.url',
      ...definedBy(
        at(options, 'banner'),
        at(options, 'intro'),
        at(options, 'define'),
        replaced,
        at(replaced, 'values'),
      ),
    ],
    external: { patterns: patternsOf(at(options, 'external'), false) ?? [] },
    earlyRead: 'throws',
    skipsBarrels: ['preserveModules', 'unbundle'].some((key) => at(options, key)),
    isUnknown: !format || !hasOnlyPlugins(plugins, plainPlugins) || hasAny(options, 'paths'),
  }
}

const takesValue = /^(?:-[cdefnop]|--(?:config|dir|external|format|name|file|plugin|environment))$/

/** One set of options for each output, with the command line's laid over the config's. */
export function outputOptionsOf(use: Use, { command, options }: Pick<Run, 'command' | 'options'>): Dict[] {
  const value = (...names: string[]) => command && optionValues(command, ...names)[0]
  const external = command ? optionList(command, '--external', '-e') : []
  const written = at(options, 'external')
  const given = Object.entries({
    input: entriesOfCommand(command, takesValue),
    file: value('--file', '-o'),
    dir: value('--dir', '-d'),
    format: value('--format', '-f'),
    platform: value('--platform'),
    banner: value('--banner'),
    external:
      external.length > 0
        ? external
        : typeof written === 'function'
          ? pickedBy((id) => written([id, unknown, false]) === true, use)
          : undefined,
    plugins: value('--plugin', '-p') === undefined ? undefined : [unknown],
  }).filter(([, each]) => each !== undefined)
  return listOf(at(options, 'output') ?? new Dict()).map((output) => {
    const plugins = [at(options, 'plugins'), at(output, 'plugins')].flatMap(listOf)
    return [options, output, dictOf([['plugins', plugins]]), dictOf(given)].reduce(spreadInto, new Dict())
  })
}

export function outputsOfRollup(use: Use, options: Value, defaultFolder?: Value): Output[] {
  const [input, file] = [at(options, 'input'), at(options, 'file')]
  return isString(file)
    ? outputAt(use, input, file)
    : outputsOf(use, input, at(options, 'dir') ?? defaultFolder)
}

function stepOf(use: Use, options: Dict): Step {
  const step = rollupStep(rollup.name, options, formatNamed(at(options, 'format') ?? 'es'))
  const has = (name: RegExp) => pluginNamed(at(options, 'plugins'), name) !== undefined
  const isMapped = has(/plugin-(?:typescript|esbuild)/)
  const peers = has(/peer-deps-external/) ? declaredPatterns(use, 'peerDependencies') : []
  return {
    ...step,
    // It finds no package unaided.
    external: {
      patterns: has(/node-resolve/) ? [...(step.external?.patterns ?? []), ...peers] : [anyPackage],
    },
    resolve: [{ appliesPaths: isMapped }],
    findsSourceOfOutput: has(/plugin-typescript/),
    supplies: [
      ...(step.supplies ?? []),
      ...(hasMixedModules(options) ? (['require', 'module'] as const) : []),
    ],
    cannotInline: has(/plugin-json/) ? ['.css'] : ['.css', '.json'],
    writesMetadata: has(/plugin-typescript/) && 'tsconfig',
    checksTypes: has(/plugin-typescript2/),
    ignoresEsModuleFlag:
      at(options, 'interop') === undefined && step.format === 'commonjs' ? 'always' : undefined,
  }
}

function hasMixedModules(options: Dict): boolean {
  const plugin = pluginNamed(at(options, 'plugins'), /plugin-commonjs/)
  return plugin !== undefined && hasAny(plugin.args[0], 'transformMixedEsModules', 'extensions')
}

export const rollup: Tool = {
  name: 'Rollup',
  role: 'bundler',
  summary: 'Entries, formats, externals, and what its usual plugins add',
  commands: ['rollup'],
  configs: configNamed('rollup'),
  scriptedBy: 'rollup',
  read: readRollup,
  builds: (use) =>
    runsOf(use).flatMap((run) =>
      outputOptionsOf(use, run).map((options) => ({
        step: stepOf(use, options),
        outputs: outputsOfRollup(use, options),
        command: run.command,
      })),
    ),
}
