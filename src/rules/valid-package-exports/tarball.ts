// Whether what a consumer loads is in the package that gets published.
import path from 'node:path'
import {
  emittedExtension,
  isJavaScript,
  isScript,
  isTypeScript,
  withoutExtension,
} from '../../disk/extensions.js'
import { folderOf, isInside, isInstalled, relativePosix } from '../../disk/paths.js'
import { survives } from '../../graph/modules/edges.js'
import { loadsOf } from '../../graph/modules/outline.js'
import { requestFor } from '../../graph/modules/request.js'
import { summaryOf } from '../../graph/modules/summary.js'
import { shortPath } from '../../lint/wording.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import type { Manifest } from '../../packages/manifest.js'
import { isCatchAll } from '../../packages/map-targets.js'
import { packedFileMatcher } from '../../packages/published-files.js'
import { isPublishedInPlace } from '../../packages/publishing.js'
import { commandsOf } from '../../packages/scripts.js'
import { importerOf, type Environment } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { buildsWithTscAlone } from '../../routes/builds/builds.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { isDevelopmentFile } from '../../routes/roles.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { objectOf } from '../../values.js'
import type { Finding } from './finding.js'
import { filesMatching, nameInPackage, type Package } from './package-files.js'

/** Whether others install the package, as it is packed from its own folder. */
export function isForOthers({ disk, manifest, isRelease }: Package): boolean {
  const { fields } = manifest
  if (!isPublishedInPlace(disk, manifest)) return false
  // Many apps are not marked private, and ignore their build.
  return (
    isRelease ||
    (fields.files ?? fields.exports ?? fields.bin ?? fields.types ?? fields.publishConfig) !== undefined ||
    !commandsOf(manifest).some(({ script }) => script === 'start')
  )
}

/** The name of what decides the tarball's contents, for a package that is yet to be packed. */
export function packingRuleOf(pkg: Package): string | undefined {
  const { name, fields, directory, file } = pkg.manifest
  if (isInstalled(file) || !isForOthers(pkg)) return undefined
  if (Array.isArray(fields.files)) return '"files"'
  if (name === undefined || fields.version === undefined) return undefined
  return pkg.disk.has(directory, '.npmignore') ? '.npmignore' : '.gitignore'
}

const matchers = new WeakMap<Manifest, (file: string) => boolean>()

export function isPacked({ disk, manifest }: Package, file: string): boolean {
  if (isInstalled(manifest.file)) return true
  if (!matchers.has(manifest)) matchers.set(manifest, packedFileMatcher(disk, manifest))
  return matchers.get(manifest)?.(file) ?? true
}

/** The files that packed code loads and the tarball leaves out. Those of one folder share a cause. */
export function checkShippedImports(pkg: Package): Finding[] {
  const { disk, manifest, environment } = pkg
  const { directory } = manifest
  const rule = packingRuleOf(pkg)
  if (rule === undefined) return []
  const fields = { ...manifest.fields, ...objectOf(manifest.fields.publishConfig) }

  // Each file to read, with the one that stands for it in the tarball.
  const files = new Map<string, string>()
  const entries = writtenEntries(fields)
  for (const entry of entries.every(isCatchAll) ? entries : entries.filter((each) => !isCatchAll(each))) {
    const written = entry.includes('*') ? filesMatching(pkg, entry) : [entry, `${entry}.js`]
    for (const packed of written
      .filter((file) => isJavaScript(file) && isPacked(pkg, file))
      .map((file) => path.resolve(directory, file))) {
      const source = disk.isFile(packed)
        ? packed
        : buildsWithTscAlone(disk, directory)
          ? sourceOfOutput(disk, packed)
          : undefined
      if (source !== undefined && !(entry.includes('*') && isDevelopmentFile(manifest, source)))
        files.set(source, packed)
    }
  }

  const findings: Finding[] = []
  for (const [file, packed] of files) {
    for (const target of filesLoadedBy(environment, manifest, file)) {
      // tsc moves a source to the same place, from its output, as the path that leads to it.
      const moved = path.resolve(
        folderOf(packed),
        path.relative(folderOf(file), withoutExtension(target) + emittedExtension(target)),
      )
      const needed = file === packed ? target : moved
      // What built code reaches as a source is output that has yet to be written.
      if (files.has(target) || isTypeScript(needed)) continue
      if (isPacked(pkg, needed)) {
        if (isScript(target)) files.set(target, needed)
        continue
      }
      const data = {
        importer: shortPath({ disk, path: manifest.file }, file),
        target: nameInPackage(pkg, needed),
        rule: isInside(needed, directory) ? rule : 'packing',
      }
      findings.push({
        messageId: 'unpublishedImport',
        path: [rule === '"files"' ? 'files' : 'name'],
        part: 'key',
        data,
        cause: folderOf(needed) === directory ? needed : folderOf(needed),
      })
    }
  }
  return findings
}

function filesLoadedBy(environment: Environment, manifest: Manifest, file: string): string[] {
  const importer = importerOf(environment, file)
  const loads = loadsOf(environment.disk, file).filter(
    ({ specifier, isTypeOnly }) => !isTypeOnly && isRelative(specifier),
  )
  return loads.flatMap((load) => {
    const verdict = judge(importer, requestFor(importer, load))
    if (verdict.type !== 'found' || verdict.isUnbuilt || isInstalled(verdict.file)) return []
    const { file: target } = verdict
    const isStatic = load.form === 'import' || load.form === 'export'
    const written = isStatic
      ? undefined
      : summaryOf(environment.disk, file).imports.find(({ offset }) => offset === load.offset)
    // Code may turn to its sources or tools while it runs from a checkout.
    const isForCheckout =
      isDevelopmentFile(manifest, target) ||
      !isInside(target, manifest.directory) ||
      relativePosix(manifest.directory, target).startsWith('src/')
    if (written?.guard === 'try' || written?.guard === 'test' || (load.timing !== 'load' && isForCheckout))
      return []
    return survives(environment, file, { ...load, target, isExternal: false }) ? target : []
  })
}
