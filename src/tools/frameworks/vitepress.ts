import { filesNamed } from '../../disk/glob.js'
import { eachObject } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { at } from '../../syntax/config/values.js'
import { viteTraits } from '../bundlers/vite.js'

export const vitePress: Tool = {
  name: 'VitePress',
  role: 'framework',
  summary: 'The `vite` section of its config, its theme and its data loaders',
  configs: /^\.vitepress$/,
  // It falls back on its own copy of Vue.
  traits: { fallbacks: [{ pattern: /^(?:@theme\/|@siteData$|vue(?:\/|$))/ }] },
  read(use) {
    const configFiles = use.configFiles.flatMap((folder) =>
      filesNamed(use.disk, folder, /^config\.[cm]?[jt]s$/),
    )
    return eachObject({ ...use, configFiles }, (object, config) => [
      ...viteTraits(use, at(object, 'vite'), config),
      { unread: at(object, 'extends') === undefined ? [] : [config.file] },
    ])
  },
  entries: /\.(?:data|paths)\.[cm]?[jt]s$/,
}
