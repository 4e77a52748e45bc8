import type { Tool } from '../../steps/tool.js'

export const housekeeping: Tool = {
  name: 'rimraf, cpy, Prettier and their like',
  role: 'helper',
  summary: "That a script which runs one leaves the output's imports as they are",
  commands:
    `rm rimraf premove del del-cli mkdir mkdirp cp cpy cpx copyfiles shx chmod echo printf eslint prettier oxlint biome
    prisma husky publint attw exit true`.split(/\s+/),
  keepsModules: true,
}
