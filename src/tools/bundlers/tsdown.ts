import { configNamed } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { productsOfTsup, readTsup } from './tsup.js'

export const tsdown: Tool = {
  name: 'tsdown',
  role: 'bundler',
  summary: 'Entries, externals and aliases',
  commands: ['tsdown'],
  configs: configNamed('tsdown'),
  fields: ['tsdown'],
  read: readTsup,
  products: productsOfTsup,
}
