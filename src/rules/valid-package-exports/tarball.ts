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
import type { LintedManifest } from '../../lint/linted-manifest.js'
import { quoted, shortPath } from '../../lint/wording.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { isPublishable, type Manifest } from '../../packages/manifest.js'
import { isCatchAll } from '../../packages/map-targets.js'
import { packedFileMatcher } from '../../packages/published-files.js'
import { isPublishedFromOutput } from '../../packages/publishing.js'
import { commandsOf } from '../../packages/scripts.js'
import { importerOf, type Environment } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { buildsWithTscAlone } from '../../routes/entry-points/started.js'
import { isDevelopmentFile } from '../../routes/roles.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { getOrCreate, objectOf } from '../../values.js'
import type { Finding } from './finding.js'
import { filesMatching, type Package } from './package-files.js'

/** The name of what decides the tarball's contents, for a package that is packed from its own folder. */
export function packingRuleOf({ disk, manifest }: Package): string | undefined {
  const { fields, directory, file } = manifest
  if (!isPublishable(manifest) || isInstalled(file) || isPublishedFromOutput(disk, manifest)) return undefined
  if (Array.isArray(fields.files)) return '"files"'
  // Many apps are not marked private, and ignore their build.
  const isForOthers =
    (fields.exports ?? fields.bin ?? fields.types ?? fields.publishConfig) !== undefined ||
    !commandsOf(manifest).some(({ script }) => script === 'start')
  if (manifest.name === undefined || fields.version === undefined || !isForOthers) return undefined
  return disk.has(directory, '.npmignore') ? '.npmignore' : '.gitignore'
}

const matchers = new WeakMap<Manifest, (file: string) => boolean>()

export function isPacked({ disk, manifest }: Package, file: string): boolean {
  if (!matchers.has(manifest)) matchers.set(manifest, packedFileMatcher(disk, manifest))
  return matchers.get(manifest)?.(file) ?? true
}

/** The files that packed code loads and the tarball leaves out: the first one in each folder. */
export function checkShippedImports(pkg: LintedManifest): Finding[] {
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

  const findings = new Map<string, Finding>()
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
        importer: shortPath(pkg, file),
        target: quoted(`./${relativePosix(directory, needed)}`),
        rule: isInside(needed, directory) ? rule : 'packing',
      }
      const finding: Finding = {
        messageId: 'unpublishedImport',
        path: [rule === '"files"' ? 'files' : 'name'],
        part: 'key',
        data,
      }
      getOrCreate(findings, folderOf(needed) === directory ? needed : folderOf(needed), () => finding)
    }
  }
  return [...findings.values()]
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
