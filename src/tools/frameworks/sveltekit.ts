import { filesNamed } from '../../disk/glob.js'
import { aliasOf, folderAlias } from '../../steps/aliases.js'
import { callsOf, configNamed, configsOf, objectsIn } from '../../steps/configs.js'
import type { Tool, Use } from '../../steps/tool.js'
import { isAtLeast } from '../../steps/versions.js'
import type { Config } from '../../syntax/config/read-config.js'
import { at, entriesIn, isOpen, textsOf, type Value } from '../../syntax/config/values.js'

interface Options {
  kit: Value
  file: string
}

function configsNamed(use: Use, name: string): Config[] {
  return configsOf({ ...use, configFiles: filesNamed(use.disk, use.directory, configNamed(name)) })
}

/** The options that the Vite plugin is given, and else those of svelte.config.js. */
function optionsOf(use: Use): Options[] {
  const given = configsNamed(use, 'vite').flatMap((config) => {
    // A config that is a function makes its calls only once it is called.
    objectsIn(config.value)
    return callsOf(config, /^@sveltejs\/kit\/vite\.sveltekit\(\)$/).flatMap(([kit]) =>
      kit === undefined ? [] : { kit, file: config.file },
    )
  })
  return given.length > 0
    ? given
    : configsNamed(use, 'svelte').flatMap(({ value, file }) =>
        objectsIn(value).map((object) => ({ kit: at(object, 'kit'), file })),
      )
}

const isVersion3 = (use: Use) => isAtLeast(use, '@sveltejs/kit', '3')

/** A place that the option `files` may move. */
function placeOf(options: Options[], name: 'lib' | 'routes'): string {
  const written = (key: string) => options.flatMap(({ kit }) => textsOf(at(kit, 'files', key)))[0]
  return written(name) ?? `${written('src') ?? 'src'}/${name}`
}

export const svelteKit: Tool = {
  name: 'SvelteKit',
  role: 'framework',
  summary:
    '`$lib` before version 3, the aliases of its options, its routes, and what `svelte-kit sync` writes',
  packages: ['@sveltejs/kit'],
  commands: ['svelte-kit'],
  read(use) {
    const options = optionsOf(use)
    const written = options.flatMap(({ kit }) => entriesIn(at(kit, 'alias')))
    return [
      {
        fallbacks: [
          ...(isVersion3(use) ? [] : [folderAlias('$lib', use.directory, placeOf(options, 'lib'))]),
          ...written.map(([key, to]) => aliasOf(key, to, use.directory)),
        ],
        unread: options.filter(({ kit }) => isOpen(at(kit, 'alias'))).map(({ file }) => file),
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
