import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { faultOnRoutes } from '../graph/reach/proven-routes.js'
import { defineRule } from '../lint/define-rule.js'
import type { LintedFile } from '../lint/linted-file.js'
import { routeNote } from '../lint/wording.js'
import type { Importer } from '../resolver/importer.js'
import { bundlerOf } from '../routes/route.js'
import type { Format } from '../steps/step.js'
import { collectExports } from '../syntax/exports/exports.js'
import { topLevelAwaitIn } from '../syntax/loading/timing.js'
import { dottedName, type Node } from '../syntax/parsing/tree.js'
import { emptyMetaReads, missingGlobals } from './valid-module-syntax/missing-features.js'
import { createRequireFix, ownPathFix } from './valid-module-syntax/prelude.js'
import { importFix } from './valid-module-syntax/require-to-import.js'
import {
  importMetasIn,
  isRuntimeModuleSyntax,
  systemOn,
  worksOnEveryRoute,
  type System,
} from './valid-module-syntax/system.js'

const messages = {
  notDefined:
    '`{{name}}` is not defined in ES modules, and this file is one because {{reason}}. {{remedy}}{{route}}',
  notInCommonJs:
    '{{syntax}} is a syntax error in CommonJS, and this file is CommonJS because {{reason}}. {{remedy}}{{route}}',
  undefinedInCommonJs:
    '`{{name}}` is undefined in CommonJS, and this file is CommonJS because {{reason}}. Have the build define it, or build only ES modules.{{route}}',
  createRequire: 'Define `require` with `createRequire`.',
  importDefault: 'Import it instead.',
  exportDefault: 'Write `export default`.',
}

type MessageId = keyof typeof messages

type Report = TSESLint.ReportDescriptor<MessageId>

const remedies: Record<string, string> = {
  require: 'Use `import`, or `createRequire`.',
  module: 'Use `export`, or make the file CommonJS.',
  exports: 'Use `export`, or make the file CommonJS.',
  __dirname: 'Derive it from `import.meta.url`.',
  __filename: 'Derive it from `import.meta.url`.',
}

export default defineRule<object, MessageId>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow the syntax of one module system in a file that runs in the other' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    defaultOptions: [],
    messages,
  },

  create(context, _options, session) {
    const { sourceCode } = context

    function checkModule(file: LintedFile, importer: Importer, system: System): Report[] {
      return missingGlobals(file, sourceCode, importer, system).map((node) => {
        const { name } = node
        const isBundled = bundlerOf(importer.route) !== undefined
        const fix =
          name === 'require'
            ? isBundled
              ? undefined
              : importFix(context, file, node)
            : name.startsWith('__')
              ? ownPathFix(file, sourceCode, node)
              : undefined
        const remedy =
          worksOnEveryRoute(file, 'import.meta.url') || !name.startsWith('__')
            ? remedies[name]
            : 'Have the build define it.'
        const suggest = fix ? [] : suggestionsFor(file, node)
        return { node, messageId: 'notDefined', data: { name, remedy }, fix, suggest }
      })
    }

    function suggestionsFor(
      file: LintedFile,
      node: TSESTree.Identifier,
    ): TSESLint.SuggestionReportDescriptor<MessageId>[] {
      const { tree } = file
      if (node.name === 'require') {
        const fixes = {
          importDefault: importFix(context, file, node, true),
          createRequire: worksOnEveryRoute(file, 'import.meta.url')
            ? createRequireFix(sourceCode)
            : undefined,
        }
        return (['importDefault', 'createRequire'] as const).flatMap((messageId) => {
          const fix = fixes[messageId]
          return fix ? { messageId, fix } : []
        })
      }
      const assignment = node.parent.parent
      const isWhole =
        assignment?.type === 'AssignmentExpression' &&
        assignment.parent.parent?.type === 'Program' &&
        assignment.operator === '=' &&
        dottedName(assignment.left) === 'module.exports' &&
        assignment.left === node.parent &&
        !collectExports(tree.program).some(({ name }) => name === 'default')
      if (!isWhole) return []
      return [
        {
          messageId: 'exportDefault',
          fix: (fixer) =>
            fixer.replaceTextRange(
              [assignment.range[0], sourceCode.getTokenAfter(node.parent)?.range[1] ?? 0],
              'export default',
            ),
        },
      ]
    }

    function checkCommonJs(file: LintedFile, system: System): Report[] {
      const { isCompiled, supplies } = system
      const report = (node: Node | undefined, syntax: string, remedy: string): Report[] => {
        const loc = node && sourceCode.getFirstToken(node)?.loc
        return loc ? [{ loc, messageId: 'notInCommonJs', data: { syntax, remedy } }] : []
      }
      const statement = isCompiled ? undefined : file.tree.program.body.find(isRuntimeModuleSyntax)
      // The file is in the wrong system as a whole, which is one mistake.
      if (statement) {
        const syntax = statement.type === 'ImportDeclaration' ? '`import`' : '`export`'
        return report(statement, syntax, 'Make it an ES module, or use `require` and `module.exports`.')
      }
      const ofMeta = supplies.includes('import.meta')
        ? emptyMetaReads(file, sourceCode, system).map((node): Report => ({
            node,
            messageId: 'undefinedInCommonJs',
            data: { name: dottedName(node) },
          }))
        : report(
            importMetasIn(file.tree)[0],
            '`import.meta`',
            'Use `__dirname` or `__filename`, or make it an ES module.',
          )
      const waiting = supplies.includes('await') ? undefined : topLevelAwaitIn(file.tree)
      return [
        ...ofMeta,
        ...report(waiting, 'Top-level `await`', 'Move it into an async function, or make it an ES module.'),
      ]
    }

    function reportsOn(file: LintedFile, importer: Importer, format: Format): Report[] | undefined {
      const system = systemOn(file, importer)
      if (system?.name !== format) return undefined
      const reports = format === 'module' ? checkModule(file, importer, system) : checkCommonJs(file, system)
      if (reports.length === 0) return undefined
      const data = { reason: system.reason, route: routeNote(importer) }
      return reports.map((report) => ({ ...report, data: { ...report.data, ...data } }))
    }

    return {
      Program() {
        const file = session.sourceOf(context)
        // A source that is built to both formats can fail in each.
        for (const format of ['module', 'commonjs'] as const) {
          const reports = faultOnRoutes(file.importer, file.path, (importer) =>
            reportsOn(file, importer, format),
          )
          for (const report of reports ?? []) context.report(report)
        }
      },
    }
  },
})
