import { webpackTraits } from '../bundlers/webpack.js'
import { aliasTraits, callsOf, configsOf } from '../reading.js'
import type { Tool } from '../tool.js'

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
