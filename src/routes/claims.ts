// Which tool loads a file. The most particular evidence wins.
import { cached, type Disk } from '../disk/disk.js'
import { isJavaScript, isTypeScript } from '../disk/extensions.js'
import { child, folderOf, isInside } from '../disk/paths.js'
import { packageOf, type Manifest } from '../packages/manifest.js'
import { configsOf } from '../steps/configs.js'
import { claimByConvention } from '../steps/test-files.js'
import type { Tool, Use } from '../steps/tool.js'
import { otherBundlers } from '../tools/bundlers/others.js'
import { tools } from '../tools/registry.js'
import { deno } from '../tools/runtimes/deno.js'
import { nodeHooks } from '../tools/runtimes/node-hooks.js'
import { node } from '../tools/runtimes/node.js'
import { getOrCreate } from '../values.js'
import { borrowedBuilders, bundlesOutput, ownBuilders } from './builds/bundlers.js'
import { isBuildEntry } from './builds/outputs.js'
import { isAmongBundledFiles, isSourceOfUnknownBuild, startsIn, type Start } from './entry-points/started.js'
import { isDevelopmentFile, isToolConfig } from './roles.js'
import { ownUses, usesAround } from './tools-in-use.js'

export interface Claim {
  /** Nothing where no tool is known, so that the file's project decides. */
  tool: Tool | undefined
  evidence: string
  /** The sites whose configs apply. */
  uses: Use[]
  /** Those whose configs may apply, as another package's. */
  borrowed: Use[]
  /** What scripts hand to the runtime in this folder. */
  starts: Start[]
  /** Some tool loads it, and may compile it. */
  isToolFile?: boolean
  /** It helps to make the package, so the package's bundler may never see it. */
  isDevelopment?: boolean
}

interface Folder {
  root: Manifest | undefined
  runners: Use[]
  starts: Start[]
  claims: Map<unknown, Claim>
}

const folderAt = cached((disk, directory): Folder => {
  const root = packageOf(disk, directory)
  return {
    root,
    runners: usesAround(disk, directory).filter(({ tool }) => tool.claims),
    // A script that members share lies above them all, and says nothing of their files.
    starts: root
      ? startsIn(disk, root.directory).filter(({ folder }) => isInside(folder, root.directory))
      : [],
    claims: new Map(),
  }
})

/** Equal claims are one object, so that the files of a package that go the same way share a loader. */
function shared(disk: Disk, root: Manifest | undefined, claim: Claim): Claim {
  const known = getOrCreate(disk.table<Claim[]>(shared), root?.file ?? '', () => [])
  const isSame = <Item>(a: Item[], b: Item[]) =>
    a.length === b.length && a.every((item, index) => item === b[index])
  const twin = known.find(
    (other) =>
      other.tool === claim.tool &&
      other.evidence === claim.evidence &&
      other.isDevelopment === claim.isDevelopment &&
      isSame(other.uses, claim.uses) &&
      isSame(other.borrowed, claim.borrowed) &&
      isSame(other.starts, claim.starts),
  )
  if (!twin) known.push(claim)
  return twin ?? claim
}

export function claimOn(disk: Disk, file: string): Claim {
  const directory = folderOf(file)
  const { root, runners, starts, claims } = folderAt(disk, directory)
  const claimFor = (key: unknown, make: () => Claim) =>
    getOrCreate(claims, key, () => shared(disk, root, make()))
  const usual = claimFor(isTypeScript(file), () => claimOnFolder(disk, directory, isTypeScript(file)))

  const started = starts.filter((start) => start.file === file && !start.isOffered && !start.isOutput)
  if (started.length > 0 && !usual.starts.some((start) => start.file === file || start.isOutput))
    return claimFor(file, () => claimOfStarts(disk, directory, started))
  const running = runners.length === 0 ? [] : runnersOf(file, runners, usual)
  const [runner] = running
  if (runner) {
    return claimFor(running.map((use) => runners.indexOf(use)).join(), () => {
      const own = running.filter((use) => !root || isInside(use.directory, root.directory))
      const { uses, borrowed } = builderClaim(disk, directory)
      return {
        tool: runner.tool,
        evidence: runner.evidence,
        uses: [...own, ...uses],
        borrowed: [...running.filter((use) => !own.includes(use)), ...borrowed],
        starts: [],
      }
    })
  }
  if (root && isToolConfig(root, file) && usual.tool !== deno)
    return claimFor(file, () => claimOnConfig(disk, file))
  if (root && isBesideScript(usual, file) && isReadByBuilder(disk, root, file))
    return claimFor(file, () => ({ ...builderClaim(disk, directory), isDevelopment: true }))
  const isDevelopment = usual.uses.length > 0 && root !== undefined && isDevelopmentFile(root, file)
  return isDevelopment ? claimFor(usual, () => ({ ...usual, isDevelopment })) : usual
}

/** The file goes to a runtime only because a script starts its neighbour. */
function isBesideScript({ starts }: Claim, file: string): boolean {
  return (
    starts.length > 0 &&
    starts.every((start) => start.script !== undefined && !start.isOutput && start.file !== file)
  )
}

/** Whether a bundler's config imports the file, or names it as an entry. */
function isReadByBuilder(disk: Disk, root: Manifest, file: string): boolean {
  const builders = ownBuilders(disk, folderOf(file))
  // A build script is run as it is written, and a config may be compiled first.
  const isImported = (use: Use) =>
    !use.tool.hasPlainConfig &&
    use.commands.length > 0 &&
    configsOf(use).some(({ files }) => files.includes(file))
  return builders.length > 0 && (isBuildEntry(disk, root.directory, file) || builders.some(isImported))
}

function runnersOf(file: string, runners: Use[], usual: Claim): Use[] {
  // A runner does not reach into a folder that has a runtime of its own.
  const host = usual.tool?.role === 'runtime' && usual.starts.length === 0 ? usual.uses[0] : undefined
  const near = runners.filter((use) => !host || isInside(use.directory, host.directory))
  const claims = near.map((use) => use.tool.claims?.(use, file))
  const tests = near.filter((_, index) => claims[index] === 'test')
  const isStartedHere = (use: Use) =>
    usual.starts.some(({ folder }) => claimByConvention(use, child(folder, 'x')))
  return tests.length > 0
    ? tests
    : near.filter((use, index) => claims[index] === 'helper' && !isStartedHere(use))
}

function claimOnConfig(disk: Disk, file: string): Claim {
  const directory = folderOf(file)
  const use = ownUses(disk, directory).find(({ configFiles }) => configFiles.includes(file))
  const evidence = `it is the config of ${use?.tool.name ?? 'a tool'}`
  if (use?.tool.hasPlainConfig && isJavaScript(file) && !file.includes('.babel.'))
    return { tool: node, evidence, uses: [], borrowed: [], starts: [] }
  const built = builderClaim(disk, directory)
  const isCompiled = isTypeScript(file) || (use !== undefined && use.tool.role !== 'helper')
  return {
    ...built,
    tool: built.tool ?? (isCompiled ? (use?.tool ?? nodeHooks) : undefined),
    evidence,
    isToolFile: true,
  }
}

function claimOnFolder(disk: Disk, directory: string, isTyped: boolean): Claim {
  const { root, starts: all } = folderAt(disk, directory)
  const built = builderClaim(disk, directory)
  const host = ownUses(disk, directory).find(
    (use) => use.tool.role === 'runtime' && use.tool.loadsSite?.(use),
  )
  const hostClaim = host && {
    tool: host.tool,
    evidence: host.evidence,
    uses: [host],
    borrowed: [],
    starts: [],
  }
  const isNearest =
    host &&
    host.directory !== root?.directory &&
    !built.uses.some((use) => isInside(use.directory, host.directory))
  if (!root || isNearest) return hostClaim ?? built

  const isBundled = bundlesOutput(disk, root.directory)
  const starts = all.filter((start) =>
    start.isOutput ? !isBundled : !isTyped || start.takesTypeScript || start.runtime !== node,
  )
  const isForDevelopment = ({ file, folder }: Start) => isDevelopmentFile(root, file ?? child(folder, 'x'))
  const buildsAll = built.uses.some(({ tool }) => tool.role === 'framework')
  const covering = starts.filter((start) => {
    const { folder } = start
    if (
      folder === root.directory
        ? directory !== folder || (isForDevelopment(start) && built.tool)
        : !isInside(directory, folder)
    )
      return false
    if (
      built.uses.some(
        (use) =>
          use.directory !== root.directory && isInside(use.directory, folder) && use.directory !== folder,
      )
    )
      return false
    if (built.tool && start.isOutput && start.isOffered) return false
    return (
      !built.tool ||
      (buildsAll ? isForDevelopment(start) : !isAmongBundledFiles(disk, root.directory, folder))
    )
  })
  const deepest = Math.max(...covering.map(({ folder }) => folder.length))
  if (covering.length > 0)
    return claimOfStarts(
      disk,
      directory,
      covering.filter(({ folder }) => folder.length === deepest),
    )
  if (built.uses.length > 0) return built

  // The program's other folders go the way of its main file.
  const main = starts.filter(
    (start) =>
      !isForDevelopment(start) && !start.isOffered && /^(?:start|dev|serve)\b/.test(start.script ?? ''),
  )
  const isElsewhere = built.tool && !main.some(({ folder }) => folder === root.directory)
  if (main.length > 0 && !isElsewhere && !starts.some(({ isOffered }) => isOffered))
    return claimOfStarts(disk, directory, main)
  if (!built.tool && !host && !isTyped && isSourceOfUnknownBuild(disk, root, directory))
    return { ...built, tool: otherBundlers, evidence: 'a build script makes the entry points from src' }
  return (starts.some(({ runtime }) => runtime === node) ? undefined : hostClaim) ?? built
}

/** Code that several runtimes run has to satisfy the strictest, which comes first in the registry. */
function claimOfStarts(disk: Disk, directory: string, all: Start[]): Claim {
  const tool = tools.find((runtime) => all.some((start) => start.runtime === runtime))
  const starts = all.filter(({ runtime }) => runtime === tool)
  const uses = ownUses(disk, directory).filter((use) => use.tool === tool)
  return { tool, evidence: starts[0]?.evidence ?? '', uses, borrowed: [], starts }
}

function builderClaim(disk: Disk, directory: string): Claim {
  const root = packageOf(disk, directory)
  const uses = ownBuilders(disk, directory)
  const borrowed = uses.length > 0 || !root ? [] : borrowedBuilders(disk, root.directory)
  const [first] = [...uses, ...borrowed]
  return { tool: first?.tool, evidence: first?.evidence ?? '', uses, borrowed, starts: [] }
}
