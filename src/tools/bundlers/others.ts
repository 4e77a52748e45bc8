import { configNamed } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'

export const otherBundlers: Tool = {
  name: 'Other bundlers',
  role: 'bundler',
  summary:
    'Browserify, ncc, microbundle, pkgroll, bunchee, tsdx and preconstruct: that they bundle the package. Their configs are not read',
  commands: ['browserify', 'watchify', 'ncc', 'microbundle', 'pkgroll', 'bunchee', 'tsdx', 'preconstruct'],
  configs: configNamed('svelte'),
}
