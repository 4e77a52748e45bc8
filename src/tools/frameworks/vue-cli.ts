import { folderAlias } from '../../steps/aliases.js'
import { callsOf, configNamed, eachObject } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { aliasTraits, externalTraits } from '../../steps/traits.js'
import { at, dictOf, Unknown } from '../../syntax/config/values.js'
import { extendedWebpackTraits } from '../bundlers/webpack.js'

export const vueCli: Tool = {
  name: 'vue-cli',
  role: 'framework',
  summary: '`@`, `.vue`, `configureWebpack`, and aliases set in `chainWebpack`',
  packages: ['@vue/cli-service'],
  commands: ['vue-cli-service'],
  configs: configNamed('vue'),
  traits: { extensions: ['.vue'] },
  read: (use) => [
    ...eachObject(use, (object, config) => {
      const chain = at(object, 'chainWebpack')
      if (typeof chain === 'function') chain([new Unknown('chain')])
      const set = callsOf(config, /^chain\.resolve\.alias(?:\.set\(\))+$/)
      const aliases = set.map(([find, replacement]) => dictOf(Object.entries({ find, replacement })))
      const external = callsOf(config, /^chain\.externals\(\)$/).flat()
      return [
        aliasTraits(aliases, use.directory, config),
        externalTraits(external, config),
        ...extendedWebpackTraits(use, at(object, 'configureWebpack'), config),
      ]
    }),
    { aliases: [folderAlias('@', use.directory, 'src')] },
  ],
  loadsPackage: (name) => name === 'core-js',
}
