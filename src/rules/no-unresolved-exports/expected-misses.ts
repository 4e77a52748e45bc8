// Imports that miss, and that the code or its tools are ready for.
import fs from 'node:fs'
import { foldCase } from '../../disk/folder.js'
import { isInside } from '../../disk/paths.js'
import { mayBeHooked } from '../../graph/dependencies/resolution-hooks.js'
import type { Context } from '../../lint/context.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { declaredRange, declares, isOptionalPeer, packageOf } from '../../packages/manifest.js'
import { isPublishableName } from '../../packages/names.js'
import type { Tool } from '../../steps/tool.js'
import { leadingComments } from '../../syntax/parsing/comments.js'
import { dottedName, isFunction, nodesIn, type Node, type Tree } from '../../syntax/parsing/tree.js'
import { tools } from '../../tools/registry.js'

export function isIgnoredByTsc({ sourceCode }: Context, { reference }: Import): boolean {
  if (leadingComments(sourceCode.text).some((text) => /^\/\/\/?\s*@ts-nocheck\b/.test(text))) return true
  const { line } = reference.source.loc.start
  // tsc looks up through blank lines and line comments, and reads only the last line of a block.
  const firstLine =
    sourceCode.lines.slice(0, line - 1).findLastIndex((text) => !/^\s*(?:\/\/|$)/.test(text)) + 1
  return sourceCode
    .getAllComments()
    .filter(({ loc }) => loc.end.line >= firstLine && loc.end.line < line)
    .some(({ value }) =>
      /^\s*[/*]*\s*@ts-(?:ignore|expect-error)\b/.test(value.slice(value.lastIndexOf('\n') + 1)),
    )
}

/** Whether a package that is not installed need not be. */
export function mayBeAbsent(
  context: Context,
  { disk, importer, tree }: LintedFile,
  entry: Import,
  name: string,
): boolean {
  // In TypeScript a plugin's module is known by its declaration, or by the comment that does without one.
  if (importer.resolve.mayHavePlugins && !isPublishableName(name) && isIgnoredByTsc(context, entry))
    return true
  // Only there can the code catch the failure, or leave the module out.
  const isCall = ['dynamic', 'require', 'require-resolve'].includes(entry.reference.form)
  if (isCall && asksForHost(tree, entry)) return true
  const manifest = packageOf(disk, importer.directory)
  if (!manifest) return false
  if (!declares(manifest, name)) return mayBeHooked(disk, manifest, name)
  const isOptional =
    declaredRange(manifest, 'optionalDependencies', name) !== undefined || isOptionalPeer(manifest, name)
  return isOptional && isCall
}

/** The runtime whose own module this is. */
export function hostProviding(specifier: string): Tool | undefined {
  return tools.find(
    ({ role, packages, traits = {} }) =>
      role !== 'framework' &&
      (traits.builtins?.includes(specifier) ||
        (traits.aliases?.some(({ pattern }) => pattern.test(specifier)) &&
          packages?.includes(`@types/${specifier.split('/')[0]}`))),
  )
}

/** A host's module is loaded on some condition, in a file that looks for that host in `process.versions`. */
function asksForHost(tree: Tree, { reference: { specifier, node } }: Import): boolean {
  if (!hostProviding(specifier) || !isConditional(node)) return false
  const isVersion = (each: Node) => {
    const key = /(?:^|\.)versions\.(\w+)$/.exec(dottedName(each) ?? '')?.[1]
    return key !== undefined && specifier.startsWith(key)
  }
  return nodesIn(tree, tree.program, isVersion).length > 0
}

function isConditional({ parent }: Node): boolean {
  if (!parent) return false
  return (
    isFunction(parent) ||
    /^(?:IfStatement|(?:Conditional|Logical)Expression)$/.test(parent.type) ||
    isConditional(parent)
  )
}

/** The folders above a project differ from machine to machine, so their case matters only where it fails. */
export function differsOnlyInCwd(written: string, file: string, cwd: string): boolean {
  const isBelow = (path: string) => isInside(foldCase(path), foldCase(cwd))
  const writtenCwd = written.slice(0, cwd.length)
  const differsOnlyThere =
    !file.startsWith(writtenCwd) && file.slice(cwd.length).startsWith(written.slice(cwd.length))
  return isBelow(written) && isBelow(file) && differsOnlyThere && fs.existsSync(writtenCwd)
}
