// Where a build that no tsconfig describes is likely to put its output, and what it makes it from.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isScript } from '../../disk/extensions.js'
import { baseName, relativePosix } from '../../disk/paths.js'
import { manifestIn } from '../../packages/manifest.js'

const buildFolderName =
  /^(?:\.?(?:dist|build|out|output|lib|bundles?)(?:[-_.].+)?|f?esm\d*|es\d*|cjs|mjs|commonjs|umd|types|typings|dts|pkg|generated)$/
const sourceFolders = ['src', 'source']
const extensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']

export function isBuildFolderName(name: string): boolean {
  return buildFolderName.test(name)
}

function isVariantName(name: string): boolean {
  return isBuildFolderName(name) || /^(?:src|node|browser|prod(?:uction)?|dev(?:elopment)?)$/.test(name)
}

/** Without the extension, and without what tells one format's file from another's. */
export function stemOfOutput(file: string): string {
  return file.replace(/(?:\.(?:d|min|esm?|cjs|umd|iife|modern|module))*\.\w+$/, '')
}

/**
 * `src/a.ts` for `dist/a.js`, `dist/esm/a.mjs` or `dist/a.min.js`. Where the file is known to be output, it needs no
 * build folder: some packages write `a.js` to their root.
 */
export function likelySourceOf(
  disk: Disk,
  packageDirectory: string,
  output: string,
  isKnownOutput = false,
): string | undefined {
  const segments = relativePosix(packageDirectory, output).split('/')
  const isInFolder = segments.length > 1 && isBuildFolderName(segments[0] ?? '')
  if (!(isInFolder || isKnownOutput) || !isScript(output)) return undefined
  const variants = segments.findIndex((name, index) => index === segments.length - 1 || !isVariantName(name))
  const paths = Array.from({ length: variants + 1 }, (_, skipped) => segments.slice(skipped).join('/'))
  const stems = [
    ...paths.slice(isInFolder ? 1 : 0).map(stemOfOutput),
    ...entriesOfBundle(manifestIn(disk, packageDirectory)?.name, baseName(output)),
  ]
  const below = sourceFolders.flatMap((source) =>
    stems.flatMap((stem) => [`${source}/${stem}`, `${source}/${stem}/index`]),
  )
  return [...below, ...stems.filter((stem) => isInFolder && stem === 'index')]
    .map((stem) => path.join(packageDirectory, stem))
    .flatMap((stem) => extensions.map((extension) => stem + extension))
    .find((file) => disk.isFile(file))
}

/** A bundle is usually named after its package, as `kit.esm-browser.js` or `acme-kit.mjs`, and made from its main file. */
function entriesOfBundle(packageName: string | undefined, fileName: string): string[] {
  const [, scope = '', name] = /^(?:@(.+)\/)?(.+)$/.exec(packageName ?? '') ?? []
  const start = name === undefined ? -1 : fileName.lastIndexOf(`${name}.`)
  const prefix = fileName.slice(0, start)
  const isNamed = start === 0 || (start > 1 && /[.-]$/.test(prefix) && scope.startsWith(prefix.slice(0, -1)))
  return name !== undefined && isNamed ? ['index', 'public-api', name] : []
}

/** The reverse, for a target with a `*`: the pattern that the sources would match. */
export function likelySourcePatterns(target: string): string[] {
  const [, folder = '', ...rest] = target.split('/')
  if (!isBuildFolderName(folder)) return []
  const below = rest.length > 1 && isBuildFolderName(rest[0] ?? '') ? [rest, rest.slice(1)] : [rest]
  return sourceFolders.flatMap((source) => below.map((segments) => ['.', source, ...segments].join('/')))
}

export function isInBuildFolder(packageDirectory: string, file: string): boolean {
  return isBuildFolderName(relativePosix(packageDirectory, file).split('/')[0] ?? '')
}
