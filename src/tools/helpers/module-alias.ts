import path from 'node:path'
import { folderAlias, searchedFolder } from '../../steps/aliases.js'
import type { Tool } from '../../steps/tool.js'
import { objectOf, stringsOf } from '../../values.js'

export const moduleAlias: Tool = {
  name: 'module-alias',
  role: 'helper',
  summary: '`_moduleAliases` and `_moduleDirectories` in package.json',
  packages: ['module-alias'],
  fields: ['_moduleAliases', '_moduleDirectories'],
  traits: { appliesPaths: true },
  read({ directory, manifest }) {
    const { _moduleAliases: aliases, _moduleDirectories: folders } = manifest?.fields ?? {}
    const longestFirst = Object.entries(objectOf(aliases)).sort(([a], [b]) => b.length - a.length)
    return [
      {
        aliases: longestFirst.map(([name, target]) => folderAlias(name, directory, ...stringsOf(target))),
        fallbacks: stringsOf(folders).map((folder) => searchedFolder(path.resolve(directory, folder))),
        // Without the field, the code adds its aliases as it runs.
        unread: manifest && !aliases && !folders ? [manifest.file] : [],
      },
    ]
  },
}
