// Imports that resolve, and that the build for one side of an app refuses.
import { isComponent } from '../../disk/extensions.js'
import { relativePosix } from '../../disk/paths.js'
import {
  chainInBundle,
  exportsRemovedFrom,
  inBundle,
  isFollowed,
  namesOnlyTypes,
} from '../../graph/reach/bundled.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { describeChain, quoted } from '../../lint/wording.js'
import { declares, packageOf } from '../../packages/manifest.js'
import { variantOf, type Importer } from '../../resolver/importer.js'
import { findAtRuntime } from '../../resolver/search/runtime.js'
import { fileOf, isMiss } from '../../resolver/verdict.js'
import { bundleRoutesAround, type BundleRoute } from '../../routes/bundle-routes.js'
import { aliasesOf } from '../../steps/aliases.js'
import type { Bundle, Refusal } from '../../steps/bundle.js'
import { directivesOf, mayBeDeadBranch } from '../../syntax/imports/dead-code.js'
import { roleOfUse } from '../../syntax/imports/erasure.js'
import { isBuiltinModule } from '../../syntax/imports/specifier.js'
import { tools } from '../../tools/registry.js'
import { firstOf } from '../../values.js'

export const refusalMessages = {
  builtinInBrowser:
    '{{tool}} has no Node builtin {{specifier}} for the browser, and {{reach}}. Move the code that needs it to a module that only the server imports.',
  serverOnly:
    '{{tool}} allows {{specifier}} only {{allowed}}, and {{reach}}. Move what the browser needs to a module without this import.',
  clientOnly:
    '{{tool}} allows {{specifier}} only in client code, and {{reach}}. Import it from a file that starts with {{directive}}.',
}

const messageIds = {
  builtin: 'builtinInBrowser',
  'server-only': 'serverOnly',
  'client-only': 'clientOnly',
} as const

const refusable = tools.flatMap(({ mayRefuse }) => mayRefuse ?? [])

export function refusalOf(file: LintedFile, entry: Import) {
  const { disk, importer } = file
  const { specifier, isTypeOnly } = entry.request
  const target = entry.verdict.dependency ? undefined : fileOf(entry.verdict)
  const isSuspect =
    isBuiltinModule(specifier) ||
    refusable.some((hint) => hint.test(target ?? specifier) || hint.test(specifier))
  const root = isSuspect && !isTypeOnly ? packageOf(disk, importer.directory) : undefined
  if (!root) return undefined
  return firstOf(bundleRoutesAround(disk, root.directory), (route) => {
    const { bundle, tool } = route
    const refusal = bundle.refuses.find((each) => isRefused(file, entry, target, route, each))
    if (!refusal) return undefined
    const { checked, reason, allowed = 'on the server' } = refusal
    const path = disk.realFile(file.path)
    if (!isFollowed(entry.reference, file.tree, bundle, exportsRemovedFrom(path, bundle, checked)))
      return undefined
    const chain = chainInBundle(importer, route, path, directivesOf(file.tree.program), checked)
    if (!chain || entry.survival !== 'kept' || (isComponent(path) && namesOnlyTypes(entry.bindings)))
      return undefined
    const reach =
      chain.length > 1
        ? `${bundle.side} code imports this file: ${describeChain({ disk, path }, chain)}`
        : `this file is ${bundle.side} code`
    const directive = quoted(bundle.endsAt?.directive ?? '')
    return {
      messageId: messageIds[reason],
      data: { tool, specifier: quoted(specifier), reach, allowed, directive },
    }
  })
}

function isRefused(
  file: LintedFile,
  entry: Import,
  target: string | undefined,
  route: BundleRoute,
  refusal: Refusal,
): boolean {
  const { specifier, form } = entry.reference
  const { reason, specifiers, files, only } = refusal
  const isNamed =
    specifiers?.test(specifier) ||
    (target !== undefined && files?.test(relativePosix(route.directory, target)))
  if (!isNamed || (only && form !== 'import' && form !== 'export')) return false
  if (reason !== 'builtin') return true
  if (!isBuiltinModule(specifier) || file.settings.coreModules.includes(specifier)) return false
  return (
    (only !== 'used-names' || usesName(file, entry, route.bundle)) &&
    !isSupplied(inBundle(file.importer, route), entry)
  )
}

function usesName(
  { tree, uses }: LintedFile,
  { bindings = [] }: Import,
  { replacesTypeof = false }: Bundle,
): boolean {
  return bindings.some(({ imported, role, node }) => {
    if (imported === 'default' || imported === '*' || role === 'declared-type') return false
    if (node.type !== 'ImportSpecifier') return true
    return uses
      .of(node.local)
      .some(
        (use) =>
          ['value', 're-export'].includes(roleOfUse(use)) && !mayBeDeadBranch(use, tree, replacesTypeof),
      )
  })
}

/** Whether a config, a `browser` field or a package answers to a builtin's name, or may. */
function isSupplied(importer: Importer, { request: { specifier, kind } }: Import): boolean {
  const { resolve, disk, directory } = importer
  const manifest = packageOf(disk, directory)
  if (resolve.unread.length > 0 || (manifest && declares(manifest, specifier))) return true
  if (aliasesOf([...resolve.aliases, ...resolve.fallbacks], specifier).length > 0) return true
  const withoutBuiltins = variantOf(importer, isSupplied, () => ({ overrides: { builtinModules: false } }))
  return !isMiss(findAtRuntime(withoutBuiltins, specifier, kind, 'usual'))
}
