// Usage: node scripts/write-builtin-names.js <node binary>...
// Writes the names that the builtin modules export in any of the given Node versions.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'

const program = `
  import { builtinModules } from 'node:module'
  const names = {}
  for (const id of builtinModules.map((name) => name.replace('node:', '')))
    await import('node:' + id).then((module) => (names[id] = Object.keys(module)), () => {})
  console.log(JSON.stringify(names))`

// What these hold depends on the platform, or on how the process was started.
const varying = /^(?:_|constants$|process$)/
// A program may be started with the flag that adds a name.
const flags = ['--no-warnings', '--experimental-vm-modules', '--input-type=module']
const names = new Map()
for (const binary of process.argv.slice(2)) {
  const found = JSON.parse(execFileSync(binary, [...flags, '-e', program]))
  for (const [id, list] of Object.entries(found))
    if (!varying.test(id)) names.set(id, new Set([...(names.get(id) ?? []), ...list]))
}

const lines = [...names].map(([id, list]) => `  '${id}': '${[...list].sort().join(' ')}',`)
fs.writeFileSync(
  new URL('../src/graph/names/builtin-names.ts', import.meta.url),
  `// Written by scripts/write-builtin-names.js, so that the verdict does not depend on the Node that runs the linter.
export const builtinNames: Readonly<Record<string, string>> = {
${lines.sort().join('\n')}
}
`,
)
