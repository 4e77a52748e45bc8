// Lints copies of the examples, fixes them, and runs them under Node.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { ESLint } from 'eslint'

const checkout = path.join(import.meta.dirname, '..')
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-demo-')))

/** Copies an example and does what `npm install` would: links its workspaces and the plugin. */
function install(example) {
  const root = path.join(scratch, example)
  fs.cpSync(path.join(checkout, 'examples', example), root, { recursive: true })
  fs.mkdirSync(path.join(root, 'node_modules/@demo'), { recursive: true })
  fs.symlinkSync(checkout, path.join(root, 'node_modules/eslint-plugin-resolute'), 'junction')
  const packages = path.join(root, 'packages')
  for (const name of fs.existsSync(packages) ? fs.readdirSync(packages) : [])
    fs.symlinkSync(path.join(packages, name), path.join(root, 'node_modules/@demo', name), 'junction')
  return root
}

function run(root, file) {
  console.log(`$ node ${file}`)
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], { cwd: root, encoding: 'utf8' })
  console.log(status === 0 ? stdout : `${/^\w*Error.*/m.exec(stderr)?.[0].replaceAll(root + path.sep, '')}\n`)
  return status === 0
}

async function lint(root, fix) {
  // One process lints throughout, as in an editor, where a change on disk is seen within a second.
  await setTimeout(1000)
  console.log(fix ? '$ eslint --fix .' : '$ eslint .')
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

/** Takes the first suggestion of the first file that has one. */
function acceptSuggestion(root, results) {
  const suggestionIn = ({ messages }) => messages.flatMap(({ suggestions = [] }) => suggestions)[0]
  const { filePath, ...result } = results.find(suggestionIn)
  const { fix, desc } = suggestionIn(result)
  const source = fs.readFileSync(filePath, 'utf8')
  fs.writeFileSync(filePath, source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]))
  console.log(`# Accept the suggestion in ${path.relative(root, filePath)}, as in an editor: ${desc}\n`)
}

async function repairMonorepo() {
  console.log('## A monorepo that does not load\n')
  const root = install('broken-monorepo')
  run(root, 'packages/app/src/main.js')
  await lint(root, false)
  acceptSuggestion(root, await lint(root, true))
  return (await lint(root, false)).length === 0 && run(root, 'packages/app/src/main.js')
}

async function moveToModules() {
  console.log('## From CommonJS to ES modules\n')
  const root = install('commonjs-app')
  run(root, 'src/main.js')
  console.log('# Add "type": "module" to package.json\n')
  const manifest = path.join(root, 'package.json')
  fs.writeFileSync(
    manifest,
    JSON.stringify({ ...JSON.parse(fs.readFileSync(manifest, 'utf8')), type: 'module' }),
  )
  run(root, 'src/main.js')
  acceptSuggestion(root, await lint(root, true))
  acceptSuggestion(root, await lint(root, false))
  const remaining = await lint(root, false)
  console.log(`$ cat src/main.js\n${fs.readFileSync(path.join(root, 'src/main.js'), 'utf8')}`)
  return remaining.length === 0 && run(root, 'src/main.js')
}

try {
  process.exitCode = (await repairMonorepo()) && (await moveToModules()) ? 0 : 1
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}
