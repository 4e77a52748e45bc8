// Packages that are published from a build folder, with a copy of their manifest.
import type { Disk } from '../disk/disk.js'
import { filesNamed } from '../disk/glob.js'
import { hasNode } from '../syntax/parsing/parse.js'
import { constantString, dottedName } from '../syntax/parsing/tree.js'
import { objectOf } from '../values.js'
import { isPublishable, type Manifest } from './manifest.js'
import { commandsOf, type Command } from './scripts.js'

const answers = new WeakMap<Manifest, boolean>()

/** Then the manifest's paths start in that folder, and not beside it. It is asked for each of them. */
export function isPublishedFromOutput(disk: Disk, manifest: Manifest): boolean {
  if (!answers.has(manifest)) answers.set(manifest, showsCopy(disk, manifest))
  return answers.get(manifest) === true
}

/** Whether the folder of this manifest is what gets packed. */
export function isPublishedInPlace(disk: Disk, manifest: Manifest): boolean {
  return isPublishable(manifest) && !isPublishedFromOutput(disk, manifest)
}

function showsCopy(disk: Disk, manifest: Manifest): boolean {
  const { directory, fields } = manifest
  const copiesManifest = ({ program, args }: Command) =>
    /^(?:cp|cpy|cpx|ncp|copyfiles|shx)$/.test(program) &&
    args.some((word) => /^(?:\.\/)?package\.json$/.test(word))
  const packsElsewhere = ({ program, args: [action = '', folder = ''], directory: cwd }: Command) =>
    /^(?:npm|pnpm|yarn)$/.test(program) &&
    /^(?:publish|pack)$/.test(action) &&
    (cwd !== directory || /^(?:\.\/)?\w/.test(folder))
  const isCopiedByTask = (file: string) =>
    hasNode(disk.readConfig(file), file, /package\.json/, (node) => {
      const text = constantString(node) ?? ''
      const holder = node.parent?.type === 'ArrayExpression' ? node.parent.parent : node.parent
      const isRead = holder?.type === 'CallExpression' && /\bsrc$/.test(dottedName(holder.callee) ?? '')
      return (isRead ? /^(?:\.\/)?package\.json/ : /\b(?:dist|build|out)\/[\w/-]*package\.json/).test(text)
    })
  return (
    'directory' in objectOf(fields.publishConfig) ||
    commandsOf(manifest).some((command) => copiesManifest(command) || packsElsewhere(command)) ||
    filesNamed(disk, directory, /^gulpfile\.[cm]?[jt]s$/).some(isCopiedByTask)
  )
}
