import type { Tool } from '../../steps/tool.js'

const copies = ['cp', 'cpy', 'cpx', 'copyfiles', 'shx']

export const housekeeping: Tool = {
  name: 'rimraf, cpy, Prettier and their like',
  role: 'helper',
  summary: "That a script which runs one leaves the output's imports as they are",
  commands: [
    ...copies,
    ...`rm rimraf premove del del-cli mkdir mkdirp chmod echo printf eslint prettier oxlint biome prisma husky publint
    attw exit true git gh changeset changelogen bumpp release-it semantic-release standard-version size-limit typedoc`.split(
      /\s+/,
    ),
  ],
  copies,
  keepsModules: true,
}
