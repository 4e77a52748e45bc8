// Bundles the sources, because loading a hundred small modules would cost more than linting a small project.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { build } from 'esbuild'

const publicTypes = ['index', 'resolver/index', 'resolver/api', 'resolver/create-resolver']

fs.rmSync('dist', { recursive: true, force: true })
await build({
  entryPoints: ['src/index.ts', 'src/resolver/index.ts'],
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
})

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', 'dist/all-types'], { stdio: 'inherit' })
// The other declarations refer to development dependencies.
for (const name of publicTypes) {
  fs.cpSync(path.join('dist/all-types', `${name}.d.ts`), path.join('dist/types', `${name}.d.ts`))
}
fs.rmSync('dist/all-types', { recursive: true })
