// The files of a repository that an entry point, a test or a tool reaches, by imports of any kind.
import { cached, type Disk } from '../../disk/disk.js'
import { isDeclaration, isScript, isTypeScript } from '../../disk/extensions.js'
import { folderOf, isInside, relativePosix } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { enclosingPackagesOf, manifestIn, packageOf, type Manifest } from '../../packages/manifest.js'
import { importerOf, type Environment } from '../../resolver/importer.js'
import { savedEntryPoints } from '../../routes/entry-points/published.js'
import { startsIn } from '../../routes/entry-points/started.js'
import { isDevelopmentFile, isFixture } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { hasModuleSyntax } from '../../syntax/exports/exports.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { moduleAt } from '../modules/modules.js'
import { outlineOf } from '../modules/outline.js'
import { exportsReadFromOutside } from './export-usage.js'
import { computedTargetsOf } from './links.js'
import { sourcesBelow } from './project-graph.js'

/** Files that the user says are in use. `key` tells such sets apart. */
interface Kept {
  key: string
  has: (file: string) => boolean
}

export function reachedFilesIn(environment: Environment, root: string, kept: Kept): ReadonlySet<string> {
  const known = tableFor<Set<string>>(environment, reachedFilesIn, 'sources')
  return getOrCreate(known, `${root}\0${kept.key}`, () => {
    const sources = [...sourcesBelow(environment.disk, root)]
    const reached = new Set(sources.filter((file) => kept.has(file) || needsNoImporter(environment, file)))
    const prefixes = new Set<string>()
    for (const file of reached) {
      const module = moduleAt(environment, file)
      for (const { targets } of module.edges)
        for (const target of targets) if (isInside(target, root)) reached.add(target)
      for (const prefix of computedTargetsOf(module)) {
        if (!prefixes.has(prefix))
          for (const source of sources) if (source.startsWith(prefix)) reached.add(source)
        prefixes.add(prefix)
      }
    }
    return reached
  })
}

/** A fixture project is loaded by its folder. */
export function isInFixture(disk: Disk, file: string): boolean {
  const manifest = packageOf(disk, folderOf(file))
  const around = manifest ? [manifest, ...enclosingPackagesOf(disk, manifest)] : []
  return around.some((each) => isFixture(disk, each))
}

/** Pages and components are among these, since frameworks find them by their place or name. */
function needsNoImporter(environment: Environment, file: string): boolean {
  const { disk } = environment
  const manifest = packageOf(disk, folderOf(file))
  if (!manifest || !isScript(file) || isDeclaration(file)) return true
  return (
    !knowsEntryPoints(disk, manifest.directory) ||
    isDevelopmentFile(manifest, file) ||
    isEntryPoint(disk, manifest, file) ||
    isDefaultEntry(manifest, file) ||
    isServed(manifest, file) ||
    importerOf(environment, file).project?.listedFiles.includes(file) ||
    disk.parseSource(file, worksUnimported)
  )
}

function isEntryPoint(disk: Disk, { directory }: Manifest, file: string): boolean {
  return (
    exportsReadFromOutside(disk, file) !== undefined ||
    startsIn(disk, directory).some((start) =>
      start.file ? start.file === file : isInside(file, start.folder),
    )
  )
}

/** Where an app names no entry, this is what bundlers start from. */
function isDefaultEntry({ directory, fields }: Manifest, file: string): boolean {
  return (
    writtenEntries(fields).length === 0 &&
    /^(?:src\/)?(?:index|main)\.\w+$/.test(relativePosix(directory, file))
  )
}

/** A browser asks for these by their URL. */
function isServed({ directory }: Manifest, file: string): boolean {
  return /^(?:public|static)\//.test(relativePosix(directory, file))
}

/** Tests and configs alone do not show where a package's own code starts. */
const knowsEntryPoints = cached((disk, directory): boolean => {
  const manifest = manifestIn(disk, directory)
  if (!manifest || isInFixture(disk, manifest.file)) return false
  const entries = savedEntryPoints(disk, directory)
  const hasUntracedEntry = writtenEntries(manifest.fields).some(isScript) && !entries?.isComplete
  const isOwnEntry = (file: string) =>
    !isDevelopmentFile(manifest, file) && isEntryPoint(disk, manifest, file)
  return !hasUntracedEntry && filesOfPackage(disk, directory).sources.some(isOwnEntry)
}, 'sources')

/** A command, or TypeScript whose declarations hold for the whole project. */
function worksUnimported(content: FileText, file: string, disk: Disk): boolean {
  const { text = '' } = content
  if (text.startsWith('#!')) return true
  const mayDeclare = isTypeScript(file) && (/\bdeclare\b/.test(text) || !outlineOf(disk, file).isModule)
  const program = mayDeclare ? parseFile(content, file).tree?.program : undefined
  if (!program) return false
  const isModule = hasModuleSyntax(program)
  return program.body.some((node) =>
    isModule
      ? node.type === 'TSModuleDeclaration' && (node.kind === 'global' || node.id.type === 'Literal')
      : /^TS\w+Declaration$/.test(node.type) || Reflect.get(node, 'declare') === true,
  )
}
