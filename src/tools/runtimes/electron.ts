import type { Tool } from '../../steps/tool.js'

export const electron: Tool = {
  name: 'Electron',
  role: 'helper',
  summary: '`electron`, its subpaths and `original-fs`',
  packages: ['electron', 'electron-nightly'],
  commands: ['electron', 'electron-forge', 'electron-vite'],
  replacesBrowser: true,
  traits: {
    aliases: [{ pattern: /^(?:electron(?:\/(?:main|renderer|common|utility))?|(?:node:)?original-fs)$/ }],
    conditions: ['electron'],
  },
}
