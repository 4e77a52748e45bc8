import path from 'node:path'
import { declarationsBeside, isDeclaration, isTypeScript, withoutExtension } from '../../disk/extensions.js'
import { isInstalled } from '../../disk/paths.js'
import type { JsonPath } from '../../lint/json-edit.js'
import { quoted } from '../../lint/wording.js'
import { likelyMeant } from '../../nearest.js'
import { installedManifest } from '../../packages/locate.js'
import { declares } from '../../packages/manifest.js'
import { parsePackageRequest } from '../../packages/names.js'
import { isValidTarget, type MapField } from '../../packages/package-map.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { isDevelopmentFile } from '../../routes/roles.js'
import { isBuiltinModule, locate, locateAsUrl } from '../../syntax/imports/specifier.js'
import { objectOf } from '../../values.js'
import type { Finding } from './finding.js'
import { awaitsBuild, existsOrIsBuildable, filesMatching, type Package } from './package-files.js'
import { isPacked, packingRuleOf } from './tarball.js'

export interface Target {
  path: JsonPath
  value: string
  /** Whether `*` stands for part of the subpath. */
  isPattern?: boolean
  isTypes?: boolean
  /** Under a condition that only the package's own tools set, such as `source`. It need not be published. */
  isPrivate?: boolean
}

/** A string in `exports` or `imports`. */
export function checkMapTarget(pkg: Package, field: MapField, target: Target): Finding[] {
  const { value } = target
  if (value.startsWith('./') && isValidTarget(field, value)) return checkFile(pkg, target)
  const finding = { path: target.path, part: 'value', data: { target: quoted(value) } } as const
  const relative = `./${value.replace(/^\/|^\.\\/, '').replaceAll('\\', '/')}`
  if (URL.canParse(value) || value === '') return [{ ...finding, messageId: 'notAPath' }]
  if (value.startsWith('./') || !isValidTarget(field, relative))
    return [{ ...finding, messageId: 'leavesPackage' }]

  const completed = isPresent(pkg, { ...target, value: relative })
    ? relative
    : completionOf(pkg, { ...target, value: relative })
  if (
    field === 'imports' &&
    isValidTarget(field, value) &&
    (completed === undefined || namesPackage(pkg, value))
  )
    return []
  const corrected =
    completed ?? (awaitsBuild(pkg, path.resolve(pkg.manifest.directory, relative)) ? relative : undefined)
  return [{ ...finding, messageId: 'noDotSlash', corrected, guessed: relative }]
}

/** A path that is taken as it is written: a map's target, or `bin`. */
export function checkFile(pkg: Package, target: Target): Finding[] {
  const { manifest } = pkg
  const finding = { path: target.path, part: 'value', data: { target: quoted(target.value) } } as const
  if (isPresent(pkg, target)) {
    const rule = ruleLeavingOut(pkg, target)
    return rule === undefined
      ? []
      : [{ ...finding, messageId: 'unpublished', data: { ...finding.data, rule } }]
  }
  const isExcused =
    awaitsBuild(pkg, path.resolve(manifest.directory, target.value)) ||
    (isInstalled(manifest.file) && !isForConsumers(pkg, target))
  if (isExcused) return []
  if (hasStar(target)) return [{ ...finding, messageId: 'emptyPattern' }]

  const corrected = completionOf(pkg, target)
  const guessed = corrected ?? guessFor(pkg, target.value)
  const isFolder = pkg.disk.kind(path.resolve(manifest.directory, target.value)) === 'directory'
  const remedy =
    guessed === undefined
      ? isFolder
        ? 'Name a file in it.'
        : 'Build it or correct the path.'
      : corrected
        ? `Write ${quoted(corrected)}.`
        : `Did you mean ${quoted(guessed)}?`
  return [
    {
      ...finding,
      messageId: 'missingTarget',
      data: { ...finding.data, state: isFolder ? 'a folder' : 'missing', remedy },
      corrected,
      guessed,
    },
  ]
}

function hasStar({ isPattern, value }: Target): boolean {
  return isPattern === true && value.includes('*')
}

function isPresent(pkg: Package, target: Target): boolean {
  if (hasStar(target)) return filesMatching(pkg, target.value).length > 0
  const isUrl = target.path.slice(0, 2).some((key) => key === 'exports' || key === 'imports')
  const location = (isUrl ? locateAsUrl : locate)(pkg.manifest.directory, target.value)
  if (!location || location.isFolder) return false
  // tsc takes the declarations beside a script that `types` names.
  const declarations = declarationsBeside(location.path)
  return existsOrIsBuildable(pkg, location.path) || (target.isTypes === true && pkg.disk.isFile(declarations))
}

/** `imports` also serves tests and the sources of a build, which consumers never load. */
function isForConsumers({ manifest }: Package, { path: [field], value, isPrivate }: Target): boolean {
  const isForSources =
    isTypeScript(value) || isDevelopmentFile(manifest, path.resolve(manifest.directory, value))
  return !isPrivate && !(field === 'imports' && isForSources)
}

function ruleLeavingOut(pkg: Package, target: Target): string | undefined {
  const [field = ''] = target.path
  const isReplaced = field in objectOf(pkg.manifest.fields.publishConfig)
  const rule = isReplaced || !isForConsumers(pkg, target) ? undefined : packingRuleOf(pkg)
  const files = () => (hasStar(target) ? filesMatching(pkg, target.value) : [target.value])
  return rule === undefined || files().some((name) => isPacked(pkg, name)) ? undefined : rule
}

/** The target with the one extension or index that makes it exist. */
function completionOf(pkg: Package, target: Target): string | undefined {
  if (hasStar(target)) return undefined
  const extensions = target.isTypes ? ['.d.ts', '.d.mts', '.d.cts'] : ['.js', '.mjs', '.cjs', '.json']
  const stems = [target.value, `${target.value.replace(/\/$/, '')}/index`]
  const [first = []] = stems
    .map((stem) => extensions.map((extension) => stem + extension).filter((value) => isProven(pkg, value)))
    .filter((existing) => existing.length > 0)
  return first.length === 1 ? first[0] : undefined
}

function isProven({ disk, manifest }: Package, value: string): boolean {
  const file = path.resolve(manifest.directory, value)
  return disk.isFile(file) || sourceOfOutput(disk, file) !== undefined
}

function guessFor({ disk, manifest }: Package, value: string): string | undefined {
  const name = path.posix.basename(value)
  const files = [...disk.list(path.dirname(path.resolve(manifest.directory, value)))]
    .filter(([other, entry]) => entry !== 'directory' && isDeclaration(other) === isDeclaration(name))
    .map(([other]) => other)
  const meant =
    files.find((other) => withoutExtension(other) === withoutExtension(name)) ?? likelyMeant(name, files)[0]
  return meant === undefined || !value.endsWith(name) ? undefined : value.slice(0, -name.length) + meant
}

export function namesPackage({ disk, manifest }: Package, specifier: string): boolean {
  const name = parsePackageRequest(specifier)?.name
  if (name === undefined) return false
  return (
    isBuiltinModule(specifier) ||
    name === manifest.name ||
    declares(manifest, name) ||
    installedManifest(disk, manifest.directory, name) !== undefined
  )
}
