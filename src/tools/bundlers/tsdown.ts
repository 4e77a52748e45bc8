import { installedManifest } from '../../packages/locate.js'
import { declaredPatterns, externalsOf, formatNamed, hasAny, patternsOf } from '../../steps/bundling.js'
import { configNamed, runsOf, type Run } from '../../steps/configs.js'
import { outputsOf } from '../../steps/outputs.js'
import { anyPackage, type Build, type Feature } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { isAtLeast } from '../../steps/versions.js'
import { at, Dict, listOf } from '../../syntax/config/values.js'
import { earlyReadUnder, rolldownStep } from './rolldown.js'
import { optionsOfTsup, readTsup } from './tsup.js'

function buildsOf(use: Use, run: Run): Build[] {
  const options = optionsOfTsup(run)
  const dependencies = (old: string, current: string) => at(options, old) ?? at(options, 'deps', current)
  const declared = declaredPatterns(use, 'dependencies', 'peerDependencies', 'optionalDependencies')
  const external = externalsOf(
    dependencies('skipNodeModulesBundle', 'skipNodeModulesBundle') === true
      ? [anyPackage]
      : [...declared, ...(patternsOf(dependencies('external', 'neverBundle'), false) ?? [])],
    patternsOf(dependencies('noExternal', 'alwaysBundle'), true),
  )
  const outputs = outputsOf(use, at(options, 'entry') ?? 'src/index.ts', at(options, 'outDir'))
  const written = at(options, 'format') ?? 'esm'
  const shims: Feature[] = at(options, 'shims') ? ['__dirname', '__filename'] : []
  const hasCss = installedManifest(use.disk, use.directory, '@tsdown/css') ?? hasAny(options, 'css', 'loader')
  const isChanged =
    hasAny(options, 'inputOptions', 'outputOptions', 'hooks', 'onSuccess') || written instanceof Dict
  return (written instanceof Dict ? [...written.keys()] : listOf(written)).map((format) => {
    const step = rolldownStep(tsdown.name, options, formatNamed(format), at(options, 'platform') ?? 'node')
    return {
      step: {
        ...step,
        external,
        earlyRead: earlyReadUnder(options),
        supplies: [...(step.supplies ?? []), ...shims],
        cannotInline: hasCss || !isAtLeast(use, 'tsdown', '0.23') ? [] : ['.css'],
        isUnknown: step.isUnknown || isChanged,
      },
      outputs,
      command: run.command,
    }
  })
}

export const tsdown: Tool = {
  name: 'tsdown',
  role: 'bundler',
  summary: 'Entries, formats, externals, shims, banners and aliases',
  commands: ['tsdown'],
  configs: configNamed('tsdown'),
  fields: ['tsdown'],
  read: readTsup,
  builds: (use) => runsOf(use).flatMap((run) => buildsOf(use, run)),
}
