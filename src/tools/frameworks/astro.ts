import { configNamed, eachObject, movedBy } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { at } from '../../syntax/config/values.js'
import { viteTraits } from '../bundlers/vite.js'

export const astro: Tool = {
  name: 'Astro',
  role: 'framework',
  summary: '`astro:` modules, its pages, and the `vite` section of its config',
  packages: ['astro'],
  commands: ['astro'],
  configs: configNamed('astro'),
  traits: { conditions: ['astro'], fallbacks: [{ pattern: /^astro:/ }] },
  read: (use) => eachObject(use, (object, config) => viteTraits(use, at(object, 'vite'), config)),
  moves: movedBy({ srcDir: 'src' }),
  entries: /^src\/(?:pages\/|middleware|actions\/index\.|content[./]config\.)/,
  generates: { folder: '.astro', command: 'astro sync' },
}
