import type { TSESLint } from '@typescript-eslint/utils'
import { isNegated, nameMatcher, pathMatcher } from '../../disk/glob.js'
import { installedPackageOf, isInstalled } from '../../disk/paths.js'
import { needsOwnDeclaration } from '../../graph/dependencies/inlining.js'
import { isOnlyForDevelopment, reachesConsumers } from '../../graph/dependencies/production-files.js'
import type { Context } from '../../lint/context.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { describeProblem, quoted, shortPath } from '../../lint/wording.js'
import {
  isMemberAbove,
  isPeerOfPeer,
  mergedManifests,
  sectionsDeclaring,
  type Section,
} from '../../packages/declarations.js'
import {
  declaredRange,
  enclosingPackagesOf,
  manifestIn,
  packageOf,
  type Manifest,
} from '../../packages/manifest.js'
import { isPublishableName, parsePackageRequest, typesPackageFor } from '../../packages/names.js'
import { installCommand } from '../../packages/package-manager.js'
import { isWorkspaceMember } from '../../packages/workspace.js'
import type { PackageRef } from '../../resolver/verdict.js'
import { isRealPackage } from '../../routes/roles.js'
import { attributesOf } from '../../syntax/imports/attributes.js'
import { getOrCreate } from '../../values.js'
import type { MessageId, Options } from './options.js'

export function checkSource(context: Context<MessageId>, options: Options, file: LintedFile): void {
  const { disk, importer } = file
  const own = packageOf(disk, importer.directory)
  const isPlainlyDeclared = (name: string) =>
    own !== undefined && declaredRange(own, 'dependencies', name) !== undefined
  const doubtful = file.imports.filter((entry) => {
    const used = dependencyOf(file, entry, options)
    return used && !isPlainlyDeclared(used.name) && !entry.isOptional && entry.reference.form !== 'mock'
  })
  if (doubtful.length > 0)
    checkImports(
      context,
      options,
      file,
      doubtful,
      mergedManifests(disk, own, context.cwd, options.packageDir),
    )
}

function checkImports(
  context: Context<MessageId>,
  options: Options,
  file: LintedFile,
  imports: Import[],
  manifests: Manifest[],
): void {
  const [closest] = manifests
  if (!closest) return

  const allowed = new Map<Section, boolean>()
  const isAllowed = (section: Section) =>
    section === 'dependencies' || getOrCreate(allowed, section, () => allows(options[section], context, file))
  const metapackages = Object.entries(options.transitiveDependencies ?? {})
  const above = options.enclosingPackages ? enclosingPackagesOf(file.disk, closest) : []
  const sectionsIn = (holders: Manifest[], name: string) =>
    [
      name,
      ...metapackages.filter(([, provided]) => provided.includes(name)).map(([provider]) => provider),
    ].flatMap((declared) => sectionsDeclaring(holders, declared))
  const sectionsOf = (name: string) => sectionsIn(manifests, name)
  const isAllowedAbove = (name: string) =>
    sectionsIn(above, name).some(isAllowed) || (above.length > 0 && isMemberAbove(file.disk, closest, name))
  const isDeclared = (name: string) =>
    sectionsOf(name).some(isAllowed) || nameMatcher(options.whitelist)(name)
  const suitsTypeImport = (name: string) =>
    !options.includeTypes || isDeclared(typesPackageFor(name)) || isAllowedAbove(typesPackageFor(name))

  for (const entry of imports) {
    const used = dependencyOf(file, entry, options)
    if (!used || (used.name === closest.name && used.directory === closest.directory)) continue
    const { name } = used
    if (isDeclared(name)) continue
    const survival = survivalOf(entry)
    const isShipped = () =>
      survival !== 'erased' &&
      isRealPackage(file.disk, closest) &&
      needsOwnDeclaration(file.disk, closest, file.path) &&
      reachesConsumers(file.importer, closest, file.path)
    if (isAllowedAbove(name) && !isShipped()) continue
    if (
      survival === 'erased'
        ? suitsTypeImport(name)
        : survival === 'unknown' && isDeclared(typesPackageFor(name))
    )
      continue

    const { source: node } = entry.reference
    const problem = manifests.find((manifest) => manifest.problem)?.problem
    if (problem) {
      file.brokenFilesNamed.add(problem.file)
      context.report({
        node,
        messageId: 'unreadable',
        data: { name: quoted(name), problem: describeProblem(file, problem) },
      })
      return
    }
    const needed = survival === 'erased' ? typesProviderOf(entry, used) : used
    const [section] = sectionsOf(needed.name)
    const fix = suitsTypeImport(name) ? importTypeFix(context, entry) : null
    const isDev =
      !section &&
      (survival === 'erased' || isOnlyForDevelopment(file.importer, closest, file.path)) &&
      isAllowed('devDependencies')
    const remedy = fix
      ? 'Write `import type`, so that it is not loaded.'
      : declareRemedy(file, closest, needed, isDev, section)
    const data = { name: quoted(needed.name), manifest: shortPath(file, closest.file), section, remedy }
    context.report({ node, messageId: section ? 'wrongSection' : 'undeclared', data, fix })
  }
}

function allows(
  allowance: boolean | string[],
  { cwd, physicalFilename }: Context,
  file: LintedFile,
): boolean {
  if (typeof allowance === 'boolean') return allowance
  // Exclusions alone mean every other file.
  const isAllExclusions = allowance.length > 0 && allowance.every(isNegated)
  const patterns = isAllExclusions ? ['**', ...allowance] : allowance
  return (
    pathMatcher(cwd, patterns)(physicalFilename) || pathMatcher(file.disk.canonical(cwd), patterns)(file.path)
  )
}

function dependencyOf(
  file: LintedFile,
  { verdict, request }: Import,
  { includeInternal }: Options,
): PackageRef | undefined {
  const used = verdict.dependency
  if (!includeInternal)
    return used && !file.settings.internalPattern?.test(request.specifier) ? used : undefined
  if (used || verdict.type !== 'found' || !verdict.isAliased) return used
  const name = parsePackageRequest(request.specifier)?.name
  const isPackageLike =
    name !== undefined &&
    isPublishableName(name) &&
    name !== packageOf(file.disk, file.importer.directory)?.name
  return isPackageLike ? { name, directory: verdict.file } : undefined
}

/** tsc drops an import that nothing uses yet, but whoever has just written it means to use it. */
function survivalOf(entry: Import) {
  return !entry.request.isTypeOnly && entry.bindings?.some(({ role }) => role === 'unused')
    ? 'kept'
    : entry.survival
}

function typesProviderOf({ verdict }: Import, used: PackageRef): PackageRef {
  const provider = verdict.type === 'found' ? installedPackageOf(verdict.file) : undefined
  return provider?.name === typesPackageFor(used.name) ? provider : used
}

function declareRemedy(
  { disk, cwd }: LintedFile,
  closest: Manifest,
  needed: PackageRef,
  isDev: boolean,
  section?: Section,
): string {
  const installed = manifestIn(disk, needed.directory)
  const isSibling =
    installed !== undefined && !isInstalled(installed.file) && isWorkspaceMember(disk, installed)
  const command = installCommand(disk, {
    directory: closest.directory,
    cwd,
    name: needed.name,
    publishedName: installed?.name,
    isDev,
    isSibling,
  })
  // Installing again leaves a package in the section that it is in.
  if (section) return 'Move it to dependencies.'
  if (!isDev && isPeerOfPeer(disk, closest, needed.name))
    return 'Add it to peerDependencies, as one of your peer dependencies does.'
  return command === undefined ? 'Add it there.' : `Run \`${command}\`.`
}

/** Under `verbatimModuleSyntax`, `import { type A }` still loads the module, and `import type { A }` does not. */
function importTypeFix({ sourceCode }: Context, entry: Import): TSESLint.ReportFixFunction | null {
  const { bindings = [], reference } = entry
  const isAllTypes = bindings.length > 0 && bindings.every(({ role }) => role === 'declared-type')
  const keyword = sourceCode.getFirstToken(reference.node)
  if (!isAllTypes || !keyword || reference.isTypeOnly || attributesOf(reference).length > 0) return null
  return (fixer) => [
    fixer.insertTextAfter(keyword, ' type'),
    ...bindings.map(({ node }) => {
      const [start, end] = node.range
      const modifier = /^type\s*/.exec(sourceCode.text.slice(start, end))?.[0] ?? ''
      return fixer.removeRange([start, start + modifier.length])
    }),
  ]
}
