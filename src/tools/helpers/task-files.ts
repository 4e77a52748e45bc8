import type { Tool } from '../../steps/tool.js'

export const taskFiles: Tool = {
  name: 'gulp, Grunt, Knex, Plop and their like',
  role: 'helper',
  summary: 'That they read the exports of a file such as `gulpfile.js`',
  configs: /^(?:gulp|grunt|knex|plop|danger|jake|hereby|make)file(?:\..+)?\.[cm]?[jt]s$/i,
  entries: /^gulpfile\./,
}
