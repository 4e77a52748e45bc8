import { filesNamed } from '../../disk/glob.js'
import { child } from '../../disk/paths.js'
import {
  aliasTraits,
  below,
  configNamed,
  configsOf,
  eachObject,
  folderAlias,
  textOfConfig,
} from '../../steps/configs.js'
import type { Tool, Traits, Use } from '../../steps/tool.js'
import { at, textsOf } from '../../syntax/config/values.js'
import { quotedIn } from '../../syntax/parsing/strings.js'
import { unique } from '../../values.js'

/** Hooks and modules assign virtual modules as they run, so every `#` name that they quote counts as one. */
export function virtualModules(use: Use, further: string[] = []): Traits {
  const { disk, directory } = use
  // Installed modules add theirs to the generated tsconfig, with declarations only.
  const generated = filesNamed(disk, child(directory, '.nuxt'), /^tsconfig.*\.json$/)
  const texts = [
    ...configsOf(use).map((config) => textOfConfig(use, config)),
    ...[...further, ...generated].map((file) => disk.readConfig(file).text ?? ''),
  ]
  const names = texts
    .flatMap(quotedIn)
    .filter((name) => /^#[\w-][\w/-]*$/.test(name) && !/^#(?:shared|server)$/.test(name))
  return { fallbacks: unique(names).map((name) => ({ pattern: below(name) })) }
}

export const nitro: Tool = {
  name: 'Nitro',
  role: 'framework',
  summary: '`#` modules, `~` and `@`, and its folders',
  commands: ['nitro', 'nitropack'],
  configs: configNamed('nitro'),
  traits: { fallbacks: [{ pattern: /^#(?:imports|nitro|internal|build)(?:\/|$)/ }] },
  read: (use) => [
    virtualModules(use),
    ...eachObject(use, (object, config) => [
      aliasTraits(at(object, 'alias'), use.directory, config),
      {
        fallbacks: ['~~', '@@', '~', '@'].map((name) =>
          folderAlias(name, use.directory, ...textsOf(at(object, 'srcDir')), '.'),
        ),
      },
    ]),
  ],
  entries: /^(?:server\/)?(?:api|routes|middleware|plugins|utils|tasks)\//,
  generates: { folder: '.nitro', command: 'nitro prepare' },
}
