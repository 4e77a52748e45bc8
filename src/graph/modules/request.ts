import type { Importer } from '../../resolver/importer.js'
import type { Request } from '../../resolver/verdict.js'
import type { Kind } from '../../steps/search.js'
import type { Form } from '../../syntax/imports/references.js'
import { splitLoaders } from '../../syntax/imports/specifier.js'

/** What a written reference asks of the resolver. */
export function requestFor(
  importer: Importer,
  written: { specifier: string; form: Form; isTypeOnly: boolean },
): Request {
  const { specifier, form } = written
  const isTypeOnly = written.isTypeOnly || !importer.loader.runs
  const { dynamicKind, staticKind } = importer.loader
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
    (importer.loader.search === 'bundler' || form === 'amd') && !specifier.startsWith('data:')
  return {
    specifier: hasLoaders ? splitLoaders(specifier)[1] : specifier,
    kind,
    isTypeOnly,
    isEsSyntax,
    isForRunner: form === 'mock' || form === 'actual',
  }
}
