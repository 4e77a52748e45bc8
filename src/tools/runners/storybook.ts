import { relativePosix } from '../../disk/paths.js'
import type { Tool } from '../../steps/tool.js'

export const storybook: Tool = {
  name: 'Storybook',
  role: 'runner',
  summary: 'Its stories and its folder',
  packages: ['storybook'],
  configs: /^\.storybook$/,
  tests: ({ directory }, file) => storybook.entries?.test(relativePosix(directory, file)) === true,
  entries: /\.stor(?:y|ies)\.\w+$|^\.storybook\//,
  hasEntriesAnywhere: true,
}
