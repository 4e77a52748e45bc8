import { configNamed } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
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
