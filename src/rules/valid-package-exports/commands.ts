// The files of `bin`. The system runs them by their first line.
import path from 'node:path'
import { isScript, isTypeScript } from '../../disk/extensions.js'
import type { FileText } from '../../disk/text.js'
import { loadsOf } from '../../graph/modules/outline.js'
import type { JsonPath } from '../../lint/json-edit.js'
import { isString, objectOf } from '../../values.js'
import type { Finding, MessageId } from './finding.js'
import { nameInPackage, publishedField, type Package } from './package-files.js'

export function commandFiles(pkg: Package): { path: JsonPath; file: string }[] {
  const { path: at, value: bin } = publishedField(pkg, 'bin')
  const written = isString(bin)
    ? [{ path: at, value: bin }]
    : Object.entries(objectOf(bin)).map(([name, value]) => ({ path: [...at, name], value }))
  return written
    .flatMap(({ path: at, value }) =>
      isString(value) ? { path: at, file: path.resolve(pkg.manifest.directory, value) } : [],
    )
    .filter(({ file }) => pkg.disk.isFile(file))
}

/** With options, Node may be given a loader that changes what works. */
export function isRunByNode({ disk }: Package, file: string): boolean {
  return /^#!\s*(?:\S*\/env\s+|\S*\/)node\s*$/.test(disk.parseSource(file, firstLineOf) ?? '')
}

export function checkCommandFiles(pkg: Package): Finding[] {
  return commandFiles(pkg).flatMap(({ path: at, file }): Finding | [] => {
    const messageId = faultOfCommand(pkg, file)
    return messageId
      ? { messageId, path: at, part: 'value', data: { target: nameInPackage(pkg, file) }, cause: file }
      : []
  })
}

function faultOfCommand(pkg: Package, file: string): MessageId | undefined {
  const line = pkg.disk.parseSource(file, firstLineOf)
  if (line === undefined) return undefined
  if (!line.startsWith('#!')) return isProgramInJavaScript(pkg, file, line) ? 'noShebang' : undefined
  if (isTypeScript(file) && isRunByNode(pkg, file)) return 'typeScriptCommand'
  // Git may write these line endings into a checkout that is never published.
  return pkg.isRelease && line.endsWith('\r') ? 'windowsShebang' : undefined
}

/** Without an extension, it may be a binary, a shell script, or a placeholder that an install script replaces. */
function isProgramInJavaScript({ disk }: Package, file: string, firstLine: string): boolean {
  if (isScript(file)) return disk.textOf(file).trim() !== ''
  return (
    path.extname(file) === '' &&
    /^\s*(?:import\b|require\(|(?:const|let|var) |['"]use strict)/.test(firstLine) &&
    loadsOf(disk, file).length > 0
  )
}

function firstLineOf({ text }: FileText): string | undefined {
  return text?.split('\n', 1)[0]
}
