// Lints a copy of examples/broken-monorepo, fixes it, and runs it under Node.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ESLint } from 'eslint'

const checkout = path.join(import.meta.dirname, '..')
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-demo-')))

/** Does what `npm install` would: links the workspaces and the plugin. */
function install() {
  fs.mkdirSync(path.join(root, 'node_modules/@demo'), { recursive: true })
  fs.symlinkSync(checkout, path.join(root, 'node_modules/eslint-plugin-resolute'), 'junction')
  for (const name of fs.readdirSync(path.join(root, 'packages'))) {
    fs.symlinkSync(path.join(root, 'packages', name), path.join(root, 'node_modules/@demo', name), 'junction')
  }
}

function runApp() {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['packages/app/src/main.js'], {
    cwd: root,
    encoding: 'utf8',
  })
  console.log(status === 0 ? stdout : `${/^\w*Error.*/m.exec(stderr)?.[0].replaceAll(root + path.sep, '')}\n`)
  return status === 0
}

async function lint(fix) {
  const results = await new ESLint({ cwd: root, fix }).lintFiles('.')
  await ESLint.outputFixes(results)
  const reported = results.filter(({ messages }) => messages.length > 0)
  for (const { filePath, messages } of reported) {
    console.log(path.relative(root, filePath))
    for (const { line, message, ruleId } of messages) console.log(`  ${line}: ${message}  (${ruleId})`)
  }
  console.log(reported.length === 0 ? 'No problems.\n' : '')
  return reported
}

function acceptSuggestion({ filePath, messages }) {
  const [suggestion] = messages.flatMap(({ suggestions = [] }) => suggestions)
  const { range, text } = suggestion.fix
  const source = fs.readFileSync(filePath, 'utf8')
  fs.writeFileSync(filePath, source.slice(0, range[0]) + text + source.slice(range[1]))
  console.log(`${path.relative(root, filePath)}: ${suggestion.desc}\n`)
}

try {
  fs.cpSync(path.join(checkout, 'examples/broken-monorepo'), root, { recursive: true })
  install()
  console.log('$ node packages/app/src/main.js')
  runApp()
  console.log('$ eslint .')
  await lint(false)
  console.log('$ eslint --fix .')
  const unfixed = await lint(true)
  console.log('# Accept the suggestion, as in an editor')
  unfixed.forEach(acceptSuggestion)
  console.log('$ eslint .')
  const remaining = await lint(false)
  console.log('$ node packages/app/src/main.js')
  process.exitCode = runApp() && remaining.length === 0 ? 0 : 1
} finally {
  fs.rmSync(root, { recursive: true, force: true })
}
