// Lints a project three times, and prints what was read or listed in each run. Before the last, one file is saved.
import { ESLint } from 'eslint'
import resolute from 'eslint-plugin-resolute'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const [cwd, saved] = process.argv.slice(2)
let touched = []
// ESLint itself reads through fs/promises, so only the plugin is counted.
for (const name of ['readFileSync', 'readdirSync']) {
  const original = fs[name]
  fs[name] = (file, ...rest) => {
    if (String(file).startsWith(cwd)) touched.push(path.relative(cwd, file).replaceAll(path.sep, '/'))
    return original(file, ...rest)
  }
}

const { recommended, packageJson } = resolute.configs
const unused = {
  files: ['**/*.js'],
  rules: { 'resolute/no-unused-modules': ['error', { unusedExports: true }] },
}
const eslint = new ESLint({
  cwd,
  overrideConfigFile: true,
  overrideConfig: [recommended, packageJson, unused],
})

async function lintAfterASecond() {
  await sleep(1000)
  touched = []
  await eslint.lintFiles('.')
  return touched
}

const first = await lintAfterASecond()
const unchanged = await lintAfterASecond()
fs.appendFileSync(path.join(cwd, saved), '\n')
console.log(JSON.stringify({ first, unchanged, afterSave: await lintAfterASecond() }))
