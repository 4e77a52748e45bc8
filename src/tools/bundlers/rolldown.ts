import { configNamed } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { productsOfRollup, readRollup } from './rollup.js'

export const rolldown: Tool = {
  name: 'Rolldown',
  role: 'bundler',
  summary: 'All of `resolve`, externals and entries',
  commands: ['rolldown'],
  configs: configNamed('rolldown'),
  scriptedBy: 'rolldown',
  read: readRollup,
  products: productsOfRollup,
}
