// A dependency can be in use without an import. It is called unused only when no such use is found either.
import type { Disk } from '../disk/disk.js'
import { isComponent, isDeclaration } from '../disk/extensions.js'
import { child } from '../disk/paths.js'
import type { FileText } from '../disk/text.js'
import { bundledNames } from '../packages/declarations.js'
import { installedManifest } from '../packages/locate.js'
import { declares, isOptionalPeer, namesIn, type Manifest } from '../packages/manifest.js'
import { parsePackageRequest, typesPackageFor } from '../packages/names.js'
import { workspaceOf, workspacePackages } from '../packages/workspace.js'
import type { Environment } from '../resolver/importer.js'
import { isString, objectOf, stringsOf } from '../values.js'
import type { Module } from './modules.js'
import { scanPackage, type PackageScan } from './package-scan.js'
import { filesOfPackage } from './source-files.js'

/** The names in `dependencies` that nothing uses. `known` are taken as used. */
export function unusedDependencies(
  environment: Environment,
  manifest: Manifest,
  scan: PackageScan,
  known: string[],
): string[] {
  const { disk } = environment
  if (scan.modules.length === 0 || scan.modules.some(({ summary }) => summary.problem)) return []
  const used = new Set([
    ...known,
    ...bundledNames(manifest),
    ...scan.imports.map(({ name }) => name),
    ...scan.modules.flatMap(impliedBy),
  ])
  const declared = namesIn(manifest, ['dependencies', 'devDependencies'])
  const remaining = () => namesIn(manifest, ['dependencies']).filter((name) => !used.has(name))
  const add = (names: Iterable<string>) => {
    for (const name of names) used.add(name)
  }

  // Before an install, nothing tells which peers and binaries the used packages have.
  const inUse = declared.filter((name) => used.has(name))
  if (inUse.length > 0 && !inUse.some((name) => installedManifest(disk, manifest.directory, name))) return []

  if (remaining().length > 0) {
    const mentioned = new Set(mentionsIn(disk, manifest, scan))
    add(declared.filter((name) => mentioned.has(name) || isRunByScript(disk, manifest, name)))
    for (const name of used) add(requiredPeersOf(disk, manifest, name))
    add(['node', ...used].map(typesPackageFor))
  }
  if (remaining().length > 0) add(hoistedForMembers(environment, manifest))
  return remaining()
}

function namesOf(specifiers: (string | undefined)[]): string[] {
  return specifiers.flatMap((specifier) =>
    specifier === undefined ? [] : (parsePackageRequest(specifier)?.name ?? []),
  )
}

/** What the compiler adds to a file, and names that another tool completes or provides, such as a polyfilled builtin. */
function impliedBy({ file, summary, edges, importer: { compilerOptions } }: Module): string[] {
  return namesOf([
    ...summary.prefixes,
    ...edges.map(({ specifier }) => specifier),
    ...(compilerOptions.types ?? []),
    compilerOptions.importHelpers ? 'tslib' : undefined,
    summary.hasJsx ? (compilerOptions.jsxImportSource ?? 'react') : undefined,
    /\.(vue|svelte|astro)$/.exec(file)?.[1],
  ])
}

/** Tool configs, documents, declarations and a component's markup name packages in strings. */
function mentionsIn(disk: Disk, manifest: Manifest, scan: PackageScan): string[] {
  const { directory, fields } = manifest
  const configs = [...disk.list(directory)]
    .filter(
      ([name, entry]) =>
        entry === 'file' &&
        /\.config\.|^\..*rc\b|^[jt]sconfig.*\.json$|^(?:app|angular|nest-cli)\.json$/.test(name),
    )
    .map(([name]) => child(directory, name))
  const unscanned = scan.modules
    .map(({ file }) => file)
    .filter((file) => isDeclaration(file) || isComponent(file))
  const files = [...configs, ...filesOfPackage(disk, directory).documents, ...unscanned]
  const toolSettings = ['babel', 'browser', 'eslintConfig', 'jest', 'postcss', 'prettier', 'stylelint'].map(
    (tool) => fields[tool],
  )
  return [
    ...files.flatMap((file) => disk.parseSource(file, quotedNames)),
    ...quotedNames({ text: JSON.stringify(toolSettings), isUtf16: false }),
  ]
}

function quotedNames({ text = '' }: FileText): string[] {
  const quoted = [...text.matchAll(/['"`](?:~|pkg:)?([@\w][\w@./-]*)['"`]|\b(\w+):\s*\{/g)]
  const helpers = [
    /"importHelpers"\s*:\s*true/.test(text) ? 'tslib' : undefined,
    text.includes('transform-runtime') ? '@babel/runtime' : undefined,
  ]
  return namesOf([...quoted.map((match) => match[1] ?? match[2]), ...helpers])
}

function isRunByScript(disk: Disk, manifest: Manifest, name: string): boolean {
  const bin = installedManifest(disk, manifest.directory, name)?.fields.bin
  const commands = isString(bin) ? [name.replace(/^@.*\//, '')] : Object.keys(objectOf(bin))
  const words = stringsOf(Object.values(objectOf(manifest.fields.scripts))).flatMap((script) =>
    script.split(/[\s;&|()='"]+/),
  )
  return words
    .map((word) => word.replace(/^(?:\.\/)?node_modules\/(?:\.bin\/)?/, ''))
    .some((word) => commands.includes(word) || parsePackageRequest(word)?.name === name)
}

function requiredPeersOf(disk: Disk, manifest: Manifest, name: string): string[] {
  const installed = installedManifest(disk, manifest.directory, name)
  return installed
    ? namesIn(installed, ['peerDependencies']).filter((peer) => !isOptionalPeer(installed, peer))
    : []
}

/** A workspace root may declare, once for all, what its members import. */
function hoistedForMembers(environment: Environment, root: Manifest): string[] {
  if (workspaceOf(environment.disk, root.directory)?.directory !== root.directory) return []
  return workspacePackages(environment.disk, root.directory)
    .filter(({ directory }) => directory !== root.directory)
    .flatMap((member) => {
      const { modules } = scanPackage(environment, member)
      return modules.flatMap(impliedBy).filter((name) => !declares(member, name))
    })
}
