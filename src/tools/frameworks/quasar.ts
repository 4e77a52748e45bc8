import { folderAlias } from '../../steps/aliases.js'
import type { Tool } from '../../steps/tool.js'

export const quasar: Tool = {
  name: 'Quasar',
  role: 'framework',
  summary: '`.vue`, and its folder aliases',
  packages: ['@quasar/app-vite', '@quasar/app-webpack'],
  traits: { extensions: ['.vue'] },
  read: ({ directory }) => [
    {
      fallbacks: [
        { pattern: /^#q-app(?:\/|$)/ },
        folderAlias('src', directory, 'src'),
        folderAlias('app', directory, '.'),
        ...['components', 'layouts', 'pages', 'assets', 'boot', 'stores'].map((name) =>
          folderAlias(name, directory, `src/${name}`),
        ),
      ],
    },
  ],
  entries: /^src\/(?:boot\/|(?:router|stores)\/index\.)/,
}
