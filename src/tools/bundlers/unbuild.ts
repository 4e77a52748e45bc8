import { withoutExtension } from '../../disk/extensions.js'
import { aliasTraits, eachObject, externalTraits } from '../../steps/configs.js'
import { productsOf } from '../../steps/outputs.js'
import type { Tool } from '../../steps/tool.js'
import { at, dictOf, listOf, textsOf } from '../../syntax/config/values.js'

export const unbuild: Tool = {
  name: 'unbuild',
  role: 'bundler',
  summary: 'Entries, externals and aliases',
  commands: ['unbuild', 'obuild'],
  configs: /^build\.config\.[cm]?[jt]s$/,
  fields: ['unbuild'],
  read: (use) =>
    eachObject(use, (object, config) => [
      aliasTraits(at(object, 'alias'), use.directory, config),
      externalTraits(at(object, 'externals'), config),
    ]),
  products: (use) =>
    eachObject(use, (object) =>
      listOf(at(object, 'entries')).flatMap((entry) => {
        const [input] = textsOf(at(entry, 'input') ?? entry)
        if (input === undefined) return []
        const name = textsOf(at(entry, 'name'))[0] ?? withoutExtension(input.replace(/^(?:\.\/)?src\//, ''))
        return productsOf(use, dictOf([[name, input]]), at(entry, 'outDir') ?? at(object, 'outDir'))
      }),
    ),
}
