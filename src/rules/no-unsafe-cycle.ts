import { isScript } from '../disk/extensions.js'
import { earlyReadsOf, isKnownToLieOnNoCycle, type EarlyRead } from '../graph/cycles/early-reads.js'
import { sourceBehind } from '../graph/modules/edges.js'
import { limits } from '../limits.js'
import { defineRule } from '../lint/define-rule.js'
import type { Import } from '../lint/import.js'
import { describeChain, quoted, shortPath } from '../lint/wording.js'
import { hasModuleSyntax } from '../syntax/exports/exports.js'
import { evaluationOf } from '../syntax/loading/evaluation.js'
import { readsIn } from '../syntax/loading/load-reads.js'

export default defineRule<object, 'notReady'>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow an import cycle that throws while it loads' },
    schema: [],
    defaultOptions: [],
    messages: {
      notReady:
        '{{name}} is used before {{owner}} has defined it, when {{entry}} loads {{path}}. That throws "{{error}}", so use it later or break the cycle.',
    },
  },

  create: (context, _options, session) => ({
    Program() {
      const file = session.sourceOf(context)
      const { importer, tree } = file
      const mayBeOnCycle = ({ reference, request, verdict }: Import) =>
        !request.isTypeOnly && sourceBehind(importer, reference.specifier, verdict) !== undefined
      if (
        !isScript(file.path) ||
        file.isDeclaration ||
        importer.route.runtime.runsNothing ||
        isKnownToLieOnNoCycle(importer, file.path) ||
        !file.imports.some(mayBeOnCycle)
      )
        return
      const evaluation = evaluationOf(tree)
      const reads = readsIn(tree.program.body, tree).filter(
        ({ name, usage }) => usage === 'call' || usage === 'construct' || evaluation.nameAt(name)?.from,
      )
      if (reads.length === 0) return

      const isCommonJs = importer.staticKind === 'require' || !hasModuleSyntax(tree.program)
      for (const early of earlyReadsOf({ importer, file: file.path, evaluation, isCommonJs }, reads)) {
        const { read, name, declaredIn, way } = early
        const [start, end] = read.range.map((offset) => context.sourceCode.getLocFromIndex(offset))
        const [entry = file.path, ...rest] = way
        const shown =
          rest.length > limits.cyclePath
            ? `${describeChain(file, rest.slice(0, 3))} → … → ${describeChain(file, rest.slice(-3))}`
            : describeChain(file, rest)
        if (!start || !end) continue
        context.report({
          loc: { start, end },
          messageId: 'notReady',
          data: {
            name: quoted(name),
            owner: describeChain(file, [declaredIn]),
            entry: shortPath(file, entry),
            path: shown,
            error: errorOf(early),
          },
        })
      }
    },
  }),
})

function errorOf({ state, usage, name }: EarlyRead): string {
  if (state === 'throws') return `ReferenceError: Cannot access '${name}' before initialization`
  if (usage === 'extends')
    return `TypeError: Class extends value ${state === 'empty' ? '#<Object>' : 'undefined'} is not a constructor or null`
  if (usage === 'member') return 'TypeError: Cannot read properties of undefined'
  return `TypeError: ${name} is not a ${usage === 'call' ? 'function' : 'constructor'}`
}
