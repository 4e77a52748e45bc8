import { isScript } from '../disk/extensions.js'
import { earlyReadsOf, isKnownToLieOnNoCycle, type EarlyRead } from '../graph/cycles/early-reads.js'
import { sourceBehind } from '../graph/modules/edges.js'
import { faultOnRoutes } from '../graph/reach/proven-routes.js'
import { limits } from '../limits.js'
import { defineRule } from '../lint/define-rule.js'
import { describeChain, quoted, routeNote, shortPath } from '../lint/wording.js'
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
        '{{name}} is used before {{owner}} has defined it, when {{entry}} loads {{path}}. That throws "{{error}}", so use it later or break the cycle.{{route}}',
    },
  },

  create: (context, _options, session) => ({
    Program() {
      const file = session.sourceOf(context)
      const { importer, tree } = file
      if (
        !isScript(file.path) ||
        file.isDeclaration ||
        importer.route.runtime.runsNothing ||
        isKnownToLieOnNoCycle(importer, file.path)
      )
        return
      const targets = new Map<string, string>()
      for (const { reference, request, verdict } of file.imports) {
        const target = request.isTypeOnly ? undefined : sourceBehind(importer, reference.specifier, verdict)
        if (target !== undefined) targets.set(reference.specifier, target)
      }
      if (targets.size === 0) return
      const evaluation = evaluationOf(tree)
      const reads = readsIn(tree.program.body, tree).filter(
        ({ name, usage }) => usage === 'call' || usage === 'construct' || evaluation.nameAt(name)?.from,
      )
      if (reads.length === 0) return

      const linted = { file: file.path, evaluation, targets, isModule: hasModuleSyntax(tree.program) }
      const found = faultOnRoutes(importer, file.path, (onRoute) => {
        const early = earlyReadsOf({ ...linted, importer: onRoute }, reads)
        return early.length > 0 ? { early, route: routeNote(onRoute) } : undefined
      })
      for (const early of found?.early ?? []) {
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
            route: found?.route,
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
  if (usage === 'keys') return 'TypeError: Cannot convert undefined or null to object'
  if (usage === 'iterate') return `TypeError: ${name} is not iterable`
  if (usage === 'instanceof')
    return `TypeError: Right-hand side of 'instanceof' is not ${state === 'empty' ? 'callable' : 'an object'}`
  return `TypeError: ${name} is not a ${usage === 'call' ? 'function' : 'constructor'}`
}
