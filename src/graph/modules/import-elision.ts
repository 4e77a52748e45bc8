// Whether an import is still there after tsc has compiled the file.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isDeclaration, isTypeScript } from '../../disk/extensions.js'
import { isStrictAboutNull } from '../../projects/compiler-options.js'
import { importerOf, type Importer } from '../../resolver/importer.js'
import { findAsTsc } from '../../resolver/tsc/search.js'
import { runsAsWritten } from '../../routes/route.js'
import { compileByTsconfig, type Step } from '../../steps/step.js'
import { readDeclarations, readDeclaredNames } from '../../syntax/exports/declarations.js'
import type { Export } from '../../syntax/exports/exports.js'
import type { Binding } from '../../syntax/imports/erasure.js'
import { firstOf } from '../../values.js'
import { summaryOf } from './summary.js'

export type Survival = 'kept' | 'erased' | 'unknown'

type Name = Omit<Binding, 'node'>

/** `bindings` is nothing for an import without a list of names. */
export function survivalOfImport(
  importer: Importer,
  specifier: string,
  bindings: Name[] | undefined,
): Survival {
  const { importsNotUsedAsValues = 'remove' } = importer.compilerOptions
  if (!bindings || isVerbatim(importer) || importsNotUsedAsValues !== 'remove') return 'kept'
  if (bindings.some(({ role }) => role === 'value')) return 'kept'
  const survivals = bindings.map((binding) => survivalOfName(importer, specifier, binding))
  return survivals.includes('kept') ? 'kept' : survivals.includes('unknown') ? 'unknown' : 'erased'
}

/** May read the declarations behind the import, so it is asked only when a report depends on it. */
export function survivalOfName(importer: Importer, specifier: string, { imported, role }: Name): Survival {
  const { emitDecoratorMetadata, isolatedModules } = importer.compilerOptions
  if (role === 'declared-type') return 'erased'
  if (isVerbatim(importer)) return 'kept'
  if (role === 'type' || role === 'unused') return 'erased'
  if ((role === 'decorated' || role === 'nullable') && !emitDecoratorMetadata) return 'erased'
  if (role === 'nullable' && (!importer.project || isStrictAboutNull(importer.project))) return 'erased'
  if (role === 'value' && isolatedModules) return 'kept'
  const nature = imported === '*' ? undefined : natureOfExport(importer, specifier, imported, new Set())
  if (nature === 'inlined') return isolatedModules ? 'kept' : 'erased'
  if (role === 'value' || nature === 'value') return 'kept'
  if (nature === 'type') return role === 're-export' && linksWithoutTypes(importer) ? 'kept' : 'erased'
  // Under `isolatedModules`, tsc refuses to re-export a type without the keyword.
  const isKept = isolatedModules || linksWithoutTypes(importer)
  return isKept && role === 're-export' && importer.isTypeScript ? 'kept' : 'unknown'
}

export function isVerbatim(importer: Importer): boolean {
  const { verbatimModuleSyntax, preserveValueImports } = importer.compilerOptions
  return verbatimModuleSyntax === true || preserveValueImports === true || stripsTypes(importer)
}

export function natureOfExport(
  importer: Importer,
  specifier: string,
  name: string,
  seen: Set<string>,
): Export['nature'] {
  const file = findAsTsc(importer, specifier, {
    kind: importer.staticKind,
    isExact: false,
    mapsUnbuilt: true,
  })?.file
  if (file === undefined || seen.has(`${name}:${file}`)) return undefined
  if (!isTypeScript(file)) return 'value'
  seen.add(`${name}:${file}`)
  const { exports, stars, problem } = summaryOf(importer.disk, file)
  const inner = importerOf(importer, file)
  const natures = exports
    .filter((entry) => entry.name === name)
    .map(({ nature, from }) => nature ?? (from && natureOfExport(inner, from.specifier, from.imported, seen)))
  if (natures.length === 0) {
    const passedOn = firstOf(stars, (star) => natureOfExport(inner, star, name, seen))
    const declaresMembers = !problem && isDeclaration(file) && exports.length + stars.length === 0
    return passedOn ?? (declaresMembers ? natureOfMember(importer.disk, file, name) : undefined)
  }
  // A type and a value may share a name.
  return natures.includes('value') ? 'value' : natures.includes(undefined) ? undefined : natures[0]
}

/** Under `export =`, names are members of a namespace or an interface, often spread over referenced files. */
function natureOfMember(disk: Disk, entry: string, name: string): Export['nature'] {
  const files = new Set([entry])
  let isType = false
  let isValue = false
  for (const file of files) {
    if (!disk.isFile(file)) continue
    const { types, values } = disk.parseSource(file, readDeclaredNames)
    isType ||= types.has(name)
    isValue ||= values.has(name)
    for (const referenced of disk.parseSource(file, readDeclarations).paths)
      files.add(path.resolve(path.dirname(file), referenced))
  }
  return isType === isValue ? undefined : isType ? 'type' : 'value'
}

/** Node only blanks types out, so it keeps every import. */
function stripsTypes({ route, isTypeScript }: Importer): boolean {
  return isTypeScript && runsAsWritten(route)
}

/** Whether names are linked after a step that saw one file at a time, and so could not tell a type from a value. */
export function linksWithoutTypes(importer: Importer): boolean {
  const isLinked = ({ inlines }: Step) => inlines === true || importer.staticKind === 'import'
  return (
    stripsTypes(importer) ||
    importer.route.steps.some((step) => step.reexportsTypes && !step.isUnknown && isLinked(step))
  )
}

/** Whether tsc reads the file on the way, and so reports a name that a module's types lack. */
export function checksTypes({ route: { steps, runtime } }: Importer): boolean {
  return runtime.runsNothing === true || steps.some((step) => step.checksTypes ?? step === compileByTsconfig)
}
