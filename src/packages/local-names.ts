import type { Disk } from '../disk/disk.js'
import { withoutExtension } from '../disk/extensions.js'
import { ancestors, child, isInside } from '../disk/paths.js'
import { packageOf } from './manifest.js'
import { isPublishableName } from './names.js'
import { workspaceOf, workspacePackages } from './workspace.js'

const usualFolders = new Set(
  `api app assets common components composables constants containers context contexts controllers features helpers hooks
   layouts lib libs middlewares models modules pages reducers routes screens server services shared src store stores
   styles test tests types ui utils views`.split(/\s+/),
)

/** Whether a name that is not installed may well mean a folder of the project. Installing it would bring a stranger's code. */
export function looksLocal(disk: Disk, directory: string, name: string): boolean {
  const word = (name.replace(/^@/, '').split('/')[0] ?? '').toLowerCase()
  if (
    !isPublishableName(name) ||
    /^@?[A-Z]/.test(name) ||
    (usualFolders.has(word) && !name.startsWith('@types/'))
  )
    return true
  const top = workspaceOf(disk, directory)?.directory ?? packageOf(disk, directory)?.directory ?? directory
  const members = workspacePackages(disk, top).flatMap((member) => member.name ?? [])
  if (name.startsWith('@') && members.some((member) => member.startsWith(`@${word}/`))) return true
  return ancestors(directory)
    .filter((folder) => isInside(folder, top))
    .flatMap((folder) => [folder, child(folder, 'src')])
    .some((folder) =>
      [...disk.list(folder).keys()].some((entry) => withoutExtension(entry).toLowerCase() === word),
    )
}
