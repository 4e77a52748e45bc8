// Lints each list of files in turn, with a copy of the build that has seen nothing yet, and prints the results.
import fs from 'node:fs'
import { ESLint } from 'eslint'
import { configWith } from './config.js'

const orders = JSON.parse(fs.readFileSync(0, 'utf8'))
const all = []
for (const [index, files] of orders.entries()) {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: await configWith(index) })
  const results = []
  for (const file of files) results.push(...(await eslint.lintFiles(file)))
  all.push(results.map(({ filePath, messages }) => ({ filePath, messages })))
}
console.log(JSON.stringify(all))
