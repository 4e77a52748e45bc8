import { at } from '../../syntax/config/values.js'
import { extendedWebpackTraits } from '../bundlers/webpack.js'
import { aliasTraits, configNamed, eachObject } from '../reading.js'
import type { Tool } from '../tool.js'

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
