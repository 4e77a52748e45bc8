// Where a build that no tsconfig describes is likely to put its output, and what it makes it from.
import path from 'node:path'
import type { Disk } from '../disk/disk.js'
import { isScript } from '../disk/extensions.js'
import { baseName, relativePosix } from '../disk/paths.js'
import { manifestIn } from './manifest.js'

const buildFolderName =
  /^(?:\.?(?:dist|build|out|output|lib|bundles?)(?:[-_.].+)?|f?esm\d*|es\d*|cjs|mjs|commonjs|umd|types|typings|dts|pkg|generated)$/
const sourceFolders = ['src', 'source']
const extensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']

export function isBuildFolderName(name: string): boolean {
  return buildFolderName.test(name)
}

function isVariantName(name: string): boolean {
  return isBuildFolderName(name) || /^(?:src|prod(?:uction)?|dev(?:elopment)?)$/.test(name)
}

/** Without the extension, and without what tells one format's file from another's. */
export function stemOfOutput(file: string): string {
  return file.replace(/(?:\.(?:d|min|esm?|cjs|umd|iife|modern|module))*\.\w+$/, '')
}

/** `src/a.ts` for `dist/a.js`, `dist/esm/a.mjs` or `dist/a.min.js`. */
export function likelySourceOf(disk: Disk, packageDirectory: string, output: string): string | undefined {
  const [folder = '', ...rest] = relativePosix(packageDirectory, output).split('/')
  if (!isBuildFolderName(folder) || !isScript(output)) return undefined
  const paths = [rest, ...(rest.length > 1 && isVariantName(rest[0] ?? '') ? [rest.slice(1)] : [])]
  // A bundle is usually named after its package, as in `dist/kit.esm-browser.js`, and made from the index.
  const isBundle =
    baseName(output).split('.')[0] === manifestIn(disk, packageDirectory)?.name?.replace(/^@.*\//, '')
  const stems = [...paths.map((segments) => stemOfOutput(segments.join('/'))), ...(isBundle ? ['index'] : [])]
  const below = sourceFolders.flatMap((source) =>
    stems.flatMap((stem) => [`${source}/${stem}`, `${source}/${stem}/index`]),
  )
  return [...below, ...stems.filter((stem) => stem === 'index')]
    .map((stem) => path.join(packageDirectory, stem))
    .flatMap((stem) => extensions.map((extension) => stem + extension))
    .find((file) => disk.isFile(file))
}

/** The reverse, for a target with a `*`: the pattern that the sources would match. */
export function likelySourcePatterns(target: string): string[] {
  const [, folder = '', ...rest] = target.split('/')
  if (!isBuildFolderName(folder)) return []
  const below = rest.length > 1 && isBuildFolderName(rest[0] ?? '') ? [rest, rest.slice(1)] : [rest]
  return sourceFolders.flatMap((source) => below.map((segments) => ['.', source, ...segments].join('/')))
}
