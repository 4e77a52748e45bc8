import path from 'node:path'
import type { JSONSchema } from '@typescript-eslint/utils'
import { isKept } from '../graph/modules/edges.js'
import { filesReached, sourcesRun } from '../graph/reach/chains.js'
import { defineRule, flag, optionsSchema, stringList } from '../lint/define-rule.js'
import type { Import } from '../lint/import.js'
import type { LintedFile } from '../lint/linted-file.js'
import { describeChain, quoted, shortPath } from '../lint/wording.js'
import { firstOf } from '../values.js'
import { zoneOf, type Zone, type ZoneOptions } from './no-restricted-paths/zone.js'

interface Options {
  zones: ZoneOptions[]
  basePath?: string
}

function places(description: string): JSONSchema.JSONSchema4 {
  return { type: ['string', 'array'], items: { type: 'string' }, description }
}

export default defineRule<Options, 'restricted' | 'transitive'>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow imports between the parts of a project that you keep apart' },
    schema: optionsSchema({
      zones: {
        type: 'array',
        description: 'Which files may not import which.',
        items: {
          type: 'object',
          additionalProperties: false,
          properties: {
            target: places('The files, folders or globs whose imports are restricted.'),
            from: places('The files, folders or globs that they may not import.'),
            except: stringList('What they may import after all. Starts from `from`, unless that is a glob.'),
            message: { type: 'string', description: 'Added to each report.' },
            allowTypeImports: flag('Allow imports that are erased.'),
            allowDynamicImports: flag('Allow `import()`, also within a chain.'),
            transitive: flag('Also report an import that loads `from` through other files.'),
          },
        },
      },
      basePath: {
        type: 'string',
        description: 'The folder that paths start from, in place of the working directory.',
      },
    }),
    defaultOptions: [{ zones: [] }],
    messages: {
      restricted: '{{specifier}} resolves to {{file}}, which this file may not import. {{advice}}',
      transitive: '{{specifier}} loads {{file}}, which this file may not import: {{chain}}. {{advice}}',
    },
  },

  create(context, options, session) {
    return {
      Program() {
        const file = session.sourceOf(context)
        const base = file.disk.canonical(path.resolve(context.cwd, options.basePath ?? '.'))
        const zones = options.zones
          .map((zone) => zoneOf(file.importer, base, zone))
          .filter(({ isTarget }) => isTarget(file.path))
        if (zones.length === 0) return
        for (const entry of [...file.imports, ...file.jsdocImports]) {
          const applying = zones.filter(({ follows }) => follows(entry.reference.form))
          const breach =
            firstOf(applying, (zone) => directBreach(file, entry, zone)) ??
            firstOf(applying, (zone) => transitiveBreach(file, entry, zone))
          if (!breach) continue
          const { zone, chain } = breach
          context.report({
            node: entry.reference.source,
            messageId: chain.length === 1 ? 'restricted' : 'transitive',
            data: {
              specifier: quoted(entry.reference.specifier),
              file: shortPath(file, chain.at(-1) ?? ''),
              chain: describeChain(file, [file.path, ...chain]),
              advice:
                zone.options.message ??
                'Remove the import, or move what it needs out of the restricted zone.',
            },
          })
        }
      },
    }
  },
})

interface Breach {
  zone: Zone
  /** From the imported file to the restricted one. */
  chain: string[]
}

function directBreach({ importer }: LintedFile, entry: Import, zone: Zone): Breach | undefined {
  const end = zone.endAmong(filesReached(importer, entry.request.specifier, entry.verdict))
  if (end === undefined || (zone.options.allowTypeImports && !isKept(entry.survival, end))) return undefined
  return { zone, chain: [end] }
}

function transitiveBreach({ importer }: LintedFile, entry: Import, zone: Zone): Breach | undefined {
  if (!zone.options.transitive || entry.request.isTypeOnly) return undefined
  return firstOf(sourcesRun(importer, entry.request.specifier, entry.verdict), (start) => {
    const chain = zone.chainFrom(start)
    return chain && isKept(entry.survival, start) ? { zone, chain } : undefined
  })
}
