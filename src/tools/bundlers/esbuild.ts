import path from 'node:path'
import { optionValues, type Command } from '../../packages/scripts.js'
import {
  aliasTraits,
  callsOf,
  configsOf,
  externalTraits,
  objectsIn,
  pluginTraits,
} from '../../steps/configs.js'
import { productAt, productsOf, productsOfCommands } from '../../steps/outputs.js'
import type { Tool, Traits, Use } from '../../steps/tool.js'
import type { Config } from '../../syntax/config/read-config.js'
import { at, fromJson, textsOf, type Value } from '../../syntax/config/values.js'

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
  const list = (name: string) => optionValues(command, name).flatMap((value) => value.split(','))
  return fromJson({
    alias: Object.fromEntries(after('--alias:').map((pair) => pair.split('='))),
    external: after('--external:'),
    conditions: list('--conditions'),
    resolveExtensions: list('--resolve-extensions'),
  })
}

/** esbuild has no config of its own: a script calls it. */
function buildsOf(config: Config): Value[] {
  const builds = callsOf(config, /^esbuild\.(?:build|buildSync|context)\(\)$/).map(([options]) => options)
  return builds.length > 0 ? builds : objectsIn(config.value)
}

export const esbuild: Tool = {
  name: 'esbuild',
  role: 'bundler',
  summary: 'Aliases, extensions, conditions, externals and entries, from its command line or a build script',
  commands: ['esbuild'],
  configs: /^esbuild(?:\..+)?\.[cm]?[jt]s$/,
  scriptedBy: 'esbuild',
  read: (use) => [
    ...use.commands.flatMap((command) =>
      esbuildTraits(use, optionsOfCommand(command), { file: use.directory }),
    ),
    ...configsOf(use).flatMap((config) => [
      ...buildsOf(config).flatMap((options) => esbuildTraits(use, options, config)),
      ...pluginTraits(use, config),
    ]),
  ],
  products: (use) => [
    ...productsOfCommands(use),
    ...configsOf(use)
      .flatMap(buildsOf)
      .flatMap((options) => [
        ...productAt(use, at(options, 'entryPoints'), at(options, 'outfile')),
        ...productsOf(use, at(options, 'entryPoints'), at(options, 'outdir')),
      ]),
  ],
}
