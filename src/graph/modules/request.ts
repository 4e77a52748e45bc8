import type { Importer } from '../../resolver/importer.js'
import type { Request } from '../../resolver/verdict.js'
import type { Kind } from '../../steps/resolve-options.js'
import type { Form } from '../../syntax/imports/references.js'
import { splitLoaders } from '../../syntax/imports/specifier.js'

/** What a written reference asks of the resolver. */
export function requestFor(
  importer: Importer,
  written: { specifier: string; form: Form; isTypeOnly: boolean },
): Request {
  const { specifier, form } = written
  const isTypeOnly = written.isTypeOnly || importer.route.runtime.runsNothing === true
  const { dynamicKind, staticKind } = importer
  const isEsSyntax =
    form !== 'require' && form !== 'require-resolve' && form !== 'amd' && form !== 'import-equals'
  const isAlwaysImport = form === 'worker' || form === 'meta-resolve'
  const kind: Kind = !isEsSyntax
    ? 'require'
    : isAlwaysImport
      ? 'import'
      : form === 'dynamic'
        ? dynamicKind
        : staticKind
  const hasLoaders =
    (importer.resolve.algorithm === 'bundler' || form === 'amd') && !specifier.startsWith('data:')
  return {
    specifier: hasLoaders ? splitLoaders(specifier)[1] : specifier,
    kind,
    isTypeOnly,
    isEsSyntax,
    isDynamic: isAlwaysImport || form === 'dynamic',
    isForRunner: form === 'mock' || form === 'actual',
  }
}

/** The forms that run their target along with the importer. */
export const loadingForms: Form[] = ['import', 'export', 'import-equals', 'require', 'dynamic']
