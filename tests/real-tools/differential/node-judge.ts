// Asks a real Node process what it loads.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const node = process.env.DIFFERENTIAL_NODE ?? process.execPath
const script = fileURLToPath(new URL('load-imports.js', import.meta.url))

/** Where versions of Node differ the rules follow the newest LTS, so an older judge is spared those forms. */
export const isRecentNode = parseInt(execFileSync(node, ['-p', 'process.versions.node']).toString()) >= 26

// `import()` resolves from the module that holds it, so each folder gets its own.
const probe = `
export const load = (specifier) => import(specifier)
export const resolve = (specifier) => import.meta.resolve(specifier)
`

/** For each `{ from, kind, specifier }`: the real path of the file, a builtin's name, or null. */
export function loadInNode(requests) {
  const probed = requests.map((request) => ({ ...request, from: path.join(request.from, 'probe.mjs') }))
  for (const file of new Set(probed.map(({ from }) => from))) fs.writeFileSync(file, probe)
  const output = execFileSync(node, ['--no-warnings', script], {
    input: JSON.stringify(probed),
    env: { ...process.env, NODE_PATH: '', NODE_OPTIONS: '' },
  })
  return JSON.parse(output.toString())
}
