import type { Tool } from '../../steps/tool.js'
import { ownValue } from '../../values.js'

export const vscode: Tool = {
  name: 'VS Code',
  role: 'helper',
  summary: '`vscode`, in a package with `engines.vscode`',
  packages: ['@types/vscode'],
  otherSign: ({ fields }) =>
    ownValue(fields.engines, 'vscode') ? 'package.json has "engines.vscode"' : undefined,
  traits: { aliases: [{ pattern: /^vscode$/ }] },
}
