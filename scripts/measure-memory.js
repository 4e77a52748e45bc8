// Lints 10,000 times in one process, as an editor does over days, and prints the memory in use along the way.
// Run `npm run build`, then `node --expose-gc scripts/measure-memory.js`. With `--typing`, nothing is saved.
import { ESLint } from 'eslint'
import resolute, { createResolver } from 'eslint-plugin-resolute'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setImmediate } from 'node:timers/promises'

const lints = 10_000
const moduleCount = 100
const isTyping = process.argv.includes('--typing')
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-memory-')))
const at = (name) => path.join(root, name)

function write(name, content) {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true })
  fs.writeFileSync(at(name), typeof content === 'string' ? content : JSON.stringify(content))
}

const moduleName = (turn) => `src/m${turn % moduleCount}.js`
const moduleText = (turn) =>
  `import { value as next } from './m${(turn + 1) % moduleCount}.js'\nimport 'kit'\nexport const value = next + ${turn}\n`

const changes = [
  (turn) => write(moduleName(turn), moduleText(turn)),
  (turn) =>
    write('package.json', {
      name: 'app',
      version: `1.0.${turn}`,
      type: 'module',
      dependencies: { kit: '1' },
    }),
  (turn) =>
    write('jsconfig.json', {
      compilerOptions: { module: 'nodenext', paths: { [`@${turn}/*`]: ['./src/*'] } },
    }),
  (turn) => {
    fs.rmSync(at('node_modules'), { recursive: true, force: true })
    write('node_modules/kit/package.json', {
      name: 'kit',
      version: `1.0.${turn}`,
      exports: `./v${turn}/index.js`,
    })
    write(`node_modules/kit/v${turn}/index.js`, '')
  },
  (turn) => {
    fs.rmSync(at('src/feature'), { recursive: true, force: true })
    write(`src/feature/f${turn}/index.js`, `export const f${turn} = 1`)
  },
]

async function printMemory(turn) {
  // Native objects are freed only after a collection and a turn of the event loop.
  globalThis.gc()
  await setImmediate()
  globalThis.gc()
  const { heapUsed, rss } = process.memoryUsage()
  const megabytes = (bytes) => `${(bytes / 1024 / 1024).toFixed(1)} MB`.padStart(9)
  console.log(`${String(turn).padStart(6)} lints  heap ${megabytes(heapUsed)}  RSS ${megabytes(rss)}`)
}

try {
  if (!globalThis.gc) throw new Error('Run this with `node --expose-gc`.')
  for (let turn = 0; turn < moduleCount; turn++) write(moduleName(turn), moduleText(turn))
  for (const change of changes) change(0)
  const { recommended, packageJson } = resolute.configs
  const unused = {
    files: ['**/*.js'],
    rules: { 'resolute/no-unused-modules': ['error', { unusedExports: true }] },
  }
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [recommended, packageJson, unused],
  })
  const resolver = createResolver()

  for (let turn = 1; turn <= lints; turn++) {
    if (!isTyping && turn % 10 === 0) changes[(turn / 10) % changes.length](turn)
    // Half-typed names, each seen once.
    const typed = [`./draft${turn}`, `./folder${turn}/a.js`, `package${turn}`]
    const text = moduleText(turn) + typed.map((name) => `import '${name}'\n`).join('')
    if (turn % 25 === 0) await eslint.lintFiles('package.json')
    else await eslint.lintText(text, { filePath: moduleName(turn) })
    for (const name of typed) resolver.resolve(name, at(moduleName(turn)))
    if (turn % 1000 === 0) await printMemory(turn)
  }
} finally {
  fs.rmSync(root, { recursive: true })
}
