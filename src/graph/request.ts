import type { Importer } from '../resolver/importer.js'
import type { Request } from '../resolver/verdict.js'
import type { Form } from '../syntax/references.js'
import { splitLoaders } from '../syntax/specifier.js'
import type { Kind } from '../tools/loader.js'

/** What a written reference asks of the resolver. */
export function requestFor(
  importer: Importer,
  written: { specifier: string; form: Form; isTypeOnly: boolean },
): Request {
  const { specifier, form } = written
  const isTypeOnly = written.isTypeOnly || !importer.loader.runs
  const isEsSyntax =
    form !== 'require' && form !== 'require-resolve' && form !== 'amd' && form !== 'import-equals'
  const kind: Kind = !isEsSyntax
    ? 'require'
    : form === 'dynamic'
      ? importer.loader.dynamicKind
      : importer.loader.staticKind
  const hasLoaders =
    (importer.loader.search === 'bundler' || form === 'amd') && !specifier.startsWith('data:')
  return { specifier: hasLoaders ? splitLoaders(specifier)[1] : specifier, kind, isTypeOnly, isEsSyntax }
}
