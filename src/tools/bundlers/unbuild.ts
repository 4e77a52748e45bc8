import { withoutExtension } from '../../disk/extensions.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { declaredPatterns, definedBy, externalsOf, hasAny, patternsOf } from '../../steps/bundling.js'
import { eachObject, runsOf, type Run } from '../../steps/configs.js'
import { outputsOf } from '../../steps/outputs.js'
import type { Build, Feature } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { aliasTraits, externalTraits } from '../../steps/traits.js'
import { at, Dict, dictOf, listOf, textsOf, type Value } from '../../syntax/config/values.js'
import { unique } from '../../values.js'
import { rollupStep } from './rollup.js'

/** Without entries of its own, it builds each target of package.json from the like path in `src`. */
function entriesOf({ manifest }: Use, options: Value): Value[] {
  const targets = writtenEntries(manifest?.fields ?? {}).flatMap(
    (target) => /^(?:\.\/)?dist\/([^*]+)\.[cm]js$/.exec(target)?.[1] ?? [],
  )
  return listOf(at(options, 'entries') ?? unique(targets).map((name) => `src/${name}`))
}

function buildsOf(use: Use, { options, command }: Run): Build[] {
  const outputs = entriesOf(use, options).flatMap((entry) => {
    const [input] = textsOf(at(entry, 'input') ?? entry)
    if (input === undefined) return []
    const name = textsOf(at(entry, 'name'))[0] ?? withoutExtension(input.replace(/^(?:\.\/)?src\//, ''))
    return outputsOf(use, dictOf([[name, input]]), at(entry, 'outDir') ?? at(options, 'outDir'))
  })
  const bundler = at(options, 'rollup')
  const declared = declaredPatterns(use, 'dependencies', 'peerDependencies', 'optionalDependencies')
  const inlined = at(bundler, 'inlineDependencies')
  const bridged: Feature[] = at(bundler, 'cjsBridge') ? ['require', '__dirname', '__filename'] : []
  const isChanged =
    command?.program === 'obuild' ||
    command?.args.includes('--stub') ||
    hasAny(options, 'hooks', 'preset') ||
    hasAny(bundler, 'output', 'replace', 'alias', 'commonjs') ||
    entriesOf(use, options).some(
      (entry) =>
        at(entry, 'builder') === 'mkdist' || /\/$/.test(textsOf(at(entry, 'input') ?? entry)[0] ?? ''),
    )
  return (['module', 'commonjs'] as const).map((format) => ({
    outputs,
    command,
    step: {
      ...rollupStep(unbuild.name, new Dict(), format),
      supplies: [
        'import.meta',
        'import.meta.url',
        'module',
        ...bridged,
        ...definedBy(at(options, 'replace')),
      ],
      external: externalsOf(
        [...declared, /^#/, ...(patternsOf(at(options, 'externals'), true) ?? [])],
        typeof inlined === 'boolean' ? [] : patternsOf(inlined, true),
      ),
      resolve: [{ appliesPaths: false }],
      reexportsTypes: true,
      isUnknown: isChanged,
    },
  }))
}

export const unbuild: Tool = {
  name: 'unbuild',
  role: 'bundler',
  summary: 'Entries, also those that it takes from package.json, externals, aliases and `cjsBridge`',
  commands: ['unbuild', 'obuild'],
  configs: /^build\.config\.[cm]?[jt]s$/,
  fields: ['unbuild'],
  read: (use) =>
    eachObject(use, (object, config) => [
      aliasTraits(at(object, 'alias'), use.directory, config),
      externalTraits(at(object, 'externals'), config),
    ]),
  builds: (use) => runsOf(use).flatMap((run) => buildsOf(use, run)),
}
