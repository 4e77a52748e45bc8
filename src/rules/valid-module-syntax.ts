import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { certaintyOfNode } from '../graph/reach/proven-routes.js'
import { defineRule } from '../lint/define-rule.js'
import type { LintedFile } from '../lint/linted-file.js'
import { collectExports } from '../syntax/exports/exports.js'
import { topLevelAwaitIn } from '../syntax/loading/timing.js'
import type { Node } from '../syntax/parsing/tree.js'
import { unguardedGlobals } from './valid-module-syntax/commonjs-globals.js'
import { createRequireFix, ownPathFix } from './valid-module-syntax/prelude.js'
import { importFix } from './valid-module-syntax/require-to-import.js'
import {
  firstImportMeta,
  isEmitted,
  isRuntimeModuleSyntax,
  systemOf,
  type System,
} from './valid-module-syntax/system.js'

const messages = {
  notDefined:
    '`{{name}}` is not defined in an ES module, and this file is one because {{reason}}. {{remedy}}',
  notInCommonJs:
    '{{syntax}} is a syntax error in CommonJS, and this file is CommonJS because {{reason}}. {{remedy}}',
  createRequire: 'Define `require` with `createRequire`.',
  importDefault: 'Import its default export.',
  exportDefault: 'Write `export default`.',
}

type MessageId = keyof typeof messages

const remedies: Record<string, string> = {
  require: 'Use `import`, or `createRequire`.',
  module: 'Use `export`, or make the file CommonJS.',
  exports: 'Use `export`, or make the file CommonJS.',
  __dirname: 'Derive it from `import.meta`.',
  __filename: 'Derive it from `import.meta`.',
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

    function checkModule(file: LintedFile, { reason }: System, isProven: () => boolean) {
      const nodes = unguardedGlobals(file, sourceCode)
      if (nodes.length === 0 || !isProven()) return
      for (const node of nodes) {
        const { name } = node
        const fix =
          name === 'require'
            ? importFix(context, file, node)
            : name.startsWith('__')
              ? ownPathFix(file, sourceCode, node)
              : undefined
        const data = { name, reason, remedy: remedies[name] }
        context.report({
          node,
          messageId: 'notDefined',
          data,
          fix,
          suggest: fix ? [] : suggestionsFor(file, node),
        })
      }
    }

    function suggestionsFor(
      file: LintedFile,
      node: TSESTree.Identifier,
    ): TSESLint.SuggestionReportDescriptor<MessageId>[] {
      const { tree } = file
      const asDefault = node.name === 'require' ? importFix(context, file, node, true) : undefined
      if (asDefault) return [{ messageId: 'importDefault', fix: asDefault }]
      const define = node.name === 'require' ? createRequireFix(sourceCode) : undefined
      if (define) return [{ messageId: 'createRequire', fix: define }]
      const assignment = node.parent.parent
      const isWhole =
        assignment?.type === 'AssignmentExpression' &&
        assignment.parent.parent?.type === 'Program' &&
        /^module\.exports\s*=$/.test(
          tree.text.slice(assignment.range[0], assignment.right.range[0]).trim(),
        ) &&
        assignment.left === node.parent &&
        !collectExports(tree.program).some(({ name }) => name === 'default')
      if (!isWhole) return []
      return [
        {
          messageId: 'exportDefault',
          fix: (fixer) =>
            fixer.replaceTextRange([assignment.range[0], assignment.right.range[0]], 'export default '),
        },
      ]
    }

    function checkCommonJs(file: LintedFile, { reason }: System, isProven: () => boolean) {
      const statement = isEmitted(file) ? undefined : file.tree.program.body.find(isRuntimeModuleSyntax)
      // The file is in the wrong system as a whole, which is one mistake.
      const faults: [Node | undefined, string, string][] = statement
        ? [
            [
              statement,
              statement.type === 'ImportDeclaration' ? '`import`' : '`export`',
              'Make it an ES module, or use `require` and `module.exports`.',
            ],
          ]
        : [
            [
              firstImportMeta(file.tree),
              '`import.meta`',
              'Use `__dirname` or `__filename`, or make it an ES module.',
            ],
            [
              topLevelAwaitIn(file.tree),
              'Top-level `await`',
              'Move it into an async function, or make it an ES module.',
            ],
          ]
      for (const [node, syntax, remedy] of faults) {
        const loc = node && isProven() ? sourceCode.getFirstToken(node)?.loc : undefined
        if (loc) context.report({ loc, messageId: 'notInCommonJs', data: { syntax, reason, remedy } })
      }
    }

    return {
      Program() {
        const file = session.sourceOf(context)
        const system = systemOf(file)
        if (!system) return
        const isProven = () => {
          const certainty = certaintyOfNode(file.importer, file.path)
          return certainty !== undefined && !(system.isDetected && certainty === 'possible')
        }
        if (system.name === 'module') checkModule(file, system, isProven)
        else checkCommonJs(file, system, isProven)
      },
    }
  },
})
