import { callsOf, configsOf } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { aliasTraits } from '../../steps/traits.js'
import { webpackTraits } from '../bundlers/webpack.js'

export const laravelMix: Tool = {
  name: 'Laravel Mix',
  role: 'framework',
  summary: '`.vue`, `mix.alias` and `mix.webpackConfig`',
  packages: ['laravel-mix'],
  configs: /^webpack\.mix\.c?js$/,
  traits: { extensions: ['.vue'] },
  read: (use) =>
    configsOf(use).flatMap((config) => [
      ...callsOf(config, /\.alias\(\)$/).map(([aliases]) => aliasTraits(aliases, use.directory, config)),
      ...callsOf(config, /\.webpackConfig\(\)$/).flatMap(([object]) => webpackTraits(use, object, config)),
    ]),
}
