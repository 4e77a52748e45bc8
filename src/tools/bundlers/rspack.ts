import { configNamed } from '../reading.js'
import type { Tool } from '../tool.js'
import { readWebpack } from './webpack.js'

export const rspack: Tool = {
  name: 'Rspack',
  role: 'bundler',
  summary: 'All of `resolve`, externals and remotes',
  packages: ['@rspack/core'],
  commands: ['rspack'],
  configs: configNamed('rspack'),
  read: readWebpack,
}
