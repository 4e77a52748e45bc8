// Whether a published file is written in the module format that Node takes it for.
import path from 'node:path'
import { ancestors, folderOf, isInside } from '../../disk/paths.js'
import { outlineOf } from '../../graph/modules/outline.js'
import { quoted } from '../../lint/wording.js'
import { allowsNode } from '../../packages/engines.js'
import { manifestIn } from '../../packages/manifest.js'
import { commonJsGlobalIn, moduleSyntaxIn } from '../../syntax/loading/format-signs.js'
import type { EntryPoint } from './entry-points.js'
import type { Fault } from './finding.js'
import { isParsedInFull, nameInPackage, publishedField, type Package } from './package-files.js'
import { isPacked } from './tarball.js'

export interface LoadedFormat {
  name: 'module' | 'commonjs'
  /** Completes "because …". Nothing where only the file's syntax decides. */
  reason?: string
}

const withoutSyntaxDetection = '<20.19.0 || >=21.0.0 <22.7.0'
const withoutRequireOfModules = '<20.19.0 || >=21.0.0 <22.12.0'

export function formatOf(pkg: Package, file: string): LoadedFormat {
  const extension = path.extname(file)
  if (extension === '.mjs' || extension === '.cjs')
    return { name: extension === '.mjs' ? 'module' : 'commonjs', reason: `it is a ${extension} file` }
  const { directory } = pkg.manifest
  // A package.json that sets the type of a folder counts only if it is published too.
  const nested = ancestors(folderOf(file))
    .filter((folder) => folder !== directory && isInside(folder, directory))
    .map((folder) => manifestIn(pkg.disk, folder))
    .find((manifest) => manifest && isPacked(pkg, manifest.file))
  const type = nested ? nested.fields.type : publishedField(pkg, 'type').value
  if (type !== 'module' && type !== 'commonjs')
    return { name: moduleSyntaxOf(pkg, file) === undefined ? 'commonjs' : 'module' }
  const scope = nested ? nameInPackage(pkg, nested.file) : 'the nearest published package.json'
  return { name: type, reason: `${scope} has "type": "${type}"` }
}

export function faultOfFormat(pkg: Package, file: string): Fault | undefined {
  const { disk, manifest } = pkg
  const { name, reason } = formatOf(pkg, file)
  const target = nameInPackage(pkg, file)
  if (name === 'commonjs') {
    const syntax = moduleSyntaxOf(pkg, file)
    if (syntax === undefined || reason === undefined) return undefined
    return { messageId: 'moduleAsCommonJs', data: { target, syntax, reason } }
  }
  const isWorthParsing = isParsedInFull(pkg, file) || !outlineOf(disk, file).isModule
  const variable = isWorthParsing ? disk.parseSource(file, commonJsGlobalIn) : undefined
  if (variable !== undefined) {
    const data = { target, variable: quoted(variable), reason: reason ?? 'it uses ES module syntax' }
    return { messageId: 'commonJsAsModule', data, isOnlyOnNode: reason === undefined }
  }
  return reason === undefined && allowsNode(disk, manifest.directory, withoutSyntaxDetection)
    ? { messageId: 'undeclaredModule', data: { target }, isOnlyOnNode: true }
    : undefined
}

/** Only a `require` condition promises that `require` works. */
export function faultOfRequired(pkg: Package, { path: at, file, consumer }: EntryPoint): Fault | undefined {
  return consumer === 'node' &&
    at.includes('require') &&
    formatOf(pkg, file).name === 'module' &&
    allowsNode(pkg.disk, pkg.manifest.directory, withoutRequireOfModules) &&
    !faultOfFormat(pkg, file)
    ? { messageId: 'requiredModule', data: { target: nameInPackage(pkg, file) }, isOnlyOnNode: true }
    : undefined
}

function moduleSyntaxOf({ disk }: Package, file: string): string | undefined {
  return outlineOf(disk, file).isModule ? disk.parseSource(file, moduleSyntaxIn) : undefined
}
