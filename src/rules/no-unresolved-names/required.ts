// Names that are taken from `require('./local')`, are not there, and are used in a way that throws.
import { isScript } from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import { mayBeAddedElsewhere, requiredNames, seemsToProvide } from '../../graph/names/required-names.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { holdersOf } from '../../syntax/imports/namespace-uses.js'
import { isInTry, isTested } from '../../syntax/loading/timing.js'
import { usageOf } from '../../syntax/loading/usage.js'
import { isWritten, keyOf, type Node } from '../../syntax/parsing/tree.js'
import { escapeRegExp, groupBy } from '../../values.js'
import { mayBeMocked } from './mocks.js'
import { mayBeOtherModule } from './target.js'

interface Taken {
  name: string
  /** Where the name is written. */
  node: Node
  /** The expressions that hold its value. Nothing where it has a fallback. */
  values: Node[] | undefined
}

export function missingRequired(
  file: LintedFile,
  entry: Import,
): { name: string; node: Node; names: Set<string> }[] {
  const { reference, verdict, importer } = entry
  const { node: call, form } = reference
  if (form !== 'require' || verdict.type !== 'found' || verdict.isUnbuilt) return []
  const { file: target } = verdict
  if (isInstalled(target) || !isScript(target) || target === file.path) return []
  const doubtful = likelyTaken(file, call).filter((name) => !seemsToProvide(importer, target, name))
  const names = doubtful.length > 0 ? requiredNames(importer, target) : undefined
  if (!names) return []
  const lacking = doubtful.filter((name) => !names.has(name))
  if (lacking.length === 0 || entry.isOptional || mayBeOtherModule(file, entry, target)) return []

  const taken = holdersOf(call, file.uses).flatMap((holder) => takenFrom(file, holder))
  return [...groupBy(taken, ({ name }) => name)].flatMap(([name, all]) => {
    const isExpected = all.some(
      ({ values }) => !values || values.some((value) => isTested(value) || isWritten(value)),
    )
    const failing = all.filter(({ values = [] }) =>
      values.some((value) => usageOf(value) !== 'read' && !isInTry(value)),
    )
    if (isExpected || failing.length === 0 || !lacking.includes(name)) return []
    if (mayBeMocked(file, entry, [target]) || mayBeAddedElsewhere(importer, target, name)) return []
    return failing.map(({ node }) => ({ name, node, names }))
  })
}

/** By the text, so that the variables of a healthy file are not looked up. */
function likelyTaken({ tree: { text } }: LintedFile, call: Node): string[] {
  const { parent } = call
  if (parent?.type === 'MemberExpression') return [keyOf(parent) ?? []].flat()
  if (parent?.type !== 'VariableDeclarator') return []
  const { id } = parent
  if (id.type === 'ObjectPattern')
    return id.properties.flatMap((property) => (property.type === 'Property' ? (keyOf(property) ?? []) : []))
  if (id.type !== 'Identifier') return []
  const local = escapeRegExp(id.name)
  const reads = new RegExp(
    String.raw`(?<![\w$./-])${local}\s*\.([\w$]+)|\{([\w$\s,:]+)\}\s*=\s*${local}\b`,
    'g',
  )
  return [...text.matchAll(reads)].flatMap(([, member, listed]) => member ?? listed?.match(/[\w$]+/g) ?? [])
}

function takenFrom({ uses }: LintedFile, holder: Node): Taken[] {
  const { parent } = holder
  if (parent?.type === 'MemberExpression' && parent.object === holder && !parent.computed)
    return [{ name: keyOf(parent) ?? '', node: parent.property, values: holdersOf(parent, uses) }]
  const pattern = parent?.type === 'VariableDeclarator' && parent.init === holder ? parent.id : holder
  if (pattern.type !== 'ObjectPattern') return []
  return pattern.properties.flatMap((property) => {
    if (property.type !== 'Property' || property.computed) return []
    const { key, value } = property
    return {
      name: keyOf(property) ?? '',
      node: key,
      values: value.type === 'Identifier' ? uses.of(value) : undefined,
    }
  })
}
