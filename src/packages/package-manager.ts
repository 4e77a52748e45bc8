import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { ancestors, child, isInside, relativePosix } from '../disk/paths.js'
import { firstOf, isString, ownValue } from '../values.js'
import { manifestIn, packageOf } from './manifest.js'
import { isPublishableName } from './names.js'
import { isWorkspaceMember, workspaceOf } from './workspace.js'

type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'yarn-classic' | 'bun'

const markers = Object.entries<PackageManager>({
  'pnpm-workspace.yaml': 'pnpm',
  'pnpm-lock.yaml': 'pnpm',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  '.yarnrc.yml': 'yarn',
  'yarn.lock': 'yarn-classic',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
})

export const packageManagerOf = cached(
  (disk, directory): PackageManager =>
    firstOf(ancestors(directory), (folder) => namedIn(disk, folder) ?? markedIn(disk, folder)) ?? 'npm',
)

function namedIn(disk: Disk, directory: string): PackageManager | undefined {
  const fields = manifestIn(disk, directory)?.fields
  const named = fields?.packageManager ?? ownValue(ownValue(fields?.devEngines, 'packageManager'), 'name')
  if (!isString(named)) return undefined
  if (named.startsWith('yarn@1.')) return 'yarn-classic'
  return (['npm', 'pnpm', 'yarn', 'bun'] as const).find((name) => named.split('@')[0] === name)
}

function markedIn(disk: Disk, directory: string): PackageManager | undefined {
  const manager = markers.find(([name]) => disk.has(directory, name))?.[1]
  if (manager !== 'yarn-classic') return manager
  return disk.readConfig(child(directory, 'yarn.lock')).text?.includes('\n__metadata:') ? 'yarn' : manager
}

export function hasWorkspaceProtocol(manager: PackageManager): boolean {
  return manager !== 'npm' && manager !== 'yarn-classic'
}

interface Installation {
  /** The folder of the package.json that gains the dependency. */
  directory: string
  /** Where the command will be typed. */
  cwd: string
  name: string
  /** The name that it is published under, where it is installed under an alias. */
  publishedName?: string
  isDev?: boolean
  isSibling?: boolean
}

/** What points the package manager at the package. Nothing where that takes a path that a shell could misread. */
function placeOption(
  disk: Disk,
  manager: PackageManager,
  { directory, cwd: written }: Installation,
): string | undefined {
  const cwd = disk.canonical(written)
  const current = packageOf(disk, cwd)
  // Some hosts give the file system's root, which tells nothing.
  if (current?.directory === directory || cwd === path.dirname(cwd)) return ''
  const manifest = manifestIn(disk, directory)
  const relative = relativePosix(cwd, directory)
  const isNamedMember =
    manifest?.name !== undefined &&
    isPublishableName(manifest.name) &&
    isWorkspaceMember(disk, manifest) &&
    isInside(cwd, workspaceOf(disk, directory)?.directory ?? directory)
  const byName = {
    npm: '-w',
    pnpm: '--filter',
    yarn: 'workspace',
    'yarn-classic': 'workspace',
    bun: undefined,
  }[manager]
  if (isNamedMember && byName) return `${byName} ${manifest.name}`
  if (!/^[\w@.][\w@./-]*$/.test(relative)) return undefined
  if (manager === 'npm')
    return `${manifest && isWorkspaceMember(disk, manifest) ? '-w' : '--prefix'} ${relative}`
  return `${manager === 'pnpm' ? '--dir' : '--cwd'} ${relative}`
}

/** The command that declares a package. Nothing for a name that a shell could read as more than a name. */
export function installCommand(disk: Disk, installation: Installation): string | undefined {
  const { directory, name, publishedName = name, isDev, isSibling } = installation
  if (!isPublishableName(name) || !isPublishableName(publishedName)) return undefined
  const manager = packageManagerOf(disk, directory)
  const workspace = workspaceOf(disk, directory)
  const isRoot = workspace?.directory === directory && workspace.patterns.length > 0
  const place = placeOption(disk, manager, installation)
  if (place === undefined) return undefined
  const words = [
    programOf(manager),
    ...(manager === 'npm' ? ['install', place] : [place, 'add']),
    isDev && '-D',
    isRoot && (manager === 'pnpm' ? '-w' : manager === 'yarn-classic' && '-W'),
    isSibling && hasWorkspaceProtocol(manager)
      ? `"${name}@workspace:*"`
      : publishedName === name
        ? name
        : `${name}@npm:${publishedName}`,
  ]
  return words.filter(Boolean).join(' ')
}

/** The command that runs a package manager. */
export function programOf(manager: PackageManager): string {
  return manager.replace('-classic', '')
}
