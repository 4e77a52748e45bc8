import path from 'node:path'
import { optionValues } from '../../packages/scripts.js'
import { productsOfFolder } from '../../steps/outputs.js'
import type { Tool } from '../../steps/tool.js'

export const sveltePackage: Tool = {
  name: 'svelte-package',
  role: 'bundler',
  summary: 'The folder that it compiles, and where it writes to',
  commands: ['svelte-package'],
  products: (use) =>
    use.commands.flatMap((command) => {
      const [from = 'src/lib'] = optionValues(command, '--input', '-i')
      const [to = 'dist'] = optionValues(command, '--output', '-o')
      return productsOfFolder(use, path.resolve(use.directory, from), path.resolve(use.directory, to))
    }),
}
