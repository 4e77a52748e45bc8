// The module behind an import, as far as its names can be judged.
import { isTypeScript } from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import { isLeftToBundler } from '../../graph/dependencies/inlining.js'
import { checksTypes, linksWithoutTypes, natureOfExport } from '../../graph/modules/import-elision.js'
import { outlineOf } from '../../graph/modules/outline.js'
import { hasBrowserMap } from '../../graph/modules/targets.js'
import { builtinNames } from '../../graph/names/builtin-names.js'
import {
  formatFor,
  formatOf,
  providedNames,
  type Linker,
  type ProvidedNames,
} from '../../graph/names/exported-names.js'
import { originOf } from '../../graph/names/origins.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { awaitsOwnInstall } from '../../packages/installation.js'
import { declares, hasExports, manifestIn, packageOf } from '../../packages/manifest.js'
import { parsePackageRequest } from '../../packages/names.js'
import { onNode } from '../../resolver/importer.js'
import { findAtRuntime } from '../../resolver/search/runtime.js'
import { fileOf } from '../../resolver/verdict.js'
import { bundlerOf } from '../../routes/route.js'
import { possibleBuild } from '../../steps/step.js'
import { collectExports } from '../../syntax/exports/exports.js'
import { attributeValue } from '../../syntax/imports/attributes.js'
import { isRelative, splitSuffix } from '../../syntax/imports/specifier.js'
import { isString, ownValue } from '../../values.js'
import { mayBeMocked } from './mocks.js'

export interface Target {
  format: ProvidedNames['format'] | 'builtin'
  file?: string
  linker: Linker
  /** Only the missing type check lets a wrong name through, so whatever may be a type is left alone. */
  needsValueUse?: boolean
  /** Whether the name is plainly there. It takes no tree. */
  lists(name: string): boolean
  /** `yes` also where it cannot be told. */
  provides(name: string): 'yes' | 'no' | 'ambiguous'
  names(): Iterable<string>
}

export function targetOf(file: LintedFile, entry: Import): Target | undefined {
  const { verdict, request, importer } = entry
  // A hook that needs no attribute for JSON compiles it, with a name for each key.
  const isCompiledJson = !importer.resolve.needsJsonAttribute && fileOf(verdict)?.endsWith('.json')
  const isLinkedByNode =
    importer.linker === 'node' && request.kind === 'import' && !isCompiledJson && !mayBeInlined(entry)
  const linker = isLinkedByNode ? 'node' : 'bundler'
  if (request.isTypeOnly) return undefined
  if (verdict.type === 'builtin')
    return linker === 'node' ? builtinTarget(file, request.specifier) : undefined
  if (verdict.type === 'found' ? verdict.isUnbuilt : verdict.type !== 'needs-extension') return undefined
  if (!('file' in verdict)) return undefined
  const target = verdict.file
  // tsc checks names against declarations and sources. It cannot see the code that runs, and stripping does without it.
  const isSeenByTsc = isTypeScript(target)
    ? !linksWithoutTypes(importer)
    : linker !== 'node' && !bundlerOf(importer.route)
  const needsValueUse = file.isTypeScript && isSeenByTsc
  if (needsValueUse && (checksTypes(importer) || isInstalled(target))) return undefined
  if ((file.isTypeScript && target === file.path) || mayBeOtherModule(file, entry, target, linker))
    return undefined
  const format = formatFor(importer, target, linker)
  if (!format) return undefined

  const origin = (name: string) =>
    format === 'module' && target !== file.path ? originOf(importer, target, name) : undefined
  // `require` gives an ES module's namespace, and compiled code takes that for the default where there is none.
  const isRequiredByNode = importer.linker === 'node' && request.kind === 'require' && isInstalled(target)
  const lists = (name: string) => {
    if (name === 'default' && isRequiredByNode) return true
    if (format !== 'module' || target === file.path) return false
    return (
      outlineOf(file.disk, target).exports.get(name)?.isType === false || typeof origin(name) === 'object'
    )
  }
  const all = () => {
    const provided = providedNames(importer, target, linker)
    const others = provided && otherNames(file, entry, target, provided)
    return (
      provided && others && (others.length === 0 ? provided.names : new Set([...provided.names, ...others]))
    )
  }
  return {
    format,
    file: target,
    linker,
    names: () => all() ?? [],
    needsValueUse,
    lists,
    provides(name) {
      // The outline settles nearly every name. Only a report takes the tree.
      const names = lists(name) ? undefined : all()
      if (!names) return 'yes'
      const isAmbiguous = linker === 'node' && origin(name) === 'ambiguous'
      if (names.has(name) && !isAmbiguous) return 'yes'
      const behind = providedNames(importer, target, linker)?.files ?? [target]
      if (mayBeMocked(file, entry, [...behind])) return 'yes'
      // A local value may share its name with an imported type.
      if (needsValueUse && natureOfExport(importer, request.specifier, name, new Set()) === 'type')
        return 'yes'
      return isAmbiguous ? 'ambiguous' : 'no'
    },
  }
}

/** Whether the import may get another file than `target`, or something that is made from it. */
export function mayBeOtherModule(
  file: LintedFile,
  entry: Import,
  target: string,
  linker = entry.importer.linker,
): boolean {
  const { request, reference, importer } = entry
  return (
    mayMeanOtherFile(file, entry) ||
    reference.specifier !== request.specifier ||
    (linker === 'bundler' &&
      (splitSuffix(request.specifier)[1] !== '' ||
        importer.resolve.suffixes.length > 1 ||
        (isRelative(request.specifier) && hasBrowserMap(importer)) ||
        /\.worker\.\w+$/.test(target))) ||
    (attributeValue(reference, 'type') ?? 'json') !== 'json'
  )
}

/** A build that is not known may hold a copy of whatever consumers do not install. */
function mayBeInlined({ importer: { disk, directory, route }, verdict }: Import): boolean {
  const manifest = route.steps.includes(possibleBuild) ? packageOf(disk, directory) : undefined
  return manifest !== undefined && isLeftToBundler(manifest, verdict)
}

/**
 * Whether a declared package is not what was found. A nested project that is not installed reaches the outer one's
 * copy, and tools differ on whether `baseUrl` comes before node_modules.
 */
function mayMeanOtherFile({ disk, importer }: LintedFile, { request, verdict }: Import): boolean {
  const name = isRelative(request.specifier) ? undefined : parsePackageRequest(request.specifier)?.name
  const manifest = name === undefined ? undefined : packageOf(disk, importer.directory)
  if (name === undefined || !manifest || !declares(manifest, name)) return false
  const isShadowed =
    importer.compilerOptions.baseUrl !== undefined && verdict.type === 'found' && verdict.isAliased
  return isShadowed === true || awaitsOwnInstall(disk, manifest)
}

function builtinTarget({ settings }: LintedFile, specifier: string): Target | undefined {
  const listed = ownValue(builtinNames, specifier.replace(/^node:/, ''))
  if (!isString(listed) || settings.coreModules.includes(specifier)) return undefined
  const names = () => listed.split(' ')
  const lists = (name: string) => ` ${listed} `.includes(` ${name} `)
  return {
    format: 'builtin',
    linker: 'node',
    names,
    lists,
    provides: (name) => (lists(name) ? 'yes' : 'no'),
  }
}

/** Names that the saved target lacks and the import may still get. Nothing where they cannot be known. */
function otherNames(
  file: LintedFile,
  entry: Import,
  target: string,
  { files }: ProvidedNames,
): string[] | undefined {
  const { importer } = entry
  const { specifier, kind } = entry.request
  if (files?.has(file.path)) return collectExports(file.tree.program).map(({ name }) => name)
  if (importer.resolve.algorithm === 'node' || isRelative(specifier)) return []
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
