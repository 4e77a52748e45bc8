import { isDeclaration, isScript } from '../disk/extensions.js'
import { cyclesOf, type EdgeFilter } from '../graph/cycles/cycles.js'
import { isKept, sourceBehind, type LoadEdge } from '../graph/modules/edges.js'
import { defineRule, flag, optionsSchema, patternList, patternMatcher } from '../lint/define-rule.js'
import type { Import } from '../lint/import.js'
import type { LintedFile } from '../lint/linted-file.js'
import { describeChain, quoted } from '../lint/wording.js'
import { timingOfLoad } from '../syntax/imports/guards.js'
import type { Form } from '../syntax/imports/references.js'
import { directImportFix } from './no-cycle/direct-import.js'

interface Options {
  maxDepth?: number | '∞'
  ignoreExternal: boolean
  allowUnsafeDynamicCyclicDependency: boolean
  includeTypes: boolean
  commonjs: boolean
  amd: boolean
  esmodule: boolean
  ignore: (string | RegExp)[]
}

export default defineRule<Options, 'cycle' | 'longCycle' | 'bypass'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow imports that lie on a cycle at run time' },
    hasSuggestions: true,
    schema: optionsSchema({
      maxDepth: {
        type: ['number', 'string'],
        anyOf: [
          { type: 'number', minimum: 1 },
          { type: 'string', enum: ['∞'] },
        ],
        description: 'Report only cycles through at most this many other files.',
      },
      ignoreExternal: flag(
        'Do not follow imports of other workspace packages. Installed ones are never followed.',
      ),
      allowUnsafeDynamicCyclicDependency: flag('Do not count a top-level `await import()` either.'),
      includeTypes: flag('Also count imports that are erased.'),
      commonjs: flag('Count top-level `require()`.'),
      amd: flag('Count the dependency lists of AMD `define` and `require`.'),
      esmodule: flag('Count `import` and `export from`.'),
      ignore: patternList('Regular expressions for specifiers to leave alone.'),
      disableScc: flag("Accepted so that a config for import-x's rule carries over. It has no effect."),
    }),
    defaultOptions: [
      {
        ignoreExternal: false,
        allowUnsafeDynamicCyclicDependency: false,
        includeTypes: false,
        commonjs: true,
        amd: false,
        esmodule: true,
        ignore: [],
      },
    ],
    messages: {
      cycle:
        '{{specifier}} leads back to this file: {{path}}. Move what both need to a module outside the cycle.',
      longCycle:
        '{{specifier}} leads back to this file through more than {{count}} others. Move what both need to a module outside the cycle.',
      bypass: 'Import from the file that declares each name, and not through {{specifier}}.',
    },
  },

  create(context, options, session) {
    const maxDepth = Number.isFinite(options.maxDepth) ? Number(options.maxDepth) : undefined

    return {
      Program() {
        const file = session.sourceOf(context)
        const filter = filterOf(options)
        const isIgnored = patternMatcher(options.ignore, 'ignore')
        if (isSavedOffCycles(file, filter)) return
        for (const entry of options.amd ? [...file.imports, ...file.amdImports()] : file.imports) {
          const edge = edgeOf(file, entry)
          if (
            !edge ||
            !filter.accepts(edge) ||
            isIgnored(edge.specifier) ||
            (edge.isTypeOnly && !options.includeTypes)
          )
            continue
          const counts = () => options.includeTypes || isKept(entry.survival, edge.target)
          const way = cyclesOf(file.importer, filter).wayBack(edge.target, file.path, maxDepth, counts)
          if (!way || (!Array.isArray(way) && maxDepth !== undefined)) continue

          const { source: node } = entry.reference
          const specifier = quoted(entry.reference.specifier)
          const fix = directImportFix(file, entry, edge.target)
          context.report({
            node,
            ...(Array.isArray(way)
              ? { messageId: 'cycle', data: { specifier, path: describeChain(file, [file.path, ...way]) } }
              : { messageId: 'longCycle', data: { specifier, count: way.longerThan } }),
            suggest: fix ? [{ messageId: 'bypass', data: { specifier }, fix }] : [],
          })
        }
      },
    }
  },
})

/** The graph answers for a file that is as it was saved, with no look at each of its imports. */
function isSavedOffCycles({ disk, importer, path, tree }: LintedFile, filter: EdgeFilter): boolean {
  if (!isScript(path)) return false
  const cycles = cyclesOf(importer, filter)
  const component = cycles.possibleComponentOf(path)
  if (disk.textOf(path) !== tree.text) return false
  return !cycles.candidatesFrom(path).some(({ target }) => component.has(target))
}

function filterOf({
  ignoreExternal,
  allowUnsafeDynamicCyclicDependency,
  includeTypes,
  commonjs,
  amd,
  esmodule,
}: Options): EdgeFilter {
  const counted: Partial<Record<Form, boolean>> = {
    import: esmodule,
    export: esmodule,
    'import-equals': esmodule,
    dynamic: esmodule && !allowUnsafeDynamicCyclicDependency,
    require: commonjs,
  }
  return {
    key: [ignoreExternal, includeTypes, amd, ...Object.values(counted)].join(),
    countsErased: includeTypes,
    accepts: ({ form, timing, isExternal }) =>
      !(ignoreExternal && isExternal) &&
      (form === 'amd'
        ? amd
        : form === 'import-type'
          ? includeTypes
          : counted[form] === true && timing !== 'later'),
  }
}

function edgeOf(file: LintedFile, { reference, request, verdict }: Import): LoadEdge | undefined {
  const { specifier, form, node } = reference
  const target = sourceBehind(file.importer, specifier, verdict)
  // `export * as Self` only gives the file's own namespace a name.
  if (target === undefined || (target === file.path && node.type === 'ExportAllDeclaration' && node.exported))
    return undefined
  return {
    specifier,
    form,
    target,
    isTypeOnly: request.isTypeOnly || isDeclaration(target),
    timing: timingOfLoad(reference),
    offset: node.range[0],
    isExternal: verdict.dependency !== undefined,
  }
}
