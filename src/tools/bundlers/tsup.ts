import { flagValue, optionList } from '../../packages/command-line.js'
import { declaredPatterns, externalsOf, formatNamed, hasAny, patternsOf } from '../../steps/bundling.js'
import { configNamed, eachObject, runsOf, type Run } from '../../steps/configs.js'
import { entriesOfCommand, outputsOf } from '../../steps/outputs.js'
import type { Traits } from '../../steps/resolve-options.js'
import { anyPackage, type Build, type Feature } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { pluginTraits } from '../../steps/traits.js'
import { spreadInto } from '../../syntax/config/natives.js'
import {
  at,
  Dict,
  dictOf,
  fromJson,
  isOpen,
  listOf,
  merged,
  unknown,
  type Value,
} from '../../syntax/config/values.js'
import { esbuildStep, esbuildTraits } from './esbuild.js'

/** The options, with what `esbuildOptions` assigns. */
function withHook(options: Value): Value {
  const hook = at(options, 'esbuildOptions')
  const changed = fromJson({ alias: {}, external: [], conditions: [], define: {} })
  if (typeof hook === 'function') hook([changed, unknown])
  return merged(options, changed)
}

export function readTsup(use: Use): Traits[] {
  return eachObject(use, (object, config) => [
    ...esbuildTraits(use, withHook(object), config),
    ...pluginTraits(use, config),
  ])
}

const takesValue =
  /^(?:-[dfc]|--(?:format|out-?[dD]ir|external|config|tsconfig|target|platform|onSuccess|on-success|watch|ignore-watch|inject|loader|publicDir|copy))$/

/** The options of one run. Those on the command line replace the config's. */
export function optionsOfTsup({ command, options }: Run): Dict {
  const list = (...names: string[]) => {
    const items = command ? optionList(command, ...names) : []
    return items.length > 0 ? items : undefined
  }
  const flags = ['shims', 'bundle', 'treeshake'].map((name): [string, Value] => [
    name,
    command && flagValue(command, name),
  ])
  const named = (command?.args ?? []).flatMap((word) => /^--entry\.(.+)/.exec(word)?.[1] ?? [])
  const defined = command?.args.filter((word) => /^--(?:define|banner)\./.test(word)) ?? []
  const given = Object.entries({
    ...Object.fromEntries(flags),
    entry:
      named.length > 0
        ? dictOf(named.map((name) => [name, list(`--entry.${name}`)]))
        : entriesOfCommand(command, takesValue),
    format: list('--format', '-f'),
    outDir: list('--out-dir', '--outDir', '-d')?.[0],
    platform: list('--platform')?.[0],
    external: list('--external'),
    inject: list('--inject'),
    define: defined.length > 0 ? unknown : undefined,
  })
  return spreadInto(
    spreadInto(new Dict(), withHook(options)),
    dictOf(given.filter(([, value]) => value !== undefined)),
  )
}

function buildsOf(use: Use, run: Run): Build[] {
  const options = optionsOfTsup(run)
  const leavesAll = run.command?.program === 'tsup-node' || at(options, 'skipNodeModulesBundle') === true
  const external = externalsOf(
    leavesAll
      ? [anyPackage]
      : [
          ...declaredPatterns(use, 'dependencies', 'peerDependencies'),
          ...(patternsOf(at(options, 'external'), true) ?? []),
        ],
    patternsOf(at(options, 'noExternal'), true),
  )
  const outputs = outputsOf(use, at(options, 'entry') ?? at(options, 'entryPoints'), at(options, 'outDir'))
  const shims: Feature[] = at(options, 'shims') ? ['__dirname', '__filename', 'import.meta.url'] : []
  // Its tree shaking hands the output to Rollup.
  const rolledUp: Feature[] = at(options, 'treeshake') ? ['import.meta.url'] : []
  const isChanged = hasAny(options, 'esbuildPlugins') || isOpen(at(options, 'onSuccess'))
  return listOf(at(options, 'format') ?? 'cjs').map((format) => {
    const step = esbuildStep(tsup.name, options, formatNamed(format), external)
    const supplies = [...(step.supplies ?? []), ...shims, ...rolledUp]
    return {
      step: { ...step, supplies, isUnknown: step.isUnknown || isChanged },
      outputs,
      command: run.command,
    }
  })
}

export const tsup: Tool = {
  name: 'tsup',
  role: 'bundler',
  summary: 'Entries, formats, externals, shims, banners and aliases',
  commands: ['tsup', 'tsup-node'],
  configs: configNamed('tsup'),
  fields: ['tsup'],
  read: readTsup,
  builds: (use) => runsOf(use).flatMap((run) => buildsOf(use, run)),
}
