// Bundles the sources, because loading a hundred small modules would cost more than linting a small project.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { build } from 'esbuild'

const require = createRequire(import.meta.url)
const forNode = { bundle: true, packages: 'external', platform: 'node', target: 'node20.19' }
const publicTypes = ['index', 'resolver/index', 'resolver/api', 'resolver/create-resolver']

fs.rmSync('dist', { recursive: true, force: true })
await build({
  ...forNode,
  entryPoints: ['src/index.ts', 'src/resolver/index.ts'],
  outdir: 'dist',
  format: 'esm',
  // Less to parse at start-up. Names stay, for stack traces and profiles.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 120,
})

// For `requireEsm` in src/libraries.ts. A copy finds its dependencies and its binary from the installed package.
for (const name of ['@eslint/json', 'oxc-parser']) {
  const folder = path.join('dist/commonjs', name)
  await build({
    ...forNode,
    entryPoints: [require.resolve(name)],
    outfile: path.join(folder, 'index.cjs'),
    format: 'cjs',
    define: { 'import.meta.url': 'installed' },
    banner: {
      js: `'use strict'
        // ${name}, converted to CommonJS. Its licence lies beside this file.
        const installed = require('node:url').pathToFileURL(require.resolve('${name}')).href
        require = require('node:module').createRequire(installed);`,
    },
  })
  fs.copyFileSync(path.join('node_modules', name, 'LICENSE'), path.join(folder, 'LICENSE'))
}

const tsc = require.resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', 'dist/all-types'], { stdio: 'inherit' })
// The other declarations refer to development dependencies.
for (const name of publicTypes) {
  fs.cpSync(path.join('dist/all-types', `${name}.d.ts`), path.join('dist/types', `${name}.d.ts`))
}
fs.rmSync('dist/all-types', { recursive: true })
