import { configNamed } from '../reading.js'
import type { Tool } from '../tool.js'

export const otherBundlers: Tool = {
  name: 'Other bundlers',
  role: 'bundler',
  summary: 'Browserify, ncc, microbundle, pkgroll, bunchee, tsdx and preconstruct: lax, with no config read',
  commands: ['browserify', 'watchify', 'ncc', 'microbundle', 'pkgroll', 'bunchee', 'tsdx', 'preconstruct'],
  configs: configNamed('svelte'),
}
