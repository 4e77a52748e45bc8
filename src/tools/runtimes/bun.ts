import { isScript } from '../../disk/extensions.js'
import { declares } from '../../packages/manifest.js'
import type { Traits } from '../../steps/resolve-options.js'
import type { Tool } from '../../steps/tool.js'

const bunTraits: Traits = {
  mayHavePlugins: false,
  builtins: [
    'bun',
    ...['bundle', 'ffi', 'jsc', 'main', 'sqlite', 'test', 'wrap'].map((name) => `bun:${name}`),
  ],
  platforms: [{ conditions: ['bun', 'node', 'node-addons'], mainFields: ['main', 'module'] }],
}

export const bun: Tool = {
  name: 'Bun',
  role: 'runtime',
  summary: 'Its modules, condition and search, where it runs the code and does not only install it',
  packages: ['@types/bun', 'bun-types'],
  commands: ['bun'],
  // What `bun init` makes has Bun's types and no script.
  loadsSite: ({ manifest }) =>
    manifest !== undefined &&
    (declares(manifest, '@types/bun') || declares(manifest, 'bun-types')) &&
    (manifest.fields.private === true || !(manifest.fields.exports ?? manifest.fields.main)),
  starts({ program, args }) {
    const words = args.filter((word) => !word.startsWith('-'))
    return program === 'bun' && words[0] !== 'test'
      ? words.filter((word) => isScript(word) || word === '.').slice(0, 1)
      : undefined
  },
  tests: ({ commands }) => commands.some(({ args }) => args[0] === 'test') && 'by-name',
  option: 'bun',
  traits: bunTraits,
}
