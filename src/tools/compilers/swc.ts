import path from 'node:path'
import { optionValues } from '../../packages/command-line.js'
import type { Command } from '../../packages/scripts.js'
import { aliasOf, searchedFolder } from '../../steps/aliases.js'
import { completesPaths, formatNamed, hasAny, namesOutput } from '../../steps/bundling.js'
import { copiesFiles, entriesOfCommand, layoutOf } from '../../steps/outputs.js'
import type { Traits } from '../../steps/resolve-options.js'
import { unknownBuild, type Step } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { readConfig } from '../../syntax/config/read-config.js'
import { at, Dict, entriesIn, fromJson, merged, textsOf, type Value } from '../../syntax/config/values.js'
import { stringsOf } from '../../values.js'

function configOf(command: Command): string {
  return path.resolve(command.directory, optionValues(command, '--config-file')[0] ?? '.swcrc')
}

function optionsOf(use: Use, command: Command): Value {
  const file = configOf(command)
  const [type] = optionValues(command, '--config', '-C').flatMap(
    (pair) => /^module\.type=(.*)/.exec(pair)?.[1] ?? [],
  )
  const written = use.disk.isFile(file) ? readConfig(use.disk, file, command.directory).value : new Dict()
  return type === undefined ? written : merged(written, fromJson({ module: { type } }))
}

function stepOf(use: Use, command: Command): Step {
  const options = optionsOf(use, command)
  const format = formatNamed(at(options, 'module', 'type') ?? 'es6')
  const isUnknown =
    !(options instanceof Dict) ||
    hasAny(at(options, 'jsc'), 'experimental') ||
    command.args.includes('--out-file-extension') ||
    optionValues(command, '--config', '-C').some((pair) =>
      /^(?:module\.(?!type)|jsc\.(?:paths|baseUrl))/.test(pair),
    )
  // Its aliases may be any, also those that tsconfig lacks.
  if (!format || isUnknown)
    return { ...unknownBuild, name: swc.name, resolve: [{ unread: [configOf(command)] }] }
  const [baseUrl] = textsOf(at(options, 'jsc', 'baseUrl')).map((folder) =>
    path.resolve(command.directory, folder),
  )
  const aliases = entriesIn(at(options, 'jsc', 'paths')).map(([key, targets]) =>
    aliasOf(
      key.includes('*') ? key : `${key}$`,
      textsOf(targets).map((to) => path.resolve(baseUrl ?? command.directory, to)),
      command.directory,
    ),
  )
  // With a base, it looks each of the package's own files up, and writes its name anew.
  const names: Traits =
    baseUrl || at(options, 'jsc', 'rewriteRelativeImportExtensions')
      ? { typescriptNames: ['output', 'source'] }
      : namesOutput
  return {
    name: swc.name,
    format,
    ...(baseUrl !== undefined && at(options, 'module', 'resolveFully') ? completesPaths : {}),
    rewrites: [names, { aliases, fallbacks: stringsOf(baseUrl).map(searchedFolder) }],
    supplies: ['import.meta', 'import.meta.url', 'import.meta.dirname'],
    compilesDynamicImport: !at(options, 'module', 'ignoreDynamic'),
    leavesBehind: copiesFiles(command) ? undefined : 'assets-and-json',
    dropsAttributes: true,
    reexportsTypes: true,
    // Its CommonJS exports are getters, which throw as an ES module does. Without a target, it writes ES5.
    earlyRead: /^es(?:20|next)/.test(textsOf(at(options, 'jsc', 'target'))[0] ?? '') ? 'throws' : 'undefined',
    writesMetadata: at(options, 'jsc', 'transform', 'decoratorMetadata') === true,
  }
}

export const swc: Tool = {
  name: 'SWC',
  role: 'compiler',
  summary: 'The folder that its command compiles, and the format and `paths` of .swcrc',
  commands: ['swc'],
  builds: (use) =>
    use.commands.flatMap((command) =>
      optionValues(command, '--out-dir', '-d').map((to) => {
        const from = entriesOfCommand(
          command,
          /^(?:-[dC]|--(?:out-dir|extensions|ignore|only|config(?:-file)?))$/,
        )
        // Whether the output repeats the source's folder depends on the version and on a flag.
        const layouts = [layoutOf(command.directory, [...(from ?? command.args.slice(0, 1)), '.'], to)]
        return { step: stepOf(use, command), command, layouts }
      }),
    ),
}
