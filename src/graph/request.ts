import type { Importer } from '../resolver/importer.js'
import type { Kind, Request } from '../resolver/verdict.js'
import type { Form } from '../syntax/references.js'
import { splitLoaders } from '../syntax/specifier.js'

/** What a written reference asks of the resolver. */
export function requestFor(
  importer: Importer,
  written: { specifier: string; form: Form; isTypeOnly: boolean },
): Request {
  const { specifier, form, isTypeOnly } = written
  const isEsSyntax =
    form !== 'require' && form !== 'require-resolve' && form !== 'amd' && form !== 'import-equals'
  const kind: Kind = !isEsSyntax ? 'require' : form === 'dynamic' ? importer.dynamicKind : importer.staticKind
  const hasLoaders = (importer.runtime === 'bundler' || form === 'amd') && !specifier.startsWith('data:')
  return { specifier: hasLoaders ? splitLoaders(specifier)[1] : specifier, kind, isTypeOnly, isEsSyntax }
}
