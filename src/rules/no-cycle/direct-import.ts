// Takes an import past a barrel, to the files that declare its names.
import type { TSESLint } from '@typescript-eslint/utils'
import { isScript, withoutExtension } from '../../disk/extensions.js'
import { folderOf, isInstalled, relativePosix } from '../../disk/paths.js'
import type { Survival } from '../../graph/modules/import-elision.js'
import { originOf } from '../../graph/names/origins.js'
import { holdsOnEveryRoute } from '../../graph/reach/every-route.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { withValue } from '../../lint/string-edit.js'
import { packageOf } from '../../packages/manifest.js'
import { spellOut } from '../../resolver/explain/complete-path.js'
import { attributesOf } from '../../syntax/imports/attributes.js'
import { importedName } from '../../syntax/imports/erasure.js'
import { isTypeKind } from '../../syntax/imports/references.js'
import type { Node } from '../../syntax/parsing/tree.js'
import { groupBy } from '../../values.js'

export function directImportFix(
  file: LintedFile,
  entry: Import,
  barrel: string,
): TSESLint.ReportFixFunction | undefined {
  const { node, source } = entry.reference
  const { text } = file.tree
  if (
    node.type !== 'ImportDeclaration' ||
    node.specifiers.length === 0 ||
    isTypeKind(node.importKind) ||
    !isScript(barrel)
  )
    return undefined
  if (/\/[/*]/.test(text.slice(node.range[0], source.range[0])) || attributesOf(entry.reference).length > 0)
    return undefined

  const moves = node.specifiers.map((part) => {
    const origin =
      part.type === 'ImportSpecifier' && !isTypeKind(part.importKind)
        ? originOf(file.importer, barrel, importedName(part))
        : undefined
    const isElsewhere =
      typeof origin === 'object' &&
      origin.file !== barrel &&
      origin.file !== file.path &&
      /^[\w$]+$/.test(origin.name)
    const specifier = isElsewhere ? specifierOf(file, entry, origin.file) : undefined
    return { part, specifier, name: isElsewhere ? origin.name : '' }
  })
  const staying = moves.filter(({ specifier }) => specifier === undefined).map(({ part }) => part)
  const isType = (part: Node) => survivalOfPart(file, entry, part) === 'erased'
  if (
    staying.length === moves.length ||
    !staying.every((part) => part.type === 'ImportSpecifier' && isType(part))
  )
    return undefined

  const raw = text.slice(...source.range)
  const end = text[node.range[1] - 1] === ';' ? ';' : ''
  const lines = [
    ...groupBy(
      moves.filter(({ specifier }) => specifier !== undefined),
      ({ specifier = '' }) => specifier,
    ),
  ].map(([specifier, group]) => {
    const names = group.map(({ part: { local }, name }) =>
      name === local.name ? name : `${name} as ${local.name}`,
    )
    return `import { ${names.join(', ')} } from ${withValue(raw, entry.reference.specifier, specifier)}${end}`
  })
  const types = staying.map((part) => text.slice(...part.range).replace(/^type\s+(?!as\s+[\w$]+$)/, ''))
  if (types.length > 0) lines.push(`import type { ${types.join(', ')} } from ${raw}${end}`)
  const indent = /[ \t]*$/.exec(text.slice(Math.max(0, node.range[0] - 80), node.range[0]))?.[0] ?? ''
  return (fixer) => fixer.replaceText(node, lines.join((text.includes('\r\n') ? '\r\n' : '\n') + indent))
}

function survivalOfPart(file: LintedFile, entry: Import, part: Node): Survival {
  const role = file.isTypeScript ? entry.bindings?.find(({ node }) => node === part)?.role : undefined
  return role === 'declared-type' || role === 'type' ? 'erased' : 'kept'
}

/** A relative path in the style of the one that it replaces, proven to reach the file. */
function specifierOf(
  { importer, disk, path: file }: LintedFile,
  { request }: Import,
  target: string,
): string | undefined {
  if (isInstalled(target) || packageOf(disk, folderOf(target)) !== packageOf(disk, importer.directory))
    return undefined
  const relative = relativePosix(importer.directory, target)
  const stem = withoutExtension(relative.startsWith('../') ? relative : `./${relative}`)
  const spelled = spellOut(importer, { ...request, specifier: stem }, { type: 'found', file: target })
  const isShort = !isScript(request.specifier) && holdsOnEveryRoute(importer, file, request, stem, target)
  return isShort ? stem : spelled
}
