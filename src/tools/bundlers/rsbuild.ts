import { configNamed, eachObject } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { aliasTraits, externalTraits } from '../../steps/traits.js'
import { at } from '../../syntax/config/values.js'
import { extendedWebpackTraits, webpackTraits } from './webpack.js'

export const rsbuild: Tool = {
  name: 'Rsbuild',
  role: 'bundler',
  summary: 'Aliases, extensions and externals',
  packages: ['@rsbuild/core'],
  commands: ['rsbuild', 'rslib'],
  configs: configNamed('rsbuild|rslib'),
  read: (use) =>
    eachObject(use, (object, config) => [
      ...webpackTraits(use, object, config),
      ...extendedWebpackTraits(use, at(object, 'tools', 'rspack'), config),
      aliasTraits(at(object, 'source', 'alias'), use.directory, config),
      externalTraits(at(object, 'output', 'externals'), config),
    ]),
}
