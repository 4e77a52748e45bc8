// Calls of what is a module, or a module's exports object, and no function.
import { lexCommonJs } from '../../graph/names/commonjs.js'
import { formatOf, providedNames } from '../../graph/names/exported-names.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { isKnownToReachNode } from '../../routes/route.js'
import { formatByPackage } from '../../routes/stages/format.js'
import { declarationOf } from '../../syntax/imports/bindings.js'
import { importedName } from '../../syntax/imports/erasure.js'
import { holdersOf, isInvoked, namespaceHolders } from '../../syntax/imports/namespace-uses.js'
import { isInTry, isTested } from '../../syntax/loading/timing.js'
import { nameOf, type Node } from '../../syntax/parsing/tree.js'
import { systemOn } from '../valid-module-syntax/system.js'
import type { Target } from './target.js'

export interface BadCall {
  node: Node
  messageId: 'namespaceCalled' | 'requiredCalled' | 'defaultCalled'
  /** Whether the function is probably its `default`. */
  hasDefault: boolean
}

export function badCalls(file: LintedFile, entry: Import, target: Target | undefined): BadCall[] {
  const { reference, request, verdict, importer } = entry
  const { node } = reference
  const callsAmong = (holders: Node[], messageId: BadCall['messageId'], hasDefault: () => boolean) =>
    // Code that looks at what it has got copes with either.
    holders.some(isTested)
      ? []
      : holders
          .filter((holder) => isInvoked(holder) && !isInTry(holder))
          .map((holder) => ({ node: holder, messageId, hasDefault: hasDefault() }))

  if (request.kind === 'require' && node.type !== 'ImportDeclaration') {
    if (verdict.type !== 'found' || verdict.isUnbuilt || request.isTypeOnly || importer.linker !== 'node')
      return []
    const isRequire = reference.form === 'require' || node.type === 'TSImportEqualsDeclaration'
    if (!isRequire || formatOf(importer, verdict.file) !== 'module') return []
    // There is no such `require` to begin with, which is valid-module-syntax's report.
    const isGlobal =
      node.type === 'CallExpression' && nameOf(node.callee) === 'require' && !declarationOf('require', node)
    if (isGlobal && systemOn(file, importer)?.name === 'module') return []
    const holders =
      node.type === 'TSImportEqualsDeclaration' ? file.uses.of(node.id) : holdersOf(node, file.uses)
    const provided = holders.some(isInvoked)
      ? providedNames(importer, verdict.file, 'node')?.names
      : undefined
    // A file without exports may be CommonJS that has yet to be converted, which is reported there.
    if (
      !provided ||
      provided.size === 0 ||
      provided.has('module.exports') ||
      !isKnownToReachNode(importer.route)
    )
      return []
    return callsAmong(holders, 'requiredCalled', () => provided.has('default'))
  }

  if (!target) return []
  const holders = namespaceHolders(reference, () => file.uses)
  // Some bundlers hand over a CommonJS module itself as its namespace.
  const isNamespace = holders.some(isInvoked) && (target.linker === 'node' || [...target.names()].length > 0)
  const ofNamespace = isNamespace
    ? callsAmong(holders, 'namespaceCalled', () => target.provides('default') === 'yes')
    : []
  if (!defaultIsWholeExports(entry, target)) return ofNamespace
  const whole =
    node.type === 'ImportDeclaration'
      ? node.specifiers.find((part) => importedName(part) === 'default')
      : undefined
  const lexed =
    whole && target.format === 'commonjs' && target.file
      ? file.disk.parseSource(target.file, lexCommonJs)
      : undefined
  if (!whole || !lexed?.exports.length || !file.uses.of(whole.local).some(isInvoked) || !lexed.isPlainObject)
    return ofNamespace
  return [
    ...ofNamespace,
    ...callsAmong(file.uses.of(whole.local), 'defaultCalled', () => lexed.exports.includes('default')),
  ]
}

/** Node pays no heed to `__esModule`, and some builds do as it does. */
function defaultIsWholeExports({ importer }: Import, { linker }: Target): boolean {
  return (
    linker === 'node' ||
    importer.route.steps.some(
      ({ ignoresEsModuleFlag: when, isUnknown }) =>
        !isUnknown &&
        (when === 'always' || (when === 'in-modules' && formatByPackage(importer, false) === 'module')),
    )
  )
}
