import path from 'node:path'
import type { Manifest } from '../../packages/manifest.js'
import { searchedFolder } from '../../steps/aliases.js'
import type { Tool } from '../../steps/tool.js'
import { objectOf, stringsOf, unique } from '../../values.js'

function foldersIn({ fields }: Manifest): string[] {
  const scripts = stringsOf(Object.values(objectOf(fields.scripts))).join(' ')
  const values = [...scripts.matchAll(/\bNODE_PATH=["']?([^\s"'&]+)/g)].map(([, value = '']) => value)
  return unique(
    values.flatMap((value) =>
      value
        .replace(/\$\(pwd\)|\$PWD|%cd%/gi, '.')
        .replaceAll('\\', '/')
        .split(/[:;]/),
    ),
  )
}

export const nodePath: Tool = {
  name: 'NODE_PATH',
  role: 'helper',
  summary: 'The folders that a script sets it to',
  otherSign: (manifest) => (foldersIn(manifest).length > 0 ? 'a script sets NODE_PATH' : undefined),
  traits: { appliesPaths: true },
  read: ({ directory, manifest }) => [
    {
      fallbacks: (manifest ? foldersIn(manifest) : []).map((folder) =>
        searchedFolder(path.resolve(directory, folder)),
      ),
    },
  ],
}
