import { filesNamed } from '../../disk/glob.js'
import { aliasOf, folderAlias } from '../../steps/aliases.js'
import { configNamed, objectsIn } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { readConfig } from '../../syntax/config/read-config.js'
import { at, entriesIn, textsOf } from '../../syntax/config/values.js'

export const svelteKit: Tool = {
  name: 'SvelteKit',
  role: 'framework',
  summary: '`$lib`, the aliases of its config, its routes, and what `svelte-kit sync` writes',
  packages: ['@sveltejs/kit'],
  commands: ['svelte-kit'],
  read({ disk, directory }) {
    const configs = filesNamed(disk, directory, configNamed('svelte')).map((file) =>
      readConfig(disk, file, directory),
    )
    const kits = configs.flatMap(({ value }) => objectsIn(value)).map((object) => at(object, 'kit'))
    const [lib = 'src/lib'] = kits.flatMap((kit) => textsOf(at(kit, 'files', 'lib')))
    const written = kits.flatMap((kit) => entriesIn(at(kit, 'alias')))
    return [
      {
        fallbacks: [
          folderAlias('$lib', directory, lib),
          ...written.map(([key, to]) => aliasOf(key, to, directory)),
        ],
      },
    ]
  },
  entries: /^src\/(?:routes\/(?:.+\/)?\+|params\/|hooks\.|service-worker)/,
  generates: {
    specifiers: /^\$(?:app\/|env\/|service-worker$)|\/\$types(?:\.js|\.d\.ts)?$/,
    folder: '.svelte-kit',
    command: 'svelte-kit sync',
  },
}
