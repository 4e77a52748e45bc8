// The one place that gives a file its loader: from the tool that claims it, its project, and the user's options.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { isComponent, isTypeScript } from '../disk/extensions.js'
import { baseName, child, folderOf, isInside } from '../disk/paths.js'
import { packageOf, scopeOf } from '../packages/manifest.js'
import type { Ownership } from '../projects/ownership.js'
import type { Project } from '../projects/project.js'
import { browserPlatform, nodePlatform, serverPlatform } from '../steps/platforms.js'
import type { Loader } from '../steps/search.js'
import type { Traits } from '../steps/tool.js'
import { babel } from '../tools/bundlers/babel.js'
import { bun, bunTraits } from '../tools/runtimes/bun.js'
import { nodeHooks } from '../tools/runtimes/node-hooks.js'
import { node } from '../tools/runtimes/node.js'
import { tsNode } from '../tools/runtimes/ts-node.js'
import { wrangler } from '../tools/runtimes/wrangler.js'
import { unique } from '../values.js'
import { joinTraits, traitsFor } from './additions.js'
import type { Claim } from './claims.js'
import { buildsWithTscAlone, hasUnknownBuild } from './entry-points/started.js'
import {
  emitsCommonJs,
  resolutionOf,
  searchOfProject,
  staticKindOf,
  typescriptOf,
} from './project-defaults.js'
import { usesAround } from './tools-in-use.js'

/** The options that bear on the choice. */
export interface Preferences {
  resolution?: 'auto' | 'node' | 'bundler'
  conditions?: readonly string[]
  platforms?: readonly string[]
  bun?: boolean
}

/** What the choice depends on. Files that agree in all of it, and in their folder's tools, share a loader. */
export interface Situation {
  disk: Disk
  file: string
  ownership: Ownership | undefined
  claim: Claim
}

export function chooseLoader(situation: Situation, preferences: Preferences): Loader {
  const { disk, file, ownership } = situation
  const directory = folderOf(file)
  const claim = preferredClaim(situation.claim, preferences)
  const around = usesAround(disk, directory)
  const traits = [...traitsFor(claim, around), preferences.bun ? bunTraits : {}]
  const last = <Key extends keyof Traits>(key: Key) =>
    traits.findLast((each) => each[key] !== undefined)?.[key]
  const { conditions, ...additions } = joinTraits(traits)

  const { project, isIncluded = false } = ownership ?? {}
  const isTyped = isTypeScript(file)
  const isModulePackage = scopeOf(disk, directory)?.fields.type === 'module'
  const root = packageOf(disk, directory)
  const emits = isIncluded && !project?.options.noEmit && !project?.options.emitDeclarationOnly
  const isRewritten = around.some(({ tool }) => tool.rewrites)
  const isTscOutput =
    claim.starts.some(({ isOutput, isOffered }) => isOutput && !isOffered) &&
    root !== undefined &&
    buildsWithTscAlone(disk, root.directory) &&
    !isRewritten
  // tsc leaves behind the JavaScript that it does not include. Another build may take it along.
  const isBuiltAlong =
    claim.starts.some(({ isOutput }) => isOutput) &&
    (emits || (root !== undefined && hasUnknownBuild(disk, root.directory)))
  const isAsWritten = claim.tool === node && (isTyped ? isStripped(claim, project) : !isBuiltAlong)
  const ignoresModuleOption =
    claim.tool !== undefined &&
    claim.tool !== node &&
    !last('followsModuleOption') &&
    !(isIncluded && project?.resolution === 'node16')
  const compiler =
    !isAsWritten && !ignoresModuleOption && (isTyped || (isIncluded && !project?.options.noEmit))
      ? project
      : undefined
  // JavaScript that lies outside the project's folders owes it nothing.
  const governing =
    isTyped || isIncluded || project?.includedFolders.some((folder) => isInside(file, folder))
      ? project
      : undefined

  const byTool =
    claim.tool === node
      ? isAsWritten || isTscOutput
        ? 'node'
        : 'project'
      : claim.tool && (last('search') ?? 'bundler')
  const forced = preferences.resolution === 'auto' ? undefined : preferences.resolution
  const byProject = () => searchOfProject(file, governing, compiler, isModulePackage)
  const loads =
    forced ?? (isComponent(file) ? 'bundler' : !byTool || byTool === 'project' ? byProject() : byTool)
  // tsc holds what it checks under node16 to Node's spelling, whoever loads it.
  const isChecked = isIncluded && (isTyped || project?.options.checkJs === true)
  const search =
    !forced && !isComponent(file) && isChecked && project?.resolution === 'node16' ? 'node' : loads
  const resolution = resolutionOf(project, search, forced)
  const staticKind =
    isAsWritten && isTyped
      ? 'import'
      : staticKindOf(file, compiler, ignoresModuleOption ? 'bundler' : resolution, isModulePackage)

  const isNode = search === 'node' && (claim.tool === undefined || claim.tool === node)
  const isBuiltForNode = search === 'node' && claim.tool?.role === 'bundler' && !claim.isToolFile
  const ownPlatforms = traits.find(({ platforms }) => platforms)?.platforms
  const platforms =
    ownPlatforms ??
    (search === 'node'
      ? [nodePlatform, ...(loads === 'node' ? [] : [serverPlatform])]
      : [browserPlatform, serverPlatform])
  // The loader may not know tsconfig's conditions, and a package need not publish the sources that they lead to.
  const customConditions = project?.options.customConditions ?? []
  const isStrictBundler =
    claim.tool?.role === 'bundler' &&
    claim.uses.filter(({ tool }) => !tool.rewrites).length === 1 &&
    !claim.isToolFile &&
    !claim.isDevelopment
  const isStrictModule = file.endsWith('.mjs') || (file.endsWith('.js') && isModulePackage)
  return {
    ...additions,
    name: nameOfLoader(claim, isNode, search),
    evidence: forced ? 'the option "resolution" says so' : claim.evidence || evidenceOfProject(governing),
    search,
    linker: isNode || isBuiltForNode || (search === 'node' && claim.tool === tsNode) ? 'node' : 'bundler',
    mayInline: isBuiltForNode && !claim.tool?.rewrites,
    platforms: [customConditions, ...(customConditions.length > 0 ? [[]] : [])].flatMap((custom) =>
      platforms.map((platform) => ({
        conditions: [...platform.conditions, ...conditions, ...(preferences.conditions ?? []), ...custom],
        mainFields: unique([...additions.mainFields, ...platform.mainFields]),
      })),
    ),
    roots: unique([
      ...additions.roots,
      ...(search === 'bundler' && root ? [root.directory, child(root.directory, 'public')] : []),
    ]),
    suffixes: unique([
      ...(preferences.platforms?.map((name) => `.${name}`) ?? additions.suffixes),
      ...(project?.options.moduleSuffixes ?? []),
      '',
    ]),
    hasOnlyListed:
      isStrictBundler && last('hasOnlyListed') === true && additions.extensions.includes(path.extname(file)),
    isFullySpecified:
      search === 'node' || (isStrictBundler && isStrictModule && last('needsFullPathsInModules') === true),
    staysLax:
      last('staysLax') === true && claim.uses.filter(({ tool }) => tool.role === 'runner').length === 1,
    needsJsonAttribute: search === 'node' && (loads === 'node' || isTyped),
    resolution,
    staticKind,
    // Outside Node's own module modes, tsc turns `import()` into `require` along with the rest.
    dynamicKind: compiler && emitsCommonJs(compiler) ? staticKind : 'import',
    isCompiled: isTyped || !isNode || (governing !== undefined && (isIncluded || !isAsWritten)),
    typescript:
      last('typescript') ?? (isAsWritten && isTyped ? 'stripped' : typescriptOf(project, search, claim)),
    isPlain:
      isNode &&
      !claim.isToolFile &&
      (isAsWritten || !around.some(({ tool }) => tool === babel)) &&
      (!isTyped || isAsWritten || emits || typescriptOf(project, search, claim) === 'stripped'),
    keepsAliases:
      isNode &&
      !isRewritten &&
      root !== undefined &&
      (isAsWritten
        ? !hasUnknownBuild(disk, root.directory)
        : claim.starts.length > 0 && emits && buildsWithTscAlone(disk, root.directory)),
    mayHavePlugins:
      search === 'bundler' &&
      (claim.tool === nodeHooks || claim.tool?.role !== 'runtime') &&
      claim.tool !== wrangler,
    pending: around.flatMap(({ tool: { generates }, directory: site }) =>
      generates && !disk.has(site, generates.folder)
        ? { ...generates, folder: child(site, generates.folder) }
        : [],
    ),
    runs: last('runs') ?? true,
  }
}

function preferredClaim(claim: Claim, { resolution, bun: isBun }: Preferences): Claim {
  const alone = { ...claim, uses: [], borrowed: [] }
  if (resolution === 'node') return claim.tool === node ? claim : { ...alone, tool: undefined }
  return isBun && (!claim.tool || claim.tool.role === 'runtime')
    ? { ...alone, tool: bun, evidence: 'the option "bun" is on' }
    : claim
}

/** Where the output runs too and tsc cannot take `.ts` paths, the script that starts the source is not believed. */
function isStripped({ starts }: Claim, project: Project | undefined): boolean {
  const isEmittedToo =
    starts.some(({ isOutput }) => isOutput) && !project?.options.rewriteRelativeImportExtensions
  return starts.some(({ takesTypeScript }) => takesTypeScript) && !isEmittedToo
}

function nameOfLoader({ tool }: Claim, isNode: boolean, search: Loader['search']): string {
  if (isNode) return node.name
  return tool && tool !== node ? tool.name : search === 'node' ? node.name : 'a bundler'
}

function evidenceOfProject(project: Project | undefined): string {
  return project ? `of the options in ${baseName(project.file)}` : 'nothing shows another tool'
}
