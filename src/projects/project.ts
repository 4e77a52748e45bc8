import path from 'node:path'
import type { TsConfigJsonResolved } from 'get-tsconfig'
import { cached, type Disk } from '../disk/disk.js'
import { child } from '../disk/paths.js'
import type { FileProblem } from '../disk/text.js'
import { getTsconfig } from '../libraries.js'
import { installedManifest } from '../packages/locate.js'
import { isString } from '../values.js'
import { finishOptions, type CompilerOptions } from './compiler-options.js'
import { readTsconfig } from './read-tsconfig.js'

export type ModuleResolution = 'node16' | 'bundler' | 'node10'

export interface Project {
  file: string
  directory: string
  options: CompilerOptions
  /** `module` and `moduleResolution`, with the defaults of the installed TypeScript. */
  module: string
  resolution: ModuleResolution
  typescriptVersion: string
  /** The folders in which its files are looked for. */
  includedFolders: string[]
  listedFiles: string[]
  references: string[]
  includes(file: string): boolean
  problem?: FileProblem
}

export const assumedTypescriptVersion = '6.0.0'

export const projectAt = cached((disk, file): Project => {
  const directory = path.dirname(file)
  const { config, problem } = readTsconfig(disk, file)
  const implied = path.basename(file) === 'jsconfig.json' ? { allowJs: true, noEmit: true } : {}
  const options = { ...implied, ...finishOptions(config.compilerOptions ?? {}, directory) }
  const version = installedManifest(disk, directory, 'typescript')?.fields.version
  const typescriptVersion = isString(version) ? version : assumedTypescriptVersion
  const include = config.include ?? (config.files ? [] : ['.'])
  return {
    file,
    directory,
    ...withDefaults(options, typescriptVersion),
    typescriptVersion,
    includedFolders: include.map((pattern) => folderOfPattern(disk, directory, pattern)),
    listedFiles: (config.files ?? []).map((listed) => path.resolve(directory, listed)),
    references: (config.references ?? []).flatMap(
      ({ path: to }) => configAt(disk, path.resolve(directory, to)) ?? [],
    ),
    includes: fileMatcher(config, directory, options),
    problem,
  }
})

/** The project as a command line changes it. */
export function withOptions(project: Project, options: CompilerOptions): Project {
  if (Object.keys(options).length === 0) return project
  return { ...project, ...withDefaults({ ...project.options, ...options }, project.typescriptVersion) }
}

function withDefaults(options: CompilerOptions, typescriptVersion: string) {
  const isBefore6 = parseInt(typescriptVersion) < 6
  const module = options.module ?? defaultModule(options, isBefore6)
  return { options, module, resolution: resolutionOf(options.moduleResolution, module, isBefore6) }
}

export function emitsCode({ options }: Project): boolean {
  return !options.noEmit && !options.emitDeclarationOnly
}

/** Whether `module` turns every file into calls of `require`, `import()` too. */
export function emitsCommonJs({ module }: Project): boolean {
  return ['commonjs', 'amd', 'umd', 'none'].includes(module)
}

/** The config that a path names: the file itself, or the one in that folder. */
export function configAt(disk: Disk, location: string): string | undefined {
  if (disk.kind(location) === 'file') return disk.realPath(location)
  const name = ['tsconfig.json', 'jsconfig.json'].find((config) => disk.has(location, config))
  return name && child(disk.realPath(location) ?? location, name)
}

/** The project and all that it references, directly or not, nearest first. */
export const withReferences = cached((disk, file): Project[] => {
  const files = new Set([file])
  for (const next of files) for (const reference of projectAt(disk, next).references) files.add(reference)
  return [...files].map((config) => projectAt(disk, config))
})

function defaultModule({ target, moduleResolution }: CompilerOptions, isBefore6: boolean): string {
  if (moduleResolution === 'node16' || moduleResolution === 'nodenext') return moduleResolution
  const isOldTarget = target === undefined ? isBefore6 : target === 'es3' || target === 'es5'
  return isOldTarget ? 'commonjs' : 'es2022'
}

function resolutionOf(written: string | undefined, module: string, isBefore6: boolean): ModuleResolution {
  if (written === 'bundler') return 'bundler'
  if (written === 'node16' || written === 'nodenext') return 'node16'
  if (written === 'node' || written === 'node10' || written === 'classic') return 'node10'
  if (module.startsWith('node')) return 'node16'
  return isBefore6 && module !== 'preserve' ? 'node10' : 'bundler'
}

function folderOfPattern(disk: Disk, directory: string, pattern: string): string {
  const fixedPart = path.isAbsolute(pattern) ? path.relative(directory, pattern) : pattern
  const location = path.resolve(directory, fixedPart.replace(/[^/\\]*[*?].*$/s, ''))
  return disk.kind(location) === 'file' ? path.dirname(location) : location
}

/** get-tsconfig matches only the extensions that tsc knows, so others are matched as if they ended in `.ts`. */
function fileMatcher(config: TsConfigJsonResolved, directory: string, options: CompilerOptions) {
  const component = /\.(?:vue|svelte|astro)$/
  const asTypeScript = (file: string) => file.replace(component, '$&.ts')
  // The matcher reads its own folder as a glob, so it works on relative paths below a plain stand-in.
  const standIn = path.resolve('/', 'root/'.repeat(directory.split(path.sep).length))
  const rebase = (file: string) =>
    path.join(standIn, path.isAbsolute(file) ? path.relative(directory, file) : file)
  const isPlain = !/[*?]/.test(directory)
  const convert = (file: string) => asTypeScript(isPlain ? file : rebase(file))
  const matches = getTsconfig().createFilesMatcher(
    {
      path: child(isPlain ? directory : standIn, 'tsconfig.json'),
      config: {
        compilerOptions: { allowJs: options.allowJs },
        files: config.files?.map(convert),
        include: config.include?.map(convert),
        exclude: config.exclude?.map(convert),
      },
    },
    // Left out, this argument makes get-tsconfig write a probe file.
    process.platform !== 'win32',
  )
  return (file: string) => matches(convert(file)) !== undefined
}
