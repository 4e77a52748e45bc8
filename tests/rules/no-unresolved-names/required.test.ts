import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { eslintFor } from '../../support/lint.js'
import { createProject } from '../../support/project.js'

const calling = "const { run } = require('./lib')\nrun()"
const plain = 'exports.ran = () => {}'

test.each([
  [calling, plain],
  [calling, `var helper = (this && this.helper) || 1\n${plain}`],
  [calling, `Object.defineProperty(exports, '__esModule', { value: true })\n${plain}`],
  [calling, `Object.defineProperty(exports, 'run', { get: () => () => {} })\n${plain}`],
  [calling, 'function run() {}\nmodule.exports = { ran: run }'],
  [calling, 'const api = { ran() {} }\napi.more = 1\nmodule.exports = api'],
  [calling, 'function main() {}\nmodule.exports = main\nmodule.exports.default = main'],
  [calling, 'exports = module.exports = { ran() {} }'],
  [calling, "module.exports = { 'run': () => {} }"],
  [calling, `${plain}\nexports['r' + 'un'] = () => {}`],
  [calling, `${plain}\nObject.assign(exports, { run() {} })`],
  [calling, `${plain}\nconst all = module.exports\nall['r' + 'un'] = () => {}`],
  [calling, `${plain}\nconst all = (module.exports = { a: 1 })\nall['r' + 'un'] = () => {}`],
  [calling, `${plain}\nthis['r' + 'un'] = () => {}`],
  [calling, `${plain};\n((own) => (own.exports = { ['r' + 'un']() {} }))(module)`],
  [calling, "module.exports = { ran() {}, ...{ ['r' + 'un']() {} } }"],
  [calling, "module.exports = { __proto__: { ['r' + 'un']() {} } }"],
  [calling, 'class Api { static run() {} }\nmodule.exports = Api\nApi.ran = 1'],
  [`require('./patch')\n${calling}`, plain, "require('./lib').run = () => {}"],
  [`require('./patch')\n${calling}`, plain, "Object.assign(require('./lib'), { run() {} })"],
  [`require('./patch')\n${calling}`, plain, "require('./lib').other = () => {}"],
  ["require('./lib').run()", plain],
  ["const run = require('./lib').run\nnew run()", plain],
  ["const lib = require('./lib')\nlib.run.name", plain],
  ["const lib = require('./lib')\nconst { run } = lib\nclass A extends run {}", plain],
  ["const lib = require('./lib')\nlib.run = () => {}\nlib.run()", plain],
  ["const lib = require('./lib')\nif (lib.run) lib.run()", plain],
  ["const lib = require('./lib')\nlib.hasOwnProperty('a')", plain],
  ["const { run } = require('./lib')\nconsole.log(run)", plain],
  ["const { run } = require('./lib')\ntry { run() } catch {}", plain],
  ["const { run = () => {} } = require('./lib')\nrun()", plain],
  ["let { run } = require('./lib')\nrun ??= () => {}\nrun()", plain],
])('reports %j of %j exactly where Node throws', async (code, library, patch = '') => {
  const project = createProject({
    'package.json': { private: true, type: 'commonjs', scripts: { start: 'node main.js' } },
    'main.js': code,
    'lib.js': library,
    'patch.js': patch,
  })
  const { stderr } = spawnSync(process.execPath, [project.path('main.js')], { encoding: 'utf8' })
  const eslint = eslintFor(project, [{ rules: { 'resolute/no-unresolved-names': 'error' } }])
  const [{ messages }] = await eslint.lintFiles('main.js')
  expect(messages.map(({ messageId }) => messageId)).toEqual(stderr.includes('TypeError') ? ['module'] : [])
})
