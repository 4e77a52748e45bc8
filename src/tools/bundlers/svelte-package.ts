import { optionValues } from '../../packages/command-line.js'
import { layoutOf } from '../../steps/outputs.js'
import { unknownBuild } from '../../steps/step.js'
import type { Tool } from '../../steps/tool.js'

export const sveltePackage: Tool = {
  name: 'svelte-package',
  role: 'bundler',
  summary: 'The folder that it compiles, and where it writes to',
  commands: ['svelte-package'],
  builds: (use) =>
    use.commands.map((command) => {
      const [from = 'src/lib'] = optionValues(command, '--input', '-i')
      const [to = 'dist'] = optionValues(command, '--output', '-o')
      const step = { ...unknownBuild, name: sveltePackage.name }
      return { step, command, layouts: [layoutOf(use.directory, [from], to)] }
    }),
}
