import { configNamed } from '../reading.js'
import type { Tool } from '../tool.js'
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
