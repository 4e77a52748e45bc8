import { configNamed, eachObject } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { aliasTraits } from '../../steps/traits.js'
import { at } from '../../syntax/config/values.js'
import { extendedWebpackTraits } from '../bundlers/webpack.js'

export const createReactApp: Tool = {
  name: 'Create React App',
  role: 'framework',
  summary: "That it builds the package, and CRACO's aliases",
  packages: ['react-scripts'],
  configs: configNamed('craco'),
  read: (use) =>
    eachObject(use, (object, config) => [
      aliasTraits(at(object, 'webpack', 'alias'), use.directory, config),
      ...extendedWebpackTraits(use, at(object, 'webpack', 'configure'), config),
    ]),
  entries: /^src\/setupProxy\./,
  loadsPackage: (name, words) => name === 'sass' && words.has('scss'),
}
