import type { TSESLint } from '@typescript-eslint/utils'
import { formatOf, providedNames, type Linker, type ProvidedNames } from '../graph/provided-names.js'
import { survivalOfName } from '../graph/survival.js'
import { hasBrowserMap } from '../graph/targets.js'
import { defineRule } from '../lint/define-rule.js'
import type { Import } from '../lint/import.js'
import type { LintedFile } from '../lint/linted-file.js'
import { quoted } from '../lint/wording.js'
import { likelyMeant } from '../nearest.js'
import { hasExports, manifestIn } from '../packages/manifest.js'
import { onNode } from '../resolver/importer.js'
import { findAtRuntime } from '../resolver/search/runtime.js'
import { attributeValue } from '../syntax/attributes.js'
import { importedName, roleOfUse } from '../syntax/erasure.js'
import { collectExports } from '../syntax/exports.js'
import { isTypeKind } from '../syntax/references.js'
import { isRelative, splitSuffix } from '../syntax/specifier.js'
import type { Node } from '../syntax/tree.js'
import { destructureFix } from './no-unresolved-names/destructure.js'

const messages = {
  commonjs:
    'Node cannot see {{name}} in the CommonJS module {{specifier}}, so this import throws. Take it from the default import.',
  module: '{{specifier}} does not export {{name}}.{{hint}}',
  json: 'The JSON module {{specifier}} has no export {{name}}.{{hint}}',
  ambiguous:
    '{{specifier}} gets {{name}} from more than one `export *`, so it exports neither. Import it from its own module.',
  destructure: 'Take the names from the default import.',
  rename: 'Import {{name}}.',
}

type MessageId = keyof typeof messages

export default defineRule<object, MessageId>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow importing a name that the module does not provide at run time' },
    hasSuggestions: true,
    schema: [],
    defaultOptions: [],
    messages,
  },

  create(context, _options, session) {
    function check(file: LintedFile, entry: Import) {
      const { node, specifier } = entry.reference
      if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') return
      const listed = node.specifiers.filter(
        (part) => part.type !== 'ImportNamespaceSpecifier' && !isTypeKind(Reflect.get(part, 'importKind')),
      )
      const provided = listed.length > 0 ? namesBehind(file, entry) : undefined
      if (!provided) return
      const missing = listed.filter(
        (part) => !provided.names.has(importedName(part)) && survives(file, entry, part),
      )
      const takesDefault =
        provided.format === 'commonjs' || (provided.format === 'json' && linkerOf(file, entry) === 'node')
      const destructure =
        takesDefault && missing.length > 0 && !missing.some((part) => isAlsoType(file, part))
          ? destructureFix(context.sourceCode, entry.reference, missing)
          : undefined

      for (const part of missing) {
        const name = importedName(part)
        const [meant] = part.type === 'ImportDefaultSpecifier' ? [] : likelyMeant(name, provided.names)
        const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] = destructure
          ? [{ messageId: 'destructure', fix: destructure }]
          : []
        if (meant !== undefined)
          suggest.push({
            messageId: 'rename',
            data: { name: quoted(meant) },
            fix: renameFix(file, part, meant),
          })
        const hint =
          meant !== undefined
            ? ` Did you mean ${quoted(meant)}?`
            : takesDefault
              ? ' Take it from the default import.'
              : ''
        context.report({
          node: part,
          messageId: provided.ambiguous?.has(name) ? 'ambiguous' : provided.format,
          data: { name: quoted(name), specifier: quoted(specifier), hint },
          suggest,
        })
      }
    }

    return {
      Program() {
        const file = session.sourceOf(context)
        for (const entry of file.imports) check(file, entry)
      },
    }
  },
})

function linkerOf({ importer }: LintedFile, { request }: Import): Linker {
  return importer.loader.linker === 'node' && request.kind === 'import' ? 'node' : 'bundler'
}

function namesBehind(file: LintedFile, entry: Import): ProvidedNames | undefined {
  const { verdict, request, reference } = entry
  const { importer } = file
  const linker = linkerOf(file, entry)
  if ((verdict.type !== 'found' && verdict.type !== 'needs-extension') || request.isTypeOnly) return undefined
  if (verdict.type === 'found' && verdict.isUnbuilt) return undefined
  // tsc checks names in TypeScript files. What it cannot tell is which ones Node sees in CommonJS.
  if (
    file.isTypeScript &&
    (linker !== 'node' || verdict.file === file.path || formatOf(importer, verdict.file) !== 'commonjs')
  )
    return undefined
  const isTransformed =
    reference.specifier !== request.specifier ||
    (linker === 'bundler' &&
      (splitSuffix(request.specifier)[1] !== '' ||
        importer.loader.suffixes.length > 1 ||
        (isRelative(request.specifier) && hasBrowserMap(importer)) ||
        /\.worker\.\w+$/.test(verdict.file))) ||
    (attributeValue(reference, 'type') ?? 'json') !== 'json'
  if (isTransformed) return undefined

  const provided = providedNames(importer, verdict.file, linker)
  const others = provided && otherNames(file, entry, verdict.file, provided)
  return (
    provided &&
    others &&
    (others.length === 0 ? provided : { ...provided, names: new Set([...provided.names, ...others]) })
  )
}

/** Names that the saved target lacks and the import may still get. Nothing where they cannot be known. */
function otherNames(
  file: LintedFile,
  entry: Import,
  target: string,
  { files }: ProvidedNames,
): string[] | undefined {
  const { importer } = file
  const { specifier, kind } = entry.request
  if (files?.has(file.path)) return collectExports(file.tree.program).map(({ name }) => name)
  if (importer.loader.search === 'node' || isRelative(specifier)) return []
  // A bundled project also builds for servers, where a package may offer more.
  const onServer = findAtRuntime(onNode(importer), specifier, kind, 'usual')
  if (onServer.type !== 'found' || onServer.file === target) return []
  const isEsBuild = formatOf(importer, onServer.file) === 'module'
  const hasVariants =
    specifier.startsWith('#') ||
    (onServer.package && hasExports(manifestIn(file.disk, onServer.package.directory)))
  const names = isEsBuild || hasVariants ? providedNames(importer, onServer.file, 'bundler')?.names : []
  return names && [...names]
}

function survives(file: LintedFile, entry: Import, part: Node): boolean {
  const binding = file.isTypeScript ? entry.bindings?.find(({ node }) => node === part) : undefined
  return !binding || survivalOfName(file.importer, entry.reference.specifier, binding) === 'kept'
}

/** A destructured class is a value only. */
function isAlsoType({ uses }: LintedFile, part: Node): boolean {
  const isNamedAsType = (use: Node) =>
    use.parent?.type !== 'TSTypeQuery' && ['type', 'decorated'].includes(roleOfUse(use))
  return part.type === 'ImportSpecifier' && uses.of(part.local).some(isNamedAsType)
}

/** Keeps the local or exported name, so that the rest of the code needs no change. */
function renameFix({ tree }: LintedFile, part: Node, name: string): TSESLint.ReportFixFunction {
  const kept =
    part.type === 'ImportSpecifier' ? part.local : part.type === 'ExportSpecifier' ? part.exported : part
  const keptText = tree.text.slice(...kept.range)
  const written = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)
  return (fixer) => fixer.replaceText(part, written === keptText ? written : `${written} as ${keptText}`)
}
