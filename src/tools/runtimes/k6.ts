import { isScript } from '../../disk/extensions.js'
import type { Tool } from '../../steps/tool.js'

const modules =
  /^k6(?:\/(?:browser|crypto|data|encoding|execution|html|http|metrics|net\/grpc|secrets|timers|websockets|ws|(?:experimental|x)\/.+))?$/

export const k6: Tool = {
  name: 'k6',
  role: 'runtime',
  summary: 'Its modules, and the files that `k6 run` starts',
  packages: ['@types/k6', 'k6'],
  commands: ['k6'],
  starts: ({ program, args }) => (program === 'k6' ? args.filter(isScript).slice(-1) : undefined),
  traits: { aliases: [{ pattern: modules }], mayHavePlugins: false },
}
