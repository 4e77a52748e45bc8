import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { defineRule } from '../lint/define-rule.js'
import { obstacleToAttributes } from '../lint/import-attributes.js'
import type { Import } from '../lint/import.js'
import { quoted, routeNote } from '../lint/wording.js'
import { attributesOf } from '../syntax/imports/attributes.js'
import type { Reference } from '../syntax/imports/references.js'
import { constantString, keyOf, nameOf, propertyOf, type Node } from '../syntax/parsing/tree.js'

type SourceCode = Readonly<TSESLint.SourceCode>

interface Fault {
  messageId: 'missing' | 'assert'
  fix: TSESLint.ReportFixFunction | null
}

export default defineRule<object, Fault['messageId']>({
  meta: {
    type: 'problem',
    docs: { description: "Require `with { type: 'json' }` where Node loads JSON as an ES module" },
    fixable: 'code',
    schema: [],
    defaultOptions: [],
    messages: {
      missing:
        "Node loads the JSON file {{specifier}} only with an attribute. Add `with { type: 'json' }`.{{obstacle}}",
      assert: 'Node no longer reads `assert` on the import of {{specifier}}. Write `with`.{{obstacle}}',
    },
  },

  create: (context, _options, session) => ({
    Program() {
      const file = session.sourceOf(context)
      for (const written of file.imports) {
        const entry = isJson(written)
          ? file.faultOf(written, (each) => (loadsJsonAsModule(each) ? each : undefined))
          : undefined
        if (!entry) continue
        const { reference } = entry
        const { node, source, specifier } = reference
        const quote = context.sourceCode.text[source.range[0]] === '"' ? '"' : "'"
        const attribute = `type: ${quote}json${quote}`
        const fault =
          node.type === 'ImportExpression'
            ? faultOfCall(context.sourceCode, node, attribute)
            : faultOfStatement(context.sourceCode, reference, attribute)
        if (!fault) continue
        const obstacle = obstacleToAttributes(context, file)
        const data = {
          specifier: quoted(specifier),
          obstacle: obstacle ?? routeNote(entry.importer, specifier),
        }
        context.report({ node: source, messageId: fault.messageId, data, fix: obstacle ? null : fault.fix })
      }
    },
  }),
})

function isJson({ verdict }: Import): boolean {
  return (verdict.type === 'found' || verdict.type === 'needs-extension') && verdict.file.endsWith('.json')
}

function loadsJsonAsModule(entry: Import): boolean {
  const { importer, request, reference } = entry
  if (!importer.resolve.needsJsonAttribute || request.kind !== 'import' || !isJson(entry)) return false
  return ['import', 'export', 'dynamic'].includes(reference.form) && entry.survival !== 'erased'
}

function faultOfStatement(
  sourceCode: SourceCode,
  reference: Reference,
  attribute: string,
): Fault | undefined {
  const [keyword, brace] = sourceCode
    .getTokensAfter(reference.source, 2)
    .filter(({ range }) => range[1] <= reference.node.range[1])
  if (!keyword || !brace)
    return {
      messageId: 'missing',
      fix: (fixer) => fixer.insertTextAfter(reference.source, ` with { ${attribute} }`),
    }
  const attributes = attributesOf(reference)
  const type = attributes.find(({ key }) => nameOf(key) === 'type')
  if (keyword.value === 'assert')
    return { messageId: 'assert', fix: (fixer) => fixer.replaceText(keyword, 'with') }
  return faultOfType(type?.value, insertion(brace, attribute, attributes.length))
}

/** Silent where the options are computed. */
function faultOfCall(
  sourceCode: SourceCode,
  node: TSESTree.ImportExpression,
  attribute: string,
): Fault | undefined {
  const { options } = node
  if (!options) {
    const last = sourceCode.getLastToken(node, 1) ?? node.source
    const separator = 'value' in last && last.value === ',' ? '' : ','
    return {
      messageId: 'missing',
      fix: (fixer) => fixer.insertTextAfter(last, `${separator} { with: { ${attribute} } }`),
    }
  }
  if (!isPlainObject(options)) return undefined
  const attributes = propertyOf(options, 'with')?.value
  if (attributes) {
    if (!isPlainObject(attributes)) return undefined
    return faultOfType(
      propertyOf(attributes, 'type')?.value,
      insertion(attributes, attribute, attributes.properties.length),
    )
  }
  const assertion = propertyOf(options, 'assert')
  if (!assertion)
    return {
      messageId: 'missing',
      fix: insertion(options, `with: { ${attribute} }`, options.properties.length),
    }
  const key = assertion.shorthand
    ? 'with: assert'
    : sourceCode.getText(assertion.key).replace('assert', 'with')
  return { messageId: 'assert', fix: (fixer) => fixer.replaceText(assertion.key, key) }
}

/** Another `type` was written on purpose, so it is reported and left as it is. */
function faultOfType(type: Node | undefined, add: TSESLint.ReportFixFunction): Fault | undefined {
  if (!type) return { messageId: 'missing', fix: add }
  return (constantString(type) ?? 'json') === 'json' ? undefined : { messageId: 'missing', fix: null }
}

function isPlainObject(node: Node): node is TSESTree.ObjectExpression {
  return (
    node.type === 'ObjectExpression' &&
    node.properties.every((property) => property.type === 'Property' && keyOf(property) !== undefined)
  )
}

/** Adds `text` as the first entry after an opening brace. */
function insertion(
  { range: [brace] }: { range: TSESTree.Range },
  text: string,
  entries: number,
): TSESLint.ReportFixFunction {
  return (fixer) => fixer.insertTextAfterRange([brace, brace + 1], ` ${text}${entries > 0 ? ',' : ' '}`)
}
