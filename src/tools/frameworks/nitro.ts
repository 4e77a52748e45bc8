import { filesNamed } from '../../disk/glob.js'
import { child } from '../../disk/paths.js'
import { below, folderAlias } from '../../steps/aliases.js'
import { configNamed, configsOf, eachObject, movedBy } from '../../steps/configs.js'
import type { Traits } from '../../steps/resolve-options.js'
import type { Tool, Use } from '../../steps/tool.js'
import { aliasTraits } from '../../steps/traits.js'
import { at, textsOf } from '../../syntax/config/values.js'
import { stringsIn } from '../../syntax/parsing/strings.js'
import { unique } from '../../values.js'

/** Hooks and modules assign virtual modules as they run, so every `#` name that they quote counts as one. */
export function virtualModules(use: Use, further: string[] = []): Traits {
  const { disk, directory } = use
  // Installed modules add theirs to the generated tsconfig, with declarations only.
  const generated = filesNamed(disk, child(directory, '.nuxt'), /^tsconfig.*\.json$/)
  const names = [...configsOf(use).flatMap(({ files }) => files), ...further, ...generated]
    .flatMap((file) => stringsIn(disk.readConfig(file), file))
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
  moves: movedBy({ srcDir: '.', scanDirs: '.' }),
  entries: /^(?:server\/)?(?:api|routes|middleware|plugins|utils|tasks)\//,
  generates: { folder: '.nitro', command: 'nitro prepare' },
}
