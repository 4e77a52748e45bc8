import path from 'node:path'
import { optionList } from '../../packages/command-line.js'
import type { Command } from '../../packages/scripts.js'
import { definedBy, formatNamed, hasAny, namesOutput, patternsOf } from '../../steps/bundling.js'
import { callsOf, configsOf, objectsIn } from '../../steps/configs.js'
import { entriesOfCommand, outputAt, outputsOf } from '../../steps/outputs.js'
import type { Traits } from '../../steps/resolve-options.js'
import { anyPackage, type Build, type Externals, type Format, type Step } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { aliasTraits, externalTraits, pluginTraits } from '../../steps/traits.js'
import type { Config } from '../../syntax/config/read-config.js'
import { at, dictOf, fromJson, isOpen, merged, textsOf, type Value } from '../../syntax/config/values.js'

export function esbuildTraits(use: Use, options: Value, config: Pick<Config, 'file'>): Traits[] {
  return [
    aliasTraits(at(options, 'alias'), use.directory, config),
    externalTraits(at(options, 'external'), config),
    {
      conditions: textsOf(at(options, 'conditions')),
      extensions: ['.css', ...textsOf(at(options, 'resolveExtensions'))],
      modules: textsOf(at(options, 'nodePaths')).map((folder) => path.resolve(use.directory, folder)),
    },
  ]
}

function optionsOfCommand(command: Command): Value {
  const after = (prefix: string) =>
    command.args.filter((word) => word.startsWith(prefix)).map((word) => word.slice(prefix.length))
  const pairs = (prefix: string) => Object.fromEntries(after(prefix).map((pair) => pair.split(/=(.*)/s)))
  const texts = ['format', 'platform', 'packages', 'outfile', 'outdir', 'tsconfig']
  return fromJson({
    ...Object.fromEntries(texts.map((name) => [name, after(`--${name}=`)[0]])),
    entryPoints: entriesOfCommand(command),
    bundle: command.args.includes('--bundle'),
    alias: pairs('--alias:'),
    banner: pairs('--banner:'),
    define: pairs('--define:'),
    inject: after('--inject:'),
    loader: after('--loader:'),
    external: after('--external:'),
    conditions: optionList(command, '--conditions'),
    resolveExtensions: optionList(command, '--resolve-extensions'),
  })
}

/** What esbuild makes of some options, also where another tool hands them over. */
export function esbuildStep(
  name: string,
  options: Value,
  format: Format | undefined,
  external: Externals,
): Step {
  const isBundle = at(options, 'bundle') !== false
  const common: Step = {
    name,
    format,
    supplies: ['import.meta', 'require-inlined', ...definedBy(at(options, 'banner'), at(options, 'define'))],
    ignoresEsModuleFlag: 'in-modules',
    isUnknown: !format || hasAny(options, 'plugins', 'inject') || isOpen(at(options, 'bundle')),
  }
  return isBundle
    ? { ...common, inlines: true, external, earlyRead: 'undefined', inlinesConstants: 'enums' }
    : {
        ...common,
        rewrites: [namesOutput],
        reexportsTypes: true,
        earlyRead: 'throws',
        leavesBehind: hasAny(options, 'loader', 'publicDir') ? undefined : 'assets-and-json',
      }
}

function buildOf(use: Use, options: Value): Build {
  const [entry, isBundle] = [at(options, 'entryPoints'), at(options, 'bundle') ?? false]
  const usual = isBundle && at(options, 'platform') === 'node' ? 'cjs' : isBundle ? 'iife' : 'esm'
  const listed = patternsOf(at(options, 'external'), true) ?? []
  const external = { patterns: at(options, 'packages') === 'external' ? [anyPackage] : listed }
  const format = formatNamed(at(options, 'format') ?? usual)
  return {
    step: esbuildStep(esbuild.name, merged(options, dictOf([['bundle', isBundle]])), format, external),
    outputs: [
      ...outputAt(use, entry, at(options, 'outfile')),
      ...outputsOf(use, entry, at(options, 'outdir')),
    ],
  }
}

/** esbuild has no config of its own: a script calls it. */
function optionsIn(config: Config): Value[] {
  const builds = callsOf(config, /^esbuild\.(?:build|buildSync|context)\(\)$/).map(([options]) => options)
  return builds.length > 0 ? builds : objectsIn(config.value)
}

export const esbuild: Tool = {
  name: 'esbuild',
  role: 'bundler',
  summary: 'Entries, formats, externals, banners and aliases, from its command line or a build script',
  commands: ['esbuild'],
  configs: /^esbuild(?:\..+)?\.[cm]?[jt]s$/,
  scriptedBy: 'esbuild',
  read: (use) => [
    ...use.commands.flatMap((command) =>
      esbuildTraits(use, optionsOfCommand(command), { file: use.directory }),
    ),
    ...configsOf(use).flatMap((config) => [
      ...optionsIn(config).flatMap((options) => esbuildTraits(use, options, config)),
      ...pluginTraits(use, config),
    ]),
  ],
  builds: (use) => [
    ...use.commands.map((command) => ({ ...buildOf(use, optionsOfCommand(command)), command })),
    ...configsOf(use).flatMap((config) =>
      optionsIn(config).map((options) => ({ ...buildOf(use, options), script: config.file })),
    ),
  ],
}
